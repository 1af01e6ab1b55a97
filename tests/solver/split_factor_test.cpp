#include "mastori/solver/linear/split_factor.hpp"

#include <random>

#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::solver;

TEST_CASE("a factor split at METIS's first cut solves as the whole, and knows a matrix that cannot stand") {
  // A strip of nodes, each joined to the next along and across by a random spring, and held by a weak one.
  constexpr int across = 6;
  constexpr int nodes = 40 * across;
  std::mt19937 generator(nodes);
  std::uniform_real_distribution<double> random(-1, 1);
  std::vector<PlacedBlock> blocks;
  for (int node = 0; node < nodes; ++node) {
    blocks.push_back({node, node});
    for (size_t i = 0; i < 36; i += 7) blocks.back().values[i] = 0.01;
    for (const int other : {node + 1, node + across}) {
      if (other >= nodes || (other == node + 1 && other % across == 0)) continue;
      std::array<double, 6> way{};
      for (double& part : way) part = random(generator);
      for (const auto& [row, column] : {std::pair(node, node), {node, other}, {other, other}}) {
        blocks.push_back({row, column});
        for (size_t i = 0; i < 36; ++i) blocks.back().values[i] = (row == column ? 1 : -1) * way[i % 6] * way[i / 6];
      }
    }
  }
  const Dissection dissection = dissection_of(graph_of(blocks));
  CHECK(dissection.first + dissection.second == nodes - across);
  renumber(blocks, dissection.places);
  SparseRows matrix({blocks});
  const int count = GENERATE(1, lane_count, lane_count + 3);
  const size_t size = matrix.count();
  std::vector<double> moved(count * size);
  for (double& value : moved) value = random(generator);
  std::vector<double> forces(moved.size());
  for (size_t first = 0; first < moved.size(); first += size) {
    for (size_t row = 0; row < size; ++row) {
      for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at) {
        const size_t column = matrix.columns[at];
        forces[first + row] += matrix.values[at] * moved[first + column];
        if (column != row) forces[first + column] += matrix.values[at] * moved[first + row];
      }
    }
  }

  const Sides sides = GENERATE(true, false) ? Sides{dissection.first, dissection.second} : Sides{nodes};
  const std::unique_ptr<SplitFactor> factor = SplitFactor::analyse(matrix.view(), sides);
  REQUIRE(factor->factorise(matrix.view()));
  std::vector<double> found(moved.size());
  factor->solve({forces.data(), count, size}, {found.data(), count, size});
  CHECK_THAT(found, Catch::Matchers::Approx(moved).margin(1e-10));

  for (const int row : {0, matrix.count() - 1}) {
    matrix.values[matrix.starts[row]] *= -1;
    CHECK(!factor->factorise(matrix.view()));
    matrix.values[matrix.starts[row]] *= -1;
  }
}
