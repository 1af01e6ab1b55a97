#include <algorithm>
#include <numeric>
#include <random>

#include <sys/resource.h>

#include "mastori/solver/linear/cholmod_factor.hpp"
#include "mastori/solver/linear/linear_solver.hpp"
#include "support/catch.hpp"

using namespace mastori::solver;

namespace {

/// A full first row, and the diagonal. Once that row is eliminated, all the rest is full too.
struct Arrow {
  SparseRows rows;
  std::vector<int> order;

  explicit Arrow(int count) : order(count) {
    std::iota(order.begin(), order.end(), 0);
    rows.columns.assign(order.begin(), order.end());
    rows.columns.insert(rows.columns.end(), order.begin() + 1, order.end());
    rows.values.assign(rows.columns.size(), 1);
    for (int row = 0; row < count; ++row) rows.starts.push_back(count + row);
  }

  SparsePattern pattern() const { return {rows.starts, rows.columns}; }
  std::optional<CholmodFactor> analysed() const { return CholmodFactor::analyse(pattern(), order); }
};

/// Nodes joined at random, which no order of elimination can keep sparse.
SparseRows tangle(int nodes, int links_each) {
  std::mt19937 generator;  // unseeded, since runs must repeat
  std::vector<std::vector<PlacedBlock>> blocks(1);
  for (int node = 0; node < nodes; ++node) {
    blocks[0].push_back({node, node});
    for (int link = 0; link < links_each; ++link) {
      const auto other = static_cast<int>(generator() % nodes);
      blocks[0].push_back({std::min(node, other), std::max(node, other)});
    }
  }
  return SparseRows(blocks);
}

}  // namespace

TEST_CASE("a factor of more than 2^31 entries is known for one that CHOLMOD cannot count") {
  Arrow arrow(70'000);  // 70,000² / 2 = 2.45e9 entries
  CHECK_FALSE(arrow.analysed().has_value());
  // With the full row last, nothing fills.
  std::ranges::reverse(arrow.order);
  const std::optional<CholmodFactor> sparse = arrow.analysed();
  CHECK((sparse && sparse->entries() == 2 * 70'000 - 1 && sparse->bytes() < 1e8));
}

TEST_CASE("such a factor goes to MUMPS, which says what it would take before it takes it") {
  struct Refused {
    double bytes;
  };
  try {
    const LinearSolver solver(tangle(36'000, 4), 1, [](double bytes) { throw Refused{bytes}; });
    FAIL("it was factorised");
  } catch (const Refused& refused) {
    CHECK(refused.bytes > sizeof(double) * 0x1p31);
  }
}

#ifndef __SANITIZE_ADDRESS__  // which cannot work under a limit on its address space
TEST_CASE("a factor that CHOLMOD finds no memory for is known for that") {
  const Arrow arrow(40'000);  // 8e8 entries, in 6.4 GB
  std::optional<CholmodFactor> factor = arrow.analysed();
  rlimit before{};
  getrlimit(RLIMIT_AS, &before);
  const rlimit lowered{4'000'000'000, before.rlim_max};
  REQUIRE(setrlimit(RLIMIT_AS, &lowered) == 0);
  CHECK_THROWS_AS(factor && factor->factorise(arrow.pattern(), arrow.rows.values), std::bad_alloc);
  setrlimit(RLIMIT_AS, &before);
}
#endif
