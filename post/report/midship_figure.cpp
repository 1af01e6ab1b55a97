#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "mastori/post/files/solid_profile.hpp"
#include "mastori/post/report/figures.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::report {
namespace {

using structure::CrossSection;
using structure::Duty;
using structure::Role;
using vessel::Member;
using vessel::Station;

constexpr double hull_width = 490, label_pitch = 16, head_room = 92;

/// Where a label stands: above the hull, beside it, or below it.
enum class Stand : unsigned char { above, beside, below };

class Section {
 public:
  Section(const rules::Design& design, const Station& frame, const Station& web, const Style& style)
      : design_(design),
        member_sizes_(design, false),
        style_(style),
        frame_(frame),
        web_(web),
        width_(design.vessel.parts.empty() && !design.vessel.structure.framing.any() ? 900 : 1080) {
    for (const Station* station : {&frame, &web}) {
      half_breadth_ = std::max(half_breadth_, station->shell.greatest_y());
      for (const auto& [surface, member, line] :
           cut(*design.structure, design.structure->station_at(station->x)).strakes) {
        z_ = {std::min(z_.from, line.front().z), std::max({z_.to, line.front().z, line.back().z})};
        has_a_bulwark_ |= surface->role == Role::bulwark && station == &frame;
      }
    }
    scale_ = std::min(hull_width / 2 / half_breadth_, 560 / z_.length());
    svg_ = Svg(width_, place({0, 0, z_.from}).y + 135);
  }

  std::string drawn() {
    for (const int side : {1, -1}) {
      side_ = side;
      station_ = side > 0 ? &frame_ : &web_;
      const CrossSection section = cut(*design_.structure, design_.structure->station_at(station_->x));
      add_sheets(section);
      add_framing(section);
      add_plating(section);
      add_labels();
      const std::string number = frame_text(design_, station_->x);
      svg_.text(
          {side > 0 ? width_ - 4 : 4, 14},
          fmt::format("{}, {}", station_->web ? style_.say("Web frame {}", number) : style_.say("Frame {}", number),
                      side > 0 ? style_.say("to starboard") : style_.say("to port")),
          side > 0 ? "heading end" : "heading");
    }
    add_dimensions();
    return svg_.markup(style_.say("Midship section"));
  }

 private:
  struct Label {
    Point anchor;
    std::string text;
  };

  Point place(const Vec3& point) const {
    return {width_ / 2 + side_ * scale_ * point.y, head_room + scale_ * (z_.to - point.z)};
  }

  Points placed(const std::vector<Vec3>& points) const {
    Points on_the_page(points.size());
    std::ranges::transform(points, on_the_page.begin(), [&](const Vec3& point) { return place(point); });
    return on_the_page;
  }

  vessel::Scantling size_of(Member member, Member plating) const {
    return member_sizes_.built(member, {.size_x = station_->x, .plating = plating});
  }

  /// Looking forward, the right half is to starboard. Each half is drawn with y outboard.
  Vec3 folded(const Vec3& point) const { return {point.x, -side_ * point.y, point.z}; }

  /// What lies in this half, of a line that does not leave it twice. It runs outboard or up.
  std::vector<Vec3> half_of(const Polyline& line) const {
    std::vector<Vec3> points;
    for (const Vec3& point : line.points()) {
      if (folded(point).y >= 0) points.push_back(folded(point));
    }
    if (points.size() < 2) return {};
    if (points.back().y < points.front().y && points.back().y == 0) std::ranges::reverse(points);
    return points;
  }

  /// The left half names only what the right one has not.
  void label(Member member, Member plating, const Vec3& anchor, Stand stand) {
    const std::string text =
        fmt::format("{} {}", member_label(design_.vessel.parts, member, style_), size_of(member, plating).name());
    if (named_.insert(text).second) labels_[part_of(member) ? Stand::beside : stand].push_back({place(anchor), text});
  }

  /// A profile that lies in the frame's plane, to the left of a line. Returns the line of its top.
  std::vector<Vec3> add_strip(double depth, const std::vector<Vec3>& line) {
    std::vector<Vec3> inner;
    for (size_t i = 0; i < line.size(); ++i) {
      const auto normal = [&](size_t from, size_t to) {
        return distance(line[from], line[to]) > 1e-6 ? unit(cross({1, 0, 0}, line[to] - line[from])) : Vec3{};
      };
      const Vec3 before = normal(i > 0 ? i - 1 : 0, i);
      const Vec3 after = normal(i, std::min(i + 1, line.size() - 1));
      if (norm(before + after) < 0.1) continue;
      const Vec3 mitre = unit(before + after);
      inner.push_back(line[i] + depth / std::max({dot(mitre, before), dot(mitre, after), 0.5}) * mitre);
    }
    if (inner.empty()) return line;  // it has no length
    std::vector<Vec3> outline = line;
    outline.insert(outline.end(), inner.rbegin(), inner.rend());
    svg_.shape(placed(outline), "profile");
    return inner;
  }

