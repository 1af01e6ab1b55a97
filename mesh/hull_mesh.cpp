#include "mastori/mesh/hull_mesh.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "mastori/mesh/frame.hpp"
#include "mastori/mesh/quality.hpp"
#include "mastori/mesh/sections.hpp"

namespace mastori::mesh {
namespace {

/// The half hull's nodes on both sides. One on the centreline is shared.
class Mirror {
 public:
  explicit Mirror(const std::vector<Vec3>& points) : points_(points), numbers_(2 * points.size(), -1) {}

  /// Calls `add(side)` with +1 for port and -1 for starboard, but once for what lies on the centreline.
  template <class Add>
  void on_each_side(std::span<const int> nodes, Sides sides, const Add& add) const {
    const bool central = std::ranges::all_of(nodes, [&](int node) { return points_[node].y == 0; });
    if (sides.port) add(1);
    if (sides.starboard && !(central && sides.port)) add(-1);
  }

  void use(std::span<const int> nodes, Sides sides) {
    on_each_side(nodes, sides, [&](int side) {
      for (const int node : nodes) numbers_[slot(node, side)] = 0;
    });
  }

  /// Numbers the nodes in use from aft forward, so that a range of them is a slice of the hull.
  std::vector<Vec3> number_nodes() {
    std::vector<size_t> slots;
    for (size_t i = 0; i < numbers_.size(); ++i) {
      if (numbers_[i] == 0) slots.push_back(i);
    }
    std::ranges::stable_sort(slots, {}, [&](size_t i) { return points_[i / 2].x; });
    std::vector<Vec3> nodes;
    for (const size_t i : slots) {
      numbers_[i] = static_cast<int>(nodes.size());
      nodes.push_back(image(points_[i / 2], i % 2 == 0 ? 1 : -1));
    }
    return nodes;
  }

  int node(int half_node, int side) const { return numbers_[slot(half_node, side)]; }
  Edge edge(const Edge& half_edge, int side) const { return {node(half_edge[0], side), node(half_edge[1], side)}; }
  static Vec3 image(const Vec3& point, int side) { return {point.x, side * point.y, point.z}; }

  void add_images(const Edge& half_edge, Sides sides, std::vector<Edge>& edges) const {
    on_each_side(half_edge, sides, [&](int side) { edges.push_back(edge(half_edge, side)); });
  }

 private:
  size_t slot(int node, int side) const { return 2UL * node + (side < 0 && points_[node].y != 0 ? 1 : 0); }

