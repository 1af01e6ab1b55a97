// Sizing goes in three steps. It scales each member to its stresses a few times over, strengthens until all passes,
// and then tries each member a size lighter.

#include "mastori/analysis/sizing.hpp"

#include <set>

#include <fmt/format.h>

#include "mastori/analysis/design.hpp"
#include "mastori/analysis/memory_plan.hpp"
#include "mastori/analysis/sizing/choices.hpp"
#include "mastori/analysis/sizing/palette.hpp"
#include "mastori/analysis/sizing/reanalysis.hpp"
#include "mastori/analysis/sizing/zoning.hpp"
#include "mastori/vessel/stock.hpp"

namespace mastori::analysis {
namespace {

using structure::duty_of;
using vessel::Member;

constexpr int scaling_rounds = 2, most_strengthening_rounds = 12;
constexpr double least_zone_saving = 0.005;  // of all the steel
// Members that are tried together disturb each other by less than this.
constexpr double clear_failure = 1.05;

bool has_a_least_size(Member member) { return holds_an_edge(duty_of(member)) || is_ordered_specially(member); }

/// A design, and what finite elements found in it.
struct Trial {
  rules::Design design;
  Findings findings;
  std::map<Choice, double> utilisations;

  double worst() const {
    return std::ranges::max_element(utilisations, {}, [](const auto& each) { return each.second; })->second;
  }
  bool passes() const { return rules::within_limit(worst()); }
};

class Sizer {
 public:
  Sizer(const rules::Design& design, const MeshOptions& options, Progress& progress, Notices& warnings)
      : given_(design),
        corroded_(options.corroded),
        progress_(progress),
        sites_(rules::all_sites(design)),
        hull_(design, options, warnings),
        steel_(steel_list(design, hull_.mesh())) {
    for (const SteelItem& item : steel_) {
      if (item.member != Member::bracket) extents_[item.member][item.size_x] += item.extent;
    }
  }

  Sizing run() {
    current_ = tried(scaled({given_}));
    for (int round = 0; round < scaling_rounds; ++round) move_to(scaled(current_));
    for (int round = 0; round < most_strengthening_rounds && !current_.passes(); ++round) move_to(strengthened());
    std::set<Member> beyond_stock;
    for (const auto& [choice, utilisation] : current_.utilisations) {
      if (!rules::within_limit(utilisation) || breaks_a_rule(current_.design, choice.member))
        beyond_stock.insert(choice.member);
    }
    if (beyond_stock.empty()) lighten();
    drop_idle_zones(current_.design.schedule);
    return {current_.design.schedule,
            steel_,
            steel_list(current_.design, hull_.mesh()),
            {beyond_stock.begin(), beyond_stock.end()},
            hull_.count(),
            given_.vessel.parts};
  }

 private:
  Trial tried(const rules::Design& design) {
    progress_.begin(fmt::format("trial {}", hull_.count() + 1));
    Trial trial{design, hull_.findings(design)};
    trial.utilisations = utilisations(design.schedule, trial.findings);
    return trial;
  }

  void move_to(const rules::Design& design) {
    if (design.schedule != current_.design.schedule) current_ = tried(design);
  }

  const std::vector<vessel::Scantling>& stock_of(Member member) const { return given_.schedule.sizes_for(member); }

  /// The rail and the face bars hold an edge straight, which no check measures, so they never go below their defaults.
  /// What is ordered specially never goes below the file's size.
  StockSet not_below_default(const rules::Design& design, Member member, double x) const {
    const std::vector<vessel::Scantling>& stock = stock_of(member);
    const double usual = is_ordered_specially(member) ? given_.schedule.at(member, x).profile.area
                         : member == Member::rail     ? vessel::angle(75, 50, 6).area
                         : part_of(member)            ? 0
                                                      : design.schedule.least_edge_bar(member, x).area;
    const double least = std::min(usual, stock.back().profile.area);
    StockSet sizes;
    for (size_t i = 0; i < stock.size(); ++i) sizes.set(i, stock[i].profile.area >= least);
    return sizes;
  }

  /// By the stresses of a trial, and by the rules with the plating of the `next` design.
  Demands demands(Member member, const Trial& trial, const rules::Design& next) const {
    Demands all = demands_on(member, MemberSizes(trial.design, corroded_), {}, trial.findings);
    for (const auto& [x, rule] : demands_on(member, MemberSizes(next, corroded_), sites_, {})) {
      all[x].by_rule = rule.by_rule;
      all[x].fails |= rule.fails;
    }
    for (const auto& [x, extent] : extents_.at(member)) {
      if (has_a_least_size(member)) all[x].by_rule &= not_below_default(next, member, x);
    }
    for (auto& [x, demand] : all) demand.likely &= demand.by_rule;
    return all;
  }