  /// A profile that the section cuts through.
  void add_cut(Member member, Member plating, const Vec3& toe, const Vec3& web) {
    for (const SectionPiece& piece :
         section_pieces(member_sizes_, member, {.size_x = station_->x, .plating = plating})) {
      std::vector<Vec3> corners;
      for (const auto& [along, across] : piece) corners.push_back(toe + along * web + across * cross({1, 0, 0}, web));
      svg_.shape(placed(corners), "cut");
    }
  }

  void add_sheets(const CrossSection& section) {
    for (const structure::Surface* surface : section.sheets) {
      if (!surface->sheet) continue;
      std::vector<Vec3> outline;
      for (const Polyline& side : surface->sheet->outline) {
        for (const Vec3& point : side.points()) outline.push_back({point.x, std::max(0.0, folded(point).y), point.z});
      }
      const auto [inner, outer] = std::ranges::minmax(outline, {}, &Vec3::y);
      if (outer.y == 0) continue;
      svg_.shape(placed(outline), "web");
      const double top = std::ranges::max(outline, {}, &Vec3::z).z;
      const Member member = surface->strakes.front();
      if (side_ < 0 || surface->role != Role::floor)
        label(member, member, {0, std::lerp(inner.y, outer.y, 0.2), top - 0.1},
              surface->role == Role::floor ? Stand::below : Stand::above);
    }
  }

  void add_stiffener(const structure::Stiffener& stiffener, const Polyline& piece) {
    std::vector<Vec3> line = half_of(piece);
    const Vec3 along = piece.points().at(1) - piece.front();
    if (line.empty() || norm(along) == 0) return;
    const structure::Surface& surface = design_.structure->surfaces[stiffener.surface];
    const Member plating = surface.strakes.front();
    if (surface.sheet) {
      svg_.line(placed(line), "edge");
      if (side_ < 0) label(stiffener.member, plating, Polyline(line).at(0.75 * Polyline(line).length()), Stand::below);
      return;
    }
    const bool is_a_beam = structure::is_a_beam(stiffener.duty);
    if (is_a_beam ? line.front().y < line.back().y : cross(folded(along), folded(stiffener.web_at(along))).x < 0)
      std::ranges::reverse(line);
    const Polyline top(add_strip(size_of(stiffener.member, plating).profile.height * mesh::mm, line));
    label(stiffener.member, plating, top.at((is_a_beam ? 0.26 : 0.72) * top.length()),
          is_a_beam ? Stand::above : Stand::beside);
  }

  void add_framing(const CrossSection& section) {
    const structure::Structure& structure = *design_.structure;
    for (const structure::Stiffener* stiffener : section.stiffeners) {
      for (const Polyline& piece : outside_openings(structure, stiffener->surface, stiffener->path))
        add_stiffener(*stiffener, piece);
    }
    for (const structure::Pillar* pillar : section.pillars) {
      const Vec3 foot = folded(pillar->ends[0]);
      const Vec3 head = folded(pillar->ends[1]);
      if (foot.y < 0) continue;
      const Vec3 radius{0, size_of(pillar->member, {}).profile.height / 2 * mesh::mm, 0};
      svg_.box(place(foot - radius), place(head + radius), "profile");
      label(pillar->member, {}, lerp(foot, head, 0.45), Stand::beside);
    }
    for (const auto& [stiffener, toe, web, is_open] : section.profiles) {
      if (is_open || folded(toe).y < 0) continue;
      const Member plating = structure.surfaces[stiffener->surface].strakes.front();
      add_cut(stiffener->member, plating, folded(toe), folded(web));
      if (stiffener->duty != Duty::face_bar)
        label(stiffener->member, plating, folded(toe), stiffener->duty == Duty::girder ? Stand::above : Stand::beside);
    }
  }

