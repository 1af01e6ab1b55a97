#include <algorithm>
#include <set>

#include "mastori/base/text.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

Curve read_sheer(const std::optional<Entry>& entry, const Particulars& ship) {
  if (entry && entry->is_list()) {
    const auto [xs, heights] = read_points(*entry, any_position, {ship.draught, 3 * ship.depth, "m"});
    return Curve::shape_preserving(xs, heights);
  }
  if (entry && read_choice(*entry, {"standard", "none"}) == 0)
    return standard_sheer(ship.aft_perpendicular, ship.length, ship.depth);
  return Curve::linear({0}, {ship.depth});
}

double read_camber(const std::optional<Entry>& entry, double breadth) {
  if (!entry) return 0;
  if (!entry->is_text()) return entry->number({0, breadth / 8, "m"});
  return read_choice(*entry, {"standard", "none"}) == 0 ? breadth / 50 : 0;
}

Placing read_placing(const Entry& table) {
  const auto axis = [&](std::string_view key) -> std::optional<Vec3> {
    const std::optional<Entry> entry = table.find(key);
    if (entry && !axis_named(entry->text()))
      entry->refuse(message("\"{}\" is not an axis", entry->text()), R"(Write one such as "z" or "-y")");
    return entry ? axis_named(entry->text()) : std::nullopt;
  };
  Placing placing{table.optional_number("scale", {1e-4, 1e4, ""}), axis("up"), axis("forward")};
  if (const auto origin = table.find("origin")) {
    const std::vector<Entry> parts = origin->items(3, "[x, y, z]");
    constexpr Limits anywhere{-1e7, 1e7, ""};
    placing.origin = {parts[0].number(anywhere), parts[1].number(anywhere), parts[2].number(anywhere)};
  }
  return placing;
}

OffsetsReading reading_of(const std::optional<Entry>& table, const Particulars& ship, const Curve& sheer) {
  OffsetsReading reading{
      .ship = MainDimensions{ship.length, ship.breadth, ship.depth, ship.draught, ship.aft_perpendicular},
      .deck_height = sheer};
  if (!table) return reading;
  reading.placing = read_placing(*table);
  if (const auto unit = table->find("unit"))
    reading.unit = static_cast<LengthUnit>(read_choice(*unit, {length_unit_names.begin(), length_unit_names.end()}));
  if (const auto breadths = table->find("breadths"))
    reading.breadths = static_cast<Breadths>(read_choice(*breadths, {"half", "full", "fractions"}));
  reading.station_spacing = table->optional_number("station_spacing", {0.01, 100, "m"});
  reading.waterline_spacing = table->optional_number("waterline_spacing", {0.01, 20, "m"});
  for (const Entry& height : table->items_of("waterlines")) reading.waterlines.push_back(height.number({-10, 80, "m"}));
  if (const auto transposed = table->find("transposed")) reading.transposed = transposed->flag();
  if (const auto from_the_bow = table->find("from_the_bow")) reading.from_the_bow = from_the_bow->flag();
  if (const auto sheet = table->find("sheet")) reading.sheet = sheet->text();
  return reading;
}

using Keys = std::set<std::string, std::less<>>;

/// A key that changes nothing would leave its user believing in another hull than the one that is checked.
void warn_of_unused_keys(const std::optional<Entry>& table, const Keys& used, const Vessel& vessel, Notices& warnings) {
  for (const char* key : {"unit", "breadths", "station_spacing", "waterline_spacing", "waterlines", "transposed",
                          "from_the_bow", "sheet", "sheer", "scale", "up", "forward", "origin"}) {
    const auto entry = table ? table->find(key) : std::nullopt;
    if (!entry || used.contains(key)) continue;
    if (vessel.offsets_file.empty()) {
      warn(warnings, entry->place(), message("{} is not used: the hull has no file of offsets", key));
    } else if (entry->key() == "sheer") {
      warn(warnings, entry->place(), "sheer is not used: offsets in the long layout give the deck edge themselves");
    } else {
      warn(warnings, entry->place(),
           message("{} is not used: offsets in the layout of {} are read without it", key,
                   vessel.offsets_file.filename().string()));
    }
  }
}

