#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mastori/structure/duty.hpp"
#include "mastori/structure/lines.hpp"
#include "mastori/vessel/parts/kinds.hpp"

/// What is built, as geometry, in m. Later steps go by its roles and shapes, and never ask which member a piece is.
namespace mastori::structure {

using vessel::Member;
using vessel::Range;

/// What plating is for, which settles its rule and its loads. A fin is both sides of the hull in one plate.
enum class Role : unsigned char {
  shell,
  transom,
  deck,
  fin,
  bulwark,
  inner_bottom,
  floor,
  girder,
  bulkhead,
  coaming,
  house_wall,
  house_top,
  flat,
  ramp,
  skeg
};

inline bool is_wetted(Role role) { return role == Role::shell || role == Role::transom; }
inline bool is_envelope(Role role) { return is_wetted(role) || role == Role::deck || role == Role::ramp; }
inline bool is_a_deck(Role role) { return role == Role::deck || role == Role::house_top || role == Role::flat; }

constexpr int no_space = -1;

/// A point of a trace that goes on as a line to the point of that name at the next station.
struct Mark {
  enum class Kind : unsigned char { corner, knuckle, seam, guide };

  std::string name;
  double girth = 0;
  Kind kind = Kind::guide;
};

/// Where plating that runs fore and aft cuts a station's plane.
struct Trace {
  Polyline line;
  std::vector<Mark> marks;
  std::vector<Range> lengthwise;  ///< the girths of each panel that lies between longitudinals

  std::optional<double> girth_of(const std::string& name) const;
};

/// The plating of one bay, ruled between these girths of the traces at its two ends.
struct Strip {
  Range aft{0, 1e9}, fore{0, 1e9};
};

/// Plating in one station's plane.
struct Sheet {
  int station = 0;
  std::vector<Polyline> outline;    ///< end to end, either way round
  std::vector<Polyline> guides;     ///< lines across it that the mesh follows
  std::optional<Polyline> ceiling;  ///< the line on it that cargo rests on

  /// Whether a point of its plane is within the outline, or on it.
  bool holds(const Vec3& point) const;
};

/// A plane that is square to one of the ship's axes.
struct Plane {
  int axis = 0;
  double at = 0;
};

/// Plating. It runs fore and aft, by its traces and strips, or is a sheet.
struct Surface {
  Role role{};
  std::vector<Member> strakes;     ///< in the order of girth
  std::vector<std::string> seams;  ///< the marks between the strakes
  std::map<int, Trace> traces;     ///< by station; they run outboard or up
  std::map<int, Strip> strips;     ///< by the station aft of the bay
  std::optional<Sheet> sheet;
  /// Its normal is this times the traces' direction crossed with forward; a sheet's is this times forward. It points
  /// outward on the shell, the transom, the deck and the bulwark, and up on the inner bottom.
  double facing = 1;
  double spacing = 0;                             ///< the widest between its stiffeners
  bool bears = true;                              ///< it holds up the profiles that it meets
  bool may_end_free = false;                      ///< an edge of it may be left with nothing along it
  bool watertight = false;                        ///< it must hold a flooding sea
  bool divides = false;                           ///< and does so from the bottom to the deck, in one upright plane
  std::array<int, 2> spaces{no_space, no_space};  ///< behind it and ahead of it, if its part has spaces of its own

  std::optional<int> part() const { return part_of(strakes.front()); }
  /// Whether it is plating of the main deck, or of that part's deck.
  bool is_of_deck(int deck) const { return is_a_deck(role) && part().value_or(vessel::main_deck) == deck; }

  /// None if it is curved or slopes.
  std::optional<Plane> plane() const;
  /// The strake nearest to a point of a station.
  Member strake_at(int station, const Vec3& point) const;
};

/// A triangle with equal arms, lapped on a profile's web where that meets a support.
struct Bracket {
  vessel::BracketKind kind{};
  Vec3 corner;
  vessel::BracketSize size;
  double share = 1;  ///< of its weight: a knee is on two profiles
};

/// A profile on a surface.
struct Stiffener {
  Member member{};
  int surface = 0;
  int station = 0;                  ///< that it stands in, or its first
  Polyline path;                    ///< fore and aft, it has one point at each station
  Vec3 web;                         ///< from the plating toward its top, if that is the same all along
  Vec3 web_plane;                   ///< or else the normal of its web, which turns with the path
  double spacing = 0;               ///< of an ordinary one; a girder or a web carries half the way to its neighbours
  std::array<bool, 2> free_ends{};  ///< nothing holds its start, or its end
  Duty duty = duty_of(member);
  bool bears = true;               ///< a girder that nothing holds does not hold the beams
  bool frames_an_opening = false;  ///< so it has no rule of its own
  bool ends_on_a_longitudinal = false;
  std::vector<Bracket> brackets;

