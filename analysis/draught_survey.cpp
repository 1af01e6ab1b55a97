#include "mastori/analysis/draught_survey.hpp"

#include <algorithm>
#include <memory>

#include "mastori/base/text.hpp"
#include "mastori/hydro/stability.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::analysis {
namespace {

using vessel::Entry;

constexpr std::array<const char*, 3> mark_names{"aft", "middle", "fore"};

/// A vessel file's hull, in place of a printed table.
struct OwnHull {
  vessel::Vessel vessel;
  hydro::Body body;

  OwnHull(const Entry& name, Notices& warnings)
      : vessel(vessel::read_vessel(path_in(name), warnings)), body(hydro::body_of(vessel)) {}

  hydro::TableValues values(double draught, const Place& place) const {
    const hydro::Hydrostatics level = hydrostatics(body, draught);
    const double deck = body.hull.section(body.perpendiculars.middle()).line.back().z;
    if (!level.form || level.displacement <= 0 || draught > deck)
      throw InputError(place, message("a draught of {:g} m does not meet the hull", draught),
                       "Give the readings in m, above the baseline");
    return {level.displacement, level.immersion.flotation.x - body.perpendiculars.middle(), level.tpc, level.mtc};
  }

  /// By the tank's calibration on an even keel.
  double mass_at(const Entry& sounding) const {
    const auto tank = std::ranges::find(vessel.tanks, sounding.key(), &vessel::Tank::name);
    if (tank == vessel.tanks.end()) {
      std::vector<std::string_view> names(vessel.tanks.size());
      std::ranges::transform(vessel.tanks, names.begin(),
                             [](const vessel::Tank& each) { return std::string_view(each.name); });
      sounding.refuse(message("no tank or hold is named \"{}\"", sounding.key()), suggestion(sounding.key(), names));
    }
    const hydro::Space space = hydro::tank_space(body.solid, *tank);
    const vessel::Range z = hydro::extent(space.solid, {0, 0, 1});
    return space.density *
           hydro::immerse(space.solid,
                          {.level = z.from + sounding.number({0, std::ceil(1000 * z.length()) / 1000, "m"})})
               .volume;
  }
};

hydro::Readings read_readings(const Entry& table, size_t earlier, const OwnHull* hull) {
  table.allow_only({"name", "aft", "middle", "fore", "density", "known", "soundings"});
  hydro::Readings readings{.name = read_name(table, "survey", earlier),
                           .density = table.at("density").number({0.95, 1.3, "t/m³"}),
                           .place = table.place()};
  for (size_t i = 0; i < 3; ++i) {
    const Entry mark = table.at(mark_names[i]);
    const std::vector<Entry> sides = mark.is_list() ? mark.items(2, message("[port, starboard]")) : mark.items();
    readings.draughts[i] = {sides.front().number({0, 40, "m"}), sides.back().number({0, 40, "m"})};
  }
  const auto entries_of = [&](const char* key) {
    return table.find(key) ? table.at(key).entries() : std::vector<Entry>();
  };
  for (const Entry& weight : entries_of("known")) readings.known[weight.key()] = weight.number({0, 1e6, "t"});
  for (const Entry& sounding : entries_of("soundings")) {
    if (hull == nullptr) sounding.refuse("soundings need the tanks of a vessel file", "Give the weights under known");
    if (!readings.known.emplace(sounding.key(), hull->mass_at(sounding)).second)
      sounding.refuse(message("\"{}\" has both a weight and a sounding", sounding.key()), "Keep one of them");
  }
  return readings;
}

hydro::SurveyedShip read_ship(const Entry& root, const OwnHull* hull, Notices& warnings) {
  hydro::SurveyedShip ship;
  if (hull != nullptr) {
    const vessel::Particulars& own = hull->vessel.particulars;
    ship = {.length = own.length,
            .breadth = own.breadth,
            .table_density = hull->body.sea_density,
            .mtc_step = std::min(0.5, own.draught / 10),
            .table = [hull](double draught, const Place& place) { return hull->values(draught, place); }};
    for (const auto& [key, value] : {std::pair("length", ship.length), {"table_density", ship.table_density}}) {
      if (std::abs(root.optional_number(key, {0, 500, ""}).value_or(value) - value) > 1e-6)
        root.at(key).refuse(message("the vessel file has {} = {:g}", key, value), "Leave it out");
    }
  } else {
    const Entry table = root.at("hydrostatics");
    ship.length = root.at("length").number({3, 500, "m"});
    ship.breadth = ship.length / 6;
    ship.table_density = root.optional_number("table_density", {0.95, 1.3, "t/m³"}).value_or(ship.table_density);
    ship.table = read_hydrostatic_table(path_in(table), ship.length, table.place(), warnings);
  }
  ship.breadth = root.optional_number("breadth", {1, 80, "m"}).value_or(ship.breadth);
  const auto marks = root.find("marks");
  if (marks) marks->allow_only({mark_names.begin(), mark_names.end()});
  for (size_t i = 0; i < 3; ++i) {
    const double usual = ship.length * static_cast<double>(i) / 2;
    const vessel::Limits near{usual - ship.length / 5, usual + ship.length / 5, "m"};
    ship.marks[i] = marks ? marks->optional_number(mark_names[i], near).value_or(usual) : usual;
  }
  return ship;
}

}  // namespace

DraughtSurvey draught_survey(const std::filesystem::path& file, Notices& warnings) {
  const Entry root = Entry::read(file);
  root.allow_only({"format", "name", "length", "breadth", "marks", "lightship", "hydrostatics", "vessel",
                   "table_density", "survey"});
  if (root.find("vessel").has_value() == root.find("hydrostatics").has_value())
    root.refuse("a survey takes either a printed table or a vessel file", "Give just one of hydrostatics and vessel");
  const auto hull = root.find("vessel") ? std::make_unique<OwnHull>(root.at("vessel"), warnings) : nullptr;
  const hydro::SurveyedShip ship = read_ship(root, hull.get(), warnings);

  DraughtSurvey found{.name = root.find("name") ? read_name(root, "survey", 0) : file.stem().string(),
                      .lightship = root.optional_number("lightship", {0, 1e6, "t"})};
  if (!found.lightship && hull && hull->vessel.lightship)
    found.lightship = hull->vessel.lightship.value_or(vessel::Weight()).mass;
  for (const Entry& table : root.at("survey").items())
    found.surveys.push_back(survey(ship, read_readings(table, found.surveys.size(), hull.get()), warnings));
  if (found.surveys.empty()) root.refuse("the file has no survey", "Add a [[survey]]");
  const hydro::Survey& light = *std::ranges::min_element(found.surveys, {}, &hydro::Survey::net);
  if (found.lightship) found.constant = light.net - *found.lightship;
  if (found.constant.value_or(0) < -0.01 * light.net)
    warn(warnings, light.readings.place,
         "she weighs less than her lightship and the known weights; check those and the readings");
  if (found.surveys.size() > 1) found.cargo = std::abs(found.surveys.back().net - found.surveys.front().net);
  return found;
}

}  // namespace mastori::analysis
