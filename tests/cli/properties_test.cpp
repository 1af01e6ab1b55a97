// What holds for any vessel, tried on seeded random ones.

#include <regex>
#include <set>
#include <sstream>

#include <fmt/ranges.h>
#include <toml++/toml.h>

#include "mastori/base/text.hpp"
#include "mastori/post/json/json.hpp"
#include "support/checked.hpp"
#include "support/pontoon.hpp"
#include "support/random_vessel.hpp"

using namespace mastori;
using vessel::Member;

namespace {

std::filesystem::path written(const test::Scratch& folder, const toml::table& document) {
  std::ostringstream text;
  text << document;
  return folder.write("vessel.toml", text.str());
}

/// Without their lines, which move as a file is changed.
std::string words_of(const Notices& warnings) {
  return std::regex_replace(fmt::format("{}", fmt::join(in_english(warnings), "\n")), std::regex(":[0-9]+:"), ":");
}

analysis::Check coarse_check(const vessel::Vessel& vessel, Notices& warnings) {
  Progress progress;
  return analysis::check(vessel, {vessel.structure.frame_spacing.value_or(0.5)}, progress, warnings);
}

/// A part of what `check` prints, which is quick to come by.
std::string rules_and_lines(const std::filesystem::path& file) {
  Notices warnings;
  const rules::Design design = rules::design(vessel::read_vessel(file, warnings), warnings);
  std::string text = words_of(warnings);
  for (const auto& [size, assessments] : rules::assessments_by_size(design)) {
    for (const auto& [member, found] : assessments)
      text += fmt::format("{} {} {}\n", name_of(member), size, found.utilisation());
  }
  for (const vessel::Station& station : design.layout.stations) text += fmt::format("{} ", station.shell.length());
  return text;
}

std::string whole_result(const std::filesystem::path& file) {
  Notices warnings;
  const analysis::Check check = coarse_check(vessel::read_vessel(file, warnings), warnings);
  return post::check_json(check, {}, {}) + words_of(warnings);
}

toml::table& table_at(toml::table& document, const std::string& path) {
  return path.empty() ? document : *document.at_path(path).as_table();
}

/// The reader names every key that it knows when it refuses one that it does not.
std::vector<std::string> known_keys(const test::Scratch& folder, toml::table document, const std::string& path) {
  table_at(document, path).insert("qqqqqq", 0);
  Notices warnings;
  const std::string message = refusal([&] { vessel::read_vessel(written(folder, document), warnings); });
  const std::string list = message.substr(message.rfind(": ") + 2);
  std::vector<std::string> keys;
  for (const std::string_view key : split(std::string_view(list).substr(0, list.size() - 1), ','))
    keys.emplace_back(trim(key));
  return keys;
}

/// For text, and for keys that the vessel lacks. A new key that is in neither fails the test until it is here.
toml::table other_values() {
  toml::table values = toml::parse(R"(
      aft_perpendicular = 0.2
      length_overall = 30
      volume = 20
      offsets = "none.csv"
      unit = "ft"
      sheer = "standard"
      camber = 0.05
      bulwark = 0.6
      bilge_keel_area = 2
      freeing_ports = 0.1
      standard_conditions = true
      breadths = "full"
      station_spacing = 1.05
      waterline_spacing = 1
      waterlines = [0, 1]
      transposed = true
      from_the_bow = true
      sheet = "lines"
      scale = 2
      up = "y"
      forward = "-x"
      origin = [1, 0, 0]
      yield = 355
      k = 0.9
      young = 200000
      poisson = 0.28
      density = 1.0
      wave_height = 2
      wave_length = 10
      set = "herreshoff"
      b = 0.5
      conservative = true
      heavy_cases = false
      service = 50
      web_frames = [6]
      web_frame_every = 3
      floor_height = 0.5
      side_girders = [0.6]
      load_cover = false
      capacity = 1
      y = [-0.5, 0.5]
      z = [0, 1.5]
      overflow = 9
      consumable = false
      icing = true
      method = "benson"
      spacing = 0.9
      walls = true
      scantlings = { plate = 9 }
      mirror = false
      watertight = false
      framing = "longitudinal"
      longitudinal_spacing = 0.6
      material = "aluminium"
      power = 300
      open = ["aft"]
      weathertight = true
      girders = [0]
      load = 30
      closed = true
      in = "side"
      radius = 0.1
      repeat_to = 9
      profile = "T 130x7+70x9"
      ends = "pinned"
      beam_knee = "rule"
      frame_foot = "rule"
      web_knee = "rule"
      girder_end = "rule"
      stiffener_end = "rule"
      plates = [12]
      profiles = ["T 230x7+70x9"]
      most_profiles = 3
      skeg = { x = [2, 5], sole = -0.6 }
      house = { x = [5, 8], y = [-1, 1], height = 2 }
      deck = { x = [5, 8], z = 1.6 }
      stringer = { z = 1.7 }
      girder = { on = "main", y = 0.3 }
      ramp = { y = [-0.5, 0.5], foot = 2, head = 2 }
      spar = { points = [[4, 0, "main"], [4, 0, 8]], profile = "PIPE 168.3x8" }
      opening = { in = "deck", at = [9, 0, 3], size = [0.5, 0.5] }
      brackets = { beam_knee = "rule" }
      materials = { strong = { yield = 355 } }
      insert = [{ in = "deck", at = [5, 0, 3], size = 0.3, thickness = 12 }]
      stock = { plates = [12] }
      pillars = [{ x = [9.5], y = 0 }]
      gear = [{ name = "warp", kind = "warp", at = [1, 0, "main"], force = 20 }]
      form = {})");
  return values;
}

toml::table other_sizes() {
  toml::table values;
  for (const Member member :
       vessel::members_of({{.slots = {vessel::Slot::plate, vessel::Slot::top, vessel::Slot::stiffener,
                                      vessel::Slot::beam, vessel::Slot::girder}}})) {
    is_plate(member) ? values.insert(name_of(member), 13)
                     : values.insert(name_of(member), is_ordered_specially(member) ? "FB 150x30" : "T 130x7+70x9");
  }
  return values;
}

class KeyTrial {
 public:
  /// It tries every second key, from the first or the second by `turn`.
  KeyTrial(const test::Scratch& folder, toml::table document, int turn)
      : folder_(folder),
        turn_(turn),
        document_(std::move(document)),
        quick_(rules_and_lines(written(folder, document_))) {}