  void add_plating(const CrossSection& section) {
    for (const auto& [surface, member, whole] : section.strakes) {
      const std::vector<Vec3> points = half_of(whole);
      if (points.empty()) continue;
      svg_.line(placed(points), "plate");
      const Polyline line(points);
      const Role role = surface->role;
      const Vec3 chord = line.back() - line.front();
      const bool is_inside = role == Role::girder || role == Role::inner_bottom;
      if (is_inside && side_ > 0) continue;
      const bool is_on_top = role == Role::deck || role == Role::coaming;
      const bool is_low = is_inside || role == Role::fin || chord.y > chord.z;
      label(member, member,
            line.at((role == Role::deck           ? 0.12
                     : role == Role::inner_bottom ? 0.7
                                                  : 0.5) *
                    line.length()),
            is_on_top ? Stand::above
            : is_low  ? Stand::below
                      : Stand::beside);
      if (member == surface->strakes.front()) continue;
      const Vec3 across = 5 / scale_ * unit(cross({1, 0, 0}, line.at(1e-3) - line.front()));
      svg_.line(placed({line.front() - across, line.front() + across}), "edge");
    }
  }

  // The outermost anchor takes the row nearest to the hull, so that no leaders cross.
  void add_labels() {
    const double column = place({0, half_breadth_, 0}).x + side_ * 22;
    for (auto& [stand, labels] : labels_) {
      const bool beside = stand == Stand::beside;
      std::ranges::sort(labels, {},
                        [&](const Label& label) { return beside ? label.anchor.y : -side_ * label.anchor.x; });
      double y = beside ? 0 : stand == Stand::above ? head_room - 6 : place({0, 0, z_.from}).y + 6;
      for (const auto& [anchor, text] : labels) {
        y = beside ? std::max(y + label_pitch, anchor.y) : y + (stand == Stand::above ? -label_pitch : label_pitch);
        svg_.line({anchor, {beside ? column - side_ * 8 : anchor.x, y}, {column, y}}, "leader");
        svg_.dot(anchor, "anchor");
        svg_.text({column + side_ * 4, y + 4}, text, side_ > 0 ? "" : "end");
      }
    }
    labels_.clear();
  }

  void add_dimensions() {
    side_ = 1;
    const vessel::Particulars& ship = design_.vessel.particulars;
    const auto millimetres = [](double length) { return fixed(1000 * length, 0); };
    const auto level = [&](double z, const char* classes) {
      svg_.line({place({0, -half_breadth_, z}) + Point{-12, 0}, place({0, half_breadth_, z}) + Point{12, 0}}, classes);
    };
    level(0, "centreline");
    level(ship.draught, "water");
    const double base = place({0, 0, z_.from}).y + 122;
    svg_.line({{width_ / 2, 24}, {width_ / 2, base - 22}}, "centreline");
    svg_.dimension({place({0, -half_breadth_, 0}).x, base}, {place({0, half_breadth_, 0}).x, base},
                   millimetres(2 * half_breadth_));
    const auto height = [&](double part, double from, double to, const std::string& words) {
      svg_.dimension(place({0, part * half_breadth_, from}), place({0, part * half_breadth_, to}), words);
    };
    height(0.48, 0, ship.draught, "T " + millimetres(ship.draught));
    height(0.8, 0, frame_.deck_edge().z, "H " + millimetres(frame_.deck_edge().z));
    if (const auto& floor = frame_.floor)
      height(0.2, floor->top - floor->height, floor->top, millimetres(floor->height));
    if (const double bulwark = design_.vessel.bulwark; has_a_bulwark_)
      height(0.9, frame_.deck_edge().z, frame_.deck_edge().z + bulwark, millimetres(bulwark));
    double inner = 0;
    for (const double y : frame_.deck_girders) {
      const double z = frame_.deck_edge().z - 32 / scale_;
      if (y > 0) svg_.dimension(place({0, inner, z}), place({0, y, z}), millimetres(y - inner));
      inner = y;
    }
  }

  const rules::Design& design_;
  analysis::MemberSizes member_sizes_;
  const Style& style_;
  const Station& frame_;
  const Station& web_;
  double width_;
  bool has_a_bulwark_ = false;
  const Station* station_ = nullptr;
  int side_ = 1;
  double half_breadth_ = 0, scale_ = 0;
  vessel::Range z_{0, 0};
  Svg svg_{0, 0};
  std::map<Stand, std::vector<Label>> labels_;
  std::set<std::string> named_;
};

}  // namespace

std::string midship_figure(const rules::Design& design, double x, const Style& style) {
  const Station& frame = design.layout.stations[design.structure->station_at(x)];
  const Station* web = design.layout.nearest(x, &Station::web);
  return Section(design, frame, web != nullptr ? *web : frame, style).drawn();
}

}  // namespace mastori::post::report
