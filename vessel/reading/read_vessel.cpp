#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/input_files.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

Particulars read_particulars(const Entry& table, bool needs_speed) {
  table.allow_only({"length", "breadth", "depth", "draught", "speed", "aft_perpendicular", "length_overall", "volume"});
  const bool has_speed = needs_speed || table.find("speed");
  Particulars particulars{.length = table.at("length").number({3, 500, "m"}),
                          .breadth = table.at("breadth").number({1, 80, "m"}),
                          .depth = table.at("depth").number({0.5, 40, "m"}),
                          .draught = table.at("draught").number({0.1, 40, "m"}),
                          .speed = has_speed ? table.at("speed").number({0, 50, "knots"}) : 0,
                          .aft_perpendicular = table.optional_number("aft_perpendicular", any_position).value_or(0),
                          .length_place = table.at("length").place(),
                          .has_speed = has_speed};
  const double length = particulars.length;
  particulars.length_overall = table.optional_number("length_overall", {length, 2 * length, "m"});
  particulars.volume = table.optional_number("volume", {0.1, length * particulars.breadth * particulars.depth, "m³"});
  if (particulars.draught >= particulars.depth) {
    table.at("draught").refuse(
        message("the draught of {:g} m is not below the depth of {:g} m, so the deck is under water",
                particulars.draught, particulars.depth),
        "Give a draught less than the depth");
  }
  if (particulars.breadth > particulars.length) {
    table.at("breadth").refuse("the breadth is greater than the length", "Check that the two are not swapped");
  }
  return particulars;
}

Sea read_sea(const Entry& table) {
  table.allow_only({"density", "wave_height", "wave_length"});
  return {.density = table.optional_number("density", {0.95, 1.3, "t/m³"}).value_or(Sea().density),
          .wave_height = table.optional_number("wave_height", {0, 30, "m"}),
          .wave_length = table.optional_number("wave_length", {2, 1000, "m"})};
}

Service read_service(const Entry& entry) {
  for (const Service& service :
       {unlimited_service, {"200", 200, 0.9}, {"50", 50, 0.75}, {"20", 20, 0.66}, {"sheltered", 0, 0.6}}) {
    if (entry.is_text() ? lower_case(entry.text()) == service.name : entry.number({1, 1e5, ""}) == service.miles)
      return service;
  }
  entry.refuse("this is not a service range", R"(Write "unlimited", "sheltered", or 200, 50 or 20 for nautical miles)");
}

RuleChoices read_rule_choices(const Entry& table) {
  RuleChoices choices;
  if (const auto set = table.find("set")) choices.set = {set->text(), set->place()};
  if (!choices.are_for_steel()) {
    for (const Entry& entry : table.entries()) {
      if (entry.key() != "set") choices.others[entry.key()] = {entry.text(), entry.place()};
    }
    return choices;
  }
  table.allow_only({"set", "b", "conservative", "heavy_cases", "service", "standard_conditions"});
  constexpr Limits b_limits{0, 5, ""};
  if (const auto b = table.find("b"); b && b->is_list()) {
    const auto [fractions, values] = read_points(*b, {-0.5, 1.5, ""}, b_limits);
    choices.b = Curve::linear(fractions, values);
    for (size_t i = 0; i < values.size(); ++i) choices.b_points.push_back({fractions[i], values[i]});
  } else if (b) {
    choices.b = Curve::linear({0}, {b->number(b_limits)});
    choices.b_points = {{0, b->number(b_limits)}};
  }
  if (const auto conservative = table.find("conservative")) choices.conservative = conservative->flag();
  if (const auto heavy = table.find("heavy_cases")) choices.heavy_cases = heavy->flag();
  if (const auto standard = table.find("standard_conditions")) choices.standard_conditions = standard->flag();
  if (const auto service = table.find("service")) choices.service = read_service(*service);
  return choices;
}

void warn_of_flattering_values(const Vessel& vessel, Notices& warnings) {
  const auto unusual_if = [&](bool is_so, const std::string& key, double value, double usual) {
    if (is_so)
      warn(warnings, vessel.place_of(key), message("{} = {:g} flatters her: {:.4g} is usual", key, value, usual));
  };
  const Steel steel;
  unusual_if(vessel.steel.young > 1.03 * steel.young, "material.young", vessel.steel.young, steel.young);
  unusual_if(vessel.steel.density < 0.98 * steel.density, "material.density", vessel.steel.density, steel.density);
  for (const auto& [name, own] : vessel.materials) {
    const Steel usual = own.corrodes() ? steel : aluminium();
    const double yield = own.corrodes() ? own.yield : usual.yield;
    if (own.young <= 1.03 * usual.young && own.density >= 0.98 * usual.density && own.yield <= yield) continue;
    warn(warnings, vessel.place_of("materials." + name),
         message("\"{}\" flatters her: a welded yield of {:g}, E = {:g} and a density of {:g} are usual", name, yield,
                 usual.young, usual.density));
  }
  unusual_if(vessel.sea.density > 1.035, "sea.density", vessel.sea.density, Sea().density);
  // GL takes a speed of at least √L for the accelerations.
  if (const Particulars& ship = vessel.particulars;
      ship.has_speed && vessel.rules.are_for_steel() && square(ship.speed) < ship.length) {
    warn(warnings, vessel.place_of("particulars.speed"),
         message("so low a speed flatters her: her cargo and weights accelerate in a sea as if she made {:.1f} "
                 "knots or more",
                 std::sqrt(ship.length)));
  }
}

