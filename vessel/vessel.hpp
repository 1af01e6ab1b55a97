#pragma once

#include <algorithm>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mastori/vessel/gear.hpp"
#include "mastori/vessel/hull.hpp"
#include "mastori/vessel/parts/kinds.hpp"
#include "mastori/vessel/scantlings.hpp"
#include "mastori/vessel/wall.hpp"

/// What the user described. Lengths are in m and masses in t; x runs forward, y to port and z up from the baseline.
namespace mastori::vessel {

struct Particulars {
  double length = 0, breadth = 0, depth = 0, draught = 0;
  double speed = 0;  ///< knots
  double aft_perpendicular = 0;
  Place length_place;
  bool has_speed = true;  ///< a file for lines or for a wooden hull need not give it
  std::optional<double> length_overall, volume;

  double amidships() const { return aft_perpendicular + length / 2; }
  double length_fraction(double x) const { return (x - aft_perpendicular) / length; }
};

struct Sea {
  double density = 1.025;
  std::optional<double> wave_height, wave_length;
};

struct Word {
  std::string text;
  Place place;
};

constexpr std::string_view usual_rule_set = "turk-loydu";
constexpr std::array<std::string_view, 3> steel_rule_sets{usual_rule_set, "gl", "korea"};

/// How far from shelter she may go.
struct Service {
  std::string_view name;
  double miles = 0;   ///< nautical, where the file gives a number
  double factor = 1;  ///< GL's cRW, on the wave's part of a load
};
constexpr Service unlimited_service{"unlimited"};

struct RuleChoices {
  std::optional<Curve> b;  ///< against x/L
  bool conservative = false;
  Word set{std::string(usual_rule_set)};
  std::map<std::string, Word> others;           ///< the keys of another set, which that set checks
  std::vector<std::array<double, 2>> b_points;  ///< as the file gives them; a lone number is one point
  bool heavy_cases = true;
  Service service = unlimited_service;
  bool standard_conditions = false;

  bool are_for_steel() const { return std::ranges::count(steel_rule_sets, set.text) > 0; }
};

struct DoubleBottom {
  Range x;
  double top = 0;
};

/// Which plating is framed lengthwise.
struct Framing {
  bool bottom = false, side = false, deck = false;
  std::optional<double> spacing;

  bool any() const { return bottom || side || deck; }
};

struct Skeg {
  Range x;
  double sole = 0;
};

struct Structure {
  std::optional<double> frame_spacing, floor_height;
  std::vector<double> bulkheads, web_frames;
  int web_frame_every = 0;
  std::optional<DoubleBottom> double_bottom;
  std::vector<double> side_girders, deck_girders;  ///< y, rising
  std::vector<PillarRow> pillars;
  Place place;
  Framing framing;
  std::optional<Skeg> skeg;
  std::map<BracketKind, BracketSize> brackets;
};

struct Hatch {
  std::string name;
  Range x, y;
  double coaming = 0;
  bool load_cover = true;
  Place place;
  int on = main_deck;
  double radius = 0;  ///< of its corners
};

/// Thicker steel in one member, within a cube. Only a detail has it.
struct Insert {
  Member in{};
  Vec3 at;
  double size = 0;
  double thickness = 0;  ///< mm
  bool mirror = false;
  Place place;

  bool holds(const Vec3& point) const {
    const double y = mirror ? std::abs(point.y) - std::abs(at.y) : point.y - at.y;
    return std::abs(point.x - at.x) <= size / 2 && std::abs(y) <= size / 2 && std::abs(point.z - at.z) <= size / 2;
  }
};

struct Hold {
  std::string name;
  Range x;
  double density = 0, height = 0;
  std::optional<double> capacity;
  Place place;
};

struct Tank {
  std::string name;
  Range x, y, z;
  double density = 0;
  Place place;
  std::optional<double> overflow;  ///< the z of its top
  std::optional<bool> consumable;

