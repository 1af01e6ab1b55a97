#include "mastori/mesh/hull_mesh.hpp"

#include <algorithm>
#include <deque>

#include "mastori/mesh/bay_mesh.hpp"
#include "mastori/mesh/quality.hpp"
#include "mastori/mesh/sections.hpp"
#include "mastori/mesh/spars.hpp"

namespace mastori::mesh {
namespace {

using structure::Structure;

bool spans_a_bay(std::span<const int> nodes, const std::vector<Vec3>& points) {
  return std::ranges::any_of(nodes, [&](int node) { return points[node].x != points[nodes.front()].x; });
}

/// A mesh that is coarser than four elements to a bay cannot show the bending of the wide, curved panels toward the
/// ends, of the plating round an opening, or of that beside a very short bay. So it is twice as fine there.
std::vector<double> sizes_along(const Structure& structure, const MeshSettings& settings) {
  std::vector sizes(structure.stations.size(), settings.size);
  const double spacing = structure.frame_spacing;
  if (settings.effective_breadth || settings.size > 0.75 * spacing) return sizes;
  const double finer = std::max(settings.size / 2, std::min(settings.size, spacing / 4));
  const auto& side = std::ranges::find(structure.surfaces, Part::shell, &structure::Surface::role)->traces;
  for (int i = 1; i < std::ssize(sizes); ++i) {
    const vessel::Range bay{structure.stations[i - 1], structure.stations[i]};
    const double spread = std::abs(side.at(i).line.greatest_y() - side.at(i - 1).line.greatest_y());
    const auto is_open = [&](const structure::Opening& opening) {
      return opening.x.holds(bay.middle()) && opening.cover != structure::Opening::Cover::none;
    };
    if (spread > std::tan(20 * degree) * bay.length() || bay.length() < spacing / 4 ||
        std::ranges::any_of(structure.openings, is_open))
      sizes[i] = sizes[i - 1] = finer;
  }
  return sizes;
}

void require_usable_size(const vessel::Vessel& vessel, double spacing, double size) {
  if (size >= spacing / 32 && size <= 4 * spacing) return;
  throw InputError(
      {vessel.file}, message("a mesh size of {:g} m does not suit frames {:g} m apart", size, spacing),
      message("Give one from {:.3g} to {:.3g} m; the default is {:.3g} m", spacing / 32, 4 * spacing, spacing / 4));
}

/// Draws every station and every bay. The draft's patches refer to the stations.
std::deque<StationMesh> draw(Draft& draft, const std::vector<double>& sizes) {
  std::deque<StationMesh> stations;
  for (int i = 0; i < std::ssize(sizes); ++i) {
    const StationMesh* aft = i > 0 ? &stations.back() : nullptr;
    const StationMesh& own = stations.emplace_back(draft, i, sizes[i], aft);
    if (aft != nullptr) add_bay(draft, i - 1, *aft, own, std::max(sizes[i - 1], sizes[i]));
    own.add_elements();
  }
  return stations;
}

void add_shells(Draft& draft, double size, const vessel::Vessel& vessel, HullMesh& mesh) {
  try {
    for (const auto& [shell, plate] : draft.fill_patches(size)) {
      mesh.model.shells.push_back(shell);
      mesh.plates.push_back(plate);
    }
  } catch (const Unmeshable& patch) {
    throw InputError({vessel.file},
                     message("the plating folds over itself near x = {:.2f}, y = {:.2f}, z = {:.2f}", patch.at.x,
                             patch.at.y, patch.at.z),
                     "Check the offsets and the structure there");
  }
}

void add_beams(const Draft& draft, HullMesh& mesh) {
  const Draft::Bar* last = nullptr;
  int run = -1;
  for (const Draft::Bar& bar : draft.bars) {
    const bool goes_on = last != nullptr && !bar.starts_a_run && last->nodes[1] == bar.nodes[0] &&
                         last->stiffener.member == bar.stiffener.member &&
                         last->stiffener.station == bar.stiffener.station &&
                         spans_a_bay(last->nodes, draft.nodes) == spans_a_bay(bar.nodes, draft.nodes);
    last = &bar;
    mesh.model.beams.push_back({.nodes = bar.nodes, .web = bar.web, .pins = bar.pins});
    mesh.stiffeners.emplace_back(bar.stiffener).run = goes_on ? run : ++run;
  }
}

/// Keeps the nodes in use, and numbers them from aft forward, so that a range of them is a slice of the hull.
void number_nodes(const std::vector<Vec3>& drawn, HullMesh& mesh) {
  std::vector<int*> uses;
  const auto use = [&](std::span<int> nodes) {
    for (int& node : nodes) uses.push_back(&node);
  };
  for (solver::Shell& shell : mesh.model.shells) use(std::span(shell.corners).first(shell.nodes().size()));
  for (solver::Beam& beam : mesh.model.beams) use(beam.nodes);
  std::vector<int> numbers(drawn.size(), -1);
  for (const int* node : uses) numbers[*node] = 0;
  std::vector<int> order;
  for (int node = 0; node < std::ssize(drawn); ++node) {
    if (numbers[node] == 0) order.push_back(node);
  }
  std::ranges::stable_sort(order, {}, [&](int node) { return drawn[node].x; });
  for (const int node : order) {
    numbers[node] = mesh.model.node_count();
    mesh.model.nodes.push_back(drawn[node]);
  }

  const auto use_edges = [&](std::vector<Edge>& edges) {
    // An opening may have taken out the plating that an edge lay on.
    std::erase_if(edges, [&](const Edge& edge) { return numbers[edge[0]] < 0 || numbers[edge[1]] < 0; });
    for (Edge& edge : edges) use(edge);
  };
  for (FrameEdges& frame : mesh.frames) {
    use_edges(frame.shell);
    use_edges(frame.floor_top);
  }
  for (std::vector<Edge>& rim : mesh.hatch_rims) use_edges(rim);
  for (int* node : uses) *node = numbers[*node];
}

void note_free_edges(const Structure& structure, const std::vector<Joint>& joints, HullMesh& mesh) {
  for (const Joint& joint : joints) {
    const Plate& plate = mesh.plates[joint.sides.front().shell];
    if (joint.sides.size() > 1 || !structure.surfaces[plate.surface].may_end_free) continue;
    mesh.free_edges.push_back(joint.nodes);
    if (plate.part == Part::coaming) mesh.coaming_tops.push_back(joint.nodes);
  }
}

void note_skews(const std::vector<Joint>& joints, HullMesh& mesh) {
  constexpr double least_sine = 0.2;
  for (const Joint& joint : joints) {
    if (joint.beam < 0 || holds_an_edge(mesh.stiffeners[joint.beam].duty)) continue;
    Stiffener& stiffener = mesh.stiffeners[joint.beam];
    const Axes axes = axes_of(mesh.model, mesh.model.beams[joint.beam]);
    Vec3 normal;
    for (const ShellSide& side : joint.sides) {
      const Vec3 own = axes.to_local(unit(area_vector(mesh.model, mesh.model.shells[side.shell])));
      if (std::abs(own.y) >= least_sine) normal += std::copysign(1.0, own.y) * own;
    }
    if (normal.y > 0 && stiffener.duty != structure::Duty::pillar) stiffener.skew = normal.z / normal.y;
  }
}

void note_spaces(const Structure& structure, HullMesh& mesh) {
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const solver::Shell& shell = mesh.model.shells[i];
    Plate& plate = mesh.plates[i];
    if (plate.part == Part::fin) continue;
    plate.spaces = spaces_beside(structure, structure.surfaces[plate.surface], centre(mesh.model, shell),
                                 area_vector(mesh.model, shell));
  }
}

}  // namespace

