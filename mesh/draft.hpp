#pragma once

#include <functional>
#include <map>
#include <set>
#include <stdexcept>
#include <vector>

#include "mastori/mesh/chain.hpp"
#include "mastori/mesh/fill.hpp"
#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::mesh {

/// Plating within a loop of nodes, which is still to be filled with elements.
struct Patch {
  Chain boundary;
  Outline outline;  ///< the same nodes, laid flat
  Plate plate;
  bool flipped = false;  ///< its normal is against the outline's
  std::function<Vec3(const Vec3&)> to_hull;
  std::function<vessel::Member(const Vec3&)> strake_at;  ///< of a flat point, if it has several
};

/// A patch of plating that the lines twist or fold over itself.
struct Unmeshable : std::runtime_error {
  explicit Unmeshable(const Vec3& place) : std::runtime_error("a patch of plating cannot be meshed"), at(place) {}

  Vec3 at;
};

/// The mesh as it is drawn: nodes, some of which no element will use, patches of plating, and profiles.
class Draft {
 public:
  struct Cell {
    solver::Shell shell;
    Plate plate;
  };
  struct Bar {
    Edge nodes{};
    Stiffener stiffener;
    Vec3 web;  ///< from the plating toward the profile's top
    std::array<std::bitset<6>, 2> pins{};
    bool starts_a_run = false;
  };
  /// In mm, as the schedule has it.
  using Thickness = std::function<double(const Plate&)>;

  /// The structure must outlive this.
  Draft(const structure::Structure& built, Thickness thickness)
      : structure(built), rims(built.openings.size()), thickness_(std::move(thickness)) {}

  int add_node(const Vec3& at);
  /// Plating that two surfaces share is built once.
  void add(Patch patch);
  /// Takes a patch of plating out for an opening.
  void open(int opening, const Chain& boundary);
  void add_bar(const Edge& edge, const structure::Stiffener& stiffener, int station, vessel::Member plating);

  /// Meshes the patches. It throws `Unmeshable` for one that cannot be filled.
  std::vector<Cell> fill_patches(double size);

  const structure::Structure& structure;
  std::vector<Vec3> nodes;
  std::vector<Bar> bars;
  std::vector<std::set<Edge>> rims;  ///< of each opening
  std::vector<Omission> left_out;

 private:
  Plate shared(const Plate& one, const Plate& other) const;
  void add_cells(const Patch& patch, const Filling& filling, std::vector<Cell>& cells);

  Thickness thickness_;
  std::vector<Patch> patches_;
  std::map<Chain, size_t> patch_within_;
  std::set<Chain> opened_;
  // What lies on the centreline may come from both sides.
  std::map<std::pair<double, double>, int> central_nodes_;
  std::map<Chain, size_t> central_cells_;
};

}  // namespace mastori::mesh