  bool runs_fore_and_aft() const { return path.front().x != path.back().x; }
  int last_station() const { return station + (runs_fore_and_aft() ? static_cast<int>(path.points().size()) - 1 : 0); }
  /// The unit direction of its web, where it runs `along`.
  Vec3 web_at(const Vec3& along) const;
};

/// A pin-ended profile between two points of one station, on no surface.
struct Pillar {
  Member member{};
  int station = 0;
  std::array<Vec3, 2> ends;
  int surface = 0;  ///< that it holds up
  Duty duty = duty_of(member);
};

/// A point of one spar or more.
struct SparJoint {
  Vec3 at;
  bool on_plating = false;
};

/// A profile or a wire from joint to joint.
struct Spar {
  Member member{};
  std::vector<int> joints;
  bool pinned = false;  ///< at its two ends
};

/// A hole: from station to station, or in sheets. It cuts the stiffeners of its surfaces too.
struct Opening {
  enum class Cover : unsigned char { hatch, plate, none };

  std::vector<int> surfaces;
  Range x, y;
  bool cover_is_loaded = true;  ///< what stands on its cover goes to its rim
  Range z;
  Vec3 normal{0, 0, 1};        ///< the ship's axis that is nearest to that of its plating
  Cover cover = Cover::hatch;  ///< with none, other plating closes the hull there
  std::array<int, 2> spaces{no_space, no_space};
  std::string name;
  double radius = 0;  ///< of its corners, which only a detail has

  bool is_in(int surface) const;
  bool is_in_sheets() const { return normal.x != 0; }
  /// Of one from station to station: the axis along which it crosses its traces, and its range there.
  int axis() const { return normal.z != 0 ? 1 : 2; }
  const Range& across() const { return axis() == 1 ? y : z; }
  /// In a station's plane, the straight line along one of its two sides.
  std::array<Vec3, 2> side_at(double station_x, int side) const;
};

/// Where a pressure can be. A compartment or a house has a plan, of rectangles in x and y.
struct Space {
  enum class Kind : unsigned char { outer, compartment, house, open_house, over_a_house, beside_a_house, over_a_flat };

  std::vector<std::array<Range, 2>> plan;
  Kind kind = Kind::compartment;
  int part = 0;                ///< the house or the flat
  vessel::Face face{};         ///< of the house that it is beside
  int on = vessel::main_deck;  ///< the deck that a house stands on
  Range rise;                  ///< of a house, above the main deck

  bool keeps_the_sea_out() const { return kind == Kind::compartment || kind == Kind::house; }
  bool holds(double x, double y) const;
};

struct Structure {
  std::vector<double> stations;  ///< their x, from aft forward
  double frame_spacing = 0;
  /// Lines that come closer than this are built as one. It does not depend on a mesh, so a finer mesh is of the same
  /// structure.
  double tolerance = 0;
  std::vector<Surface> surfaces;
  std::vector<Stiffener> stiffeners;
  std::vector<Pillar> pillars;
  std::vector<Opening> openings;
  std::vector<Space> spaces;
  std::vector<SparJoint> joints;
  std::vector<Spar> spars;
  std::vector<Vec3> flooding_points;
  Notices notes;  ///< of what is not built just as the file has it

  int add(Surface surface);
  int add(Space space);
  /// The station nearest to x.
  int station_at(double x) const;
};

/// Gives all that is added to a structure after this is made its twin on the other side, once `add_twins` is called.
/// What is its own twin stays one.
class Mirror {
 public:
  explicit Mirror(const Structure& structure)
      : surfaces_(structure.surfaces.size()),
        stiffeners_(structure.stiffeners.size()),
        pillars_(structure.pillars.size()) {}

  void add_twins(Structure& structure) const;

 private:
  size_t surfaces_, stiffeners_, pillars_;
};

}  // namespace mastori::structure
