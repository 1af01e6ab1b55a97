#include "mastori/analysis/dynamics/fatigue.hpp"

#include <numeric>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using solver::PlaneStress;

/// The height that the water passes once in 10,000 cycles, at each point of the waterline.
std::vector<double> splash_heights(const WaveLoads& waves, const seaway::Lifetime& life, int count) {
  const double weight = waves.model.design.vessel.sea.density * gravity;
  std::vector squares(2UL * WetShell::waterline_points, std::vector<double>(count));
  parallel_for(count, [&](int wave) {
    const std::vector<Complex> own =
        waves.shell.at_the_waterline(waves.motions().pressures(wave, waves.response(wave)));
    for (size_t i = 0; i < own.size(); ++i) squares[i][wave] = std::norm(own[i] / weight);
  });
  std::vector<double> heights(squares.size());
  parallel_for(static_cast<int>(heights.size()),
               [&](int i) { heights[i] = life.passed(squares[i], 1e-4 * life.cycles(squares[i])); });
  return heights;
}

/// Of the stresses at an element's welds, the one that varies most over her life.
struct Weld {
  std::vector<double> stresses;  // by shape, in N/mm²
  double spread = 0, factor = 0;
  Vec3 at;
};

class Welds {
 public:
  Welds(const mesh::HullMesh& mesh, const LoadShapes& shapes)
      : mesh_(mesh),
        model_(mesh.model),
        shapes_(shapes),
        unloaded_(shapes.count()),
        welded_sides_(model_.shells.size()) {
    for (const auto& rim : mesh.panels.rims) {
      for (const mesh::ShellSide& side : rim) welded_sides_[side.shell].push_back(side);
    }
    for (int i = 0; i < model_.beam_count(); ++i) {
      for (const int node : model_.beams[i].nodes)
        ++beams_at_[{node, mesh.stiffeners[i].member, mesh.stiffeners[i].haunch.has_value()}];
    }
  }

  Weld of(int cell) const {
    return cell < model_.shell_count() ? of_shell(cell) : of_beam(cell - model_.shell_count());
  }

 private:
  template <class Stress>
  void offer(Weld& worst, double factor, const Vec3& at, const Stress& stress_in) const {
    double spread = 0;
    for (int k = 0; k < shapes_.count(); ++k) spread += shapes_.spreads[k] * square(factor * stress_in(k));
    if (spread <= worst.spread * (1 + 1e-6)) return;
    worst = {std::vector<double>(shapes_.count()), spread, factor, at};
    for (int k = 0; k < shapes_.count(); ++k) worst.stresses[k] = factor * stress_in(k) / mesh::megapascal;
  }

  /// A butt may lie anywhere, either way. A supported side has its stiffener's weld.
  Weld of_shell(int i) const {
    const solver::Shell& shell = model_.shells[i];
    const std::vector<solver::ShellStress> stresses = shell_stresses(model_, shell, shapes_.displacements);
    const auto along = [](const PlaneStress& own, double c, double s) {
      return own.xx * c * c + own.yy * s * s + 2 * own.xy * c * s;
    };
    Weld worst;
    for (const double face : {1, -1}) {
      for (const double c : {1, 0})
        offer(worst, hot_spot::butt, centre(model_, shell), [&](int k) {
          return along(mean(stresses[k].membrane), c, 1 - c) + face * along(mean(stresses[k].bending), c, 1 - c);
        });
    }
    const Axes axes = axes_of(model_, shell);
    for (const mesh::ShellSide& side : welded_sides_[i]) {
      const Vec3 way = axes.to_local(unit(side.run(model_)));
      const Vec3 middle = model_.nodes[side.nodes(model_)[0]] + side.run(model_) / 2;
      const std::array<size_t, 2> ends{static_cast<size_t>(side.side), (side.side + 1) % shell.nodes().size()};
      // Loads at the nodes leave out the q h²/12 that an element bears at its own edges.
      const double depth = norm(area_vector(model_, shell)) / norm(side.run(model_));
      const double missed = square(depth / model_.shell_sections[shell.section].thickness) / 2;
      for (const double face : {1, -1}) {
        for (const Vec3& line : {Vec3{way.x, way.y, 0}, Vec3{-way.y, way.x, missed}})
          offer(worst, hot_spot::stiffener, middle, [&](int k) {
            double sum = 0;
            for (const size_t end : ends)
              sum += along(stresses[k].membrane[end], line.x, line.y) +
                     face * along(stresses[k].bending[end], line.x, line.y);
            return sum / 2 + face * line.z * shapes_.pressures[k][i];
          });
      }
    }
    return worst;
  }

