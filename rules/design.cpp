#include "mastori/rules/design.hpp"

#include <algorithm>

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/rules/rule_sets.hpp"
#include "mastori/rules/sites.hpp"
#include "mastori/vessel/stock.hpp"

namespace mastori::rules {
namespace {

using vessel::Member;
using vessel::Scantling;
using vessel::Station;

Scantling lightest_size(Member member, const std::vector<Site>& all, const Design& design, Notices& warnings) {
  std::vector<const Site*> sites;
  for (const bool absent_too : {false, true}) {
    for (const Site& site : all) {
      if (site.requirement.member != member || design.schedule.given_at(member, site.size_x)) continue;
      if (site.requirement.present || absent_too) sites.push_back(&site);
    }
    if (!sites.empty()) break;
  }
  if (is_plate(member)) {
    double thickness = 0;
    for (const Site* site : sites) thickness = std::max(thickness, site->requirement.required({}).value);
    return {vessel::stock_plate(thickness)};
  }
  const std::vector<Scantling>& stock = vessel::stock_sizes(member);
  for (const Scantling& size : stock) {
    if (std::ranges::all_of(sites, [&](const Site* site) { return suffices(size, *site, design.schedule); }))
      return size;
  }
  warn(warnings, design.vessel.structure.place,
       message("no stock size meets the rule for {}; shorten its span by girders, pillars or web frames",
               title_of(design.vessel.parts, member)));
  return stock.back();
}

/// Those that are left out follow the web that they lie on, if that meets the rule.
bool usual_face_bars_suffice(const std::vector<Site>& sites, const vessel::Schedule& schedule) {
  return std::ranges::all_of(sites, [&](const Site& site) {
    return site.requirement.member != Member::face_bar || schedule.given_at(Member::face_bar, site.size_x) ||
           suffices(schedule.at(Member::face_bar, site.size_x), site, schedule);
  });
}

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

Design design(const vessel::Vessel& vessel, Notices& warnings) {
  require_turk_loydu(vessel);
  if (!vessel.particulars.has_speed)
    throw InputError(vessel.particulars.length_place, message("{} has no \"{}\"", "particulars", "speed"), "Add it");
  if (vessel.particulars.length >= 90) {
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
  Design result{vessel, lay_out(vessel, dimensions_of(vessel, warnings), warnings), vessel.schedule};
  for (const Notice& note : result.structure->notes) warn(warnings, note.place, note.message);
  end_tanks_on_walls(*result.structure, result.vessel.tanks, warnings);
  const std::vector<Site> sites = all_sites(result);
  // Plates come first, so a profile is chosen with its plating known.
  for (const Member member : members_of(vessel.parts)) {
    if (member != Member::face_bar || !usual_face_bars_suffice(sites, result.schedule))
      result.schedule.chosen[member] = lightest_size(member, sites, result, warnings);
  }
  result.schedule.chosen[Member::rail].profile = vessel::angle(75, 50, 6);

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
  return {design.vessel, layout, design.schedule};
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
                     .parts = design.vessel.parts};
  const int own = design.structure->station_at(station.x);
  const bool is_built = design.layout.stations[own].x == station.x;
  for (const Site& site : is_built ? sites_of(design, own) : sites_at(design, station))
    assess(design, site, report.members);
  // An ordinary frame's rule is asked of the frames round a web frame or a bulkhead too.
  if (station.web || !station.framed()) {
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
