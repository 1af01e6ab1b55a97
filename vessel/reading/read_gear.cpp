#include <algorithm>

#include "mastori/base/text.hpp"
#include "mastori/vessel/fishing.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

constexpr double gravity = 9.81;
constexpr size_t most_together = 6;

/// The place of the one that the entry names.
template <class Thing>
int read_one_of(const Entry& entry, const std::vector<Thing>& things, std::string_view table) {
  std::vector<std::string_view> names(things.size());
  std::ranges::transform(things, names.begin(), [](const Thing& thing) { return std::string_view(thing.name); });
  const std::string name = entry.text();
  const auto count = std::ranges::count(names, name);
  if (count == 0) entry.refuse(message("no [[{}]] is named \"{}\"", table, name), suggestion(name, names));
  if (count > 1) entry.refuse(message("two of [[{}]] are named \"{}\"", table, name), "Give each a name of its own");
  return static_cast<int>(std::ranges::find(names, name) - names.begin());
}

/// One angle, or [from, to].
Range read_angles(const Entry& entry, const Limits& limits) {
  if (!entry.is_list()) return {entry.number(limits), entry.number(limits)};
  const std::vector<Entry> ends = entry.items(2, "[from, to]");
  const Range range{ends[0].number(limits), ends[1].number(limits)};
  if (range.length() < 0) {
    entry.refuse(message("{} = [{:g}, {:g}] does not rise", entry.key(), range.from, range.to),
                 "Write the smaller value first");
  }
  return range;
}

void read_leads(const Entry& table, Gear& gear, Notices& warnings) {
  const bool is_a_warp = gear.kind == Gear::Kind::warp;
  const std::optional<Entry> bearing = table.find("bearing");
  const std::optional<Entry> dip = table.find("dip");
  gear.bearing = bearing     ? read_angles(*bearing, {-360, 360, "degrees"})
                 : is_a_warp ? Range{-30, 30}
                             : Range{-180, 180};
  gear.dip = dip ? read_angles(*dip, {-90, 90, "degrees"}) : is_a_warp ? Range{0, 45} : Range{80, 90};
  if (dip && gear.dip.from < 0 && gear.dip.to <= 0)
    warn(warnings, dip->place(), message("\"{}\" leads upward: dip is positive below the level", gear.name));
  if (dip && !is_a_warp && gear.dip.to < 80)
    warn(warnings, dip->place(), message("\"{}\" never hangs plumb, which is a dip of 90", gear.name));
  if (bearing && gear.dip.from == 90) warn(warnings, bearing->place(), "bearing is not used: the line hangs plumb");
}

/// Bearings from the bow, to the wrong side or in radians all make a warp look kinder than it is.
void warn_of_unlikely_leads(const Gear& gear, double breadth, Notices& warnings) {
  if (gear.kind != Gear::Kind::warp) return;
  const std::vector<Lead> leads = gear.leads();
  const auto all_lead = [&](const Vec3& way) {
    return std::ranges::all_of(
        leads, [&](const Lead& lead) { return lead.dip == 90 || dot(Lead{lead.bearing, 0}.direction(), way) > 0.45; });
  };
  if (gear.dip.from >= 80 || gear.bearing.length() < 10) {
    warn(warnings, gear.place,
         message("\"{}\" has hardly any range of leads, which flatters her: give them in degrees, for the worst day",
                 gear.name));
  } else if (all_lead({1, 0, 0})) {
    warn(warnings, gear.place, message("\"{}\" leads only forward: bearing is from dead astern", gear.name));
  } else if (std::abs(gear.at.y) > breadth / 8 && all_lead({0, -std::copysign(1.0, gear.at.y), 0})) {
    warn(warnings, gear.place,
         message("\"{}\" leads only across her: bearing is positive to port, and so is y", gear.name));
  }
}

