#include "mastori/post/drawing/sketch.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "mastori/post/text/wording.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::post::drawing {
namespace {

using structure::Panel;
using structure::Role;
using structure::Stiffener;
using structure::Surface;
using vessel::Member;

Points rounded(const Points& corners, double radius) {
  Points outline;
  for (size_t i = 0; i < corners.size(); ++i) {
    const auto toward = [&](size_t step) {
      const Point& other = corners[(i + step) % corners.size()];
      return std::min(radius / std::max(distance(other, corners[i]), 1e-9), 0.5) * (other - corners[i]);
    };
    for (int angle = 0; angle <= (radius > 0 ? 90 : 0); angle += 15)
      outline.push_back(corners[i] + (1 - std::sin(angle * degree)) * toward(corners.size() - 1) +
                        (1 - std::cos(angle * degree)) * toward(1));
  }
  outline.push_back(outline.front());
  return outline;
}

/// The stretches of a line on which something holds.
std::vector<Range> stretches(double length, const std::function<bool(double)>& holds) {
  const int steps = 2 + static_cast<int>(length / 0.1);
  std::vector<Range> found;
  bool held = false;
  for (int step = 0; step < steps; ++step) {
    Range change{length * (step - 0.5) / steps, length * (step + 0.5) / steps};
    if (holds(change.to) == held) continue;
    for (int halving = 0; halving < 8 && step > 0; ++halving)
      (holds(change.middle()) == held ? change.from : change.to) = change.middle();
    held = !held;
    if (held) found.push_back({step > 0 ? change.middle() : 0, length});
    if (!held) found.back().to = change.middle();
  }
  return found;
}

Vec3 normal_at(const Surface& surface, const Polyline& line, double girth) {
  const Vec3 along = line.at(std::min(girth + 1e-3, line.length())) - line.at(std::max(girth - 1e-3, 0.0));
  return norm(along) > 0 ? surface.facing * unit(cross(along, {1, 0, 0})) : Vec3{};
}

Pen pen_for(const Surface& surface, bool is_in_front) {
  return surface.role == Role::floor ? Pen::edge : is_in_front ? Pen::cut : Pen::hidden_plating;
}

}  // namespace

void Sketch::line(Pen pen, const std::vector<Vec3>& points, bool filled) {
  Points projected(points.size());
  std::ranges::transform(points, projected.begin(), project_);
  view.add(pen, projected, filled);
}

void Sketch::name(Member member, const Range& x, const Vec3& anchor, Member plating) {
  const vessel::Schedule& schedule = design_.schedule;
  const std::string size =
      is_plate(member) ? schedule.at(member, x.middle()).name() : schedule.profile_at(member, plating, x.middle()).name;
  const bool is_by_rule = !schedule.given_at(member, x.middle());
  const std::string& material = design_.vessel.steel_of(member).name;
  const bool says_its_metal = !material.empty() && structure::duty_of(member) != structure::Duty::wire;
  view.has_sizes_by_rule |= is_by_rule;
  named_[member].push_back(
      {x, size + (is_by_rule ? "*" : "") + (says_its_metal ? ", " + style_.term("metal", material) : ""),
       project_(anchor)});
}

void Sketch::name(const Stiffener& stiffener, const Range& x, const Vec3& anchor) {
  name(stiffener.member, x, anchor, built.surfaces[stiffener.surface].strakes.front());
}

void Sketch::note(const std::string& words, const Vec3& anchor) { notes_[words].push_back(project_(anchor)); }

void Sketch::add_ends_of(const Surface& surface) {
  for (const auto& [station, trace] : surface.traces) {
    const Range whole{0, trace.line.length()};
    const bool goes_aft = surface.strips.contains(station - 1);
    const bool goes_forward = surface.strips.contains(station);
    const Range aft = goes_aft ? surface.strips.at(station - 1).fore.within(whole) : Range{0, 0};
    const Range fore = goes_forward ? surface.strips.at(station).aft.within(whole) : Range{0, 0};
    std::array girths{aft.from, aft.to, fore.from, fore.to};
    std::ranges::sort(girths);
    for (size_t i = 1; i < girths.size(); ++i) {
      const Range part{girths[i - 1], girths[i]};
      if (part.length() > structure::round_off && aft.holds(part.middle()) != fore.holds(part.middle()))
        line(Pen::edge, trace.line.between(part.from, part.to));
    }
    for (const structure::Mark& mark : goes_forward ? trace.marks : std::vector<structure::Mark>()) {
      const structure::Trace& next = surface.traces.at(station + 1);
      if (const auto girth = next.girth_of(mark.name); girth && mark.kind == structure::Mark::Kind::knuckle)
        line(Pen::edge, {trace.line.at(mark.girth), next.line.at(*girth)});
    }
  }
}

