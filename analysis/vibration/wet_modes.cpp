#include "mastori/analysis/vibration/wet_modes.hpp"

#include <numeric>

#include "mastori/analysis/design.hpp"
#include "mastori/analysis/memory_plan.hpp"
#include "mastori/analysis/strength/floating_solution.hpp"
#include "mastori/analysis/vibration/formulas.hpp"
#include "mastori/analysis/vibration/mode_names.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

using solver::RitzModes;
using std::numbers::pi;

constexpr std::array girder_kinds{ModeKind::vertical, ModeKind::horizontal, ModeKind::torsion};

/// Her inertia in about the first mode of one kind.
solver::NodalField girder_load(const FloatingModel& model, const WetMass& mass, ModeKind kind) {
  const solver::Model& nodes = model.mesh.model;
  const vessel::Range length = model.design.vessel.hull.extent();
  solver::NodalField load(nodes);
  for (int node = 0; node < nodes.node_count(); ++node) {
    const Vec3& at = nodes.nodes[node];
    const double phase = pi * (at.x - length.from) / length.length();
    const Vec3 motion = kind == ModeKind::torsion ? cross({std::cos(phase), 0, 0}, at - model.upright.weight.centre)
                        : kind == ModeKind::horizontal ? Vec3{0, std::cos(2 * phase), 0}
                                                       : Vec3{0, 0, std::cos(2 * phase)};
    load.add(node, mass.masses[node] * motion);
  }
  return load;
}

RitzModes ritz_modes(const FloatingModel& model, const WetMass& mass, std::vector<solver::NodalField> loads,
                     double frequency, int count, Progress& progress) {
  for (const ModeKind kind : girder_kinds) loads.push_back(girder_load(model, mass, kind));
  const solver::HeldStructure structure(model.mesh.model, drift_supports(model.mesh), progress);
  progress.begin("solve");
  // The vectors take at most about 1 GB, unless more modes are asked for.
  const int most = std::max(4 * count + 120, std::min(900, 40'000'000 / model.mesh.model.node_count()));
  return {model.mesh.model,
          structure,
          [&](const Dense<double>& motions) { return mass.times(motions); },
          loads,
          {frequency, count, most}};
}

/// The house, spar or deck that a member is of.
std::optional<int> upper_work_of(const vessel::Parts& parts, vessel::Member member) {
  if (member == vessel::Member::deck) return vessel::main_deck;
  const std::string kind = kind_of_part(parts, member);
  return kind == "house" || kind == "spar" || kind == "deck" ? part_of(member) : std::nullopt;
}

/// The one that has a third of a mode's motion or more, and its member with most of all.
std::optional<int> upper_work_of(const mesh::HullMesh& mesh, const HullMode& mode) {
  const std::optional<int> work = upper_work_of(mesh.parts, mode.member);
  double sum = 0;
  for (const auto& [member, share] : energy_shares(mesh, mode.shape))
    sum += upper_work_of(mesh.parts, member) == work ? share : 0;
  return 3 * sum >= 1 ? work : std::nullopt;
}

}  // namespace

mesh::HullMesh mesh_for_vibration(const rules::Design& design, MeshOptions options, Notices& warnings) {
  if (options.frame_model)
    throw InputError({design.vessel.file}, "the water's mass goes on the shell model", "Leave out --model frame");
  options.size = options.size.value_or(design.layout.dimensions.frame_spacing);
  require_room(design, options);
  if (!design.vessel.lightship)
    warn(warnings, {design.vessel.file},
         "there is no [lightship], so she has no outfit, and her frequencies are too high");
  return mesh_design(design, options, warnings);
}

WetModes::WetModes(const FloatingModel& model, const WetMass& mass, std::vector<solver::NodalField> loads,
                   double frequency, int count, Progress& progress)
    : ritz(ritz_modes(model, mass, std::move(loads), frequency, count, progress)),
      model_(model),
      mass_(mass),
      slices_(model.design.layout, model.mesh.model, mass.masses) {}

HullMode WetModes::named(int number, const Dense<double>& shapes, int column) const {
  const mesh::HullMesh& mesh = model_.mesh;
  const std::span<const double> own(&shapes(0, column), shapes.rows);
  const auto at = [&](size_t node) { return Vec3{own[3 * node], own[3 * node + 1], own[3 * node + 2]}; };
  double size = 0;
  for (int node = 0; node < mesh.model.node_count(); ++node) size = std::max(size, norm(at(node)));
  size = std::copysign(size, std::ranges::max(own, {}, [](double value) { return std::abs(value); }));
  solver::NodalField shape(mesh.model);
  for (int node = 0; node < mesh.model.node_count(); ++node) shape.add(node, at(node) / size);

  // A tall mast can outweigh its own slice of the hull, and is no hull girder for that.
  double of_spars = 0;
  for (const auto& [member, share] : energy_shares(mesh, shape))
    of_spars += kind_of_part(mesh.parts, member) == "spar" ? share : 0;
  HullMode mode = described(mesh, slices_, {ritz.frequencies[number], std::move(shape)}, false);
  if (of_spars > 0.5) mode.kind = ModeKind::local;
  if (mode.kind == ModeKind::local) mode.at = peak_of(mesh, mode.shape, mode.member);
  return mode;
}

