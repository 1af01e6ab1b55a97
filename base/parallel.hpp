#pragma once

#include <functional>

namespace mastori {

/// The threads that a job may use: all cores, unless set.
int thread_count();
void set_thread_count(int threads);

/// Calls `body` for 0 to count - 1 on all threads. If calls throw, the exception of the lowest index comes out.
void parallel_for(int count, const std::function<void(int)>& body);

}  // namespace mastori
