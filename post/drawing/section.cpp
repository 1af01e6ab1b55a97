#include <algorithm>

#include "mastori/post/drawing/sketch.hpp"
#include "mastori/post/drawing/views.hpp"
#include "mastori/post/files/solid_profile.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::drawing {
namespace {

using structure::Duty;
using structure::Role;
using structure::Stiffener;
using structure::Surface;
using Side = Dimensions::Side;

Point looking_forward(const Vec3& point) { return {-point.y, point.z}; }

/// Points all over a sheet, clear of its openings.
std::vector<Vec3> points_within(const structure::Structure& built, const structure::Sheet& sheet) {
  Box box;
  for (const Polyline& side : sheet.outline) {
    for (const Vec3& point : side.points()) box.take({point.y, point.z});
  }
  std::vector<Vec3> points;
  for (const double across : {0.13, 0.38, 0.62, 0.87}) {
    for (const double up : {0.45, 0.85}) {
      const Vec3 point{built.stations[sheet.station], std::lerp(box.x.from, box.x.to, across),
                       std::lerp(box.y.from, box.y.to, up)};
      const auto is_open = [&](const structure::Opening& opening) {
        return opening.is_in_sheets() && opening.y.holds(point.y) && opening.z.holds(point.z) &&
               std::ranges::any_of(opening.surfaces, [&](int in) {
                 const auto& own = built.surfaces[in].sheet;
                 return own && own->station == sheet.station;
               });
      };
      if (sheet.holds(point) && std::ranges::none_of(built.openings, is_open)) points.push_back(point);
    }
  }
  if (points.empty()) points.push_back(sheet.outline.front().front());
  return points;
}

class Section {
 public:
  Section(const rules::Design& design, int station, const Style& style)
      : design_(design),
        style_(style),
        sketch_(design, style, looking_forward),
        cut_(cut(*design.structure, station)),
        x_{cut_.x, cut_.x},
        sizes_(design, false) {}

  View drawn(bool is_amidships) {
    add_plating();
    add_sheets();
    for (const Stiffener* stiffener : cut_.stiffeners) add_stiffener(*stiffener);
    add_cut_profiles();
    for (const structure::Pillar* pillar : cut_.pillars)
      sketch_.add_strut(pillar->member, pillar->ends[0], pillar->ends[1]);
    sketch_.add_brackets([&](const structure::BracketPlate& plate) { return plate.bracket.corner.x == cut_.x; });
    for (const vessel::Insert& insert : design_.vessel.inserts) {
      if (!is_plate(insert.in) && sketch_.built.station_at(insert.at.x) == cut_.station)
        sketch_.note(
            style_.say("insert {:g} mm in {}", insert.thickness, member_label(design_.vessel.parts, insert.in, style_)),
            insert.at);
    }
    add_spars();
    add_dimensions(is_amidships);
    return sketch_.finished(title(is_amidships),
                            style_.say("At x = {}, looking forward: port is to the left", fixed(1000 * cut_.x, 0)));
  }

 private:
  std::string title(bool is_amidships) const {
    const std::string frame = frame_text(design_, cut_.x);
    const vessel::Station& station = design_.layout.stations[cut_.station];
    if (is_amidships) return style_.say("Midship section, frame {}", frame);
    if (station.transom) return style_.say("Transom, frame {}", frame);
    if (station.bulkhead) return style_.say("Bulkhead, frame {}", frame);
    const auto is_a_wall = [](const Surface* sheet) {
      return sheet->role == Role::bulkhead || sheet->role == Role::house_wall;
    };
    if (std::ranges::any_of(cut_.sheets, is_a_wall)) return style_.say("Walls at frame {}", frame);
    return station.web ? style_.say("Web frame {}", frame) : style_.say("Frame {}", frame);
  }

  /// Where what passes through changes its size, that of the bay forward is given.
  Range bay_of(bool goes_forward) const { return bay_at(sketch_.built, cut_.station - (goes_forward ? 0 : 1)); }

  /// At an end of its plating, an opening in the one bay is an opening in the section.
  Polyline within_a_bay(const Surface& surface, const Polyline& line) const {
    const int way = static_cast<int>(surface.strips.contains(cut_.station)) -
                    static_cast<int>(surface.strips.contains(cut_.station - 1));
    std::vector<Vec3> points = line.points();
    for (Vec3& point : points) point.x += 2 * vessel::frame_tolerance * way;
    return Polyline(points);
  }

