#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mastori/structure/duty.hpp"
#include "mastori/structure/lines.hpp"

/// What is built, as geometry, in m. Later steps go by its roles and shapes, and never ask which member a piece is.
namespace mastori::structure {

using vessel::Member;
using vessel::Range;

/// What plating is for, which settles its rule and its loads. A fin is both sides of the hull in one plate.
enum class Role : unsigned char { shell, transom, deck, fin, bulwark, inner_bottom, floor, girder, bulkhead, coaming };

inline bool is_wetted(Role role) { return role == Role::shell || role == Role::transom; }
inline bool is_envelope(Role role) { return is_wetted(role) || role == Role::deck; }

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
  double spacing = 0;         ///< the widest between its stiffeners
  bool bears = true;          ///< it holds up the profiles that it meets
  bool may_end_free = false;  ///< an edge of it may be left with nothing along it
  bool watertight = false;    ///< it must hold a flooding sea
  bool divides = false;       ///< and does so from the bottom to the deck, in one upright plane

  /// None if it is curved or slopes.
  std::optional<Plane> plane() const;
  /// The strake nearest to a point of a station.
  Member strake_at(int station, const Vec3& point) const;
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

/// A hole from station to station. It cuts the stiffeners of its surfaces too.
struct Opening {
  std::vector<int> surfaces;
  Range x, y;
  bool cover_is_loaded = true;  ///< what stands on its cover goes to its rim

  bool is_in(int surface) const;
};

/// Where a pressure can be. One within the hull has a plan, of rectangles in x and y.
struct Space {
  std::vector<std::array<Range, 2>> plan;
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
  Notices notes;  ///< of what is not built just as the file has it

  int add(Surface surface);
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
