#include "mastori/analysis/gear/greatest_pull.hpp"

#include <algorithm>

#include "mastori/analysis/check.hpp"
#include "mastori/hydro/fishing/at_work.hpp"
#include "mastori/rules/fishing.hpp"

namespace mastori::analysis {
namespace {

const LeadSweep& sweep_of(const Check& check, int load_case) { return *check.solution.summaries[load_case].sweep; }

double factor_of(const GearCase& own) {
  if (own.pushing_wire) return 0;
  return own.limit ? own.limit->factor : hydro::farthest_factor;
}

/// Null if none was solved. A snag does not go by the pull, and is left out.
const GearCase* tightest_case(const Check& check, int gear) {
  const GearCase* tightest = nullptr;
  for (const GearCase& own : check.gear_cases) {
    const LeadSweep& sweep = sweep_of(check, own.load_case);
    if (sweep.kind() == LeadSweep::Kind::snag || std::ranges::count(sweep.lines(), gear, &SweptLine::gear) == 0)
      continue;
    if (tightest == nullptr || factor_of(own) < factor_of(*tightest)) tightest = &own;
  }
  return tightest;
}

/// The factor on its pull at which the line breaks. A lift's line takes the factored load.
double factor_to_break(const vessel::Vessel& vessel, const vessel::Gear& gear) {
  return gear.breaking.value_or(1e9) /
         (gear.kind == vessel::Gear::Kind::lift ? rules::line_load(vessel, gear).value : gear.pull);
}

void find_in_the_lines(const Check& check, std::vector<VesselFinding>& found) {
  for (const vessel::Gear& gear : check.design.vessel.gear) {
    if (factor_to_break(check.design.vessel, gear) < 1)
      found.push_back({"rigging", true,
                       message("the line of \"{}\" breaks under its factored load of {:.4g} kN", gear.name,
                               rules::line_load(check.design.vessel, gear).value),
                       gear.at});
    const auto lays_her_over = [&](const hydro::Criterion& advice) {
      return advice.name == hydro::heel_at_breaking && advice.gear == gear.name && !advice.passed();
    };
    if (std::ranges::any_of(check.stability.conditions,
                            [&](const auto& each) { return std::ranges::any_of(each.advice, lays_her_over); }))
      found.push_back(
          {"snag", false,
           message("\"{}\" would heel her past 20° before it breaks, so its winch must give way first", gear.name),
           gear.at});
  }
}

}  // namespace

std::vector<GreatestPull> greatest_pulls(const Check& check) {
  std::vector<GreatestPull> pulls = check.stability.pulls;
  for (int gear = 0; gear < std::ssize(pulls); ++gear) {
    const GearCase* own = tightest_case(check, gear);
    if (own == nullptr) continue;
    GreatestPull& pull = pulls[gear];
    pull.structure = {pull.given * factor_of(*own), !own->limit && !own->pushing_wire,
                      check.solution.summaries[own->load_case].name};
    if (own->limit) pull.weakest = own->limit->member;
    if (own->pushing_wire) pull.weakest = check.mesh.stiffeners[own->pushing_wire->first].member;
    if (const double factor = factor_to_break(check.design.vessel, check.design.vessel.gear[gear]);
        factor < factor_of(*own))
      std::tie(pull.structure, pull.weakest, pull.line_is_weakest) =
          std::tuple(GreatestPull::Limit{pull.given * factor, false}, std::nullopt, true);
  }
  return pulls;
}

std::vector<Arrow> arrows_in(const Check& check, int load_case) {
  const auto own = std::ranges::find(check.gear_cases, load_case, &GearCase::load_case);
  if (own == check.gear_cases.end()) return {};
  const LeadSweep& sweep = sweep_of(check, load_case);
  std::vector<Arrow> arrows;
  for (int i = 0; i < std::ssize(sweep.lines()); ++i) {
    const SweptLine& line = sweep.lines()[i];
    if (const auto lead = sweep.lead(own->way, i))
      arrows.push_back({line.gear, line.node, line.load * lead->direction()});
  }
  return arrows;
}

std::vector<Arrow> governing_arrows(const Check& check) {
  std::vector<Arrow> arrows;
  for (int gear = 0; gear < std::ssize(check.design.vessel.gear); ++gear) {
    if (const GearCase* own = tightest_case(check, gear))
      std::ranges::copy_if(arrows_in(check, own->load_case), std::back_inserter(arrows),
                           [&](const Arrow& each) { return each.gear == gear; });
  }
  return arrows;
}

Message lead_of(const Check& check, int load_case, long way) {
  const LeadSweep& sweep = sweep_of(check, load_case);
  std::vector<Message> leads;
  for (int i = 0; i < std::ssize(sweep.lines()); ++i) {
    const std::optional<vessel::Lead> lead = sweep.lead(way, i);
    leads.push_back(!lead             ? message("not pulling")
                    : lead->dip == 90 ? message("plumb")
                                      : message("bearing {:.0f}°, dip {:.0f}°", std::round(lead->bearing) + 0.0,
                                                std::round(lead->dip) + 0.0));
  }
  return Message::joined(leads, " + ");
}

std::vector<VesselFinding> gear_findings(const Check& check) {
  const vessel::Parts& parts = check.design.vessel.parts;
  std::vector<VesselFinding> found;
  for (const GearCase& own : check.gear_cases) {
    const CaseSummary& summary = check.solution.summaries[own.load_case];
    const Message name = summary.sweep->kind() == LeadSweep::Kind::snag ? message("a snag of \"{}\"", summary.subject)
                                                                        : message("\"{}\"", summary.subject);
    if (own.pushing_wire) {
      const auto [beam, way] = *own.pushing_wire;
      found.push_back(
          {"rigging", true,
           message("{} swings the rig at {}, where {} would have to push. Add a guy on the other side", name,
                   lead_of(check, own.load_case, way), title_of(parts, check.mesh.stiffeners[beam].member)),
           check.mesh.model.nodes[check.mesh.model.beams[beam].nodes[0]]});
    }
    const Finding& worst = own.worst.finding;
    found.push_back({"lead", false,
                     message("{} is worst at {}: {} has {:.2f}", name, lead_of(check, own.load_case, worst.way),
                             title_of(parts, own.worst.member), std::ceil(100 * worst.utilisation() - 1e-4) / 100),
                     worst.at});
  }
  find_in_the_lines(check, found);
  return found;
}

}  // namespace mastori::analysis