  void add_plating() {
    for (const auto& [surface, member, line] : cut_.strakes) {
      for (const Polyline& piece :
           pieces_of(sketch_.built, number_of(sketch_.built, *surface), within_a_bay(*surface, line)))
        sketch_.line(Pen::cut, piece.points());
      for (const double part : {0.3, 0.7})
        sketch_.name(member, bay_of(surface->strips.contains(cut_.station)), line.at(part * line.length()));
      if (member != surface->strakes.front() && line.length() > 0.01) {
        const Vec3 across =
            design_.vessel.particulars.breadth / 120 * unit(cross({1, 0, 0}, line.at(0.01) - line.front()));
        sketch_.line(Pen::seam, {line.front() - across, line.front() + across});
      }
      const std::optional<structure::Plane> plane = surface->plane();
      if (plane && plane->axis == 1 && plane->at != 0) breadths_.push_back(looking_forward(line.front()));
      if (surface->role == Role::shell || surface->role == Role::fin) continue;
      const Vec3& outer = std::abs(line.back().y) >= std::abs(line.front().y) ? line.back() : line.front();
      if (surface->role == Role::bulwark || (is_a_deck(surface->role) && surface->part()))
        heights_.push_back(looking_forward({0, std::abs(outer.y), outer.z}));
    }
  }

  void add_sheets() {
    for (const Surface* surface : cut_.sheets) {
      if (!surface->sheet) continue;
      const auto& sheet = *surface->sheet;
      for (const Polyline& side : sheet.outline) {
        if (side.front().y == 0 && side.back().y == 0) continue;
        for (const Polyline& piece : pieces_of(sketch_.built, number_of(sketch_.built, *surface), side))
          sketch_.line(Pen::edge, piece.points());
      }
      for (const Vec3& point : points_within(sketch_.built, sheet)) sketch_.name(surface->strakes.front(), x_, point);
    }
    sketch_.add_openings_in([&](const Surface& surface) { return std::ranges::count(cut_.sheets, &surface) > 0; });
  }

  /// One whose web lies in the section has its true depth.
  void add_stiffener(const Stiffener& stiffener) {
    const Surface& plating = sketch_.built.surfaces[stiffener.surface];
    if (plating.sheet && stiffener.duty != Duty::face_bar) {
      sketch_.add_stiffener(stiffener);
      const Vec3& foot = stiffener.path.front();
      if (foot.y == stiffener.path.back().y && plating.role == Role::bulkhead)
        breadths_.push_back(looking_forward(foot));
      return;
    }
    const vessel::Profile profile = design_.schedule.profile_at(stiffener.member, plating.strakes.front(), cut_.x);
    const double depth = (stiffener.duty == Duty::face_bar ? profile.web : profile.height) / 1000;
    for (const Polyline& piece : pieces_of(sketch_.built, stiffener)) {
      std::vector<Vec3> top = top_of(stiffener, piece, depth);
      for (const double part : {0.3, 0.6}) sketch_.name(stiffener, x_, Polyline(top).at(part * Polyline(top).length()));
      top.insert(top.begin(), piece.front());
      top.push_back(piece.back());
      sketch_.line(Pen::profile, top);
    }
  }

  /// Mitred at each corner. Points that would lie within the profile, at a hard corner, are left out.
  static std::vector<Vec3> top_of(const Stiffener& stiffener, const Polyline& toe, double depth) {
    const std::vector<Vec3>& points = toe.points();
    std::vector<Vec3> top;
    for (size_t i = 0; i < points.size(); ++i) {
      const size_t last = points.size() - 1;
      const Vec3 before = stiffener.web_at(points[std::max<size_t>(i, 1)] - points[std::max<size_t>(i, 1) - 1]);
      const Vec3 after = stiffener.web_at(points[std::min(i + 1, last)] - points[std::min(i + 1, last) - 1]);
      const Vec3 point = points[i] + depth / std::max(1 + dot(before, after), 0.5) * (before + after);
      if (i == 0 || i == last || !structure::girth_on(toe, point, 0.97 * depth)) top.push_back(point);
    }
    return top;
  }

