#include "mastori/solver/linear/block_matrix.hpp"

#include <Eigen/Core>

#include "support/catch.hpp"

using namespace mastori::solver;

TEST_CASE("a block matrix multiplies any number of vectors as its dense twin does") {
  constexpr int nodes = 30;
  constexpr int size = node_freedoms * nodes;
  Eigen::MatrixXd dense = Eigen::MatrixXd::Zero(size, size);
  BlockMatrix matrix;
  for (int row = 0; row < nodes; ++row) {
    for (int column = row; column < nodes; column += 7) {
      Eigen::Matrix<double, 6, 6> block = Eigen::Matrix<double, 6, 6>::Random();
      if (column == row) block += block.transpose().eval();
      dense.block<6, 6>(6L * row, 6L * column) = block;
      dense.block<6, 6>(6L * column, 6L * row) = block.transpose();
      matrix.columns.push_back(column);
      matrix.values.insert(matrix.values.end(), block.data(), block.data() + block.size());
    }
    matrix.row_starts.push_back(static_cast<int>(matrix.columns.size()));
  }
  const Eigen::MatrixXd given = Eigen::MatrixXd::Random(size, GENERATE(1, 8, 11));
  std::vector<std::vector<double>> vectors;
  for (const auto& column : given.colwise()) vectors.emplace_back(column.begin(), column.end());

  const std::vector<std::vector<double>> products = matrix.times(vectors);
  for (int k = 0; k < given.cols(); ++k) {
    const Eigen::VectorXd expected = dense.lazyProduct(given.col(k));
    CHECK_THAT(products.at(k), Catch::Matchers::Approx(std::vector(expected.begin(), expected.end())).margin(1e-12));
  }
}
