#include "mastori/rules/joints.hpp"

#include <algorithm>

#include "mastori/rules/material.hpp"
#include "mastori/rules/sites.hpp"
#include "mastori/rules/tank_heads.hpp"
#include "mastori/vessel/parts/decks.hpp"
#include "mastori/vessel/stock.hpp"

namespace mastori::rules {
namespace {

using structure::Duty;
using structure::Role;
using vessel::BracketKind;
using vessel::Member;

/// Of the lightest usual profile that has this modulus on usual plating, in mm.
double depth_for(double W) {
  const std::vector<vessel::Profile>& all = vessel::stock_stiffeners();
  const auto found =
      std::ranges::find_if(all, [&](const vessel::Profile& each) { return with_plating(each, 500, 7).modulus >= W; });
  return (found != all.end() ? *found : all.back()).height;
}

/// fw along a joint and at its ends; 0 where the rule has none.
using Factors = std::array<double, 2>;

Factors factors_of(const Design& design, int station, const structure::PlateField& field) {
  const auto bounds_a_tank = [&](const Polyline& line) {
    return !tank_heads(design.vessel, design.layout.stations[station], line, !field.surface->sheet).empty();
  };
  switch (field.surface->role) {
    case Role::shell:
    case Role::fin: return {};
    case Role::floor:
    case Role::girder: return {0.24, 0.38};
    case Role::deck: return {0.48, 0};
    default: return {std::ranges::any_of(field.lines, bounds_a_tank) ? 0.48 : 0.38, 0};
  }
}

Factors factors_of(Duty duty) {
  if (stands_free(duty)) return {duty == Duty::spar ? 0.43 : 0.38, 0};
  return is_a_web(duty) || is_a_girder(duty) || duty == Duty::face_bar ? Factors{0.24, 0.38} : Factors{0.2, 0.3};
}

}  // namespace

BracketRule bracket_rule(double W, double least_arm) {
  const double arm = 180 * std::sqrt(W / (14 + std::sqrt(W))) - 90;
  return {from(sources::korean_register, work(std::max(arm, least_arm), "mm", "max(180 √(W/(14 + √W)) − 90, amin)",
                                              {{"W", W}, {"amin", least_arm}})),
          from(sources::korean_register, work(0.27 * std::sqrt(W) + 4.5, "mm", "0.27 √W + 4.5", {{"W", W}}))};
}

std::map<BracketKind, BracketRule> bracket_rules(const Design& design) {
  if (design.vessel.structure.brackets.empty()) return {};
  std::map<std::pair<Member, double>, std::pair<double, double>> asked;  // W and l, by x
  for (const auto& [rule, x, size_x] : all_sites(design)) {
    if (!is_plate(rule.member) && !rule.is_an_area)
      asked[{rule.member, x}] = std::max(asked[{rule.member, x}], {rule.required({}).value, rule.span});
  }
  // A knee goes by the smaller of its two members.
  std::map<std::tuple<BracketKind, double, double, double>, std::pair<double, double>> at_corners;
  for (const structure::Stiffener& stiffener : design.structure->stiffeners) {
    for (const auto& [kind, corner, size, share] : stiffener.brackets) {
      const auto [W, l] = asked[{stiffener.member, corner.x}];
      auto& [least, frame_span] = at_corners.try_emplace({kind, corner.x, corner.y, corner.z}, W, 0).first->second;
      least = std::min(least, W);
      if (stiffener.duty == Duty::frame) frame_span = std::max(frame_span, l);
    }
  }
  std::map<BracketKind, std::pair<double, double>> most;
  for (const auto& [where, own] : at_corners) {
    auto& [W, l] = most[std::get<0>(where)];
    W = std::max(W, own.first);
    l = std::max(l, own.second);
  }
  std::map<BracketKind, BracketRule> found;
  for (const auto& [kind, own] : most)
    found[kind] = bracket_rule(own.first, std::max(2 * depth_for(own.first), 1000 * own.second / 8));
  return found;
}

Working fillet_leg(double t, double fw, double k, bool is_in_a_deckhouse) {
  const double fy = std::max(std::pow(235 / (k < 1 ? 375.0 : 305.0), 0.75) / std::sqrt(k), 0.71);
  const double least = is_in_a_deckhouse ? 3.5 : 4.5;
  return from(sources::korean_register,
              work(std::max({0.3 * t, fy * fw * t + 2, least}), "mm", "max(0.30 t, fy fw t + 2, lmin)",
                   {{"t", t}, {"fy", fy}, {"fw", fw}, {"lmin", least}}));
}

std::vector<Weld> welds(const Design& design) {
  std::map<Member, std::pair<double, Factors>> joints;
  const auto add = [&](Member member, double x, const Factors& factors) {
    if (factors[0] == 0 || design.schedule.rustless.contains(member)) return;
    const vessel::Scantling size = design.schedule.at(member, x);
    auto& [thickness, most] = joints[member];
    thickness = std::max({thickness, size.thickness, size.profile.web});
    most = std::max(most, factors);
  };
  const structure::Structure& structure = *design.structure;
  for (int i = 0; i < std::ssize(structure.stations); ++i) {
    for (const structure::PlateField& field : (*design.by_station)[i].fields)
      add(field.member, structure.stations[i], factors_of(design, i, field));
    for (const structure::Span& span : (*design.by_station)[i].spans)
      add(span.member, structure.stations[i], factors_of(span.duty));
  }
  for (const structure::Spar& spar : structure.spars) add(spar.member, 0, factors_of(Duty::spar));

  std::vector<Weld> found;
  for (const auto& [member, joint] : joints) {
    const auto& [t, factors] = joint;
    const vessel::House* house = house_of(design.vessel, part_of(member));
    const bool is_in_a_deckhouse = house != nullptr && !house->goes_from_side_to_side();
    const double k = material_factor(design.vessel.steel_of(member).yield);
    Weld& weld = found.emplace_back(member, t, fillet_leg(t, factors[0], k, is_in_a_deckhouse));
    if (factors[1] > 0) weld.at_its_ends = fillet_leg(t, factors[1], k, is_in_a_deckhouse);
  }
  return found;
}

}  // namespace mastori::rules
