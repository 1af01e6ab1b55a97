#include <algorithm>
#include <random>

#include <sys/resource.h>

#include "mastori/solver/linear/cholmod_factor.hpp"
#include "mastori/solver/linear/linear_solver.hpp"
#include "support/catch.hpp"

using namespace mastori::solver;

namespace {

/// One node that is joined to all the others. If it is eliminated first, all the rest is full.
SparseRows arrow(int nodes, int hub) {
  std::vector<std::vector<PlacedBlock>> blocks(1);
  for (int node = 0; node < nodes; ++node) {
    blocks[0].push_back({node, node});
    blocks[0].push_back({std::min(node, hub), std::max(node, hub)});
  }
  return SparseRows(blocks);
}

std::optional<CholmodFactor> analysed(const SparseRows& rows) { return CholmodFactor::analyse(rows.view().graph()); }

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
  constexpr int nodes = 12'000;  // 72,000² / 2 = 2.6e9 entries
  CHECK_FALSE(analysed(arrow(nodes, 0)).has_value());
  // With the hub last, nothing fills: each node has its own triangle, and all but the hub a block beside it.
  const std::optional<CholmodFactor> sparse = analysed(arrow(nodes, nodes - 1));
  CHECK((sparse && sparse->entries() == 21 * nodes + 36 * (nodes - 1) && sparse->bytes() < 1e8));
}

TEST_CASE("such a factor goes to MUMPS, which says what it would take before it takes it", "[long]") {
  struct Refused {
    double bytes;
  };
  try {
    const LinearSolver solver(tangle(36'000, 4), {36'000}, [](double bytes) { throw Refused{bytes}; });
    FAIL("it was factorised");
  } catch (const Refused& refused) {
    CHECK(refused.bytes > sizeof(double) * 0x1p31);
  }
}

#ifndef __SANITIZE_ADDRESS__  // which cannot work under a limit on its address space
TEST_CASE("a factor that CHOLMOD finds no memory for is known for that") {
  const SparseRows rows = arrow(6'700, 0);  // 8e8 entries, in 6.4 GB
  std::optional<CholmodFactor> factor = analysed(rows);
  rlimit before{};
  getrlimit(RLIMIT_AS, &before);
  const rlimit lowered{4'000'000'000, before.rlim_max};
  REQUIRE(setrlimit(RLIMIT_AS, &lowered) == 0);
  CHECK_THROWS_AS(factor && factor->factorise(rows.view()), std::bad_alloc);
  setrlimit(RLIMIT_AS, &before);
}
#endif
