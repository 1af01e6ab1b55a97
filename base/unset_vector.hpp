#pragma once

#include <memory>
#include <vector>

namespace mastori {

/// Leaves new numbers unset, so that fresh pages are first touched by the threads that fill them.
template <class Number>
struct UnsetAllocator : std::allocator<Number> {
  void construct(Number* /*place*/) {}
};

template <class Number>
using UnsetVector = std::vector<Number, UnsetAllocator<Number>>;

}  // namespace mastori