  bool breaks_a_rule(const rules::Design& design, Member member) const {
    return std::ranges::any_of(sites_, [&](const rules::Site& site) {
      return site.requirement.member == member && site.requirement.present &&
             !suffices(design.schedule.at(member, site.size_x), site, design.schedule);
    });
  }

  int lightest_or_heaviest(Member member, const StockSet& sizes) const {
    const int heaviest = static_cast<int>(stock_of(member).size()) - 1;
    return std::min(lightest_of(sizes).value_or(heaviest), heaviest);
  }

  /// Plates come first, so that a profile's rule is met with its plating known.
  rules::Design scaled(const Trial& trial) const {
    rules::Design next = trial.design;
    next.schedule.zones.resize(given_.schedule.zones.size());
    std::map<Choice, StockSet> allowed;
    for (const auto& [member, extents] : extents_) {
      const Demands asked = demands(member, trial, next);
      if (!trial.utilisations.empty() && !has_a_least_size(member) && !part_of(member)) add_zones(member, asked, next);
      for (const auto& [choice, demand] : by_choice(next.schedule, member, asked)) {
        if (!demand.fails && keeps_its_size(next.schedule, choice)) continue;
        choose(next.schedule, choice, lightest_or_heaviest(member, demand.likely));
        allowed[choice] = demand.likely;
      }
    }
    keep_to_few_profiles(allowed, steel_, next.schedule);
    return next;
  }

  /// While it passes: what is ordered specially, and a rail or a face bar that follows its default.
  static bool keeps_its_size(const vessel::Schedule& schedule, const Choice& choice) {
    const Member member = choice.member;
    const bool follows_a_default =
        member == Member::rail || (member == Member::face_bar && !schedule.chosen.contains(member));
    return is_ordered_specially(member) ||
           (follows_a_default && !schedule.stock && choice.zone == Choice::no_zone && !schedule.given.contains(member));
  }

  void add_zones(Member member, const Demands& asked, rules::Design& design) const {
    std::vector<Stretch> stretches;
    for (const auto& [x, demand] : asked) {
      const auto extent = extents_.at(member).find(x);
      stretches.push_back({x, extent != extents_.at(member).end() ? extent->second : 0, demand.likely,
                           choice_at(design.schedule, member, x).zone != Choice::no_zone});
    }
    std::vector<double> unit_masses;
    for (const vessel::Scantling& size : stock_of(member)) unit_masses.push_back(unit_mass(size, design.vessel.steel));
    const double least_saving = least_zone_saving * total_mass(steel_list(design, hull_.mesh()));
    for (const auto& [first, last] : zones_worth_having(stretches, unit_masses, least_saving)) {
      design.schedule.zones.push_back(
          {frames_round(design.layout, {stretches[first].x, stretches[last].x}), {{member, {}}}});
      choose(design.schedule, {member, static_cast<int>(design.schedule.zones.size()) - 1}, 0);
    }
  }

  /// A zone runs from frame to frame, to the millimetre. Round a single frame it has a little length.
  static vessel::Range frames_round(const vessel::Layout& layout, const vessel::Range& x) {
    const double from = layout.nearest(x.from, [&](const vessel::Station& at) { return at.x <= x.from; })->x;
    const double to = layout.nearest(x.to, [&](const vessel::Station& at) { return at.x >= x.to; })->x;
    const double margin = from == to ? 0.01 : 0;
    return {std::round(1000 * (from - margin)) / 1000, std::round(1000 * (to + margin)) / 1000};
  }

  rules::Design strengthened() const {
    rules::Design next = current_.design;
    std::map<Choice, StockSet> allowed;
    for (const auto& [member, extents] : extents_) {
      for (const auto& [choice, demand] : by_choice(next.schedule, member, demands(member, current_, next))) {
        const int least = stock_place(next.schedule, choice).value_or(-1) + (demand.fails ? 1 : 0);
        allowed[choice] = demand.likely >> std::max(least, 0) << std::max(least, 0);
        if (demand.fails) choose(next.schedule, choice, lightest_or_heaviest(member, allowed[choice]));
      }
    }
    keep_to_few_profiles(allowed, steel_, next.schedule);
    return next;
  }

