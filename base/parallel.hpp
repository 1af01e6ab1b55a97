#pragma once

#include <functional>
#include <optional>

namespace mastori {

/// The threads that a job may use: all cores, unless set.
int thread_count();
void set_thread_count(int threads);

/// This process's number, if mpiexec or a cluster's launcher started it.
std::optional<int> launched_rank();

/// While it lasts, this thread starts no others, nor do the libraries that it calls, through OpenMP.
class SerialRegion {
 public:
  SerialRegion();
  ~SerialRegion();
  SerialRegion(const SerialRegion&) = delete;
  SerialRegion& operator=(const SerialRegion&) = delete;

 private:
  int levels_;
};

/// Calls `body` for 0 to count - 1 on all threads. If calls throw, the exception of the lowest index comes out.
void parallel_for(int count, const std::function<void(int)>& body);
/// The same for light work: `body` takes a few ranges, each from `first` up to `end`, that cover 0 to count - 1.
void parallel_ranges(int count, const std::function<void(int first, int end)>& body);

}  // namespace mastori
