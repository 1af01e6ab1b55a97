// The decks and the bottom from above, and the shell laid out flat.

#include <algorithm>

#include "mastori/post/drawing/sketch.hpp"
#include "mastori/post/drawing/views.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::post::drawing {
namespace {

using structure::Role;
using structure::Surface;
using vessel::Member;
using Side = Dimensions::Side;

Point from_above(const Vec3& point) { return {point.x, point.y}; }

/// Pillars and spars, where they meet some plating.
void add_feet(Sketch& sketch, const Sketch::Surfaces& plating) {
  const structure::Structure& built = sketch.built;
  const auto add = [&](Member member, const Vec3& at) {
    if (nearest_plating(built, at, built.tolerance, plating)) sketch.add_strut(member, at, at);
  };
  for (const structure::Pillar& pillar : built.pillars) {
    for (const Vec3& end : pillar.ends) add(pillar.member, end);
  }
  for (const structure::Spar& spar : built.spars) {
    for (const int joint : spar.joints) add(spar.member, built.joints[joint].at);
  }
}

/// To the ends of the plan and of its openings, and to each straight girder or wall along it.
void add_dimensions(Sketch& sketch) {
  View& view = sketch.view;
  Figure plating{view.strokes};
  std::erase_if(plating.strokes, [](const Stroke& stroke) { return stroke.pen != Pen::edge; });
  const Box box = plating.box();
  Dimensions lengths{Side::below, {{box.x.from, 0}, {box.x.to, 0}}};
  Dimensions breadths{Side::left, {{box.x.from, 0}, {box.x.from, box.y.from}, {box.x.from, box.y.to}}};
  for (const Stroke& stroke : view.strokes) {
    const Box own = Figure{{stroke}}.box();
    const bool is_a_wall = stroke.pen == Pen::cut || stroke.pen == Pen::hidden_plating;
    if ((is_a_wall || stroke.pen == Pen::web) && own.y.length() < structure::round_off)
      breadths.points.push_back({box.x.from, own.y.from});
    if ((is_a_wall && own.x.length() < structure::round_off) || stroke.pen == Pen::opening)
      lengths.points.insert(lengths.points.end(), {{own.x.from, 0}, {own.x.to, 0}});
  }
  view.add(Pen::centreline, {{box.x.from - 0.1, 0}, {box.x.to + 0.1, 0}});
  view.dimensions = {lengths, breadths, {Side::left, {{box.x.from, box.y.from}, {box.x.from, box.y.to}}}};
  sketch.add_frame_scale(box.x);
}

bool is_on_side(const Surface& surface, int side) {
  return std::ranges::any_of(surface.traces, [&](const auto& each) { return side * each.second.line.back().y > 0; });
}

/// The shell of one side, and what stands on its upper edge.
class Unrolled {
 public:
  Unrolled(const structure::Structure& built, int side) : built_(&built) {
    for (const Surface& surface : built.surfaces) {
      if (surface.role == Role::shell && is_on_side(surface, side)) shell_ = &surface;
    }
    for (const Surface& surface : built.surfaces) {
      const auto stands_on_the_shell = [&](const auto& each) {
        return distance(each.second.line.front(), shell_->traces.at(each.first).line.back()) < vessel::frame_tolerance;
      };
      if ((surface.role == Role::bulwark || surface.role == Role::house_wall) && !surface.sheet &&
          std::ranges::all_of(surface.traces, stands_on_the_shell))
        above_.push_back(&surface);
    }
  }

  bool has(const Surface& surface) const { return &surface == shell_ || std::ranges::count(above_, &surface) > 0; }

  Point operator()(const Vec3& point) const {
    const int aft =
        std::clamp(static_cast<int>(std::ranges::upper_bound(built_->stations, point.x) - built_->stations.begin()) - 1,
                   0, static_cast<int>(built_->stations.size()) - 2);
    const Range bay = bay_at(*built_, aft);
    const double part = (point.x - bay.from) / bay.length();
    return {point.x, part < 1e-6       ? girth_at(aft, point)
                     : part > 1 - 1e-6 ? girth_at(aft + 1, point)
                                       : std::lerp(girth_at(aft, point), girth_at(aft + 1, point), part)};
  }

 private:
  double girth_at(int station, Vec3 point) const {
    point.x = built_->stations[station];
    const Polyline& shell = shell_->traces.at(station).line;
    double girth = structure::girth_on(shell, point, structure::far_away).value_or(0);
    double miss = distance(shell.at(girth), point);
    for (const Surface* surface : above_) {
      if (!surface->traces.contains(station)) continue;
      const Polyline& line = surface->traces.at(station).line;
      if (const auto higher = structure::girth_on(line, point, miss)) {
        girth = shell.length() + *higher;
        miss = distance(line.at(*higher), point);
      }
    }
    return girth;
  }

