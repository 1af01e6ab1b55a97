#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "mastori/base/curve.hpp"
#include "mastori/base/vec3.hpp"
#include "mastori/vessel/part.hpp"

// What each kind of part has of its own. A deck is known by the number of its part, a house or a flat.
namespace mastori::vessel {

constexpr int main_deck = -1;

/// The hull's stand on both sides, unless y is 0.
struct PillarRow {
  std::vector<double> x;  ///< none for every web frame
  double y = 0;
  Place place;
};

enum class Face : unsigned char { aft, fore, port, starboard };

/// Its top follows the sheer and the camber of the main deck.
struct House {
  int part = 0;
  Range x, y;
  int on = main_deck;
  Range rise;  ///< of its foot and its top, above the main deck
  std::array<bool, 4> open{};
  bool weathertight = false;
  std::vector<double> girders;
  std::vector<PillarRow> pillars;

  bool is_open(Face face) const { return open.at(static_cast<size_t>(face)); }
  bool goes_from_side_to_side() const { return y == Range(); }
};

/// A level deck within the hull, or a tank's top or bottom.
struct Flat {
  int part = 0;
  Range x, y;
  double z = 0;
  std::optional<double> load;  ///< kN/m²
  std::vector<double> girders;
};

struct Stringer {
  int part = 0;
  Range x;
  Curve z;
};

struct Girder {
  int part = 0;
  std::optional<int> under;  ///< a deck; without one it stands on the bottom
  Range x;
  double y = 0;
  std::optional<double> top;
};

struct Ramp {
  int part = 0;
  Range y;
  double foot = 0, head = 0;
};

struct Spar {
  int part = 0;
  std::vector<Vec3> points;
  bool pinned = false, is_a_wire = false;

  Member member() const { return member_of(part, is_a_wire ? Slot::wire : Slot::spar); }
};

struct Opening {
  std::string name;
  std::vector<Member> in;
  Vec3 at;
  std::array<double, 2> size{};
  std::optional<double> repeat_to;
  bool mirror = false, closed = false;
  Place place;
  std::vector<double> ends;  ///< each x at which it needs a station, once its plating is known
  double radius = 0;         ///< of its corners
};

enum class BracketKind : unsigned char { beam_knee, frame_foot, web_knee, girder_end, stiffener_end };
constexpr std::array<std::string_view, 5> bracket_names{"beam_knee", "frame_foot", "web_knee", "girder_end",
                                                        "stiffener_end"};

inline std::string_view name_of(BracketKind kind) { return bracket_names.at(static_cast<size_t>(kind)); }

/// In mm. One by the rule has no size until the vessel is designed.
struct BracketSize {
  double arm = 0, thickness = 0;
  bool by_rule = false;
};

}  // namespace mastori::vessel
