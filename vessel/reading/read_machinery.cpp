#include "mastori/base/text.hpp"
#include "mastori/vessel/machinery.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

int read_equipment_named(const Entry& entry, const Vessel& vessel) {
  std::vector<std::string_view> names;
  names.reserve(vessel.equipment.size());
  for (const Weight& item : vessel.equipment) names.emplace_back(item.name);
  const auto found = std::ranges::find(names, entry.text());
  if (found == names.end())
    entry.refuse(message("no [[{}]] is named \"{}\"", "equipment", entry.text()), suggestion(entry.text(), names));
  if (std::ranges::count(names, entry.text()) > 1)
    entry.refuse(message("more than one [[equipment]] is named \"{}\"", entry.text()), "Give each a name of its own");
  return static_cast<int>(found - names.begin());
}

std::vector<int> read_firing_order(const Entry& entry) {
  const Message remedy = message("Give each cylinder once, as in [1, 5, 3, 6, 2, 4]");
  std::vector<int> order;
  if (entry.is_text() || entry.items().empty()) entry.refuse("the firing order must be a list of numbers", remedy);
  for (const Entry& cylinder : entry.items()) order.push_back(cylinder.whole_number({1, 20, ""}));
  for (int cylinder = 1; cylinder <= std::ssize(order); ++cylinder) {
    if (std::ranges::count(order, cylinder) == 0)
      entry.refuse(message("the firing order skips cylinder {} of {}", cylinder, order.size()), remedy);
  }
  return order;
}

void read_power(const Entry& table, const Weight& item, Engine& engine, Notices& warnings) {
  engine.power = item.power && !table.find("power") ? *item.power : table.at("power").number({1, 20000, "kW"});
  if (item.power && *item.power != engine.power)
    warn(warnings, table.at("power").place(),
         message("\"{}\" has {:g} kW as equipment, which sizes its seat, and {:g} kW here", item.name, *item.power,
                 engine.power));
  const std::vector<Entry> speeds = table.at("rpm").items(2, "[600, 1800]");
  engine.rpm = {speeds[0].number({50, 5000, "rpm"}), speeds[1].number({50, 5000, "rpm"})};
  if (engine.rpm.length() <= 0)
    table.at("rpm").refuse("its idle speed is not under its rated speed", "Give rpm = [idle, rated]");
}

void read_crank(const Entry& table, Engine& engine) {
  engine.bore = table.at("bore").number({0.04, 0.7, "m"});
  engine.stroke = table.at("stroke").number({0.04, 1, "m"});
  engine.rod = table.optional_number("rod", {engine.stroke, 5 * engine.stroke, "m"}).value_or(2 * engine.stroke);
  engine.cylinder_spacing =
      table.optional_number("cylinder_spacing", {engine.bore, 4 * engine.bore, "m"}).value_or(1.3 * engine.bore);
  const double cube = std::pow(engine.bore, 3);
  engine.reciprocating_mass =
      table.optional_number("reciprocating_mass", {0.2 * cube, 20 * cube, "t"}).value_or(2.2 * cube);
  if (const double speed = engine.stroke * engine.rpm.to / 30; speed > 20)
    table.at("rpm").refuse(
        message("its pistons would run at a mean of {:.0f} m/s, and a diesel's stay under 14", speed),
        "Check the stroke and the rated speed");
}

Engine read_engine(const Entry& table, const Vessel& vessel, Notices& warnings) {
  table.allow_only({"equipment", "power", "rpm", "firing_order", "bore", "stroke", "rod", "cylinder_spacing",
                    "reciprocating_mass", "compression", "boost", "vibe", "mounts"});
  Engine engine{.equipment = read_equipment_named(table.at("equipment"), vessel), .place = table.place()};
  read_power(table, vessel.equipment[engine.equipment], engine, warnings);
  engine.firing_order = read_firing_order(table.at("firing_order"));
  read_crank(table, engine);
  engine.compression = table.optional_number("compression", {8, 26, ""}).value_or(engine.compression);
  engine.boost = table.optional_number("boost", {80, 600, "kPa"}).value_or(engine.boost);
  if (const auto vibe = table.find("vibe")) {
    vibe->allow_only({"start", "duration", "m"});
    engine.vibe = {vibe->optional_number("start", {-10, 45, "°"}).value_or(engine.vibe.start),
                   vibe->optional_number("duration", {20, 160, "°"}).value_or(engine.vibe.duration),
                   vibe->optional_number("m", {0, 4, ""}).value_or(engine.vibe.m)};
  }
  if (const auto mounts = table.find("mounts"); mounts && !(mounts->is_text() && mounts->text() == "rigid"))
    engine.mounts = mounts->number({1, 100, "Hz"});
  return engine;
}

Propeller read_propeller(const Entry& table, const Vessel& vessel) {
  table.allow_only({"blades", "diameter", "centre", "gear_ratio", "wake_peak"});
  Propeller propeller{table.at("blades").whole_number({2, 9, ""}), table.at("diameter").number({0.2, 8, "m"}),
                      read_point(table.at("centre"), vessel), table.at("gear_ratio").number({0.5, 20, ""})};
  propeller.wake_peak = table.optional_number("wake_peak", {0, 1, ""}).value_or(propeller.wake_peak);
  propeller.place = table.place();
  return propeller;
}

}  // namespace

void read_machinery(const Entry& file, Vessel& vessel, Notices& warnings) {
  const std::optional<Entry> engine = file.find("engine");
  const std::optional<Entry> propeller = file.find("propeller");
  if (propeller && !engine) propeller->refuse("the propeller has no engine to turn it", "Give [engine] too");
  if (!engine) return;
  Machinery machinery{read_engine(*engine, vessel, warnings)};
  if (propeller) machinery.propeller = read_propeller(*propeller, vessel);
  vessel.machinery = std::make_shared<Machinery>(std::move(machinery));
}

}  // namespace mastori::vessel
