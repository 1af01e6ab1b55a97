#include "mastori/base/error.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace mastori {

std::string prefix(const Place& place) {
  if (place.file.empty()) return "";
  return place.line > 0 ? fmt::format("{}:{}: ", place.file, place.line) : place.file + ": ";
}

std::string Notice::english() const { return prefix(place) + message.english(); }

struct InputError::Values {
  Notice fault;
  Message advice;
};

InputError::InputError(const Place& place, Message problem, Message remedy)
    : std::runtime_error(prefix(place) + problem.english() + ". " + remedy.english() + "."),
      problem_(prefix(place).size()),
      remedy_(problem_ + problem.english().size() + 2),
      end_(remedy_ + remedy.english().size()),
      values_(std::make_shared<const Values>(Values{{place, std::move(problem)}, std::move(remedy)})) {}

const Notice& InputError::fault() const { return values_->fault; }

const Message& InputError::advice() const { return values_->advice; }

RunError::RunError(Message reason)
    : std::runtime_error(reason.english()), reason_(std::make_shared<const Message>(std::move(reason))) {}

void warn(Notices& warnings, const Place& place, Message text) {
  Notice notice{place, std::move(text)};
  const std::string said = notice.message.english();
  const auto is_the_same = [&](const Notice& other) {
    return other.place.line == place.line && other.place.file == place.file && other.message.english() == said;
  };
  if (std::ranges::none_of(warnings, is_the_same)) warnings.push_back(std::move(notice));
}

Warnings in_english(const Notices& notices) {
  Warnings lines(notices.size());
  std::ranges::transform(notices, lines.begin(), &Notice::english);
  return lines;
}

void warn(Warnings& warnings, const Place& place, const std::string& text) {
  std::string line = prefix(place) + text;
  if (std::ranges::find(warnings, line) == warnings.end()) warnings.push_back(std::move(line));
}

}  // namespace mastori