  /// Changes each key of a table in turn, and of the tables within it.
  // NOLINTNEXTLINE(misc-no-recursion): as deep as the file's tables
  void try_table(const std::string& path) {
    for (const std::string& key : known_keys(folder_, document_, path)) {
      const std::string inner = path.empty() ? key : fmt::format("{}.{}", path, key);
      const auto value = document_.at_path(inner);
      if (value.is_table() || value.is_array_of_tables()) {
        try_table(value.is_table() ? inner : inner + "[0]");
      } else if (path.empty() && (key == "seaway" || key == "engine" || key == "propeller")) {
        continue;                                                        // they are no part of the verdict
      } else if ((key != "name" || path.empty()) && ++turn_ % 2 == 0) {  // a part's name is only its label
        INFO(inner);
        CHECK(counts(changed(path, key)));
        ++tried;
      }
    }
  }

  int tried = 0, refused = 0;

 private:
  toml::table changed(const std::string& path, const std::string& key) const {
    toml::table document = document_;
    toml::table& table = table_at(document, path);
    toml::node* value = table.get(key);
    while (value != nullptr && value->is_array()) value = &value->as_array()->back();
    if (value != nullptr && value->is_number()) {
      const double old = value->value_or(0.0);
      value->is_integer() ? void(*value->as_integer() = static_cast<int64_t>(old) + 1)
                          : void(*value->as_floating_point() = 0.93 * old + 0.001);
    } else if (key == "name" || key == "on") {
      table.insert_or_assign(key, table[key] == "deck" ? "bottom" : "deck");
    } else if (path == "spans") {
      table.insert(key, 1.1);
    } else if (path.ends_with("scantlings") || path.starts_with("zone")) {
      table.insert_or_assign(key, *sizes_.get(key));
    } else {
      REQUIRE(others_.contains(key));
      table.insert_or_assign(key, *others_.get(key));
    }
    return document;
  }

  bool counts(const toml::table& document) {
    try {
      if (rules_and_lines(written(folder_, document)) != quick_) return true;
      if (whole_.empty()) whole_ = whole_result(written(folder_, document_));
      return whole_result(written(folder_, document)) != whole_;
    } catch (const InputError&) {
      ++refused;
      return true;
    }
  }

