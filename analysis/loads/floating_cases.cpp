#include "mastori/analysis/loads/floating_cases.hpp"

#include <algorithm>

#include "mastori/analysis/loads/case_data.hpp"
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
hydro::Body body_of(const mesh::HullMesh& mesh, const hydro::Body& drawn) {
  hydro::Body body{{}, {}, drawn.perpendiculars, drawn.sea_density};
  const solver::Model& model = mesh.model;
  const auto add = [&](const std::array<int, 2>& spaces, const hydro::Triangle& face) {
    if (const int side = mesh.wet_side(spaces); side != 0)
      body.solid.push_back(side > 0 ? face : hydro::Triangle{face[0], face[2], face[1]});
  };
  for (int i = 0; i < model.shell_count(); ++i) {
    const auto nodes = model.shells[i].nodes();
    for (size_t corner = 0; corner < nodes.size(); ++corner)
      add(mesh.plates[i].spaces, {centre(model, model.shells[i]), model.nodes[nodes[corner]],
                                  model.nodes[nodes[(corner + 1) % nodes.size()]]});
  }
  const auto covers = covers_of(mesh);
  for (size_t i = 0; i < covers.size(); ++i) {
    for (const hydro::Triangle& face : covers[i]) add(mesh.openings[i].spaces, face);
  }
  return body;
}

CaseData afloat_with(const Lading& lading, const hydro::WaveBalance& afloat, const vessel::Vessel& vessel,
                     const hydro::Ship& ship) {
  CaseData data{.flotation = Flotation{lading.loading.total().mass, afloat.water},
                .felt_gravity = afloat.gravity,
                .balance = Balance::by_inertia};
  for (const CarriedMass& mass : lading.carried) data.masses.push_back(&mass);
  for (const vessel::Tank& tank : vessel.tanks) {
    const auto fill = lading.fill.find(tank.name);
    if (fill != lading.fill.end() && fill->second > 0)
      data.liquids.push_back({&tank, &ship.space(tank.name), fill->second});
  }
  return data;
}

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
  const hydro::Body meshed = body_of(mesh, ship.body);
  const std::vector<Lading> ladings = ladings_of(design, mesh, ship);
  const std::array<std::pair<const char*, std::optional<hydro::Wave>>, 3> seas{
      {{" still", {}},
       {" hog", hydro::design_wave(design.vessel, 0)},
       {" sag", hydro::design_wave(design.vessel, 180)}}};

  std::vector<CaseSet> each(ladings.size() * seas.size());
  parallel_for(static_cast<int>(each.size()), [&](int i) {
    const Lading& lading = ladings[i / seas.size()];
    const auto& [suffix, wave] = seas[i % seas.size()];
    const auto afloat = floating_on(ship.body, meshed, lading.loading, wave);
    if (!afloat) {
      each[i].unsolved.push_back(lading.name + suffix);
      return;
    }
    CaseData data = afloat_with(lading, *afloat, design.vessel, ship);
    data.name = lading.name + suffix;
    each[i].cases.push_back(Loader(design, mesh).loaded(data, each[i].unchecked_walls));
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