int divisions(double length, double size) {
  const double ideal = length / size;
  return static_cast<int>(std::max({1.0, std::round(ideal), std::min(std::ceil(ideal - 0.1), 4.0)}));
}

HullMesh mesh_structure(const vessel::Vessel& vessel, const Structure& structure, const vessel::Schedule& schedule,
                        const MeshSettings& settings, Notices& warnings) {
  if (!vessel.has_lines) {
    throw InputError({vessel.file}, "the vessel has no hull lines to mesh",
                     "Name a table with offsets = \"...\" under [hull]; rules and cross work without one");
  }
  require_usable_size(vessel, structure.frame_spacing, settings.size);

  Draft draft(structure, [&](const Plate& plate) {
    return schedule.at(plate.member, size_position(structure, plate.station, !structure.surfaces[plate.surface].sheet))
        .thickness;
  });
  const std::vector<double> sizes = sizes_along(structure, settings);
  HullMesh mesh{.model = {.source = vessel.file, .beam_mass = solver::BeamMass::at_the_nodes},
                .size = settings.size,
                .is_frame_model = static_cast<bool>(settings.effective_breadth),
                .parts = vessel.parts};
  const std::deque<StationMesh> stations = draw(draft, sizes);
  for (const StationMesh& station : stations) mesh.frames.push_back(station.frame_edges());
  add_shells(draft, std::ranges::max(sizes), vessel, mesh);
  add_spars(draft, mesh.model.shells, vessel);
  add_beams(draft, mesh);
  mesh.openings = structure.openings;
  mesh.wet_spaces = wet_spaces(structure);
  for (const std::set<Edge>& rim : draft.rims) mesh.hatch_rims.emplace_back(rim.begin(), rim.end());
  mesh.left_out = draft.left_out;
  for (const structure::Surface& surface : structure.surfaces) mesh.planes.push_back(surface.plane());
  number_nodes(draft.nodes, mesh);

  fit_scantlings(vessel.steel, structure, schedule, settings, mesh);
  note_spaces(structure, mesh);
  const std::vector<Joint> joints = joints_of(mesh.model);
  note_free_edges(structure, joints, mesh);
  note_skews(joints, mesh);
  check_mesh(mesh, joints, warnings);
  mesh.panels = panels_of(mesh.model, joints);
  return mesh;
}