  const test::Scratch& folder_;
  int turn_;
  toml::table document_;
  toml::table others_ = other_values(), sizes_ = other_sizes();
  std::string quick_, whole_;
};

/// A random vessel, with each table that it lacks.
toml::table with_every_table(const std::filesystem::path& file) {
  toml::table document = toml::parse(read_text(file));
  const toml::table more = toml::parse(R"(
      material = { density = 7.85 }
      sea = {}
      rules = {}
      spans = {}
      scantlings = { side = 7 }
      zone = [{ x = [4.0, 7.0], deck = 8 }]
      hatch = [{ x = [5.0, 6.0], y = [-0.4, 0.4], coaming = 0.4 }]
      wall = [{ x = [2.0, 4.5], y = 0.7, mirror = true, scantlings = { plate = 7 } }]
      structure = { double_bottom = { x = [4.0, 8.0], top = 0.6 }, pillars = [{ y = 0.5 }] })");
  for (const auto& [key, value] : more) document.insert(key, value);
  for (const auto& [key, value] : *more["structure"].as_table()) table_at(document, "structure").insert(key, value);
  table_at(document, "structure.pillars[0]").insert("x", toml::array{3.5});
  return document;
}

/// All that a verdict says of itself, beside its numbers.
std::string statements(const std::filesystem::path& file) {
  Notices warnings;
  const analysis::Grounds grounds = coarse_check(vessel::read_vessel(file, warnings), warnings).grounds;
  std::string text = fmt::format("{}", fmt::join(grounds.not_checked, ";"));
  for (const analysis::Assumption& assumed : grounds.assumed) text += assumed.key;
  for (const analysis::Override& changed : grounds.overrides) text += changed.key;
  return text;
}

/// A random vessel whose sizes stay as they are when her loads change.
vessel::Vessel built(const std::filesystem::path& file) {
  Notices warnings;
  vessel::Vessel vessel = vessel::read_vessel(file, warnings);
  const vessel::Schedule schedule = rules::design(vessel, warnings).schedule;
  for (const Member member : members_of(vessel.parts)) {
    if (!is_ordered_specially(member)) vessel.schedule.given[member] = schedule.at(member, 0);
  }
  return vessel;
}

struct Usage {
  double by_rule = 0, by_fe = 0;

  double worst() const { return std::max(by_rule, by_fe); }
};

std::map<Member, Usage> utilisations(const vessel::Vessel& vessel) {
  Notices warnings;
  std::map<Member, Usage> found;
  for (const auto& [member, comparison] : coarse_check(vessel, warnings).members)
    found[member] = {comparison.rule ? comparison.rule->utilisation() : 0, comparison.fe_utilisation()};
  return found;
}

}  // namespace

TEST_CASE("every key counts", "[long]") {
  const auto [seed, turn] = GENERATE(table<unsigned, int>({{9, 0}, {48, 1}}));
  INFO("seed " << seed);
  const test::Scratch folder;
  KeyTrial trial(folder, with_every_table(test::random_vessel(folder, seed)), turn);
  trial.try_table("");
  CHECK(trial.tried > 60);
  CHECK(trial.refused < trial.tried / 8);
}