void Sketch::add_plating(const Surface& surface, const std::set<Member>& strakes) {
  add_ends_of(surface);
  const int number = number_of(built, surface);
  const std::vector<Panel> panels = panels_of(surface);
  for (size_t i = 0; i < panels.size(); ++i) {
    const Panel& panel = panels[i];
    const bool is_first = i == 0 || panels[i - 1].bay != panel.bay;
    const bool is_last = i + 1 == panels.size() || panels[i + 1].bay != panel.bay;
    const bool goes_on_across =
        (is_a_deck(surface.role) || surface.role == Role::inner_bottom || surface.role == Role::ramp) &&
        panel.aft.front().y == 0 && panel.fore.front().y == 0;
    if (is_first && !goes_on_across) line(Pen::edge, {panel.aft.front(), panel.fore.front()});
    const bool is_shown = strakes.empty() || strakes.contains(panel.member);
    if (is_last || is_shown) line(is_last ? Pen::edge : Pen::seam, {panel.aft.back(), panel.fore.back()});
    if (!is_shown) continue;

    const Range x = bay_at(built, panel.bay);
    if (!is_in_an_opening(built, {number, panel.middle()})) name(panel.member, x, panel.middle());
    if (surface.strips.contains(panel.bay - 1) &&
        design_.schedule.at(panel.member, x.middle()) !=
            design_.schedule.at(panel.member, bay_at(built, panel.bay - 1).middle()))
      line(Pen::seam, panel.aft.points());
  }
}

void Sketch::add_stiffener(const Stiffener& stiffener) {
  const bool is_heavy =
      is_a_web(stiffener.duty) || is_a_girder(stiffener.duty) || stiffener.duty == structure::Duty::keel_bar;
  for (const Polyline& piece : pieces_of(built, stiffener)) {
    line(is_heavy ? Pen::web : Pen::stiffener, piece.points());
    if (!stiffener.runs_fore_and_aft())
      name(stiffener, {piece.front().x, piece.front().x}, piece.at(0.7 * piece.length()));
    for (size_t i = 1; i < piece.points().size() && stiffener.runs_fore_and_aft(); ++i) {
      const Vec3& from = piece.points()[i - 1];
      name(stiffener, {from.x, piece.points()[i].x}, lerp(from, piece.points()[i], 0.5));
    }
  }
}

void Sketch::add_stiffeners_on(const Surfaces& surfaces) {
  for (const Stiffener& stiffener : built.stiffeners) {
    if (surfaces(built.surfaces[stiffener.surface])) add_stiffener(stiffener);
  }
}

void Sketch::add_openings_in(const Surfaces& surfaces) {
  for (const structure::Opening& opening : built.openings) {
    if (std::ranges::none_of(opening.surfaces, [&](int surface) { return surfaces(built.surfaces[surface]); }))
      continue;
    const std::vector<Vec3> corners = corners_of(built, opening);
    if (corners.empty() || (opening.is_in_sheets() && opening.cover == structure::Opening::Cover::none)) continue;
    Points on_paper(corners.size());
    std::ranges::transform(corners, on_paper.begin(), project_);
    view.add(Pen::opening, rounded(on_paper, opening.radius));
    if (opening.cover == structure::Opening::Cover::none) continue;
    for (int i = 0; i < 2 && opening.radius == 0; ++i)
      view.strokes.push_back({Pen::opening, {on_paper[i], on_paper[i + 2]}});
    const Range& high = opening.normal.z != 0 ? opening.y : opening.z;
    note(opening_text(opening.name, {(opening.is_in_sheets() ? opening.y : opening.x).length(), high.length()},
                      opening.radius),
         lerp(corners[2], corners[3], 0.5));
  }
  add_patches_in(surfaces);
}

