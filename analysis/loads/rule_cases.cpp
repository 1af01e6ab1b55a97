#include <algorithm>

#include "mastori/analysis/loads/heavy_weather.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/slamming.hpp"
#include "mastori/structure/spaces.hpp"

namespace mastori::analysis {
namespace {

using rules::GlLoads;
using rules::Loads;

/// In kN/m², at an x and a height z.
using RuleLoad = std::function<double(double x, double z)>;

std::shared_ptr<const SpacePressure> in(std::vector<int> spaces, const RuleLoad& p,
                                        std::vector<Bounds> regions = {{}}) {
  return std::make_shared<SpacePressure>(
      SpacePressure{std::move(spaces), [p](const Vec3& point) { return p(point.x, point.z); }, std::move(regions)});
}

/// Its pressure has a kink at the waterline.
auto in_the_sea(const vessel::Vessel& vessel, const RuleLoad& pS) {
  const double T = vessel.particulars.draught;
  return in({structure::sea}, pS, {within(2, {.to = T}), within(2, {.from = T})});
}

/// `pD` is given the height of the deck at side.
auto on_deck(const vessel::Layout& layout, const RuleLoad& pD) {
  const Curve at_side = along_the_hull(layout, [](const vessel::Station& station) { return station.deck_edge().z; });
  return in({structure::weather}, [pD, at_side](double x, double) { return pD(x, at_side(x)); });
}

Pressures with(const Pressures& more, Pressures pressures) {
  pressures.insert(pressures.end(), more.begin(), more.end());
  return pressures;
}

using Weights = std::vector<vessel::Weight>;

Weights those_on(bool deck, Weights weights) {
  std::erase_if(weights, [&](const vessel::Weight& weight) { return weight.on_deck != deck; });
  return weights;
}

bool are_alike(const Weights& some, const Weights& others) {
  const auto load_of = [](const vessel::Weight& weight) {
    return std::tuple(weight.mass, weight.centre, weight.footprint, weight.on_part);
  };
  return std::ranges::equal(some, others, {}, load_of, load_of);
}

/// Each weighs (1 + av) times as much as at rest.
CaseData with_weights(CaseData data, const vessel::Vessel& vessel, const Weights& weights) {
  for (const vessel::Weight& item : weights)
    data.forces.push_back({item, {0, 0, -item.mass * gravity * (1 + Loads(vessel, item.centre.x).acceleration())}});
  return data;
}

std::vector<Cargo> full_holds(const rules::Design& design) {
  const Curve floor_top = along_the_hull(design.layout, &vessel::Station::frame_foot);
  std::vector<Cargo> cargo;
  for (const vessel::Hold& hold : design.vessel.holds) {
    const Pressure pi = [&design, &hold, floor_top](const Vec3& point) {
      const double column = std::clamp(floor_top(point.x) + hold.height - point.z, 0.0, hold.height);
      return Loads(design.vessel, point.x).cargo(hold.density, column);
    };
    cargo.push_back({hold.x, pi});
  }
  return cargo;
}

std::vector<CaseData> envelopes(const rules::Design& design) {
  const vessel::Vessel& vessel = design.vessel;
  std::vector<CaseData> cases;
  std::vector<CaseData> with_conditions;
  // A load is judged alike whether the file calls it equipment or a condition's weight.
  const auto add_with_weights = [&](const CaseData& bare, bool of_the_deck) {
    const CaseData equipped = with_weights(bare, vessel, those_on(of_the_deck, vessel.equipment));
    if (of_the_deck || !equipped.forces.empty()) cases.push_back(equipped);
    std::vector<Weights> seen(1);
    for (const vessel::Condition& condition : vessel.conditions) {
      const Weights weights = those_on(of_the_deck, condition.weights);
      if (std::ranges::any_of(seen, [&](const Weights& other) { return are_alike(weights, other); })) continue;
      seen.push_back(weights);
      CaseData& own = with_conditions.emplace_back(with_weights(equipped, vessel, weights));
      own.name += " with " + condition.name;
      own.subject = condition.name;
    }
  };

  const auto sea = in_the_sea(vessel, [&](double x, double z) { return Loads(vessel, x).side(z); });
  const auto deck = on_deck(design.layout, [&](double x, double z) { return Loads(vessel, x).deck(z); });
  const auto topsides =
      in({structure::sea, structure::over_the_side}, [&](double x, double z) { return Loads(vessel, x).topsides(z); },
         {within(2, {.from = vessel.particulars.draught})});
  cases.push_back({.name = "sea", .pressures = {sea}});
  const Pressures other_decks = on_the_other_decks(design, 0);
  add_with_weights({.name = "deck", .pressures = with(other_decks, {deck})}, true);
  add_with_weights({.name = sea_and_deck, .pressures = with(other_decks, {sea, deck})}, true);
  cases.push_back({.name = "topsides", .pressures = {topsides}});
  if (!vessel.holds.empty()) cases.push_back({.name = "cargo", .cargo = full_holds(design)});
  if (vessel.rules.heavy_cases) {
    const auto gl = [&](double x) { return GlLoads(vessel, x, GlLoads::on_stiffeners); };
    const auto heavy_sea = in_the_sea(vessel, [gl](double x, double z) { return gl(x).side(z); });
    const auto on_the_bulwark = in({structure::over_the_side}, [gl](double x, double z) { return gl(x).bulwark(z); });
    const auto heavy_deck = on_deck(
        design.layout, [gl](double x, double z) { return std::max(gl(x).deck(z), rules::least_heavy_deck_load); });
    cases.push_back({.name = "heavy sea",
                     .pressures = with(on_the_houses(design), with(bow_impact(design), {heavy_sea, on_the_bulwark}))});
    add_with_weights({.name = "heavy deck",
                      .pressures = with(on_the_other_decks(design, rules::least_heavy_deck_load), {heavy_deck})},
                     true);
    if (rules::slams(vessel)) cases.push_back({.name = "slamming", .pressures = slamming(design)});
    if (vessel.bulwark > 0) cases.push_back({.name = "deck water", .pressures = trapped_water(design)});
  }
  add_with_weights({.name = "equipment"}, false);
  std::ranges::move(with_conditions, std::back_inserter(cases));
  return cases;
}

}  // namespace

std::vector<HullCase> rule_cases(const rules::Design& design, const mesh::HullMesh& mesh) {
  return Loader(design, mesh).loaded(envelopes(design));
}

}  // namespace mastori::analysis