  void add_cut_profiles() {
    for (const auto& [stiffener, toe, web, is_open] : cut_.profiles) {
      if (is_open) continue;
      const Range bay = bay_of(stiffener->last_station() > cut_.station);
      const analysis::Location location{cut_.station, bay.middle(),
                                        sketch_.built.surfaces[stiffener->surface].strakes.front()};
      const Vec3 across = (toe.y < 0 ? -1 : 1) * cross({1, 0, 0}, web);
      double depth = 0;
      for (const SectionPiece& piece : section_pieces(sizes_, stiffener->member, location)) {
        std::vector<Vec3> corners;
        for (const auto& [along, aside] : piece) {
          corners.push_back(toe + along * web + aside * across);
          depth = std::max(depth, along);
        }
        corners.push_back(corners.front());
        sketch_.line(Pen::profile, corners, true);
      }
      sketch_.name(*stiffener, bay, toe + depth * web);
      if (stiffener->duty == Duty::girder && toe.y != 0) breadths_.push_back(looking_forward(toe));
    }
  }

  /// A tall one is broken off, so as not to shrink the hull.
  void add_spars() {
    const double breadth = design_.vessel.particulars.breadth;
    const bool any_is_tall = std::ranges::any_of(sketch_.built.joints, [&](const structure::SparJoint& joint) {
      return x_.holds(joint.at.x, vessel::frame_tolerance) && joint.at.z > 1.1 * breadth;
    });
    const double highest = any_is_tall ? sketch_.view.box().y.to + 0.15 * breadth : structure::far_away;
    for (const structure::Spar& spar : sketch_.built.spars) {
      for (size_t i = 1; i < spar.joints.size(); ++i) {
        auto [low, high] = std::ranges::minmax(
            {sketch_.built.joints[spar.joints[i - 1]].at, sketch_.built.joints[spar.joints[i]].at}, {}, &Vec3::z);
        if (!x_.holds(low.x, vessel::frame_tolerance) || !x_.holds(high.x, vessel::frame_tolerance) || low.z >= highest)
          continue;
        sketch_.add_strut(spar.member, low,
                          high.z > highest ? lerp(low, high, (highest - low.z) / (high.z - low.z)) : high);
      }
    }
  }

  void add_dimensions(bool is_amidships) {
    const vessel::Particulars& ship = design_.vessel.particulars;
    const vessel::Station& station = design_.layout.stations[cut_.station];
    // Her lines may miss the particulars by a few mm, which a drawing should not show.
    const auto moulded = [&](double found, double particular) {
      return is_amidships && std::abs(found / particular - 1) < 0.01 ? particular : found;
    };
    const double half = moulded(station.shell.greatest_y(), ship.breadth / 2);
    const double depth = moulded(station.deck_edge().z, ship.depth);
    const double beyond = 1.03 * half + 0.05;
    const Box box = sketch_.view.box();
    View& view = sketch_.view;
    view.add(Pen::centreline, {{0, std::min(box.y.from, 0.0) - 0.05}, {0, box.y.to + 0.1}});
    view.add(Pen::centreline, {{-beyond, 0}, {beyond, 0}});
    view.add(Pen::water, {{-beyond, ship.draught}, {beyond, ship.draught}});

    for (Point& point : breadths_) point.y = std::min(box.y.from, 0.0);
    breadths_.push_back({0, 0});
    if (breadths_.size() > 1) view.dimensions.push_back({Side::below, breadths_});
    view.dimensions.push_back({Side::below, {{-half, depth}, {half, depth}}, 2 * half == ship.breadth ? "B " : ""});
    heights_.insert(heights_.end(), {{-beyond, 0}, {-half, depth}});
    if (station.floor && !station.between_floors())
      heights_.push_back({-station.floor->half_breadth, station.floor->top});
    view.dimensions.push_back({Side::left, heights_});
    view.dimensions.push_back({Side::right, {{beyond, 0}, {beyond, ship.draught}}, "T "});
    view.dimensions.push_back({Side::right, {{half, 0}, {half, depth}}, depth == ship.depth ? "H " : ""});
  }

  const rules::Design& design_;
  Style style_;
  Sketch sketch_;
  structure::CrossSection cut_;
  Range x_;
  analysis::MemberSizes sizes_;
  Points breadths_, heights_;  // to be dimensioned
};

}  // namespace

View section_view(const rules::Design& design, int station, bool is_amidships, const Style& style) {
  return Section(design, station, style).drawn(is_amidships);
}

}  // namespace mastori::post::drawing
