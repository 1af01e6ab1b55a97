#include <algorithm>

#include "mastori/post/drawing/sketch.hpp"
#include "mastori/post/drawing/views.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::post::drawing {
namespace {

using structure::Duty;
using structure::Role;
using structure::Stiffener;
using structure::Surface;
using Side = Dimensions::Side;

Point looking_to_port(const Vec3& point) { return {point.x, point.z}; }

std::vector<Vec3> points_at(const Polyline& line, double y) {
  std::vector<Vec3> met;
  for (size_t i = 0; i < line.points().size(); ++i) {
    const Vec3& point = line.points()[i];
    const Vec3& before = line.points()[i > 0 ? i - 1 : 0];
    if (std::abs(point.y - y) < structure::round_off) met.push_back(point);
    if ((before.y - y) * (point.y - y) < -square(structure::round_off))
      met.push_back(lerp(before, point, (y - before.y) / (point.y - before.y)));
  }
  return met;
}

bool lies_at(const Surface& surface, double y) {
  const std::optional<structure::Plane> plane = surface.plane();
  return plane && plane->axis == 1 && std::abs(plane->at - y) < vessel::frame_tolerance;
}

/// What a plane along the ship cuts, and what lies in it.
class Elevation {
 public:
  Elevation(const rules::Design& design, double y, const Range& x, const Style& style)
      : sketch(design, style, looking_to_port), design_(design), built_(*design.structure), y_(y), x_(x) {
    const auto is_in_it = [&](const Surface& surface) { return lies_at(surface, y); };
    for (const Surface& surface : built_.surfaces) {
      if (is_in_it(surface)) {
        sketch.add_plating(surface);
      } else {
        surface.sheet ? add_cut_sheet(surface, *surface.sheet) : add_cut_plating(surface);
      }
    }
    sketch.add_stiffeners_on(is_in_it);
    sketch.add_openings_in(is_in_it);
    for (const Stiffener& stiffener : built_.stiffeners) {
      if (is_in_it(built_.surfaces[stiffener.surface])) continue;
      stiffener.runs_fore_and_aft() ? add_in_depth(stiffener, std::abs(stiffener.path.front().y - y) < 0.02)
                                    : add_cut_profile(stiffener);
    }
    sketch.add_frame_scale(x);
  }

  /// A girder or a bar, by the line of its top.
  void add_in_depth(const Stiffener& stiffener, bool is_seen) {
    for (const Polyline& piece : is_seen ? pieces_of(built_, stiffener) : std::vector<Polyline>()) {
      for (size_t i = 1; i < piece.points().size(); ++i) {
        const Vec3& from = piece.points()[i - 1];
        const Vec3& to = piece.points()[i];
        if (!x_.holds((from.x + to.x) / 2) || to.x <= from.x) continue;
        const Vec3 depth = depth_of(stiffener, (from.x + to.x) / 2) * stiffener.web_at({1, 0, 0});
        sketch.line(Pen::profile, {from + depth, to + depth});
        sketch.name(stiffener, {from.x, to.x}, lerp(from, to, 0.5) + depth);
      }
    }
  }

  Sketch sketch;
  Points sheets;  ///< the feet of those that it cuts, but for floors

 private:
  double depth_of(const Stiffener& stiffener, double x) const {
    const vessel::Member plating = built_.surfaces[stiffener.surface].strakes.front();
    const vessel::Profile profile = design_.schedule.profile_at(stiffener.member, plating, x);
    return (stiffener.duty == Duty::face_bar ? profile.web : profile.height) / 1000;
  }

  void add_cut_plating(const Surface& surface) {
    const int number = number_of(built_, surface);
    const std::vector<structure::Panel> panels = panels_of(surface);
    for (const structure::Panel& panel : panels) {
      const std::vector<Vec3> aft = points_at(panel.aft, y_);
      std::vector<Vec3> fore = points_at(panel.fore, y_);
      for (const structure::Panel& beside : panels) {  // a buttock passes from strake to strake
        if (fore.empty() && !aft.empty() && beside.bay == panel.bay) fore = points_at(beside.fore, y_);
      }
      const bool is_a_twin = y_ == 0 && panel.middle().y < 0 && panel.aft.front().y == 0;
      if (aft.empty() || fore.empty() || is_a_twin) continue;
      const Vec3 middle = lerp(aft.front(), fore.front(), 0.5);
      if (!x_.holds(middle.x) || is_in_an_opening(built_, {number, middle})) continue;
      sketch.line(Pen::cut, {aft.front(), fore.front()});
      sketch.name(panel.member, bay_at(built_, panel.bay), middle);
    }
  }

  void add_cut_sheet(const Surface& surface, const structure::Sheet& sheet) {
    std::vector<Vec3> met;
    for (const Polyline& side : sheet.outline) std::ranges::copy(points_at(side, y_), std::back_inserter(met));
    if (met.empty() || !x_.holds(met.front().x, structure::round_off)) return;
    const auto [foot, head] = std::ranges::minmax(met, {}, &Vec3::z);
    for (const Polyline& piece : pieces_of(built_, number_of(built_, surface), structure::straight(foot, head))) {
      sketch.line(surface.role == Role::floor ? Pen::edge : Pen::cut, piece.points());
      sketch.name(surface.strakes.front(), {foot.x, foot.x}, piece.at(0.6 * piece.length()));
    }
    if (surface.divides || surface.role == Role::transom) sheets.push_back(looking_to_port(foot));
  }