  const std::vector<Vec3>& points_;
  std::vector<int> numbers_;
};

bool spans_a_bay(std::span<const int> nodes, const std::vector<Vec3>& points) {
  return std::ranges::any_of(nodes, [&](int node) { return points[node].x != points[nodes.front()].x; });
}

void add_shells(const std::vector<HalfHull::Face>& faces, const Mirror& mirror, HullMesh& mesh) {
  for (const auto& face : faces) {
    const solver::Shell own{face.corners};
    mirror.on_each_side(own.nodes(), face.sides, [&](int side) {
      solver::Shell shell = own;
      for (size_t i = 0; i < own.nodes().size(); ++i) shell.corners[i] = mirror.node(face.corners[i], side);
      if (side < 0) std::swap(shell.corners[0], shell.corners[2]);
      mesh.model.shells.push_back(shell);
      mesh.plates.push_back(face.plate);
    });
  }
}

void add_beams(const HalfHull& half, const Mirror& mirror, HullMesh& mesh) {
  int run = -1;
  for (const int wanted_side : {1, -1}) {
    const HalfHull::Bar* last = nullptr;
    for (const HalfHull::Bar& bar : half.bars) {
      mirror.on_each_side(bar.nodes, bar.sides, [&](int side) {
        if (side != wanted_side) return;
        const Vec3 along = unit(half.points[bar.nodes[1]] - half.points[bar.nodes[0]]);
        const Vec3 web = Mirror::image(unit(bar.web - dot(bar.web, along) * along), side);
        const Edge nodes = mirror.edge(bar.nodes, side);
        const bool goes_on = last != nullptr && last->nodes[1] == bar.nodes[0] && last->member == bar.member &&
                             last->station == bar.station &&
                             spans_a_bay(last->nodes, half.points) == spans_a_bay(bar.nodes, half.points);
        if (!goes_on) ++run;
        last = &bar;
        mesh.model.beams.push_back({.nodes = nodes, .web = web});
        mesh.stiffeners.push_back({.member = bar.member, .station = bar.station, .run = run, .plating = bar.plating});
      });
    }
  }
}

void add_edges(const HalfHull& half, const Mirror& mirror, HullMesh& mesh) {
  for (const FrameEdges& frame : half.frames) {
    FrameEdges& whole = mesh.frames.emplace_back();
    for (const Edge& edge : frame.shell) mirror.add_images(edge, {}, whole.shell);
    for (const Edge& edge : frame.floor_top) mirror.add_images(edge, {}, whole.floor_top);
  }
  for (const auto& rim : half.hatch_rims) {
    mesh.hatch_rims.emplace_back();
    for (const auto& [edge, sides] : rim) mirror.add_images(edge, sides, mesh.hatch_rims.back());
  }
  for (const auto& [edge, sides] : half.coaming_tops) mirror.add_images(edge, sides, mesh.coaming_tops);
}

/// A mesh that is coarser than four elements to a bay cannot show the bending of the wide, curved panels toward the
/// ends, of the plating round a hatch, or of that beside a very short bay. So it is twice as fine there.
std::vector<double> sizes_along(const vessel::Layout& layout, const MeshSettings& settings) {
  const std::vector<vessel::Station>& stations = layout.stations;
  std::vector sizes(stations.size(), settings.size);
  const double spacing = layout.dimensions.frame_spacing;
  if (settings.effective_breadth || settings.size > 0.75 * spacing) return sizes;
  const double finer = std::max(settings.size / 2, std::min(settings.size, spacing / 4));
  for (size_t i = 1; i < stations.size(); ++i) {
    const vessel::Range bay{stations[i - 1].x, stations[i].x};
    const double spread = std::abs(stations[i].shell.greatest_y() - stations[i - 1].shell.greatest_y());
    const auto is_open = [&](const vessel::Hatch& hatch) { return hatch.x.holds(bay.middle()); };
    if (spread > std::tan(20 * degree) * bay.length() || bay.length() < spacing / 4 ||
        std::ranges::any_of(layout.hatches, is_open))
      sizes[i] = sizes[i - 1] = finer;
  }
  return sizes;
}

void require_usable_size(const vessel::Vessel& vessel, double spacing, double size) {
  if (size >= spacing / 32 && size <= 4 * spacing) return;
  throw InputError(
      {vessel.file}, fmt::format("a mesh size of {:g} m does not suit frames {:g} m apart", size, spacing),
      fmt::format("Give one from {:.3g} to {:.3g} m; the default is {:.3g} m", spacing / 32, 4 * spacing, spacing / 4));
}

std::vector<HalfHull::Face> faces_of(HalfHull& half, const vessel::Vessel& vessel) {
  try {
    return half.faces();
  } catch (const Unmeshable& patch) {
    throw InputError({vessel.file},
                     fmt::format("the plating folds over itself near x = {:.2f}, y = {:.2f}, z = {:.2f}", patch.at.x,
                                 patch.at.y, patch.at.z),
                     "Check the offsets and the structure there");
  }
}

}  // namespace

int divisions(double length, double size) {
  const double ideal = length / size;
  return static_cast<int>(std::max({1.0, std::round(ideal), std::min(std::ceil(ideal - 0.1), 4.0)}));
}

HullMesh mesh_hull(const vessel::Vessel& vessel, const vessel::Layout& layout, const vessel::Schedule& schedule,
                   const MeshSettings& settings, Notices& warnings) {
  const double size = settings.size;
  if (!vessel.has_lines) {
    throw InputError({vessel.file}, "the vessel has no hull lines to mesh",
                     "Name a table with offsets = \"...\" under [hull]; rules and cross work without one");
  }
  require_usable_size(vessel, layout.dimensions.frame_spacing, size);

  HalfHull half(size);
  half.sizes = sizes_along(layout, settings);
  half.hatch_rims.resize(layout.hatches.size());
  std::vector<Frame> frames = draw_frames(vessel, layout, half);
  for (size_t i = 0; i < frames.size(); ++i) {
    half.size = half.sizes[i];
    add_transverse_structure(vessel, layout, frames[i], half);
    if (i + 1 == frames.size()) break;
    half.size = std::max(half.sizes[i], half.sizes[i + 1]);
    add_bay(vessel, layout, frames[i], frames[i + 1], half);
  }
  const std::vector<HalfHull::Face> faces = faces_of(half, vessel);

  Mirror mirror(half.points);
  for (const HalfHull::Face& face : faces) mirror.use(solver::Shell{face.corners}.nodes(), face.sides);
  for (const HalfHull::Bar& bar : half.bars) mirror.use(bar.nodes, bar.sides);
  HullMesh mesh{
      .model = {.source = vessel.file, .nodes = mirror.number_nodes(), .beam_mass = solver::BeamMass::at_the_nodes},
      .size = size,
      .is_frame_model = static_cast<bool>(settings.effective_breadth),
      .left_out = half.left_out};
  add_shells(faces, mirror, mesh);
  add_beams(half, mirror, mesh);
  add_edges(half, mirror, mesh);
  fit_scantlings(vessel.steel, layout, schedule, settings, mesh);
  check_mesh(mesh, warnings);
  mesh.panels = panels_of(mesh.model, joints_of(mesh.model));
  return mesh;
}

void fit_scantlings(const vessel::Steel& steel, const vessel::Layout& layout, const vessel::Schedule& schedule,
                    const MeshSettings& settings, HullMesh& mesh) {
  solver::Model& model = mesh.model;
  model.shell_sections.clear();
  model.beam_sections.clear();
  Sections sections(steel, layout, schedule, settings, model);
  for (int i = 0; i < model.shell_count(); ++i) {
    Plate& plate = mesh.plates[i];
    const bool in_a_bay = spans_a_bay(model.shells[i].nodes(), model.nodes);
    model.shells[i].section = sections.of(plate, in_a_bay);
    plate.size_x = sections.position(plate.station, in_a_bay);
  }
  for (int i = 0; i < model.beam_count(); ++i) {
    Stiffener& stiffener = mesh.stiffeners[i];
    solver::Beam& beam = model.beams[i];
    const bool in_a_bay = spans_a_bay(beam.nodes, model.nodes);
    const auto [section, offset, web_area] =
        sections.of({.member = stiffener.member, .plating = stiffener.plating, .station = stiffener.station}, in_a_bay);
    beam.section = section;
    beam.offsets = {offset * beam.web, offset * beam.web};
    stiffener.web_area = web_area;
    stiffener.size_x = sections.position(stiffener.station, in_a_bay);
  }
}

double steel_mass(const solver::Model& model) {
  double mass = 0;
  for (const solver::Shell& shell : model.shells) mass += mass_of(model, shell);
  for (const solver::Beam& beam : model.beams) mass += mass_of(model, beam);
  return mass;
}

}  // namespace mastori::mesh
