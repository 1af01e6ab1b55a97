#pragma once

#include <string>

#include "mastori/base/error.hpp"

namespace mastori {

/// In bytes.
double memory_in_use();
/// Hands what has been freed back to the system.
void return_free_memory();

/// The most that this process can grow to, in bytes: by the machine, its cgroup and its own limit. `sharers` processes
/// like it are on the machine.
double memory_within_reach(int sharers = 1);

/// A job that is refused before it runs out of memory.
class TooLarge : public RunError {
 public:
  /// `remedy` is a sentence without its full stop.
  TooLarge(double needed_bytes, double available_bytes, const Message& remedy);

  double needed, available;
};

}  // namespace mastori
