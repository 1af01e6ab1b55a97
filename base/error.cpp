#include "mastori/base/error.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace mastori {

std::string prefix(const Place& place) {
  if (place.file.empty()) return "";
  return place.line > 0 ? fmt::format("{}:{}: ", place.file, place.line) : place.file + ": ";
}

InputError::InputError(const Place& place, const std::string& problem, const std::string& remedy)
    : std::runtime_error(prefix(place) + problem + ". " + remedy + "."),
      problem_(prefix(place).size()),
      remedy_(problem_ + problem.size() + 2),
      end_(remedy_ + remedy.size()) {}

void warn(Warnings& warnings, const Place& place, const std::string& text) {
  std::string line = prefix(place) + text;
  if (std::ranges::find(warnings, line) == warnings.end()) warnings.push_back(std::move(line));
}

}  // namespace mastori