  Weld of_beam(int i) const {
    const solver::Beam& beam = model_.beams[i];
    const mesh::Stiffener& own = mesh_.stiffeners[i];
    Weld worst;
    if (own.duty >= structure::Duty::wire) return worst;
    const solver::BeamSection& section = model_.beam_sections[beam.section];
    const std::vector<solver::BeamCuts> cuts = beam_forces(model_, i, unloaded_, shapes_.displacements);
    for (const size_t end : {0, 1}) {
      const bool ends_here =
          beams_at_.at({beam.nodes[end], own.member, own.haunch.has_value()}) == 1;  // or its bracket does
      for (const solver::SectionPoint& corner :
           section.corners.empty() ? std::vector<solver::SectionPoint>(1) : section.corners)
        offer(worst, ends_here ? hot_spot::profile_end : hot_spot::stiffener, model_.nodes[beam.nodes[end]],
              [&](int k) { return normal_stress(section, cuts[k][2 * end], corner); });
    }
    return worst;
  }

  const mesh::HullMesh& mesh_;
  const solver::Model& model_;
  const LoadShapes& shapes_;
  std::vector<solver::LoadCase> unloaded_;  // since all their loads are on the nodes
  std::vector<std::vector<mesh::ShellSide>> welded_sides_;
  std::map<std::tuple<int, vessel::Member, bool>, int> beams_at_;
};

std::vector<FatiguePlace> ranked(std::vector<FatiguePlace> places, double apart) {
  constexpr size_t listed = 20;
  std::ranges::stable_sort(places, std::greater(),
                           [](const FatiguePlace& place) { return static_cast<float>(place.damage); });
  std::vector<FatiguePlace> list;
  for (const FatiguePlace& place : places) {
    const auto is_near = [&](const FatiguePlace& other) {
      return std::min(distance(place.at, other.at), distance(place.at, structure::mirrored(other.at))) < 0.99 * apart;
    };
    const bool has_enough = std::ranges::count(list, place.member, &FatiguePlace::member) >= 4;
    if (place.damage > 0 && !has_enough && std::ranges::none_of(list, is_near)) list.push_back(place);
    if (list.size() == listed) break;
  }
  return list;
}

}  // namespace

Fatigue fatigue_of(const WaveLoads& waves, const seaway::Lifetime& life, const solver::HeldStructure& structure,
                   bool corrodes, Progress& progress) {
  const mesh::HullMesh& mesh = waves.model.mesh;
  std::vector<double> weights;
  for (int heading = 0; heading < seaway::WaveGrid::headings; ++heading)
    std::ranges::copy(life.importance(), std::back_inserter(weights));
  const auto count = static_cast<int>(weights.size());
  const std::vector<double> heights = splash_heights(waves, life, count);
  progress.begin("shapes");
  const LoadShapes shapes(waves, weights, structure, [&](const WetShell::Spot& spot, double pressure) {
    const double height = waves.shell.along_the_waterline(heights, spot.at) + 1e-9;
    return pressure * std::clamp((height - spot.at.z) / (2 * height), 0.0, 1.0);
  });

  progress.begin("fatigue");
  const Welds welds(mesh, shapes);
  const std::vector<bool> plated = mesh::plated_nodes(mesh.model);
  const int shells = mesh.model.shell_count();
  std::vector<FatiguePlace> places(shells + mesh.model.beam_count());
  constexpr int block = 48;
  solver::set_blas_threads(1);
  parallel_for((static_cast<int>(places.size()) + block - 1) / block, [&](int number) {
    const int first = number * block;
    Dense<double> stresses(shapes.count(), std::min<int>(block, static_cast<int>(places.size()) - first));
    for (int k = 0; k < stresses.columns; ++k) {
      const int cell = first + k;
      const vessel::Member member = cell < shells ? mesh.plates[cell].member : mesh.stiffeners[cell - shells].member;
      const Weld weld = waves.model.design.vessel.steel_of(member).corrodes() ? welds.of(cell) : Weld();
      const auto is_plated = [&](int node) { return plated[node] && mesh.model.nodes[node] == weld.at; };
      places[cell] = {member, weld.at, 0, weld.factor,
                      cell < shells || std::ranges::any_of(mesh.model.beams[cell - shells].nodes, is_plated)};
      std::ranges::copy(weld.stresses, &stresses(0, k));
    }
    const Dense<double> by_wave = shapes.factors * stresses;
    std::vector<double> squares(count);
    for (int k = 0; k < stresses.columns; ++k) {
      for (int wave = 0; wave < count; ++wave)
        squares[wave] = square(by_wave(2 * wave, k)) + square(by_wave(2 * wave + 1, k));
      places[first + k].damage = life.damage(squares, corrodes);
    }
  });

  Fatigue found{.shapes = shapes.displacements.size(), .missed = shapes.missed};
  for (const FatiguePlace& place : places) found.damages.push_back(static_cast<float>(place.damage));
  found.ranked = ranked(std::move(places), waves.model.design.structure->frame_spacing);
  return found;
}

}  // namespace mastori::analysis
