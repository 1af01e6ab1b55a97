#include "mastori/solver/linear/mirror_symmetry.hpp"

#include <algorithm>
#include <numeric>
#include <random>

#include "mastori/solver/ranks.hpp"

namespace mastori::solver {
namespace {

using Factors = std::array<double, node_freedoms>;

constexpr Factors mirrored{1, -1, 1, -1, 1, -1};

/// For each node, the one at its mirror image; none at all if any lacks one.
std::vector<int> images_of(const Model& model) {
  const auto key = [&](int node) {
    const Vec3& point = model.nodes[node];
    return std::array{point.x, point.z, std::abs(point.y), point.y};
  };
  std::vector<int> order(model.nodes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, key);
  std::vector<int> images(order.size());
  for (size_t i = 0; i < order.size(); ++i) {
    const int node = order[i];
    const Vec3& point = model.nodes[node];
    const int image = point.y == 0 || i + 1 == order.size() ? node : order[++i];
    if (model.nodes[image] != Vec3{point.x, -point.y, point.z}) return {};
    images[node] = image;
    images[image] = node;
  }
  return images;
}

/// Whether a random motion and its mirror image take forces that mirror each other.
bool is_symmetric(const BlockMatrix& matrix, const std::vector<int>& images) {
  const auto image_of = [&](const std::vector<double>& field) {
    std::vector<double> image(field.size());
    for (int i = 0; i < std::ssize(field); ++i)
      image[i] = mirrored[i % node_freedoms] * field[Freedom{images[i / node_freedoms], i % node_freedoms}.index()];
    return image;
  };
  const auto scale = [&](int i) { return std::sqrt(std::abs(matrix.diagonal(Freedom::at(i)))); };
  std::minstd_rand generator;  // unseeded, since runs must repeat
  std::uniform_real_distribution<double> random(-1, 1);
  std::vector<double> motion(node_freedoms * images.size());
  for (int i = 0; i < std::ssize(motion); ++i) motion[i] = random(generator) / scale(i);
  const std::vector<double> forces = matrix.times(motion);
  const std::vector<double> mirror_forces = image_of(matrix.times(image_of(motion)));
  constexpr double round_off = 1e-11;
  for (int i = 0; i < std::ssize(motion); ++i) {
    if (!(std::abs(forces[i] - mirror_forces[i]) <= round_off * scale(i))) return false;
  }
  return true;
}

std::array<double, 36> scaled(const double* block, bool transposed, double weight, std::span<const double> left,
                              std::span<const double> right) {
  std::array<double, 36> values{};
  for (int i = 0; i < node_freedoms; ++i) {
    for (int j = 0; j < node_freedoms; ++j)
      values[i + 6 * j] = weight * left[i] * right[j] * block[transposed ? j + 6 * i : i + 6 * j];
  }
  return values;
}

}  // namespace

MirrorSymmetry::MirrorSymmetry(int node_count) : rows_(node_count), row_of_(node_count), side_of_(node_count, 1) {
  std::iota(row_of_.begin(), row_of_.end(), 0);
}

MirrorSymmetry::MirrorSymmetry(const Model& model, const BlockMatrix& matrix) : MirrorSymmetry(model.node_count()) {
  const std::vector<int> images = images_of(model);
  const bool has_two_sides = std::ranges::any_of(model.nodes, [](const Vec3& node) { return node.y != 0; });
  parts_ = has_two_sides && !images.empty() && is_symmetric(matrix, images) ? 2 : 1;
  rows_ = 0;
  for (const int node : nodes_end_to_end(model)) {
    const double y = model.nodes[node].y;
    if (parts_ == 2) side_of_[node] = y > 0 ? 1 : y < 0 ? -1 : 0;
    if (side_of_[node] < 0) continue;
    row_of_[node] = row_of_[parts_ == 2 ? images[node] : node] = rows_++;
  }
}

void MirrorSymmetry::renumber(std::span<const int> places) {
  for (int& row : row_of_) row = places[row];
}

const Factors& MirrorSymmetry::factors(int node, int part) const {
  static constexpr std::array<std::array<Factors, 3>, 2> by_part_and_side{
      {{{mirrored, {1, 0, 1, 0, 1, 0}, {1, 1, 1, 1, 1, 1}}},
       {{{-1, 1, -1, 1, -1, 1}, {0, 1, 0, 1, 0, 1}, {1, 1, 1, 1, 1, 1}}}}};
  return by_part_and_side[part][side_of_[node] + 1];
}

// A part's matrix is Tᵀ K T over the number of parts, where T holds the factors. A block to port stands for its image
// too.
std::vector<PlacedBlock> MirrorSymmetry::blocks(const BlockMatrix& matrix, int part) const {
  std::vector<PlacedBlock> placed;
  placed.reserve(matrix.columns.size() / parts_ + rows_ / 4);
  const auto add = [&](int from, int to, double weight, const double* block, bool transposed) {
    if (row_of_[from] > row_of_[to]) return;
    placed.push_back(
        {row_of_[from], row_of_[to], scaled(block, transposed, weight, factors(from, part), factors(to, part))});
    // What does not move on the plane in this part keeps a spring, so that both parts have one pattern.
    for (int i = 0; i < node_freedoms && from == to; ++i) {
      if (factors(from, part)[i] == 0) placed.back().values[7UL * i] = block[7L * i];
    }
  };
  for (int node = 0; node < matrix.rows(); ++node) {
    for (int slot = matrix.row_starts[node]; slot < matrix.row_starts[node + 1] && matrix.owns(node); ++slot) {
      const int other = matrix.columns[slot];
      const int sides = side_of_[node] + side_of_[other];
      if (sides < 0) continue;
      const double weight = sides == 0 ? 0.5 : 1;
      add(node, other, weight, matrix.block(slot), false);
      if (other != node) add(other, node, weight, matrix.block(slot), true);
    }
  }
  return placed;
}

void MirrorSymmetry::fold(std::span<const double> forces, int part, int first, std::span<double> own) const {
  std::ranges::fill(own, 0);
  for (int node = 0; node < std::ssize(row_of_); ++node) {
    const int at = node_freedoms * (row_of_[node] - first);
    if (at < 0 || at >= std::ssize(own)) continue;
    for (int i = 0; i < node_freedoms; ++i)
      own[at + i] += factors(node, part)[i] * forces[Freedom{node, i}.index()] / parts_;
  }
}

void MirrorSymmetry::add_unfolded(std::span<const double> own, int part, int first, std::span<double> unknowns) const {
  for (int node = 0; node < std::ssize(row_of_); ++node) {
    const int at = node_freedoms * (row_of_[node] - first);
    if (at < 0 || at >= std::ssize(own)) continue;
    for (int i = 0; i < node_freedoms; ++i) unknowns[Freedom{node, i}.index()] += factors(node, part)[i] * own[at + i];
  }
}

}  // namespace mastori::solver