  /// Fuel, oil and fresh water are used up on a voyage. Sea water is not.
  bool is_usually_consumable() const { return density < 1.01; }
  bool is_consumable() const { return consumable.value_or(is_usually_consumable()); }
};

struct Weight {
  std::string name;
  double mass = 0;
  Vec3 centre;
  bool on_deck = true;                             ///< or on the bottom
  std::optional<std::array<double, 2>> footprint;  ///< length and breadth
  Place place;
  std::optional<int> on_part;   ///< the house, flat or girder that carries it
  std::optional<double> power;  ///< kW, of an engine
};

/// Its centre is not over the deck, as with a load at the head of a derrick.
bool overhangs(const Weight& weight, const Hull& hull);

struct Windage {
  std::string name;
  double area = 0;
  Vec3 centre;
};

struct Condition {
  std::string name;
  std::map<std::string, double> fill;  ///< by tank or hold
  std::vector<Weight> weights;
  bool icing = false;
  std::optional<double> flooding_angle;
  Place place;
  bool implied = false;   ///< the file has none, so this one is the lightship alone
  bool standard = false;  ///< one of the Code's four, made from the tanks and the holds
};

/// A file as it was when it was read, so that a report or a drawing can say what it is of.
struct InputFile {
  std::string name;    ///< without its folder
  std::string digest;  ///< SHA-256 of its bytes, in hexadecimal
  std::string text;    ///< empty for a surface, a workbook or a very long table
};

struct Seaway;
struct Machinery;

struct Vessel {
  std::string file, name;
  Particulars particulars;
  Hull hull;
  bool has_lines = false;  ///< without them the hull is a box of the main dimensions
  double bulwark = 0, bilge_keel_area = 0;
  Steel steel;
  Sea sea;
  RuleChoices rules;
  Structure structure;
  std::map<Member, double> spans;
  Schedule schedule;
  std::vector<Hatch> hatches;
  std::vector<Hold> holds;
  std::vector<Tank> tanks;
  std::optional<Weight> lightship;
  std::vector<Weight> equipment;
  std::vector<Windage> windage;
  std::vector<Condition> conditions;
  std::filesystem::path offsets_file;
  std::vector<std::vector<Vec3>> form_stations;  ///< the offsets that [form] gave
  double block_coefficient = 0.6;                ///< on L, B and T. Without lines, that of a usual fishing vessel
  /// Of each table and each key in one, such as "sea", "sea.density" and "zone.0.side".
  std::map<std::string, Place> places;
  Parts parts;
  std::vector<Wall> walls;
  std::vector<House> houses;
  std::vector<Flat> flats;
  std::vector<Stringer> stringers;
  std::vector<Girder> girders;
  std::vector<Ramp> ramps;
  std::vector<Spar> spars;
  std::vector<Opening> openings;
  std::map<std::string, Steel> materials;
  /// The lowest corners of the openings that can flood her, once she is designed.
  std::vector<Vec3> flooding_points;
  std::vector<Gear> gear;
  std::optional<double> freeing_ports;  ///< m² a side
  /// Tb, above her keel amidships, once her conditions have been floated.
  std::optional<double> least_draught_forward;
  std::vector<Insert> inserts;
  std::vector<InputFile> inputs;   ///< the vessel file first
  std::vector<std::string> names;  ///< that the file gives to anything
  std::shared_ptr<const Seaway> seaway;
  std::shared_ptr<const Machinery> machinery;

  const Steel& steel_of(Member member) const { return material_of(parts, steel, member); }

  bool gives(const std::string& key) const { return places.contains(key); }
  Place place_of(const std::string& key) const { return gives(key) ? places.at(key) : Place{file}; }
};

/// The equipment, and the weights of every condition.
std::vector<Weight> all_weights(const Vessel& vessel);

/// Reads and checks a vessel file and its offsets.
Vessel read_vessel(const std::filesystem::path& file, Notices& warnings);

}  // namespace mastori::vessel
