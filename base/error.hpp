#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "mastori/base/message.hpp"

namespace mastori {

/// Where in the user's files something stands. Line 0 means the file as a whole.
struct Place {
  std::string file;
  int line = 0;
};

/// "file:line: ", or as much of it as is known.
std::string prefix(const Place& place);

/// Something said of a place.
struct Notice {
  Place place;
  Message message;

  std::string english() const;
};

/// A fault that the user can mend. Any other exception is a failure of the machine or the program.
class InputError : public std::runtime_error {
 public:
  /// `problem` and `remedy` are sentences without their full stops.
  InputError(const Place& place, Message problem, Message remedy);

  /// The parts of what(), which is in English.
  std::string_view place() const { return part(0, problem_); }
  std::string_view problem() const { return part(problem_, remedy_ - 2); }
  std::string_view remedy() const { return part(remedy_, end_); }

  /// The same as values, for any language.
  const Notice& fault() const;
  const Message& advice() const;

 private:
  struct Values;
  std::string_view part(size_t from, size_t to) const { return {what() + from, to - from}; }

  size_t problem_, remedy_, end_;         // within what()
  std::shared_ptr<const Values> values_;  // shared, since copying an exception must not throw
};

/// A failure of the machine or the program that has words for the user. what() is its English.
class RunError : public std::runtime_error {
 public:
  explicit RunError(Message reason);

  const Message& reason() const { return *reason_; }

 private:
  std::shared_ptr<const Message> reason_;
};

/// Things that the user should know, which do not stop the run.
using Notices = std::vector<Notice>;

/// Adds a warning, unless one that reads the same is there.
void warn(Notices& warnings, const Place& place, Message text);

/// Notices in English, each with its place, as a calling program and the JSON have them.
using Warnings = std::vector<std::string>;

Warnings in_english(const Notices& notices);
void warn(Warnings& warnings, const Place& place, const std::string& text);

}  // namespace mastori
