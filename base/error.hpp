#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace mastori {

/// Where in the user's files something stands. Line 0 means the file as a whole.
struct Place {
  std::string file;
  int line = 0;
};

/// "file:line: ", or as much of it as is known.
std::string prefix(const Place& place);

/// A fault that the user can mend. Any other exception is a failure of the machine or the program.
class InputError : public std::runtime_error {
 public:
  /// `problem` and `remedy` are sentences without their full stops.
  InputError(const Place& place, const std::string& problem, const std::string& remedy);

  /// Its text in parts, for a translation.
  std::string_view place() const { return part(0, problem_); }
  std::string_view problem() const { return part(problem_, remedy_ - 2); }
  std::string_view remedy() const { return part(remedy_, end_); }

 private:
  std::string_view part(size_t from, size_t to) const { return {what() + from, to - from}; }

  size_t problem_, remedy_, end_;  // within what()
};

/// Things that the user should know, which do not stop the run.
using Warnings = std::vector<std::string>;

/// Adds a warning, unless the same one is there.
void warn(Warnings& warnings, const Place& place, const std::string& text);

}  // namespace mastori
