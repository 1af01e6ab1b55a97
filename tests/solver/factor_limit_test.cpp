#include <algorithm>
#include <numeric>

#include <sys/resource.h>

#include "mastori/solver/petsc_factor.hpp"
#include "support/catch.hpp"

using namespace mastori::solver;

namespace {

/// A full first row, and the diagonal. Once that row is eliminated, all the rest is full too.
struct Arrow {
  SparseRows rows;
  std::vector<int> order;

  explicit Arrow(int count) : order(count) {
    std::iota(order.begin(), order.end(), 0);
    rows.columns = order;
    rows.columns.insert(rows.columns.end(), order.begin() + 1, order.end());
    rows.values.assign(rows.columns.size(), 1);
    for (int row = 0; row < count; ++row) rows.starts.push_back(count + row);
  }
};

}  // namespace

TEST_CASE("a factor of more than 2^31 entries is known for one that CHOLMOD cannot count") {
  Arrow arrow(70'000);  // 70,000² / 2 = 2.45e9 entries
  CHECK_THROWS_AS(PetscFactor(arrow.rows, arrow.order), petsc::TooManyEntries);
  // With the full row last, nothing fills.
  std::ranges::reverse(arrow.order);
  CHECK(PetscFactor(arrow.rows, arrow.order).bytes() < 1e8);
}

#ifndef __SANITIZE_ADDRESS__  // which cannot work under a limit on its address space
TEST_CASE("a factor that CHOLMOD finds no memory for is known for that") {
  const Arrow arrow(40'000);  // 8e8 entries, in 6.4 GB
  PetscFactor factor(arrow.rows, arrow.order);
  rlimit before{};
  getrlimit(RLIMIT_AS, &before);
  const rlimit lowered{4'000'000'000, before.rlim_max};
  REQUIRE(setrlimit(RLIMIT_AS, &lowered) == 0);
  CHECK_THROWS_AS(factor.factorise(), std::bad_alloc);
  setrlimit(RLIMIT_AS, &before);
}
#endif
