#include "mastori/analysis/strength/profile_strength.hpp"

#include <algorithm>

#include "mastori/rules/collapse.hpp"
#include "mastori/rules/formulas.hpp"
#include "mastori/rules/twisting.hpp"

namespace mastori::analysis {

using structure::Duty;
using vessel::Member;

ProfileStrength::ProfileStrength(const MemberSizes& member_sizes, Member member, const Location& location,
                                 const vessel::Scantling& built, double length)
    : steel_(&member_sizes.steel(member)),
      duty_(structure::duty_of(member)),
      net_(member_sizes.net_strip(member, location, built)) {
  const vessel::Steel& steel = *steel_;
  const rules::StiffenedStrip strip = member_sizes.modelled_strip(member, location, built);
  if (duty_ == Duty::wire) return;
  if (stands_free(duty_)) {
    column_stress_ = rules::pillar_stress_limit(
        strip.profile, location.column_length > 0 ? location.column_length : length, steel.yield, steel.young);
    return;
  }
  column_stress_ = rules::critical_stress(elastic_column_stress(net_, steel.young), steel.yield);
  if (!holds_an_edge(duty_)) twisting_ = twisting_stress(strip);
  web_shear_ = web_critical_shear(net_, steel);
  plastic_moment_ = steel.yield * rules::plastic_modulus(strip.profile, strip.breadth, strip.thickness) / 1000;
  const bool is_a_flange = duty_ == Duty::face_bar && built.profile.kind == vessel::ProfileKind::flat_bar;
  const double slenderness =
      is_a_flange ? built.profile.height / 2 / built.profile.web : rules::flange_slenderness(built.profile);
  // It is a bound on proportions, so within it there is no usage to speak of.
  if (slenderness > rules::slenderest_flange) flange_usage_ = slenderness / rules::slenderest_flange;
}

double ProfileStrength::buckling(const ProfileLoad& load) const {
  if (duty_ == Duty::wire) return 0;
  if (stands_free(duty_)) return std::max(0.0, load.own) / column_stress_ + 1.5 * load.bending / steel_->yield;
  if (duty_ == Duty::face_bar) return flange_usage_;
  const double local = load.own > 0 ? load.own / local_critical_stress(net_, std::max(0.0, load.axial), *steel_) : 0;
  return std::max({rules::stiffener_safety * std::max(load.axial / column_stress_, local),
                   std::abs(load.shear) / web_shear_, flange_usage_});
}

}  // namespace mastori::analysis
