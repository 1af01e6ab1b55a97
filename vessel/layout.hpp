#pragma once

#include <optional>
#include <vector>

#include "mastori/vessel/vessel.hpp"

namespace mastori::vessel {

/// The sizes that the rules settle where the file is silent, in m.
struct Dimensions {
  double frame_spacing = 0, floor_height = 0;
  double strake_width = 0;  ///< of the keel and the sheer strake
  bool box_keel = false;    ///< the lines have one, and the floors' height counts from its top

  /// What is asked for this close to a station is built there.
  double reach() const { return frame_spacing / 5; }
  /// A member needs this much room, or it has run out.
  double least_room() const { return 0.4 * frame_spacing; }
};

struct Floor {
  double top = 0;
  double height = 0;  ///< on the centreline, above any box keel
  double half_breadth = 0;
  double edge = 0;            ///< the girth where its top meets the shell
  bool inner_bottom = false;  ///< the tank top lies on it
};

/// The structure at one x, on the port side. Girths run along `shell` from the keel.
struct Station {
  double x = 0;
  Polyline shell;  ///< on the centreline from the keel up to `root`, where the hull is too thin to have two sides
  std::vector<Knuckle> knuckles;
  double root = 0;
  double keel_seam = 0, bilge_seam = 0, sheer_seam = 0;
  Polyline deck;  ///< from the centreline to the deck edge

  bool bulkhead = false;  ///< a transom is one too
  bool transom = false, collision = false;
  bool web = false, stay = false;
  std::optional<Floor> floor;
  std::vector<double> side_girders, deck_girders, pillars, stiffeners;  ///< the y of those that fit, rising
  /// Something starts or ends here, between two frames. `floor` is then only the height of the bottom's structure.
  bool bare = false;
  bool bottom_is_lengthwise = false;

  /// No floor stands here, unless the inner bottom ends here.
  bool between_floors() const { return bare || (bottom_is_lengthwise && !web && !bulkhead); }

  /// Both sides are one centreline plate, all the way up.
  bool closed() const { return root >= shell.length(); }
  bool framed() const { return !closed() && !bulkhead && !bare; }
  const Vec3& deck_edge() const { return shell.back(); }
  double frame_foot() const { return floor ? floor->top : shell.at(root).z; }
  /// The height of the floor's top at y, or of the shell outboard of it.
  double bottom_at(double y) const;
  double deck_at(double y) const { return deck.at(deck.reach_y(y)).z; }
  /// The height that a flooding sea is taken to reach on a bulkhead.
  double flooding_level() const { return 1 + (collision ? deck.front().z : deck_edge().z); }
};

struct Layout {
  Dimensions dimensions;
  std::vector<Station> stations;  ///< from aft forward, both ends of the hull among them
  std::vector<Hatch> hatches;     ///< with their ends on stations

  /// The station nearest to x for which `wanted` holds, if there is one.
  const Station* nearest(double x, const std::function<bool(const Station&)>& wanted) const;
  /// Whether a point of the deck is in a hatch, more than `margin` from its edges.
  bool in_hatch(double x, double y, double margin = frame_tolerance) const;
};

/// A value of the stations, in a straight line between them.
Curve along_the_hull(const Layout& layout, const std::function<double(const Station&)>& value);

/// The shape of an ordinary frame at any x, and the members that fit there.
Station ordinary_station(const Vessel& vessel, const Dimensions& dimensions, double x);

/// How far a station's bottom, carried on to the centreline, passes above its keel's sole.
double box_keel_depth(const Station& station);

/// For an upright one from the shell to the deck, at a y to port.
bool has_room_for_a_stiffener(const Station& station, const Dimensions& dimensions, double y);

Layout lay_out(const Vessel& vessel, const Dimensions& dimensions, Notices& warnings);

}  // namespace mastori::vessel