  const structure::Structure* built_;
  const Surface* shell_ = nullptr;
  std::vector<const Surface*> above_;
};

}  // namespace

View deck_view(const rules::Design& design, int deck, const Style& style) {
  Sketch sketch(design, style, from_above);
  const auto is_it = [deck](const Surface& surface) {
    return surface.is_of_deck(deck) || (deck == vessel::main_deck && surface.role == Role::ramp);
  };
  for (const Surface& surface : sketch.built.surfaces) {
    if (is_it(surface)) sketch.add_plating(surface);
  }
  sketch.add_stiffeners_on(is_it);
  sketch.add_meetings(is_it, [](const Surface& other) { return other.role != Role::shell; }, 1);
  sketch.add_openings_in(is_it);
  add_feet(sketch, is_it);
  add_dimensions(sketch);
  return sketch.finished(
      deck == vessel::main_deck ? style.say("Main deck") : style.say("Deck: {}", design.vessel.parts[deck].name),
      style.say("From above: what lies under it is dashed"));
}

View bottom_view(const rules::Design& design, const Style& style) {
  Sketch sketch(design, style, from_above);
  const structure::Structure& built = sketch.built;
  const auto is_shell = [](const Surface& surface) { return surface.role == Role::shell; };
  for (const Surface& surface : built.surfaces) {
    if (is_shell(surface)) sketch.add_plating(surface, {Member::keel, Member::bottom});
    if (surface.role == Role::inner_bottom) sketch.add_plating(surface);
  }
  const auto stands_on_it = [](const Surface& other) {
    return other.role == Role::floor || other.role == Role::girder || other.role == Role::bulkhead ||
           other.role == Role::skeg;
  };
  sketch.add_meetings(is_shell, stands_on_it, -1);
  for (const structure::Stiffener& stiffener : built.stiffeners) {
    const Role role = built.surfaces[stiffener.surface].role;
    const Polyline& path = stiffener.path;
    if (stiffener.member == Member::bottom_longitudinal || stiffener.member == Member::bar_keel ||
        role == Role::inner_bottom)
      sketch.add_stiffener(stiffener);
    if (stiffener.duty == structure::Duty::face_bar && (role == Role::floor || role == Role::girder))
      sketch.name(stiffener, {path.front().x, path.back().x}, path.at(path.length() / 2));
  }
  const auto is_underfoot = [](const Surface& surface) { return surface.role == Role::inner_bottom; };
  sketch.add_openings_in(is_underfoot);
  add_feet(sketch, [&](const Surface& surface) { return is_underfoot(surface) || surface.role == Role::floor; });
  add_dimensions(sketch);
  return sketch.finished(style.say("Bottom"), style.say("From above"));
}

View expansion_view(const rules::Design& design, int side, const Style& style) {
  const Unrolled unrolled(*design.structure, side);
  Sketch sketch(design, style, unrolled);
  const auto is_it = [&](const Surface& surface) { return unrolled.has(surface); };
  for (const Surface& surface : sketch.built.surfaces) {
    if (is_it(surface)) sketch.add_plating(surface);
  }
  sketch.add_stiffeners_on(is_it);
  sketch.add_meetings(
      is_it, [](const Surface& other) { return other.role != Role::shell && other.role != Role::fin; }, 1);
  sketch.add_openings_in(is_it);

  const vessel::Particulars& ship = design.vessel.particulars;
  const Range x{sketch.built.stations.front(), sketch.built.stations.back()};
  const vessel::Station& amidships = design.layout.stations[sketch.built.station_at(ship.amidships())];
  Dimensions girths{Side::left};
  for (const double girth :
       {0.0, amidships.keel_seam, amidships.bilge_seam, amidships.sheer_seam, amidships.shell.length()})
    girths.points.push_back({x.from, girth});
  sketch.view.dimensions = {
      girths, {Side::below, {{ship.aft_perpendicular, 0}, {ship.aft_perpendicular + ship.length, 0}}, "L "}};
  sketch.add_frame_scale(x);
  return sketch.finished(side > 0 ? style.say("Shell expansion, port") : style.say("Shell expansion, starboard"),
                         style.say("Girths from the keel, with those amidships at the left. The bow is to the right"));
}

}  // namespace mastori::post::drawing
