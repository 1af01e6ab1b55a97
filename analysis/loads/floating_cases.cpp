#include "mastori/analysis/loads/floating_cases.hpp"

#include <algorithm>

#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

/// What she carries in one condition.
struct Lading {
  std::string name;
  hydro::Loading loading;
  std::vector<CarriedMass> carried;
  std::map<std::string, double> fill;
};

/// The mesh's own surface, in the same triangles that its pressures are integrated on.
class Envelope {
 public:
  Envelope(const mesh::HullMesh& mesh, const hydro::Body& drawn)
      : body{{}, {}, drawn.perpendiculars, drawn.sea_density}, mesh_(mesh) {
    const solver::Model& model = mesh.model;
    for (int i = 0; i < model.shell_count(); ++i) {
      if (!is_envelope(mesh.plates[i].part)) continue;
      const auto nodes = model.shells[i].nodes();
      for (size_t corner = 0; corner < nodes.size(); ++corner) {
        body.solid.push_back({centre(model, model.shells[i]), model.nodes[nodes[corner]],
                              model.nodes[nodes[(corner + 1) % nodes.size()]]});
      }
    }
    for (const auto& rim : mesh.hatch_rims) {
      Vec3 middle;
      for (const mesh::Edge& edge : rim)
        middle += lerp(model.nodes[edge[0]], model.nodes[edge[1]], 0.5) / static_cast<double>(rim.size());
      auto& cover = covers_.emplace_back();
      for (const mesh::Edge& edge : rim) {
        hydro::Triangle& piece =
            cover.emplace_back(hydro::Triangle{middle, model.nodes[edge[0]], model.nodes[edge[1]]});
        if (cross(piece[1] - middle, piece[2] - middle).z < 0) std::swap(piece[1], piece[2]);
      }
      body.solid.insert(body.solid.end(), cover.begin(), cover.end());
    }
  }

  HullLoads sea_load(const hydro::Water& water) const {
    const double weight = body.sea_density * gravity;
    const auto depth = [&](const Vec3& point) { return water.depth(point); };
    HullLoads loads(mesh_);
    loads.press([](const mesh::Plate& plate) { return is_envelope(plate.part); },
                [&](const Vec3& point) { return weight * depth(point); }, {depth});
    for (size_t i = 0; i < covers_.size(); ++i) {
      std::vector<double> rim(mesh_.model.nodes.size());
      for (const mesh::Edge& edge : mesh_.hatch_rims[i]) rim[edge[0]] = rim[edge[1]] = 1;
      const hydro::Thrust thrust = thrust_on(covers_[i], water);
      loads.spread(rim, {weight * thrust.force, weight * thrust.moment});
    }
    return loads;
  }

  hydro::Body body;

 private:
  const mesh::HullMesh& mesh_;
  std::vector<std::vector<hydro::Triangle>> covers_;
};

std::vector<Lading> ladings_of(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship) {
  const std::vector<vessel::Condition>& conditions = design.vessel.conditions;
  CarriedMass at_the_rule_draught = design_mass(design, mesh);
  const std::vector<CarriedMass> empty =
      conditions.empty() ? std::vector<CarriedMass>() : lightship_masses(design, mesh, ship.lightship);
  std::vector<Lading> ladings;
  bool needs_design = true;
  for (const vessel::Condition& condition : conditions) {
    const auto [loading, ice] = loaded(ship, condition);
    Lading& lading = ladings.emplace_back(condition.name, loading, condition_masses(design, mesh, ship, condition, ice),
                                          condition.fill);
    lading.carried.insert(lading.carried.end(), empty.begin(), empty.end());
    const bool is_laden = !condition.implied && loading.total().mass >= laden_share * at_the_rule_draught.mass.mass;
    needs_design &= !is_laden && condition.name != "design";
  }
  if (needs_design)
    ladings.insert(ladings.begin(), {"design", {at_the_rule_draught.mass}, {std::move(at_the_rule_draught)}});
  return ladings;
}

/// A crest may leave her unstable for the moment that it takes to pass. She is then taken upright, if that balances.
std::optional<hydro::WaveBalance> floating_on(const hydro::Body& drawn, const hydro::Body& meshed,
                                              const hydro::Loading& loading, const std::optional<hydro::Wave>& wave) {
  const auto upright = heeled(drawn, loading, 0, {.water = {.wave = wave}});
  if (!upright) return std::nullopt;
  const auto rest = wave && std::abs(upright->gz()) < 1e-6 ? upright : at_rest(drawn, loading, *upright);
  return rest ? balance_on_wave(meshed, loading, *rest) : std::nullopt;
}

}  // namespace

CaseSet floating_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship) {
  const Envelope envelope(mesh, ship.body);
  const std::vector<Lading> ladings = ladings_of(design, mesh, ship);
  const std::array<std::pair<const char*, std::optional<hydro::Wave>>, 3> seas{
      {{" still", {}},
       {" hog", hydro::design_wave(design.vessel, 0)},
       {" sag", hydro::design_wave(design.vessel, 180)}}};

  std::vector<CaseSet> each(ladings.size() * seas.size());
  parallel_for(static_cast<int>(each.size()), [&](int i) {
    const Lading& lading = ladings[i / seas.size()];
    const auto& [suffix, wave] = seas[i % seas.size()];
    const auto afloat = floating_on(ship.body, envelope.body, lading.loading, wave);
    if (!afloat) {
      each[i].unsolved.push_back(lading.name + suffix);
      return;
    }
    HullLoads loads = envelope.sea_load(afloat->water);
    for (const CarriedMass& carried_mass : lading.carried) carried_mass.add_to(loads, afloat->gravity);
    for (const vessel::Tank& tank : design.vessel.tanks) {
      const auto fill = lading.fill.find(tank.name);
      if (fill == lading.fill.end() || fill->second == 0) continue;
      add_liquid(mesh, tank, ship.space(tank.name), fill->second, afloat->gravity, loads, each[i].unchecked_walls);
    }
    each[i].cases.emplace_back(case_of(lading.name + suffix, loads)).flotation = {lading.loading.total().mass,
                                                                                  afloat->water};
  });

  CaseSet all;
  for (CaseSet& one : each) {
    std::ranges::move(one.cases, std::back_inserter(all.cases));
    std::ranges::move(one.unsolved, std::back_inserter(all.unsolved));
    for (const std::string& wall : one.unchecked_walls) {
      if (std::ranges::count(all.unchecked_walls, wall) == 0) all.unchecked_walls.push_back(wall);
    }
  }
  return all;
}

}  // namespace mastori::analysis
