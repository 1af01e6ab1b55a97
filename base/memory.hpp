#pragma once

#include <string>

#include "mastori/base/error.hpp"

namespace mastori {

/// In bytes.
double memory_in_use();

/// The most that this process can grow to, in bytes: by the machine, its cgroup and its own limit. `sharers` processes
/// like it are on the machine.
double memory_within_reach(int sharers = 1);

/// A job that is refused before it runs out of memory.
class TooLarge : public RunError {
 public:
  /// `remedy` is a sentence without its full stop.
  TooLarge(double needed_bytes, double available_bytes, const Message& remedy);
  /// For text that has no translation. It is a template so that a literal chooses the form above.
  template <class = void>
  TooLarge(double needed_bytes, double available_bytes, const std::string& remedy)
      : TooLarge(needed_bytes, available_bytes, Message::verbatim(remedy)) {}

  double needed, available;
};

}  // namespace mastori