std::map<int, HullMode> WetModes::that_matter(int count, const std::vector<int>& also) const {
  std::map<int, HullMode> modes;
  std::map<int, int> listed_of;  // by house, spar or deck
  constexpr int batch = 32;
  for (int first = RitzModes::rigid; first < ritz.true_modes && std::ssize(modes) < count; first += batch) {
    std::vector<int> numbers(std::min(batch, ritz.true_modes - first));
    std::iota(numbers.begin(), numbers.end(), first);
    const Dense<double> shapes = ritz.shapes(numbers);
    std::vector<HullMode> all(numbers.size());
    parallel_for(shapes.columns, [&](int k) { all[k] = named(numbers[k], shapes, k); });
    for (int k = 0; k < shapes.columns && std::ssize(modes) < count; ++k) {
      const std::optional<int> work = upper_work_of(model_.mesh, all[k]);
      if (all[k].kind != ModeKind::local || (work && ++listed_of[*work] <= 2)) modes[numbers[k]] = std::move(all[k]);
    }
  }
  const auto add = [&](int number) {
    if (!modes.contains(number)) modes[number] = named(number, ritz.shapes({number}), 0);
  };
  for (int number = RitzModes::rigid; number < ritz.true_modes && std::ssize(modes) < count; ++number) add(number);
  std::ranges::for_each(also, add);
  add_first_of_each_kind(modes);
  add_dry_frequencies(modes);
  return modes;
}

void WetModes::add_first_of_each_kind(std::map<int, HullMode>& modes) const {
  int load = ritz.statics.columns - static_cast<int>(girder_kinds.size());
  for (const ModeKind kind : girder_kinds) {
    // It is the mode that the girder's own inertia works on most.
    const auto work = [&](int number) {
      return std::abs(ritz.statics(number, load)) * square(ritz.frequencies[number]);
    };
    int best = RitzModes::rigid;
    for (int number = best; number < ritz.statics.rows; ++number) best = work(number) > work(best) ? number : best;
    ++load;
    HullMode mode = named(best, ritz.shapes({best}), 0);
    const auto has_it = [&](const auto& entry) { return entry.first <= best && entry.second.kind == kind; };
    if (std::ranges::any_of(modes, has_it) || (modes.contains(best) && modes[best].kind != ModeKind::local)) continue;
    mode.estimate = mode.kind != kind || best >= ritz.true_modes;
    mode.kind = kind;
    modes[best] = std::move(mode);
  }
}

void WetModes::add_dry_frequencies(std::map<int, HullMode>& modes) const {
  // Among the wet modes, her own mass is 1 less the water's. The rigid motions take no strain, and are condensed.
  const Dense<double> wet = ritz.measured([&](const Dense<double>& motions) { return mass_.wet_motion(motions); });
  const Dense<double> water = transposed_times(wet, mass_.water_times(wet));
  constexpr int rigid = RitzModes::rigid;
  const auto own = [&](int first_row, int rows, int first_column, int columns) {
    Dense<double> block(rows, columns);
    for (int k = 0; k < columns; ++k) {
      for (int i = 0; i < rows; ++i)
        block(i, k) = (first_row + i == first_column + k ? 1 : 0) - water(first_row + i, first_column + k);
    }
    return block;
  };
  const int size = water.rows - rigid;
  Dense<double> flexibility = own(rigid, size, rigid, size);
  const Dense<double> coupling = own(0, rigid, rigid, size);
  const Dense<double> relief = transposed_times(coupling, solved(own(0, rigid, 0, rigid), coupling));
  for (int k = 0; k < size; ++k) {
    for (int i = 0; i < size; ++i)
      flexibility(i, k) =
          (flexibility(i, k) - relief(i, k)) / (ritz.frequencies[rigid + i] * ritz.frequencies[rigid + k]);
  }
  const Eigensystem dry = eigensystem(std::move(flexibility));
  for (auto& [number, mode] : modes) {
    int likest = size - 1;
    for (int k = 0; k < size; ++k) {
      if (dry.values[k] * square(mode.frequency) > 1 + 1e-9) continue;  // water raises no frequency
      if (std::abs(dry.vectors(number - rigid, k)) > std::abs(dry.vectors(number - rigid, likest))) likest = k;
    }
    mode.dry_frequency = 1 / std::sqrt(std::max(dry.values[likest], 1e-30));
  }
}

void WetModes::put_in(HullModes& found, const std::map<int, HullMode>& modes) const {
  found.condition = model_.condition;
  found.reach = ritz.frequencies[ritz.true_modes - 1];
  found.unlisted = ritz.true_modes - RitzModes::rigid;
  for (const auto& [number, mode] : modes) {
    found.modes.push_back(mode);
    found.unlisted -= number < ritz.true_modes ? 1 : 0;
  }
}

HullModes wet_modes(const vessel::Vessel& vessel, const MeshOptions& options,
                    const std::optional<std::string>& condition, int count, Progress& progress, Notices& warnings) {
  const rules::Design design = designed(vessel, warnings);
  progress.begin("mesh");
  HullModes found{mesh_for_vibration(design, options, warnings)};
  const FloatingModel model(design, found.mesh, condition, warnings);
  progress.begin("panels");
  const WetMass mass(model);
  const WetModes modes(model, mass, {}, highest_felt_frequency, count, progress);
  modes.put_in(found, modes.that_matter(count));
  return found;
}

}  // namespace mastori::analysis