/// The file's size comes first, where the model has moved an end to a frame.
std::string Sketch::opening_text(const std::string& name, const std::array<double, 2>& size, double radius) const {
  const auto text_of = [](const std::array<double, 2>& own) {
    return fixed(1000 * own[0], 0) + " × " + fixed(1000 * own[1], 0);
  };
  std::string text = name + ' ' + text_of(size);
  if (const auto asked = std::ranges::find(design_.vessel.openings, name, &vessel::Opening::name);
      asked != design_.vessel.openings.end()) {
    if (text_of(asked->size) != text_of(size))
      text = style_.say("{} {}, modelled as {}", name, text_of(asked->size), text_of(size));
    if (const std::optional<double> last = asked->repeat_to)
      text += style_.say(" (fr. {})", frame_text(design_, asked->at.x) + "…" + frame_text(design_, *last));
  }
  return radius > 0 ? text + ", R " + fixed(1000 * radius, 0) : text;
}

void Sketch::add_patches_in(const Surfaces& surfaces) {
  const auto add = [&](Pen pen, const std::vector<Member>& in, const Vec3& at, bool has_a_twin, const Point& half,
                       const std::string& words) {
    const auto is_its_own = [&](const Surface& surface) {
      return std::ranges::find_first_of(surface.strakes, in) != surface.strakes.end();
    };
    for (const Vec3& point : has_a_twin ? std::vector{at, structure::mirrored(at)} : std::vector{at}) {
      const auto plating = nearest_plating(built, point, 0.5, is_its_own);
      if (!plating || !surfaces(built.surfaces[plating->surface])) continue;
      const Point centre = project_(plating->at);
      view.add(pen, Box{{centre.x - half.x, centre.x + half.x}, {centre.y - half.y, centre.y + half.y}}.corners());
      note(words, plating->at);
    }
  };
  for (const vessel::Insert& insert : design_.vessel.inserts)
    add(Pen::seam, {insert.in}, insert.at, insert.mirror, {insert.size / 2, insert.size / 2},
        style_.say("insert {:g} mm", insert.thickness));
  for (const vessel::Opening& asked : design_.vessel.openings) {
    if (std::ranges::count(built.openings, asked.name, &structure::Opening::name) == 0)
      add(Pen::opening, asked.in, asked.at, asked.mirror, {asked.size[0] / 2, asked.size[1] / 2},
          opening_text(asked.name, asked.size, asked.radius));
  }
}

void Sketch::add_sheet_meeting(const Surface& plating, const Surface& other, int side) {
  if (!other.sheet || !plating.traces.contains(other.sheet->station)) return;
  const structure::Sheet& sheet = *other.sheet;
  const Polyline& trace = plating.traces.at(sheet.station).line;
  const auto stands = [&](double girth, int way) {
    return sheet.holds(trace.at(girth) + 0.004 * way * normal_at(plating, trace, girth));
  };
  for (const int way : {side, -side}) {
    const auto shows = [&](double girth) { return stands(girth, way) && (way == side || !stands(girth, side)); };
    for (const Range& part : stretches(trace.length(), shows)) {
      line(pen_for(other, way == side), trace.between(part.from, part.to));
      name(other.strakes.front(), {trace.front().x, trace.front().x}, trace.at(std::lerp(part.from, part.to, 0.6)));
    }
  }
}

void Sketch::add_meetings(const Surfaces& plating, const Surfaces& others, int side) {
  for (const Surface& other : built.surfaces) {
    if (plating(other) || !others(other)) continue;
    for (const Surface& surface : built.surfaces) {
      if (plating(surface)) add_sheet_meeting(surface, other, side);
    }
    for (const Panel& panel : panels_of(other)) {
      for (const auto& [aft, fore] :
           {std::pair(panel.aft.front(), panel.fore.front()), {panel.aft.back(), panel.fore.back()}}) {
        const auto met = nearest_plating(built, aft, vessel::frame_tolerance, plating);
        if (!met || !nearest_plating(built, fore, vessel::frame_tolerance, plating)) continue;
        const Surface& surface = built.surfaces[met->surface];
        if (!surface.traces.contains(panel.bay)) continue;
        const Polyline& trace = surface.traces.at(panel.bay).line;
        const Vec3 normal = normal_at(surface, trace, structure::girth_on(trace, aft, structure::far_away).value_or(0));
        line(pen_for(other, side * dot(normal, panel.middle() - lerp(aft, fore, 0.5)) > 0), {aft, fore});
        name(panel.member, bay_at(built, panel.bay), lerp(aft, fore, 0.5));
      }
    }
  }
}