void fit_scantlings(const vessel::Steel& steel, const Structure& structure, const vessel::Schedule& schedule,
                    const MeshSettings& settings, HullMesh& mesh) {
  solver::Model& model = mesh.model;
  model.shell_sections.clear();
  model.beam_sections.clear();
  Sections sections(steel, mesh.parts, structure.frame_spacing, schedule, settings, model);
  for (int i = 0; i < model.shell_count(); ++i) {
    Plate& plate = mesh.plates[i];
    plate.size_x = size_position(structure, plate.station, spans_a_bay(model.shells[i].nodes(), model.nodes));
    model.shells[i].section = sections.of(plate);
  }
  for (int i = 0; i < model.beam_count(); ++i) {
    Stiffener& stiffener = mesh.stiffeners[i];
    solver::Beam& beam = model.beams[i];
    stiffener.size_x = size_position(structure, stiffener.station, spans_a_bay(beam.nodes, model.nodes));
    const auto [section, offset, web_area] = sections.of(stiffener);
    beam.section = section;
    beam.offsets = {offset * beam.web, offset * beam.web};
    stiffener.web_area = web_area;
  }
}

std::vector<bool> plated_nodes(const solver::Model& model) {
  std::vector<bool> plated(model.nodes.size());
  for (const solver::Shell& shell : model.shells) {
    for (const int node : shell.nodes()) plated[node] = true;
  }
  return plated;
}

double steel_mass(const solver::Model& model) {
  double mass = 0;
  for (const solver::Shell& shell : model.shells) mass += mass_of(model, shell);
  for (const solver::Beam& beam : model.beams) mass += mass_of(model, beam);
  return mass;
}

}  // namespace mastori::mesh
