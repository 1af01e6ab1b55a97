#include "mastori/rules/design.hpp"

#include <algorithm>

#include "mastori/rules/choosing.hpp"
#include "mastori/rules/formulas.hpp"
#include "mastori/rules/joints.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/rules/rule_sets.hpp"
#include "mastori/rules/sites.hpp"

namespace mastori::rules {
namespace {

using vessel::Member;
using vessel::Scantling;
using vessel::Station;

vessel::Dimensions dimensions_of(const vessel::Vessel& vessel, Notices& warnings) {
  const vessel::Structure& structure = vessel.structure;
  const double rule_spacing = frame_spacing(vessel.particulars.length).value;
  const double rule_height = centre_girder_height(vessel.particulars.breadth).value / 1000;
  const vessel::Dimensions dimensions{structure.frame_spacing.value_or(std::floor(100 * rule_spacing + 1e-9) / 100),
                                      structure.floor_height.value_or(rule_height),
                                      bilge_strake_width(vessel.particulars.length).value / 1000};
  if (dimensions.frame_spacing > rule_spacing + 1e-9) {
    warn(warnings, structure.place, message("the frame spacing is wider than the rule's {:.3g} m", rule_spacing));
  }
  for (const double height :
       {dimensions.floor_height, structure.double_bottom ? structure.double_bottom->top : rule_height}) {
    if (height < rule_height - 1e-9) {
      warn(warnings, structure.place,
           message("floors of {:g} m are lower than the rule's centre girder, {:.3f} m", height, rule_height));
    }
    if (height > 1.2)
      warn(warnings, structure.place,
           "the rule for floors and girders ends at a height of 1.2 m, and is carried on past it");
  }
  return dimensions;
}

/// Openings may need stations of their own, and the rule's brackets need the spans without them.
Design laid_out(vessel::Vessel vessel, Notices& warnings) {
  const vessel::Dimensions dimensions = dimensions_of(vessel, warnings);
  if (Notices said_again; !vessel.openings.empty())
    structure::find_ends_of_openings(vessel, lay_out(vessel, dimensions, said_again));
  Design plain{vessel, lay_out(vessel, dimensions, warnings), vessel.schedule};
  plain.bracket_rules = bracket_rules(plain);
  for (const auto& [kind, rule] : plain.bracket_rules) {
    vessel::BracketSize& size = vessel.structure.brackets[kind];
    if (size.by_rule)
      size = {10 * std::ceil(rule.arm.value / 10 - 1e-9), plate_of_at_least(rule.thickness.value, vessel.schedule),
              true};
    if (size.arm >= rule.arm.value - 0.5 && size.thickness >= rule.thickness.value - 0.05) continue;
    warn(warnings, vessel.place_of("brackets." + std::string(name_of(kind))),
         message("the bracket {} is smaller than the rule's, which has arms of {:.0f} mm and is {:.1f} mm thick",
                 name_of(kind), rule.arm.value, rule.thickness.value));
  }
  if (plain.bracket_rules.empty()) return plain;
  return {.vessel = vessel, .layout = plain.layout, .schedule = vessel.schedule, .bracket_rules = plain.bracket_rules};
}

/// Keeps the worse of each member, and one that is there before one that is not.
void assess(const Design& design, const Site& site, Assessments& worst) {
  const Requirement& rule = site.requirement;
  const Scantling size = design.schedule.at(rule.member, site.size_x);
  const Assessment found{site.x, rule.required(size), provided_by(size, site, design.schedule), size.name(),
                         rule.present};
  const auto rank = [](const Assessment& assessment) {
    return std::tuple(assessment.present, std::isnan(assessment.utilisation()), assessment.utilisation());
  };
  const auto [kept, is_first] = worst.emplace(rule.member, found);
  if (!is_first && rank(found) > rank(kept->second)) kept->second = found;
}

}  // namespace

Design arranged(const vessel::Vessel& vessel, Notices& warnings) {
  require_turk_loydu(vessel);
  Design result = laid_out(vessel, warnings);
  for (const Notice& note : result.structure->notes) warn(warnings, note.place, note.message);
  end_tanks_on_walls(*result.structure, result.vessel.tanks, warnings);
  result.vessel.flooding_points = result.structure->flooding_points;
  return result;
}

Design design(const vessel::Vessel& vessel, Notices& warnings) {
  require_turk_loydu(vessel);
  if (!vessel.particulars.has_speed)
    throw InputError(vessel.particulars.length_place, message("{} has no \"{}\"", "particulars", "speed"), "Add it");
  if (vessel.particulars.length >= greatest_length) {
    throw InputError(vessel.particulars.length_place, message("the rule length is {:g} m", vessel.particulars.length),
                     "These formulas hold only below 90 m; use the rules for larger ships");
  }
  const double k = material_factor(vessel.steel.yield);
  if (std::abs(formula_factor(vessel.steel) - k) > 0.005) {
    warn(
        warnings, vessel.steel.k_place,
        message(
            "k = {:g} goes into the rule formulas, but the stress limits take k = {:.3g} from the yield stress of {:g}",
            formula_factor(vessel.steel), k, vessel.steel.yield));
  }
  Design result = arranged(vessel, warnings);
  const std::vector<Site> sites = all_sites(result);
  choose_sizes(sites, result, warnings);
  for (const auto& [rule, x, size_x] : sites) {
    if (is_plate(rule.member) || !rule.present) continue;
    const vessel::Profile profile = result.schedule.at(rule.member, size_x).profile;
    if (const Message lack = lack_of(profile, rule); !lack.empty()) {
      warn(warnings, {vessel.file},
           message("{} {} has {} that sister rules ask for", title_of(vessel.parts, rule.member), profile.name, lack));
    }
  }
  return result;
}

Design corroded(Design design) {
  design.schedule.wear = net_scantling;
  return design;
}

Assessments governing_assessments(const Design& design) {
  Assessments worst;
  for (const Site& site : all_sites(design)) {
    if (site.requirement.present) assess(design, site, worst);
  }
  return worst;
}

std::map<std::string, Assessments> by_other_sets(const Design& design) {
  std::map<std::string, Assessments> found;
  Design other = design;
  for (const std::string_view set : vessel::steel_rule_sets) {
    other.vessel.rules.set.text = set;
    if (set != design.vessel.rules.set.text) found[std::string(set)] = governing_assessments(other);
  }
  return found;
}

std::map<std::string, Assessments> assessments_by_size(const Design& design) {
  std::map<std::string, Assessments> worst;
  for (const Site& site : all_sites(design)) {
    if (site.requirement.present)
      assess(design, site, worst[design.schedule.at(site.requirement.member, site.size_x).name()]);
  }
  return worst;
}

Station station_at(const Design& design, double x) {
  const vessel::Range& hull = design.vessel.hull.extent();
  if (!hull.holds(x)) {
    throw InputError({design.vessel.file}, message("x = {:g} is outside the hull", x),
                     message("Ask for a frame between {:g} and {:g} m", hull.from, hull.to));
  }
  const Station* own = design.layout.nearest(
      x, [&](const Station& station) { return std::abs(station.x - x) <= vessel::frame_tolerance; });
  return own != nullptr ? *own : ordinary_station(design.vessel, design.layout.dimensions, x);
}

Design with_station(const Design& design, const Station& station) {
  vessel::Layout layout = design.layout;
  std::erase_if(layout.stations, [&](const Station& own) { return own.x == station.x; });
  layout.stations.insert(std::ranges::upper_bound(layout.stations, station.x, {}, &Station::x), station);
  // They have no rule, and may stand on what the old station had.
  vessel::Vessel vessel = design.vessel;
  vessel.openings.clear();
  vessel.spars.clear();
  vessel.gear.clear();
  if (!layout.stations.front().transom) vessel.ramps.clear();
  return {vessel, layout, design.schedule};
}

FrameReport report_at(const Design& design, double x) {
  const Station station = station_at(design, x);
  const vessel::Particulars& ship = design.vessel.particulars;
  FrameReport report{.x = station.x,
                     .k = formula_factor(design.vessel.steel),
                     .loads = frame_loads(design.vessel, station),
                     .frame_spacing = frame_spacing(ship.length),
                     .bilge_width = bilge_strake_width(ship.length),
                     .centre_girder_height = centre_girder_height(ship.breadth),
                     .parts = design.vessel.parts,
                     .set = design.vessel.rules.set.text};
  const int own = design.structure->station_at(station.x);
  const bool is_built = design.layout.stations[own].x == station.x;
  for (Site& site : is_built ? sites_of(design, own) : sites_at(design, station)) {
    // No frame is built between two frames, so it has the size of the nearest one that is.
    if (!is_built && site.size_x == station.x && !is_plate(site.requirement.member)) {
      site.size_x = std::ranges::min(design.layout.stations, {}, [&](const Station& other) {
                      return std::pair(!other.framed(), std::abs(other.x - station.x));
                    }).x;
    }
    assess(design, site, report.members);
  }
  // An ordinary frame's rule is asked of the frames round a web frame or a bulkhead too.
  if ((station.web || !station.framed()) && !design.vessel.structure.framing.any()) {
    for (const Site& site : sites_at(design, ordinary_station(design.vessel, design.layout.dimensions, station.x))) {
      const Member member = site.requirement.member;
      if (member == Member::frame || member == Member::deck_beam) assess(design, site, report.members);
    }
  }

  std::vector<Site> others = all_sites(design);
  std::ranges::stable_sort(others, {}, [&](const Site& site) { return std::abs(site.x - x); });
  for (const Site& site : others) {
    const auto kept = report.members.find(site.requirement.member);
    if (kept == report.members.end() || (kept->second.x == site.x && site.x != station.x))
      assess(design, site, report.members);
  }
  return report;
}

void warn_of_failures_elsewhere(const Design& design, const FrameReport& report, Notices& warnings) {
  for (const auto& [member, worst] : governing_assessments(design)) {
    const Assessment& shown = report.members.at(member);
    if (within_limit(worst.utilisation()) || (shown.present && !within_limit(shown.utilisation()))) continue;
    warn(warnings, {design.vessel.file},
         message("this is one frame alone: {} {} fails its rule at x = {:g}", title_of(design.vessel.parts, member),
                 worst.fitted, worst.x));
  }
}

bool FrameReport::passed() const {
  return std::ranges::all_of(
      members, [](const auto& entry) { return !entry.second.present || within_limit(entry.second.utilisation()); });
}

}  // namespace mastori::rules
