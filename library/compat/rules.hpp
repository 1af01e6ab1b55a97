#pragma once

#include <set>

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "mastori/rules/buckling.hpp"
#include "mastori/rules/collapse.hpp"
#include "mastori/rules/design.hpp"
#include "mastori/rules/formulas.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/rules/requirements.hpp"
#include "mastori/rules/rule_sets.hpp"
#include "mastori/rules/sites.hpp"
#include "mastori/rules/working.hpp"
#include "vessel.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori::rules {

inline std::vector<Requirement> requirements(const vessel::Vessel& vessel, const vessel::Layout& layout,
                                             const vessel::Station& station) {
  const Design design = with_station({vessel, layout}, station);
  const int index = design.structure->station_at(station.x);
  return requirements(vessel, design.layout, index, (*design.by_station)[index]);
}

inline std::string_view shortcoming(const vessel::Profile& profile, const Requirement& rule) {
  thread_local std::set<std::string> said;  // a view needs its text to last
  return *said.insert(lack_of(profile, rule).english()).first;
}

// Spans by the stations of a layout, in m. They know nothing of parts.
double widest_gap(const vessel::Station& station, const std::vector<double>& supports);
double web_breadth(const vessel::Layout& layout, const vessel::Station& station);
double web_gap(const vessel::Layout& layout, const vessel::Station& station);
Span deck_girder_span(const vessel::Layout& layout, const vessel::Station& station, double y);
Span pillar_field(const vessel::Layout& layout, const vessel::Station& station, double y);
double stiffener_spacing(const vessel::Station& station);
double stiffener_foot(const vessel::Station& station, double y);

inline Design design(const vessel::Vessel& vessel, Warnings& warnings) {
  return design(vessel, compat::Heard(warnings));
}

inline std::optional<RuleSheet> rule_sheet(const vessel::Vessel& vessel, Warnings& warnings) {
  return rule_sheet(vessel, compat::Heard(warnings));
}

inline RuleSheet herreshoff_sheet(const vessel::Vessel& vessel, Warnings& warnings) {
  return herreshoff_sheet(vessel, compat::Heard(warnings));
}

}  // namespace mastori::rules