  /// Of the lighter sizes that the rules allow, the one that is likeliest to pass.
  std::optional<int> next_lighter(const Choice& choice, const StockSet& allowed) const {
    const MemberSizes member_sizes(current_.design, corroded_);
    std::optional<int> best;
    double least = 0;
    for (int place = stock_place(current_.design.schedule, choice).value_or(0) - 1; place >= 0; --place) {
      if (!allowed[place] || !has_few_profiles(after({{choice, place}}).schedule, steel_)) continue;
      double likely = 0;
      for (const auto& [where, checks] : current_.findings.by_location()) {
        if (choice_at(current_.design.schedule, where.first, where.second) != choice) continue;
        for (const auto& [kind, finding] : checks) {
          likely = std::max(
              likely, likely_utilisation(member_sizes, choice.member, kind, finding, stock_of(choice.member)[place]));
        }
      }
      if (!best || likely < least) std::tie(best, least) = std::pair(place, likely);
    }
    return best;
  }

  using Steps = std::map<Choice, int>;

  rules::Design after(const Steps& steps) const {
    rules::Design design = current_.design;
    for (const auto& [choice, place] : steps) choose(design.schedule, choice, place);
    return design;
  }

  bool meets_the_rules(const rules::Design& design) const {
    return std::ranges::none_of(extents_, [&](const auto& each) { return breaks_a_rule(design, each.first); });
  }

  Steps untried_steps() const {
    Steps steps;
    for (const auto& [member, extents] : extents_) {
      const Demands by_rule = demands(member, {current_.design}, current_.design);
      for (const auto& [choice, demand] : by_choice(current_.design.schedule, member, by_rule)) {
        if (refused_.contains(choice) || is_ordered_specially(member)) continue;
        const auto place = next_lighter(choice, demand.by_rule);
        if (place && meets_the_rules(after({{choice, *place}}))) steps[choice] = *place;
      }
    }
    return steps;
  }

  void accept(Trial trial) {
    current_ = std::move(trial);
    // What failed by a hair may pass now that the forces have moved.
    std::erase_if(refused_, [](const auto& refusal) { return refusal.second < 1.01; });
  }

  /// Tries steps together. Those that clearly fail are refused, and those that pass are tried again without them.
  void try_together(Steps steps) {
    while (steps.size() > 1) {
      Trial trial = tried(after(steps));
      if (trial.passes() && meets_the_rules(trial.design) && has_few_profiles(trial.design.schedule, steel_)) {
        accept(std::move(trial));
        return;
      }
      const size_t failed = std::erase_if(steps, [&](const auto& step) {
        const double utilisation = trial.utilisations[step.first];
        if (utilisation > clear_failure) refused_[step.first] = utilisation;
        return !rules::within_limit(utilisation);
      });
      if (failed == 0) return;
    }
  }

  void lighten() {
    for (const bool plates : {true, false}) {
      Steps steps = untried_steps();
      std::erase_if(steps, [&](const auto& step) { return is_plate(step.first.member) != plates; });
      try_together(steps);
    }
    for (Steps steps = untried_steps(); !steps.empty(); steps = untried_steps()) {
      Trial trial = tried(after({*steps.begin()}));
      if (trial.passes()) {
        accept(std::move(trial));
      } else {
        refused_[steps.begin()->first] = trial.worst();
      }
    }
  }

  /// Takes out each new zone that says nothing, and makes one of those that lie alike.
  void drop_idle_zones(vessel::Schedule& schedule) const {
    const std::vector<vessel::Zone> added(schedule.zones.begin() + std::ssize(given_.schedule.zones),
                                          schedule.zones.end());
    schedule.zones.resize(given_.schedule.zones.size());
    for (const vessel::Zone& zone : added) {
      const auto& [member, size] = *zone.scantlings.begin();
      if (schedule.given.contains(member) && schedule.given.at(member) == size) continue;
      const auto alike = std::find_if(schedule.zones.begin() + std::ssize(given_.schedule.zones), schedule.zones.end(),
                                      [&](const vessel::Zone& other) { return other.x == zone.x; });
      if (alike == schedule.zones.end()) {
        schedule.zones.push_back(zone);
      } else {
        alike->scantlings[member] = size;
      }
    }
  }

  const rules::Design& given_;
  bool corroded_;
  Progress& progress_;
  std::vector<rules::Site> sites_;
  HullReanalysis hull_;
  std::vector<SteelItem> steel_;
  std::map<Member, std::map<double, double>> extents_;  // by the x of the size
  Trial current_;
  std::map<Choice, double> refused_;  // the utilisation that a size lighter came to
};

}  // namespace

Sizing size(const vessel::Vessel& vessel, const MeshOptions& options, Progress& progress, Notices& warnings) {
  Notices of_the_old_sizes;
  const rules::Design design = designed(vessel, of_the_old_sizes);
  progress.begin("mesh");
  require_room(design, options);
  return Sizer(design, options, progress, warnings).run();
}

}  // namespace mastori::analysis
