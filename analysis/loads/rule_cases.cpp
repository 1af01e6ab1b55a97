#include <algorithm>

#include "mastori/analysis/loads/floating_cases.hpp"
#include "mastori/analysis/loads/load_cases.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "mastori/rules/loads.hpp"

namespace mastori::analysis {
namespace {

using mesh::Part;
using mesh::Plate;

bool wetted(const Plate& plate) { return is_wetted(plate.part); }

/// In kN/m², at an x and a height z.
using RuleLoad = std::function<double(double x, double z)>;

HullLoads sea_load(const vessel::Vessel& vessel, const mesh::HullMesh& mesh, const RuleLoad& pS) {
  HullLoads loads(mesh);
  // The pressure has a kink at the waterline, so each side of it is integrated alone.
  const double draught = vessel.particulars.draught;
  for (const vessel::Range& z : {vessel::Range{.to = draught}, vessel::Range{.from = draught}})
    loads.press(wetted, [&](const Vec3& point) { return pS(point.x, point.z); }, within(2, z));
  return loads;
}

/// `pD` is given the height of the deck at side.
HullLoads deck_load(const rules::Design& design, const mesh::HullMesh& mesh, const RuleLoad& pD) {
  const Curve deck_at_side =
      along_the_hull(design.layout, [](const vessel::Station& station) { return station.deck_edge().z; });
  const Pressure pressure = [&](const Vec3& point) { return pD(point.x, deck_at_side(point.x)); };
  HullLoads loads(mesh);
  loads.press([](const Plate& plate) { return plate.part == Part::deck; }, pressure);
  for (size_t i = 0; i < design.layout.hatches.size(); ++i) {
    const vessel::Hatch& hatch = design.layout.hatches[i];
    if (hatch.load_cover) loads.weigh_on_cover(mesh.hatch_rims[i], hatch.x, hatch.y, pressure);
  }
  return loads;
}

HullLoads heavy_sea_load(const vessel::Vessel& vessel, const mesh::HullMesh& mesh) {
  const auto at = [&](double x) { return rules::GlLoads(vessel, x, rules::GlLoads::on_stiffeners); };
  HullLoads loads = sea_load(vessel, mesh, [&](double x, double z) { return at(x).side(z); });
  loads.press([](const Plate& plate) { return plate.part == Part::bulwark; },
              [&](const Vec3& point) { return at(point.x).bulwark(point.z); });
  return loads;
}

HullLoads heavy_deck_load(const rules::Design& design, const mesh::HullMesh& mesh) {
  return deck_load(design, mesh, [&](double x, double z) {
    return std::max(rules::GlLoads(design.vessel, x, rules::GlLoads::on_stiffeners).deck(z),
                    rules::least_heavy_deck_load);
  });
}

using Weights = std::vector<vessel::Weight>;

Weights those_on(bool deck, Weights weights) {
  std::erase_if(weights, [&](const vessel::Weight& weight) { return weight.on_deck != deck; });
  return weights;
}

bool are_alike(const Weights& some, const Weights& others) {
  const auto load_of = [](const vessel::Weight& weight) {
    return std::tuple(weight.mass, weight.centre, weight.footprint);
  };
  return std::ranges::equal(some, others, {}, load_of, load_of);
}

/// Each weighs (1 + av) times as much as at rest.
HullLoads with_weights(HullLoads loads, const rules::Design& design, const Weights& weights) {
  for (const vessel::Weight& item : weights) {
    const double felt = gravity * (1 + rules::Loads(design.vessel, item.centre.x).acceleration());
    const CarriedMass carried_mass{{item.mass, item.centre}, unit_weight(design, loads.mesh(), item)};
    if (overhangs(item, design.vessel.hull)) {
      carried_mass.add_to(loads, {0, 0, -felt});
    } else {
      loads.add(carried_mass.shares, item.mass * felt);
    }
  }
  return loads;
}

HullLoads topsides_load(const vessel::Vessel& vessel, const mesh::HullMesh& mesh) {
  HullLoads loads(mesh);
  loads.press([](const Plate& plate) { return wetted(plate) || plate.part == Part::bulwark; },
              [&](const Vec3& point) { return rules::Loads(vessel, point.x).topsides(point.z); },
              within(2, {.from = vessel.particulars.draught}));
  return loads;
}

HullLoads cargo_load(const rules::Design& design, const mesh::HullMesh& mesh) {
  const Curve floor_top = along_the_hull(design.layout, &vessel::Station::frame_foot);
  HullLoads loads(mesh);
  for (const vessel::Hold& hold : design.vessel.holds) {
    const Pressure pi = [&](const Vec3& point) {
      const double column = std::clamp(floor_top(point.x) + hold.height - point.z, 0.0, hold.height);
      return rules::Loads(design.vessel, point.x).cargo(hold.density, column);
    };
    weigh_on_bottom(design, mesh, hold.x, {}, pi, loads);
  }
  return loads;
}

}  // namespace

std::vector<HullCase> rule_cases(const rules::Design& design, const mesh::HullMesh& mesh) {
  const vessel::Vessel& vessel = design.vessel;
  std::vector<HullCase> cases;
  std::vector<HullCase> with_conditions;
  const auto add = [&](const std::string& name, const HullLoads& loads) {
    cases.push_back(balanced(name, loads, design.layout));
  };
  // A load is judged alike whether the file calls it equipment or a condition's weight.
  const auto add_with_weights = [&](const std::string& name, const HullLoads& bare, bool on_deck) {
    const Weights equipment = those_on(on_deck, vessel.equipment);
    const HullLoads loads = with_weights(bare, design, equipment);
    if (on_deck || !equipment.empty()) add(name, loads);
    std::vector<Weights> seen(1);
    for (const vessel::Condition& condition : vessel.conditions) {
      const Weights weights = those_on(on_deck, condition.weights);
      if (std::ranges::any_of(seen, [&](const Weights& other) { return are_alike(weights, other); })) continue;
      seen.push_back(weights);
      with_conditions.push_back(
          balanced(name + " with " + condition.name, with_weights(loads, design, weights), design.layout));
      with_conditions.back().subject = condition.name;
    }
  };

  const HullLoads sea = sea_load(vessel, mesh, [&](double x, double z) { return rules::Loads(vessel, x).side(z); });
  const HullLoads deck = deck_load(design, mesh, [&](double x, double z) { return rules::Loads(vessel, x).deck(z); });
  HullLoads both = sea;
  both.add(deck);
  add("sea", sea);
  add_with_weights("deck", deck, true);
  add_with_weights(sea_and_deck, both, true);
  add("topsides", topsides_load(vessel, mesh));
  if (!vessel.holds.empty()) add("cargo", cargo_load(design, mesh));
  if (vessel.rules.heavy_cases) {
    add("heavy sea", heavy_sea_load(vessel, mesh));
    add_with_weights("heavy deck", heavy_deck_load(design, mesh), true);
  }
  add_with_weights("equipment", HullLoads(mesh), false);
  std::ranges::move(with_conditions, std::back_inserter(cases));
  return cases;
}

}  // namespace mastori::analysis
