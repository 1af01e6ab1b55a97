#pragma once

#include <stdexcept>
#include <string>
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
};

/// Things that the user should know, which do not stop the run.
using Warnings = std::vector<std::string>;

/// Adds a warning, unless the same one is there.
void warn(Warnings& warnings, const Place& place, const std::string& text);

}  // namespace mastori