  void add_cut_profile(const Stiffener& stiffener) {
    const double x = stiffener.path.front().x;
    if (!x_.holds(x, structure::round_off) || built_.surfaces[stiffener.surface].sheet) return;
    for (const Polyline& piece : pieces_of(built_, stiffener)) {
      for (const Vec3& toe : points_at(piece, y_)) {
        const double girth = structure::girth_on(piece, toe, structure::far_away).value_or(0);
        const Vec3 along = piece.at(std::min(girth + 0.01, piece.length())) - piece.at(std::max(girth - 0.01, 0.0));
        const Vec3 top = toe + depth_of(stiffener, x) * stiffener.web_at(along);
        sketch.line(Pen::profile, {toe, top});
        sketch.name(stiffener, {x, x}, top);
      }
    }
  }

  const rules::Design& design_;
  const structure::Structure& built_;
  double y_;
  Range x_;
};

bool is_the_port_side(const Surface& surface) {
  const bool is_a_side = surface.role == Role::shell || surface.role == Role::bulwark ||
                         surface.role == Role::house_wall || surface.role == Role::coaming;
  return is_a_side && !surface.sheet && !lies_at(surface, 0) &&
         std::ranges::any_of(surface.traces, [](const auto& each) { return each.second.line.greatest_y() > 0; });
}

void add_what_is_beyond(Elevation& elevation) {
  Sketch& sketch = elevation.sketch;
  const structure::Structure& built = sketch.built;
  for (const Surface& surface : built.surfaces) {
    if (is_the_port_side(surface)) sketch.add_plating(surface, {surface.strakes.back()});
  }
  sketch.add_openings_in(is_the_port_side);
  for (const Stiffener& stiffener : built.stiffeners) {
    if (stiffener.duty == Duty::girder && stiffener.path.front().y > 0.02) elevation.add_in_depth(stiffener, true);
    const bool is_on_the_bottom =
        stiffener.member == vessel::Member::bottom_longitudinal || stiffener.duty == Duty::keel_bar;
    if (is_the_port_side(built.surfaces[stiffener.surface]) && !is_on_the_bottom) sketch.add_stiffener(stiffener);
  }
  sketch.add_brackets([](const structure::BracketPlate& plate) {
    return plate.bracket.kind >= vessel::BracketKind::girder_end && plate.bracket.corner.y >= 0;
  });
  for (const structure::Pillar& pillar : built.pillars) sketch.add_strut(pillar.member, pillar.ends[0], pillar.ends[1]);
}

void add_datum_lines(const vessel::Particulars& ship, const Range& x, View& view) {
  const Range reach{x.from - x.length() / 100, x.to + x.length() / 100};
  view.add(Pen::centreline, {{reach.from, 0}, {reach.to, 0}});
  view.add(Pen::water, {{reach.from, ship.draught}, {reach.to, ship.draught}});
  view.dimensions.push_back({Side::left, {{reach.from, 0}, {reach.from, ship.draught}}, "T "});
}

}  // namespace

View profile_view(const rules::Design& design, const Style& style) {
  const vessel::Particulars& ship = design.vessel.particulars;
  const Range x{design.structure->stations.front(), design.structure->stations.back()};
  Elevation elevation(design, 0, x, style);
  add_what_is_beyond(elevation);
  View& view = elevation.sketch.view;
  add_datum_lines(ship, x, view);
  view.dimensions.push_back({Side::left, {{x.from, 0}, {x.from, ship.depth}}, "H "});
  elevation.sheets.insert(elevation.sheets.end(), {{x.from, 0}, {x.to, 0}});
  view.dimensions.push_back({Side::below, elevation.sheets});
  view.dimensions.push_back(
      {Side::below, {{ship.aft_perpendicular, 0}, {ship.aft_perpendicular + ship.length, 0}}, "L "});
  return elevation.sketch.finished(style.say("Profile"), style.say("Cut on the centreline, looking to port"));
}

View rig_view(const rules::Design& design, const Style& style) {
  const structure::Structure& built = *design.structure;
  Sketch sketch(design, style, looking_to_port);
  sketch.view = profile_view(design, style);
  sketch.view.labels.clear();
  sketch.view.members.clear();
  sketch.view.has_sizes_by_rule = false;
  std::erase_if(sketch.view.strokes,
                [](const Stroke& stroke) { return stroke.pen == Pen::stiffener || stroke.pen == Pen::web; });
  Dimensions heights{Side::right, {{built.stations.back(), 0}}};
  Dimensions lengths{Side::below, {{design.vessel.particulars.aft_perpendicular, 0}}};
  for (const structure::Spar& spar : built.spars) {
    for (size_t i = 1; i < spar.joints.size(); ++i)
      sketch.add_strut(spar.member, built.joints[spar.joints[i - 1]].at, built.joints[spar.joints[i]].at);
  }
  for (const auto& [at, on_plating] : built.joints) {
    lengths.points.push_back({at.x, 0});
    if (!on_plating) heights.points.push_back({built.stations.back(), at.z});
  }
  sketch.view.dimensions = {lengths, heights};
  return sketch.finished(style.say("Spars and wires"), style.say("Along the ship, looking to port"));
}

View elevation_view(const rules::Design& design, double y, const Range& x, const Style& style) {
  Elevation elevation(design, y, x, style);
  View& view = elevation.sketch.view;
  add_datum_lines(design.vessel.particulars, x, view);
  elevation.sheets.insert(elevation.sheets.end(), {{x.from, 0}, {x.to, 0}});
  view.dimensions.push_back({Side::below, elevation.sheets});
  const std::string off = fixed(1000 * std::abs(y), 0);
  return elevation.sketch.finished(
      y > 0 ? style.say("Section {} to port", off) : style.say("Section {} to starboard", off),
      style.say("Along the ship, looking to port"));
}

}  // namespace mastori::post::drawing
