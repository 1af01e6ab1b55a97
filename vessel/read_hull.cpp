#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/read_parts.hpp"

namespace mastori::vessel {
namespace {

/// The index of the word that the entry holds.
size_t read_choice(const Entry& entry, const std::vector<std::string_view>& words) {
  const auto word = std::ranges::find(words, lower_case(entry.text()));
  if (word == words.end())
    entry.refuse(fmt::format("unknown {} \"{}\"", entry.key(), entry.text()), suggest(entry.text(), words));
  return word - words.begin();
}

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

/// The rules work from the particulars and the model from the lines, so the two must be one vessel.
void compare_with_particulars(const Entry& offsets, const Vessel& vessel, Warnings& warnings) {
  const Particulars& ship = vessel.particulars;
  const Range& extent = vessel.hull.extent();
  const auto compare = [&](std::string_view what, double found, double stated, const Range& usual) {
    const std::string finding =
        fmt::format("the offsets give a {} of {:.4g} m, and the particulars {:g} m", what, found, stated);
    if (!Range{0.7, 1.5}.holds(found / stated)) {
      offsets.refuse(finding, "Check [hull] unit, and that the table holds half-breadths with z up from the baseline");
    }
    if (!usual.holds(found / stated)) warn(warnings, offsets.place(), finding + "; the rules go by the particulars");
  };
  compare("length", extent.length(), ship.length, {0.95, 1.3});
  double breadth = 0;
  for (int i = 0; i <= 40; ++i) {
    const Section section = vessel.hull.section(extent.from + extent.length() * i / 40);
    breadth = std::max(breadth, 2 * std::ranges::max(section.line.points(), {}, &Vec3::y).y);
  }
  compare("breadth", breadth, ship.breadth, {0.95, 1.05});
  if (std::abs(extent.middle() - ship.amidships()) > 0.2 * ship.length) {
    offsets.refuse(fmt::format("the offsets run from x = {:g} to {:g} m, but the rule length from {:g} to {:g} m",
                               extent.from, extent.to, ship.aft_perpendicular, ship.aft_perpendicular + ship.length),
                   "Set aft_perpendicular in [particulars] to its x in the offsets");
  }
  const Polyline midship = vessel.hull.section(ship.amidships()).line;
  compare("depth amidships", midship.back().z, ship.depth, {0.95, 1.05});
  if (midship.front().z >= ship.draught) {
    offsets.refuse("the keel amidships is above the waterline", "Measure z and the draught from the same baseline");
  }
}

}  // namespace

void read_hull(const Entry& file, Vessel& vessel, Warnings& warnings) {
  const Particulars& ship = vessel.particulars;
  const auto table = file.find("hull");
  if (table) table->allow_only({"offsets", "unit", "sheer", "camber", "bulwark", "bilge_keel_area"});
  const auto find = [&](std::string_view key) { return table ? table->find(key) : std::nullopt; };

  const auto sheer_entry = find("sheer");
  const Curve sheer = read_sheer(sheer_entry, ship);
  const double camber = read_camber(find("camber"), ship.breadth);
  const auto unit_entry = find("unit");
  const auto unit = static_cast<LengthUnit>(
      unit_entry ? read_choice(*unit_entry, {length_unit_names.begin(), length_unit_names.end()}) : 0);
  if (const auto area = find("bilge_keel_area")) vessel.bilge_keel_area = area->number({0, 200, "m²"});
  if (const auto bulwark = find("bulwark"); bulwark && bulwark->number({0, 3, "m"}) > 0)
    vessel.bulwark = bulwark->number({0.1, 3, "m"});

  const auto name = find("offsets");
  if (!name) {
    vessel.hull =
        Hull::box({ship.aft_perpendicular, ship.aft_perpendicular + ship.length}, ship.breadth, ship.depth, camber);
    return;
  }
  const auto path = std::filesystem::path(vessel.file).parent_path() / name->text();
  const Offsets offsets = read_offsets(path, unit, sheer, name->place(), warnings);
  if (offsets.reach_the_deck && sheer_entry) {
    warn(warnings, sheer_entry->place(), "sheer is not used: offsets in the long layout give the deck edge themselves");
  }
  vessel.hull = Hull(offsets, sheer, camber, ship.breadth);
  vessel.has_lines = true;
  compare_with_particulars(*name, vessel, warnings);
}

}  // namespace mastori::vessel
