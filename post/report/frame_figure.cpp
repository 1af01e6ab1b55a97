#include <algorithm>

#include "mastori/post/report/figures.hpp"

namespace mastori::post::report {
namespace {

constexpr double frame_width = 900, tallest_ordinate = 46;
constexpr int steps = 24;

/// One member of the plane frame, on the page.
struct Bar {
  Point start, end;
  double drawn_part = 1;  // of its length: half, if it crosses the centreline

  /// `outward` is away from the inside of the hull.
  Point at(double fraction, double outward, int side) const {
    const Point run{end.x - start.x, end.y - start.y};
    const double length = std::hypot(run.x, run.y);
    return {frame_width / 2 + side * (start.x + fraction * run.x - outward * run.y / length),
            start.y + fraction * run.y + outward * run.x / length};
  }
};

double load_at(const solver::FrameMember& member, double distance) {
  for (const auto& [intensity, over] : member.loads) {
    if (distance >= over[0] - 1e-9 && distance <= over[1] + 1e-9)
      return std::lerp(intensity[0], intensity[1], (distance - over[0]) / (over[1] - over[0]));
  }
  return 0;
}

/// A diagram along one member. `sign` is -1 where the member runs clockwise on the right half.
struct Diagram {
  const Bar& bar;
  int side;
  double scale;
  std::function<double(double fraction)> value;

  void draw(Svg& svg, std::string_view classes) const {
    Points outline{bar.at(0, 0, side)};
    for (int i = 0; i <= steps; ++i) {
      const double fraction = bar.drawn_part * i / steps;
      outline.push_back(bar.at(fraction, scale * value(fraction), side));
      if (i % 2 == 0) svg.line({bar.at(fraction, 0, side), outline.back()}, "grid");
    }
    outline.push_back(bar.at(bar.drawn_part, 0, side));
    svg.shape(outline, classes);
  }

  void write(Svg& svg, double fraction, int decimals) const {
    const double ordinate = scale * value(fraction);
    svg.text(bar.at(fraction, ordinate + std::copysign(16, ordinate), side) + Point{0, 4},
             fixed(std::abs(value(fraction)), decimals), "middle halo");
  }
};

void write_span_moment(Svg& svg, const Diagram& moment) {
  int lowest = 0;
  for (int step = 0; step <= 200; ++step)
    lowest = moment.value(step / 200.0) < moment.value(lowest / 200.0) ? step : lowest;
  if (lowest > 20 && lowest < 180 && moment.value(lowest / 200.0) < 0) moment.write(svg, lowest / 200.0, 2);
}

/// The load and the moment that set the scales. The floor's moment would dwarf the rest.
std::pair<double, double> largest_of(const analysis::VesselFrame& frame) {
  const std::vector<solver::FrameMember>& members = frame.cross.given.frame.members;
  double load = 1e-9;
  double moment = 1e-9;
  for (size_t i = 0; i < members.size(); ++i) {
    for (const solver::LineLoad& line : members[i].loads) load = std::max({load, line.intensity[0], line.intensity[1]});
    if (!is_plate(frame.parts[i].member)) moment = std::max(moment, frame.cross.members[i].largest);
  }
  return {load, moment};
}

}  // namespace

std::string frame_figure(const rules::Design& design, const analysis::VesselFrame& frame, const Style& style) {
  const analysis::CrossResult& cross = frame.cross;
  const std::vector<solver::FrameMember>& members = cross.given.frame.members;
  const vessel::Station station = rules::station_at(design, cross.x.value_or(0));
  const double top = station.deck_edge().z;
  const double scale = std::min(330 / station.deck_edge().y, 300 / (top - station.frame_foot()));
  const auto place = [&](double y, double z) { return Point{scale * y, 105 + scale * (top - z)}; };

  const auto bar_of = [&](const auto& part, const solver::FrameMember& member, bool on_deck) {
    const auto& [kind, from, to] = part;
    const double drawn_part = member.symmetric ? 0.5 : 1;
    if (on_deck) return Bar{place(from.y, top), place(to.y, top), drawn_part};
    return Bar{place(from.y, from.z), place(to.y, to.z), drawn_part};
  };

  const auto [most_load, most_moment] = largest_of(frame);
  Svg svg(frame_width, place(0, station.frame_foot()).y + 85);
  for (size_t i = 0; i < members.size(); ++i) {
    const solver::FrameMember& member = members[i];
    const auto& [kind, from, to] = frame.parts[i];
    const bool is_floor = is_plate(kind);
    const bool on_deck = is_a_beam(structure::duty_of(kind));
    const Bar bar =
        is_floor ? Bar{place(to.y, to.z), place(-to.y, to.z), 0.5} : bar_of(frame.parts[i], member, on_deck);
    const double sign = is_floor ? -1 : 1;  // the floor runs inboard, against the rest
    const Diagram load{bar, -1, sign * tallest_ordinate / most_load,
                       [&](double fraction) { return load_at(member, fraction * member.length); }};
    const Diagram moment{
        bar, 1, sign * tallest_ordinate / std::max(most_moment, cross.members[i].largest),
        [&](double fraction) { return moment_at(member, cross.members[i].ends, fraction * member.length); }};
    load.draw(svg, "load");
    moment.draw(svg, "moment");
    for (const int side : {-1, 1}) svg.line({bar.at(0, 0, side), bar.at(bar.drawn_part, 0, side)}, "plate");
    load.write(svg, on_deck || is_floor ? bar.drawn_part / 2 : 0, 2);
    const bool has_last_joint = i + 1 == members.size() && !member.symmetric;
    if (has_last_joint) moment.write(svg, 1, 2);
    write_span_moment(svg, moment);
    svg.dot(bar.at(0, 0, -1), "anchor");
    if (!member.symmetric) svg.dot(bar.at(1, 0, -1), "anchor");
    if (is_floor) continue;
    moment.write(svg, 0, 2);
    svg.text(bar.at(0.12, -13, -1) + Point{0, 4}, member.joints[0], "middle heading");
    if (has_last_joint) svg.text(bar.at(0.9, -13, -1) + Point{0, 4}, member.joints[1], "middle heading");
  }
  svg.line({{frame_width / 2, 8}, {frame_width / 2, place(0, station.frame_foot()).y + 75}}, "centreline");
  svg.text({frame_width / 2 - 14, 16}, style.say("Loads, kN/m"), "heading end");
  svg.text({frame_width / 2 + 14, 16}, style.say("Bending moments, kN·m"), "heading");
  return svg.markup(style.say("Loads and bending moments"));
}

}  // namespace mastori::post::report
