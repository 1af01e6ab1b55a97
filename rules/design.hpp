#pragma once

#include <map>
#include <memory>
#include <string>

#include "mastori/rules/requirements.hpp"
#include "mastori/structure/build.hpp"

namespace mastori::rules {

/// In mm.
struct BracketRule {
  Working arm, thickness;
};

/// A vessel with its structure laid out and every member sized.
struct Design {
  vessel::Vessel vessel;
  vessel::Layout layout;
  vessel::Schedule schedule;
  // These do not depend on the sizes, so copies share them.
  std::shared_ptr<const structure::Structure> structure =
      std::make_shared<structure::Structure>(structure::build(vessel, layout));
  std::shared_ptr<const std::vector<structure::FieldsAndSpans>> by_station =
      std::make_shared<std::vector<structure::FieldsAndSpans>>(fields_and_spans(*structure));
  std::map<vessel::BracketKind, BracketRule> bracket_rules;
};

/// In m: the formulas hold only below it.
constexpr double greatest_length = 90;

/// With the structure laid out, its tanks ended on their walls and its flooding points found, but nothing sized. That
/// is all that floating her needs, and it takes a ship of any length.
Design arranged(const vessel::Vessel& vessel, Notices& warnings);

/// Lays the structure out, and gives each member that the file leaves out the lightest stock size that meets the
/// rules everywhere. Refuses a vessel of 90 m or more.
Design design(const vessel::Vessel& vessel, Notices& warnings);

/// With the corrosion addition taken off every plate and profile.
Design corroded(Design design);

/// One member against its rule.
struct Assessment {
  double x = 0;
  Working required;
  double provided = 0;
  std::string fitted;
  bool present = true;

  double utilisation() const { return required.value / provided; }
};
using Assessments = std::map<vessel::Member, Assessment>;

/// Each member where its rule governs.
Assessments governing_assessments(const Design& design);

/// The same by each of the rule sets for steel that is not her own.
std::map<std::string, Assessments> by_other_sets(const Design& design);
/// The same for each size that a member has, by its name.
std::map<std::string, Assessments> assessments_by_size(const Design& design);

/// The rules at one frame.
struct FrameReport {
  double x = 0, k = 0;
  FrameLoads loads;
  Assessments members;  ///< those that stand only at some frames, such as web frames, are taken at the nearest
  Working frame_spacing, bilge_width, centre_girder_height;
  vessel::Parts parts;
  std::string set{vessel::usual_rule_set};

  bool passed() const;
};

/// Refuses an x outside the hull.
FrameReport report_at(const Design& design, double x);

/// Of members that pass in a report of one frame, but fail at another.
void warn_of_failures_elsewhere(const Design& design, const FrameReport& report, Notices& warnings);

/// The design's station at x, or an ordinary frame drawn there.
vessel::Station station_at(const Design& design, double x);

/// The design with this station in place of its own at that x, or between two of them.
Design with_station(const Design& design, const vessel::Station& station);

/// Whether a utilisation is within its limit of 1. Round-off does not fail a size that is exactly enough.
inline bool within_limit(double utilisation) { return utilisation <= 1 + 1e-9; }

}  // namespace mastori::rules