// NOLINTNEXTLINE(misc-no-recursion): tables hold tables
void add_names_in(const Entry& table, std::vector<std::string>& names) {
  for (const Entry& entry : table.entries()) {
    if (entry.key() == "name" && entry.is_text()) names.push_back(entry.text());
    if (table.key() == "materials") names.push_back(entry.key());
    for (const Entry& item : entry.items()) {
      if (item.is_table()) add_names_in(item, names);
    }
  }
}

std::map<std::string, Place> places_in(const Entry& root) {
  std::map<std::string, Place> places;
  for (const Entry& entry : root.entries()) {
    const std::vector<Entry> items = entry.items();
    for (size_t i = 0; i < items.size(); ++i) {
      places.try_emplace(entry.key(), items[i].place());
      const std::string path =
          entry.key() == "zone" || entry.is_list() ? fmt::format("{}.{}", entry.key(), i) : entry.key();
      for (const Entry& key : items[i].is_table() ? items[i].entries() : std::vector<Entry>())
        places[path + '.' + key.key()] = key.place();
    }
  }
  return places;
}

}  // namespace

size_t read_choice(const Entry& entry, const std::vector<std::string_view>& words) {
  const auto word = std::ranges::find(words, lower_case(entry.text()));
  if (word == words.end())
    entry.refuse(message("unknown {} \"{}\"", entry.key(), entry.text()), suggestion(entry.text(), words));
  return word - words.begin();
}

Range read_range(const Entry& entry) {
  const auto ends = entry.items(2, "[from, to]");
  const Range range{ends[0].number(any_position), ends[1].number(any_position)};
  if (range.length() <= 0) {
    entry.refuse(message("{} = [{:g}, {:g}] does not rise", entry.key(), range.from, range.to),
                 "Write the smaller value first");
  }
  return range;
}

Range read_stretch(const Entry& entry, const Vessel& vessel) {
  const Range range = read_range(entry);
  const Range& hull = vessel.hull.extent();
  if (range.overlap(hull) <= 0) {
    entry.refuse(message("x = [{:g}, {:g}] is outside the hull", range.from, range.to),
                 message("Keep it between {:g} and {:g} m", hull.from, hull.to));
  }
  return range;
}

std::array<std::vector<double>, 2> read_points(const Entry& entry, const Limits& x, const Limits& value) {
  std::vector<double> xs;
  std::vector<double> values;
  for (const Entry& item : entry.items()) {
    const auto pair = item.items(2, "a list of pairs, [[x, value], [x, value]]");
    if (!xs.empty() && pair[0].number(x) <= xs.back())
      item.refuse(message("the points of {} are out of order", entry.key()), "List them from aft forward");
    xs.push_back(pair[0].number(x));
    values.push_back(pair[1].number(value));
  }
  if (xs.empty()) entry.refuse(message("{} has no points", entry.key()), "Give some, or leave it out");
  return {xs, values};
}

std::string read_name(const Entry& entry, std::string_view kind, size_t earlier) {
  const auto name = entry.find("name");
  if (!name) return fmt::format("{} {}", kind, earlier + 1);
  std::string text = name->text();
  if (trim(text).empty() ||
      std::ranges::any_of(text, [](unsigned char letter) { return letter < ' ' || letter == 127; })) {
    name->refuse("the name is empty, or holds a control character", "Write it as one line of plain text");
  }
  return text;
}

Vessel read_vessel(const std::filesystem::path& file, Notices& warnings) {
  const std::string bytes = read_bytes(file, {}, limits::vessel_bytes);
  const Entry root = Entry::read(file, bytes);
  root.allow_only({"format",    "name",      "particulars", "hull",       "form",    "material",  "sea",
                   "rules",     "structure", "spans",       "scantlings", "zone",    "hatch",     "wall",
                   "hold",      "tank",      "lightship",   "equipment",  "windage", "condition", "house",
                   "deck",      "stringer",  "girder",      "ramp",       "spar",    "opening",   "brackets",
                   "materials", "stock",     "gear",        "insert",     "seaway",  "engine",    "propeller"});
  Vessel vessel{.file = file.string(), .name = root.find("name") ? read_name(root, "vessel", 0) : file.stem().string()};
  read_materials(root, vessel);
  if (const auto table = root.find("sea")) vessel.sea = read_sea(*table);
  if (const auto table = root.find("rules")) vessel.rules = read_rule_choices(*table);
  vessel.particulars = read_particulars(root.at("particulars"), vessel.rules.are_for_steel() && !root.find("form"));
  vessel.places = places_in(root);
  vessel.inputs = {input_file(file, bytes)};
  add_names_in(root, vessel.names);
  read_hull(root, vessel, warnings);
  if (!vessel.offsets_file.empty()) vessel.inputs.push_back(input_file(vessel.offsets_file));
  if (const Particulars& ship = vessel.particulars; vessel.has_lines)
    vessel.block_coefficient = vessel.hull.volume_below(ship.draught) / (ship.length * ship.breadth * ship.draught);
  warn_of_flattering_values(vessel, warnings);
  read_structure(root, vessel);
  read_parts(root, vessel, warnings);
  read_loading(root, vessel, warnings);
  read_openings(root, vessel);
  read_gear(root, vessel, warnings);
  read_seaway(root, vessel, warnings);
  read_machinery(root, vessel, warnings);
  return vessel;
}

}  // namespace mastori::vessel