TEST_CASE("every key of a part counts", "[long]") {
  const test::Scratch folder;
  const toml::table document = toml::parse(read_text(test::pontoon(folder, R"(
      bulkheads = [4, 18]
      skeg = { x = [2.0, 8.0], sole = -0.5 }
      [brackets]
      beam_knee = { arm = 400.0, thickness = 8.0 }
      [stock]
      [materials.strong]
      yield = 355.0
      [[house]]
      name = "house"
      x = [8.0, 12.0]
      y = [0.5, 2.0]
      height = 2.0
      material = "strong"
      mirror = true
      [[deck]]
      x = [4.0, 8.0]
      y = [0.5, 2.0]
      z = 1.5
      mirror = true
      [[girder]]
      on = "bottom"
      x = [9.0, 14.0]
      y = 1.0
      top = 1.0
      mirror = true
      [[ramp]]
      y = [0.5, 1.5]
      foot = 1.5
      head = 3.0
      mirror = true
      [[spar]]
      points = [[14, 1, "main"], [14, 1, 6.0]]
      profile = "PIPE 168.3x8"
      mirror = true
      [[opening]]
      in = "bulkhead"
      at = [18, 1, 1.5]
      size = [0.6, 1.2]
      mirror = true)")));
  for (const int turn : {0, 1}) {
    KeyTrial trial(folder, document, turn);
    for (const char* path : {"structure.skeg", "brackets", "stock", "house[0]", "deck[0]", "girder[0]", "ramp[0]",
                             "spar[0]", "opening[0]"})
      trial.try_table(path);
    CHECK(trial.tried > 25);
    CHECK(trial.refused < trial.tried / 3);
  }
}

TEST_CASE("leaving a table out is always said", "[long]") {
  const test::Scratch folder;
  toml::table whole = with_every_table(test::random_vessel(folder, 57));
  whole.insert_or_assign("sea", toml::table{{"wave_height", 3}});
  whole.insert_or_assign("rules", toml::table{{"conservative", true}});
  whole.insert_or_assign("spans", toml::table{{"frame", 4}});
  whole.insert_or_assign("material", toml::table{{"yield", 200}});
  whole.erase("zone");  // it only gives other sizes, and the result has a row for each size
  table_at(whole, "condition[0]").erase("fill");
  table_at(whole, "lightship").insert_or_assign("mass", 20);  // room for the rule's sizes in place of her own
  const std::string said = statements(written(folder, whole));
  for (const auto& entry : whole) {
    if (entry.second.is_value()) continue;
    INFO(entry.first.str());
    toml::table less = whole;
    less.erase(entry.first);
    std::string now;
    const std::string error = refusal([&] { now = statements(written(folder, less)); });
    INFO(error);
    CHECK(now != said);
    CHECK((!now.empty() || entry.first == "particulars" || entry.first == "hull"));
  }
}

TEST_CASE("less steel in a member never passes better", "[long]") {
  const unsigned seed = GENERATE(7U, 19U, 57U);
  const test::Scratch folder;
  const vessel::Vessel vessel = built(test::random_vessel(folder, seed, seed != 7));
  unsigned turn = seed;
  for (const auto& [member, before] : utilisations(vessel)) {
    if (++turn % (seed == 7 ? 3 : 5) != 0) continue;
    vessel::Vessel lighter = vessel;
    vessel::Scantling& size = lighter.schedule.given[member];
    size.thickness *= 0.85;
    if (slot_of(member) == vessel::Slot::wire) continue;
    if (!is_plate(member))
      size.profile = with_thicknesses(size.profile, 0.85 * size.profile.web, 0.85 * size.profile.flange_thickness);
    INFO("seed " << seed << ", " << name_of(member));
    CHECK(utilisations(lighter).at(member).worst() >= 0.95 * before.worst());
  }
}

TEST_CASE("more load on a member never passes better", "[long]") {
  const unsigned seed = GENERATE(7U, 19U, 57U);
  INFO("seed " << seed);
  const test::Scratch folder;
  const vessel::Vessel vessel = built(test::random_vessel(folder, seed, seed != 7));
  const std::map<Member, Usage> before = utilisations(vessel);
  const auto worsen = [&](const std::set<Member>& loaded, const std::function<void(vessel::Vessel&)>& change) {
    vessel::Vessel worse = vessel;
    change(worse);
    bool has_risen = false;
    for (const auto& [member, after] : utilisations(worse)) {
      if (!loaded.contains(member)) continue;
      INFO(name_of(member));
      CHECK(after.worst() >= 0.95 * before.at(member).worst());
      has_risen |= after.by_rule > before.at(member).by_rule || after.by_fe > before.at(member).by_fe;
    }
    CHECK(has_risen);
  };
  using enum Member;
  worsen({keel, bottom, side, frame, web_frame, floor, face_bar}, [](auto& ship) { ship.particulars.draught *= 1.15; });
  worsen({deck, deck_beam, deck_girder, web_beam, pillar},
         [](auto& ship) { ship.conditions.at(0).weights.at(0).mass *= 6; });
  worsen({inner_bottom, floor, face_bar, centre_girder, frame}, [](auto& ship) { ship.holds.at(0).density *= 4; });
  worsen({bulkhead, bulkhead_stiffener, deck_beam, frame}, [](auto& ship) { ship.tanks.at(0).overflow = 12; });
}

TEST_CASE("a higher centre of gravity never cures a GM or an area under GZ") {
  const unsigned seed = GENERATE(7U, 19U, 57U);
  const test::Scratch folder;
  Notices warnings;
  vessel::Vessel vessel = vessel::read_vessel(test::random_vessel(folder, seed), warnings);
  std::vector<hydro::Criterion> lower;
  for (int step = 0; step < 6; ++step) {
    INFO("seed " << seed << ", step " << step);
    const auto criteria = analysis::stability(vessel, {}, warnings).conditions.at(0).criteria;
    for (size_t i = 0; i < lower.size(); ++i) {
      if (lower[i].name == "GM" || lower[i].name.starts_with("area")) CHECK(criteria.at(i).value < lower[i].value);
    }
    lower = criteria;
    vessel.lightship.value().centre.z += 0.15 * vessel.particulars.depth;
  }
  CHECK_FALSE(hydro::all_passed(lower));
}
