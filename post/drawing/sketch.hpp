#pragma once

#include <functional>

#include "mastori/post/drawing/paper/view.hpp"
#include "mastori/post/text/text_table.hpp"
#include "mastori/rules/design.hpp"
#include "mastori/structure/shapes.hpp"

namespace mastori::post::drawing {

/// Draws pieces of the structure into a view, and names each size once.
class Sketch {
 public:
  using Projection = std::function<Point(const Vec3&)>;
  using Surfaces = std::function<bool(const structure::Surface&)>;

  /// The design must outlive it.
  Sketch(const rules::Design& design, const Style& style, Projection projection)
      : built(*design.structure), design_(design), style_(style), project_(std::move(projection)) {}

  void line(Pen pen, const std::vector<Vec3>& points, bool filled = false);
  /// `x` is the bay or the station that gives its size. `plating` is what a face bar lies on.
  void name(vessel::Member member, const Range& x, const Vec3& anchor, vessel::Member plating = {});
  void name(const structure::Stiffener& stiffener, const Range& x, const Vec3& anchor);
  void note(const std::string& words, const Vec3& anchor);

  /// Plating that runs fore and aft, seen on its face: its edges, seams, butts and knuckles. Without `strakes`, all.
  void add_plating(const structure::Surface& surface, const std::set<vessel::Member>& strakes = {});
  /// As a line.
  void add_stiffener(const structure::Stiffener& stiffener);
  void add_stiffeners_on(const Surfaces& surfaces);
  /// Those that are seen on their face, with a cross. And the inserts in that plating.
  void add_openings_in(const Surfaces& surfaces);
  /// Where the `others` meet some plating. `side` is 1 to look against its normal, and -1 along it.
  void add_meetings(const Surfaces& plating, const Surfaces& others, int side);
  void add_brackets(const std::function<bool(const structure::BracketPlate&)>& is_seen);
  /// A pillar or a spar from the side, or a circle from its end.
  void add_strut(vessel::Member member, const Vec3& from, const Vec3& to);
  void add_frame_scale(const Range& x);

  /// With its labels.
  View finished(const std::string& title, const std::string& subtitle);

  const structure::Structure& built;
  View view;

 private:
  struct Named {
    Range x;
    std::string size;
    Point anchor;
  };

  std::string opening_text(const std::string& name, const std::array<double, 2>& size, double radius) const;
  /// Inserts, and the openings that are too small for the model.
  void add_patches_in(const Surfaces& surfaces);
  void add_ends_of(const structure::Surface& surface);
  void add_sheet_meeting(const structure::Surface& plating, const structure::Surface& other, int side);
  std::vector<Label> labels_of(vessel::Member member, std::vector<Named> pieces) const;

  const rules::Design& design_;
  Style style_;
  Projection project_;
  std::map<vessel::Member, std::vector<Named>> named_;
  std::map<std::string, Points> notes_;
};

/// From aft to fore, of the bay that starts at a station.
inline Range bay_at(const structure::Structure& structure, int station) {
  return {structure.stations[station], structure.stations[station + 1]};
}

}  // namespace mastori::post::drawing
