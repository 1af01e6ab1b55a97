#pragma once

// Eight vectors side by side, so that one pass over a matrix serves them all, in the processor's widest registers.

#ifdef __x86_64__
#define MASTORI_FOR_EACH_PROCESSOR [[gnu::target_clones("avx512f", "fma", "default")]]
#else
#define MASTORI_FOR_EACH_PROCESSOR
#endif

namespace mastori::solver {

constexpr int lane_count = 8;

/// The runs of lanes that so many vectors take.
constexpr int runs_for(int vectors) { return (vectors + lane_count - 1) / lane_count; }

/// One row of eight vectors.
struct alignas(lane_count * sizeof(double)) Lanes {
  double values [[gnu::vector_size(lane_count * sizeof(double))]];

  [[gnu::always_inline]] void add(double factor, const Lanes& other) { values += factor * other.values; }
  [[gnu::always_inline]] void subtract(double factor, const Lanes& other) { values -= factor * other.values; }
  [[gnu::always_inline]] void scale(double factor) { values *= factor; }
};

}  // namespace mastori::solver