void warn_of_the_deck(const Place& place, const Offsets& offsets, const Vessel& vessel, Notices& warnings) {
  const Range& extent = vessel.hull.extent();
  for (const auto& [given, end] :
       {std::pair(offsets.stations.front().x(), extent.from), {offsets.stations.back().x(), extent.to}}) {
    if (given == end) continue;
    warn(warnings, place,
         message("the hull ends at x = {:.2f}, where its keel meets the deck, though the offsets go on to {:g}; "
                 "check the depth and the sheer",
                 end, given));
  }
  // Toward the ends, a bulb or a ram may reach out beyond the deck.
  for (int tenth = 2; tenth <= 8; ++tenth) {
    const double x = std::lerp(extent.from, extent.to, tenth / 10.0);
    const Polyline side = vessel.hull.section(x).line;
    if (side.back().y >= 0.05 * side.greatest_y()) continue;
    warn(warnings, place,
         message("the deck has next to no breadth at x = {:.2f}; end each section at the deck edge", x));
    return;
  }
}

enum class Dimension : unsigned char { length, breadth, depth };

Message finding_of(Dimension what, double found, double stated) {
  if (what == Dimension::length)
    return message("the offsets give a length of {:.4g} m, and the particulars {:g} m", found, stated);
  if (what == Dimension::breadth)
    return message("the offsets give a breadth of {:.4g} m, and the particulars {:g} m", found, stated);
  return message("the offsets give a depth amidships of {:.4g} m, and the particulars {:g} m", found, stated);
}

/// The key under [hull] that would mend offsets which give `found` in place of `stated`.
std::string_view likely_key(Dimension what, double found, double stated) {
  const Range about{0.9, 1.3};
  if (what == Dimension::breadth && about.holds(found / stated / 2)) return R"(breadths = "full")";
  if (what == Dimension::breadth && about.holds(found / 2)) return R"(breadths = "fractions")";
  for (const auto& [metres, key] : {std::pair{0.001, R"(unit = "mm")"},
                                    {0.01, R"(unit = "cm")"},
                                    {metres_in_an_inch, R"(unit = "in")"},
                                    {metres_in_a_foot, R"(unit = "ft")"}}) {
    if (what == Dimension::length && about.holds(found * metres / stated)) return key;
  }
  return {};
}

/// One lost decimal point makes such a section, and no machine has the memory to mesh it.
void require_sections_of_a_boat(const Entry& offsets, const Hull& hull) {
  for (const double x : hull.stations()) {
    const Polyline side = hull.section(x).line;
    const auto [lowest, highest] = std::ranges::minmax(side.points(), {}, &Vec3::z);
    if (std::max(highest.z - lowest.z, side.greatest_y()) <= hull.extent().length()) continue;
    offsets.refuse(message("the section at x = {:g} runs from z = {:g} to {:g} and out to y = {:g}, which is more "
                           "than the hull's length",
                           x, lowest.z, highest.z, side.greatest_y()),
                   "Check that station for a lost decimal point");
  }
}

