#pragma once

#include <future>

#include "mastori/base/parallel.hpp"

namespace mastori {

/// Starts work on a thread of its own, for a stretch in which this one leaves cores idle. With one thread allowed, it
/// is done when its result is asked for.
template <class Work>
auto aside(Work work) {
  const int threads = thread_count();
  return std::async(threads > 1 ? std::launch::async : std::launch::deferred, [threads, work = std::move(work)] {
    set_thread_count(threads);
    return work();
  });
}

}  // namespace mastori
