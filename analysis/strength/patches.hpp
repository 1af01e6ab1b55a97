#pragma once

#include <span>
#include <vector>

#include "mastori/mesh/topology.hpp"

// Stress is singular wherever a beam, girder or plate ends. These say where, and how to average it.
namespace mastori::analysis {

/// An element as the averaging sees it.
struct Tile {
  Vec3 centre;
  double area = 0;
};

struct Share {
  int tile = 0;
  double weight = 0;
};

/// The weights, which sum to 1, of a mean over the `area` of tiles nearest to a point. At an edge or a corner the
/// patch reaches farther in, so that it is as large there as anywhere.
std::vector<Share> patch_round(const Vec3& point, std::span<const Tile> tiles, double area);

/// For each node, whether a support of plating ends, branches or changes its kind there.
std::vector<bool> singular_nodes(const solver::Model& model, const mesh::Panels& panels);

/// The rectangle that has a panel's area and perimeter.
struct PanelShape {
  double short_side = 0, long_side = 0;
};
PanelShape shape_of(const solver::Model& model, const mesh::Panels& panels, int panel);

}  // namespace mastori::analysis