void Sketch::add_brackets(const std::function<bool(const structure::BracketPlate&)>& is_seen) {
  for (const structure::BracketPlate& plate : bracket_plates(built)) {
    if (!is_seen(plate)) continue;
    const auto& [kind, corner, size, share] = plate.bracket;
    line(Pen::bracket, {corner, plate.tips[0], plate.tips[1], corner});
    note(fmt::format("{0} {1:g}x{1:g}x{2:g}", bracket_label(kind, style_), size.arm, size.thickness),
         lerp(plate.tips[0], plate.tips[1], 0.5));
  }
}

void Sketch::add_strut(Member member, const Vec3& from, const Vec3& to) {
  const double radius = design_.schedule.at(member, from.x).profile.height / 2000;
  const Point start = project_(from);
  const Point run = project_(to) - start;
  const double length = std::hypot(run.x, run.y);
  const Pen pen = structure::duty_of(member) == structure::Duty::pillar ? Pen::profile : Pen::spar;
  if (length < radius) {
    view.add(pen, circle(start, radius));
  } else if (structure::duty_of(member) == structure::Duty::wire) {
    view.strokes.push_back({pen, {start, start + run}});
  } else {
    const Point across = radius / length * Point{-run.y, run.x};
    view.add(pen, {start + across, start + run + across, start + run - across, start - across, start + across});
  }
  for (const double part : {0.4, 0.7}) name(member, {from.x, from.x}, lerp(from, to, part));
}

void Sketch::add_frame_scale(const Range& x) {
  view.frames = {design_.vessel.particulars.aft_perpendicular, built.frame_spacing, x};
}

/// A member with several sizes has the frames of each.
std::vector<Label> Sketch::labels_of(Member member, std::vector<Named> pieces) const {
  std::ranges::stable_sort(pieces, {}, [](const Named& piece) { return piece.x.middle(); });
  std::map<std::string, std::pair<std::vector<Range>, Points>> sizes;
  // What runs fore and aft, such as a girder's face bar, does not break a run of what lies across, nor the reverse.
  std::string last_along;
  std::string last_across;
  for (const Named& piece : pieces) {
    auto& [runs, anchors] = sizes[piece.size];
    const bool follows_its_like =
        std::exchange(piece.x.length() > 0 ? last_along : last_across, piece.size) == piece.size;
    if (runs.empty() || (!follows_its_like && runs.back().to < piece.x.from)) runs.push_back(piece.x);
    runs.back().to = std::max(runs.back().to, piece.x.to);
    anchors.push_back(piece.anchor);
  }
  std::vector<Label> labels;
  for (const auto& [size, found] : sizes) {
    std::vector<std::string> frames;
    for (const Range& run : found.first)
      frames.push_back(frame_text(design_, run.from) + (run.length() > 0 ? "…" + frame_text(design_, run.to) : ""));
    const bool says_where = sizes.size() > 1 && view.frames;
    labels.push_back({fmt::format("{} {}{}", member_label(design_.vessel.parts, member, style_), size,
                                  says_where ? style_.say(" (fr. {})", fmt::join(frames, "; ")) : ""),
                      found.second});
  }
  return labels;
}

View Sketch::finished(const std::string& title, const std::string& subtitle) {
  for (const auto& [member, pieces] : named_) {
    view.members.insert(member);
    std::ranges::move(labels_of(member, pieces), std::back_inserter(view.labels));
  }
  for (const auto& [words, anchors] : notes_) view.labels.push_back({words, anchors});
  view.title = title;
  view.subtitle = subtitle;
  return view;
}

}  // namespace mastori::post::drawing