/// The rules work from the particulars and the model from the lines, so the two must be one vessel.
void compare_with_particulars(const Entry& offsets, const Vessel& vessel, Notices& warnings) {
  const Particulars& ship = vessel.particulars;
  const Range& extent = vessel.hull.extent();
  const bool is_a_surface = vessel.hull.original() != nullptr && !vessel.hull.original()->facets.empty();
  const auto compare = [&](Dimension what, double found, double stated, const Range& usual) {
    const Message finding = finding_of(what, found, stated);
    if (!Range{0.7, 1.5}.holds(found / stated)) {
      if (what == Dimension::depth && found > stated && is_a_surface)
        offsets.refuse(finding,
                       "A house or a bulwark that is as wide as the hull is read as hull: export her without it");
      const std::string_view key = likely_key(what, found, stated);
      offsets.refuse(
          finding,
          key.empty() ? message("Check [hull] unit, and that the table holds half-breadths with z up from the baseline")
                      : message("They would agree with {} under [hull]", key));
    }
    if (usual.holds(found / stated)) return;
    warn(warnings, offsets.place(),
         what == Dimension::depth && found > stated
             ? message("{}; the rules go by the particulars, but she floats by the offsets, which flatter her if they "
                       "take in a bulwark",
                       finding)
             : message("{}; the rules go by the particulars", finding));
  };
  compare(Dimension::length, extent.length(), ship.length, {0.95, 1.3});
  double breadth = 0;
  for (int i = 0; i <= 40; ++i) {
    const Section section = vessel.hull.section(extent.from + extent.length() * i / 40);
    breadth = std::max(breadth, 2 * section.line.greatest_y());
  }
  compare(Dimension::breadth, breadth, ship.breadth, {0.95, 1.05});
  if (std::abs(extent.middle() - ship.amidships()) > 0.2 * ship.length) {
    offsets.refuse(message("the offsets run from x = {:g} to {:g} m, but the rule length from {:g} to {:g} m",
                           extent.from, extent.to, ship.aft_perpendicular, ship.aft_perpendicular + ship.length),
                   "Set aft_perpendicular in [particulars] to its x in the offsets");
  }
  const Polyline midship = vessel.hull.section(ship.amidships()).line;
  compare(Dimension::depth, midship.back().z, ship.depth, {0.95, 1.05});
  if (midship.front().z >= ship.draught) {
    offsets.refuse("the keel amidships is above the waterline", "Measure z and the draught from the same baseline");
  }
}

double read_bilge_keel_area(const Entry& entry, const Particulars& ship, Notices& warnings) {
  constexpr double unlikely = 0.08;  // of L B: twice the end of the weather criterion's table
  const double area = entry.number({0, 200, "m²"});
  if (area > unlikely * ship.length * ship.breadth)
    warn(warnings, entry.place(), message("{:g} m² of keels is unlikely for her size, and flatters the ship", area));
  return area;
}

}  // namespace

void read_hull(const Entry& file, Vessel& vessel, Notices& warnings) {
  const Particulars& ship = vessel.particulars;
  const auto table = file.find("hull");
  if (table)
    table->allow_only({"offsets", "unit", "sheer", "camber", "bulwark", "bilge_keel_area", "breadths",
                       "station_spacing", "waterline_spacing", "waterlines", "transposed", "from_the_bow", "sheet",
                       "freeing_ports", "scale", "up", "forward", "origin"});
  const auto find = [&](std::string_view key) { return table ? table->find(key) : std::nullopt; };
  if (const auto ports = find("freeing_ports")) vessel.freeing_ports = ports->number({0, 20, "m²"});

  const Curve sheer = read_sheer(find("sheer"), ship);
  const double camber = read_camber(find("camber"), ship.breadth);
  Keys used;
  OffsetsReading reading = reading_of(table, ship, sheer);
  reading.note_use = [&](std::string_view key) { used.emplace(key); };
  if (const auto area = find("bilge_keel_area")) vessel.bilge_keel_area = read_bilge_keel_area(*area, ship, warnings);
  if (const auto bulwark = find("bulwark"); bulwark && bulwark->number({0, 3, "m"}) > 0)
    vessel.bulwark = bulwark->number({0.1, 3, "m"});

  const auto name = find("offsets");
  const auto form = file.find("form");
  if (name && form) form->refuse("the hull has both offsets and a [form]", "Leave one of them out");
  if (!name && !form) {
    vessel.hull =
        Hull::box({ship.aft_perpendicular, ship.aft_perpendicular + ship.length}, ship.breadth, ship.depth, camber);
    warn_of_unused_keys(table, used, vessel, warnings);
    return;
  }
  if (name) vessel.offsets_file = path_in(*name);
  const Offsets offsets = name ? read_offsets(vessel.offsets_file, reading, name->place(), warnings)
                               : read_form(file.at("form"), reading, sheer, vessel, warnings);
  warn_of_unused_keys(table, used, vessel, warnings);
  vessel.hull = Hull(offsets, sheer, camber, ship.breadth);
  vessel.has_lines = true;
  const Entry lines = name ? *name : file.at("form");
  compare_with_particulars(lines, vessel, warnings);
  require_sections_of_a_boat(lines, vessel.hull);
  compare_with_facets(vessel.hull, {ship.draught}, lines.place(), warnings);
  warn_of_the_deck(lines.place(), offsets, vessel, warnings);
}

}  // namespace mastori::vessel