void read_pull(const Entry& table, const Vessel& vessel, Gear& gear, Notices& warnings) {
  const bool is_a_warp = gear.kind == Gear::Kind::warp;
  if (const auto wrong = table.find(is_a_warp ? "mass" : "force"))
    wrong->refuse("a warp has a force, and a lift has a mass", "Give force in kN for a warp, or mass in t for a lift");
  gear.pull =
      is_a_warp ? table.at("force").number({0.1, 3000, "kN"}) : gravity * table.at("mass").number({0.01, 300, "t"});
  // Even a small engine pulls more than this, so the figure is likely in t.
  if (const double L = vessel.particulars.length; is_a_warp && gear.pull < 0.03 * L * L)
    warn(warnings, table.at("force").place(),
         message("{:g} kN is a light pull for her size, and flatters her: a tonne is 9.81 kN", gear.pull));
  gear.breaking = table.optional_number("breaking", {0.1, 10000, "kN"});
  if (gear.breaking.value_or(gear.pull) < gear.pull)
    table.at("breaking")
        .refuse(message("the line breaks under its own pull of {:.4g} kN", gear.pull), "Give its breaking load in kN");
}

Gear read_one(const Entry& table, const Vessel& vessel, Notices& warnings) {
  table.allow_only(
      {"name", "kind", "at", "winch", "force", "mass", "bearing", "dip", "breaking", "with", "conditions"});
  Gear gear{.name = read_name(table, "gear", vessel.gear.size()),
            .kind = static_cast<Gear::Kind>(read_choice(table.at("kind"), {"warp", "lift"})),
            .at = read_point(table.at("at"), vessel),
            .place = table.place()};
  if (std::ranges::count(vessel.gear, gear.name, &Gear::name) > 0)
    table.refuse(message("two of [[{}]] are named \"{}\"", "gear", gear.name), "Give each a name of its own");
  read_pull(table, vessel, gear, warnings);
  read_leads(table, gear, warnings);
  warn_of_unlikely_leads(gear, vessel.particulars.breadth, warnings);
  if (const auto winch = table.find("winch")) {
    const int own = read_one_of(*winch, vessel.equipment, "equipment");
    if (distance(vessel.equipment[own].centre, gear.at) < 0.25)
      winch->refuse("the winch is within 0.25 m of the block",
                    "Give the block that the line leaves her by, or leave winch out");
    if (!vessel.equipment[own].on_deck)
      warn(warnings, winch->place(),
           message("\"{}\" stands on the bottom, so the line runs through the deck, and loads none of it",
                   winch->text()));
    gear.winch = own;
  }
  for (const Entry& name : table.items_of("conditions"))
    gear.conditions.push_back(vessel.conditions[read_one_of(name, vessel.conditions, "condition")].name);
  if (const auto list = table.find("conditions"); list && gear.conditions.empty())
    list->refuse(message("\"{}\" works in no condition", gear.name), "Name some, or leave the key out for all");
  return gear;
}

void read_partners(const Entry& table, int own, Vessel& vessel) {
  for (const Entry& name : table.items_of("with")) {
    const int other = read_one_of(name, vessel.gear, "gear");
    if (other == own) name.refuse(message("\"{}\" cannot pull with itself", name.text()), "Name other gear");
    if (std::ranges::count(vessel.gear[own].with, other) > 0) continue;
    vessel.gear[own].with.push_back(other);
    vessel.gear[other].with.push_back(own);
  }
}

void require_workable(const Vessel& vessel, const Haul& haul) {
  const Place& place = vessel.gear[haul.back()].place;
  if (haul.size() > most_together)
    throw InputError(place, message("more than {} lines pull together", most_together),
                     "Make one gear of lines that lead alike");
  const auto suits = [&](const Condition& condition) { return works_in(vessel, haul, condition.name); };
  if (!vessel.conditions.empty() && std::ranges::none_of(vessel.conditions, suits))
    throw InputError(place, message("\"{}\" pull together, but share no condition", name_of(vessel, haul)),
                     R"(Give them one, or take them out of "with")");
}

}  // namespace

void read_gear(const Entry& file, Vessel& vessel, Notices& warnings) {
  const std::vector<Entry> tables = file.items_of("gear");
  for (const Entry& table : tables) vessel.gear.push_back(read_one(table, vessel, warnings));
  for (int i = 0; i < std::ssize(tables); ++i) read_partners(tables[i], i, vessel);
  for (const Haul& haul : hauls_of(vessel)) require_workable(vessel, haul);
}

}  // namespace mastori::vessel
