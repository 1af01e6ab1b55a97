#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "mastori/post/files/solid_profile.hpp"
#include "mastori/post/report/figures.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::report {
namespace {

using vessel::Member;
using vessel::Station;

constexpr double width = 900, label_room = 205, label_pitch = 16, head_room = 92;

/// Where a label stands: above the hull, beside it, or below it.
enum class Stand : unsigned char { above, beside, below };

class Section {
 public:
  Section(const rules::Design& design, const Station& frame, const Station& web, const Style& style)
      : design_(design), member_sizes_(design, false), style_(style), frame_(frame), web_(web) {
    for (const Station* station : {&frame, &web}) {
      half_breadth_ = std::max(half_breadth_, station->shell.greatest_y());
      z_ = {std::min(z_.from, station->shell.front().z),
            std::max({z_.to, station->deck_edge().z + design.vessel.bulwark, station->deck.front().z})};
    }
    scale_ = std::min((width / 2 - label_room) / half_breadth_, 420 / z_.length());
    svg_ = Svg(width, place({0, 0, z_.from}).y + 135);
  }

  std::string drawn() {
    for (const int side : {1, -1}) {
      side_ = side;
      station_ = side > 0 ? &frame_ : &web_;
      add_bottom();
      add_framing();
      add_plating();
      add_labels();
      const std::string number = frame_text(design_, station_->x);
      svg_.text({side > 0 ? width - 4 : 4, 14},
                station_->web ? style_.say("Web frame {}", number) : style_.say("Frame {}", number),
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
    return {width / 2 + side_ * scale_ * point.y, head_room + scale_ * (z_.to - point.z)};
  }

  Points placed(const std::vector<Vec3>& points) const {
    Points on_the_page(points.size());
    std::ranges::transform(points, on_the_page.begin(), [&](const Vec3& point) { return place(point); });
    return on_the_page;
  }

  vessel::Scantling size_of(Member member) const {
    return member_sizes_.built(member, {.size_x = station_->x, .plating = Member::floor});
  }

  /// The left half names only what the right one has not.
  void label(Member member, const Vec3& anchor, Stand stand) {
    const std::string text = fmt::format("{} {}", member_label(member, style_), size_of(member).name());
    if (named_.insert(text).second) labels_[stand].push_back({place(anchor), text});
  }

  /// A profile that lies in the frame's plane, to the left of a line that runs outboard and up.
  std::vector<Vec3> add_strip(Member member, const std::vector<Vec3>& line) {
    const double depth = size_of(member).profile.height * mesh::mm;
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

  void add_bottom() {
    if (!station_->floor) return;
    const vessel::Floor& floor = *station_->floor;
    const Polyline& shell = station_->shell;
    std::vector<Vec3> outline = shell.between(station_->root, floor.edge);
    outline.push_back({station_->x, 0, floor.top});
    svg_.shape(placed(outline), "web");
    svg_.line(placed({{0, 0, floor.top}, {0, floor.half_breadth, floor.top}}), floor.inner_bottom ? "plate" : "edge");
    std::vector<double> girders{0};
    girders.insert(girders.end(), station_->side_girders.begin(), station_->side_girders.end());
    for (const double y : girders) {
      const double foot = shell.at(std::max(station_->root, shell.reach_y(y))).z;
      svg_.line(placed({{0, y, foot}, {0, y, floor.top}}), "plate");
      if (!floor.inner_bottom) add_cut(Member::face_bar, Member::floor, {0, y, floor.top}, {0, 0, 1});
      if (side_ < 0)
        label(y == 0 ? Member::centre_girder : Member::side_girder, {0, y, (foot + floor.top) / 2}, Stand::below);
    }
    if (side_ > 0) return;
    const double y = (girders.size() > 1 ? girders[1] : floor.half_breadth) / 2;
    label(Member::floor, {0, y, (shell.at(shell.reach_y(y)).z + floor.top) / 2}, Stand::below);
    label(floor.inner_bottom ? Member::inner_bottom : Member::face_bar,
          {0, (girders.back() + floor.half_breadth) / 2, floor.top}, Stand::below);
  }

  void add_framing() {
    const Station& station = *station_;
    const Member frame = station.web ? Member::web_frame : Member::frame;
    const Member beam = station.web ? Member::web_beam : Member::deck_beam;
    const Polyline inner(add_strip(
        frame, station.shell.between(station.floor ? station.floor->edge : station.root, station.shell.length())));
    label(frame, inner.at(inner.reach_z(std::lerp(station.frame_foot(), station.deck_edge().z, 0.72))), Stand::beside);
    const Polyline under(add_strip(beam, {station.deck.points().rbegin(), station.deck.points().rend()}));
    if (station.deck.length() > 0) label(beam, under.at(0.26 * under.length()), Stand::above);
    for (const double y : station.pillars) {
      const double radius = size_of(Member::pillar).profile.height / 2 * mesh::mm;
      svg_.box(place({0, y - radius, station.bottom_at(y)}), place({0, y + radius, station.deck_at(y)}), "profile");
      label(Member::pillar, {0, y, std::lerp(station.bottom_at(y), station.deck_at(y), 0.45)}, Stand::beside);
    }
    for (const double y : station.deck_girders)
      add_cut(Member::deck_girder, Member::deck, {0, y, station.deck_at(y)}, {0, 0, -1});
    if (!station.deck_girders.empty()) {
      const double y = station.deck_girders[(station.deck_girders.size() - 1) / 2];
      label(Member::deck_girder, {0, y, station.deck_at(y)}, Stand::above);
    }
  }

  void add_plating() {
    const Station& station = *station_;
    const Polyline& shell = station.shell;
    if (const double height = design_.vessel.bulwark; height > 0) {
      const Vec3 top = station.deck_edge() + Vec3{0, 0, height};
      const Polyline stay(add_strip(Member::bulwark_stay, {station.deck_edge(), top}));
      svg_.line(placed({station.deck_edge(), top}), "plate");
      add_cut(Member::rail, Member::bulwark, top, {0, -1, 0});
      label(side_ > 0 ? Member::bulwark : Member::bulwark_stay,
            side_ > 0 ? top - Vec3{0, 0, height / 2} : stay.at(height / 2), Stand::beside);
      if (side_ > 0) label(Member::rail, top, Stand::beside);
    }
    svg_.line(placed(shell.points()), "plate");
    svg_.line(placed(station.deck.points()), "plate");
    if (station.deck.length() > 0) label(Member::deck, station.deck.at(0.12 * station.deck.length()), Stand::above);
    const std::array seams{0.0, station.keel_seam, station.bilge_seam, station.sheer_seam, shell.length()};
    constexpr std::array strakes{Member::keel, Member::bottom, Member::side, Member::sheer_strake};
    for (size_t i = 0; i < strakes.size(); ++i) {
      if (seams[i + 1] <= seams[i]) continue;
      label(strakes[i], shell.at((seams[i] + seams[i + 1]) / 2), i < 2 ? Stand::below : Stand::beside);
      if (i == 0) continue;
      const Vec3 across = 5 / scale_ * unit(cross({1, 0, 0}, shell.at(seams[i] + 1e-3) - shell.at(seams[i] - 1e-3)));
      svg_.line(placed({shell.at(seams[i]) - across, shell.at(seams[i]) + across}), "edge");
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
    svg_.line({{width / 2, 24}, {width / 2, base - 22}}, "centreline");
    svg_.dimension({place({0, -half_breadth_, 0}).x, base}, {place({0, half_breadth_, 0}).x, base},
                   millimetres(2 * half_breadth_));
    const auto height = [&](double part, double from, double to, const std::string& words) {
      svg_.dimension(place({0, part * half_breadth_, from}), place({0, part * half_breadth_, to}), words);
    };
    height(0.48, 0, ship.draught, "T " + millimetres(ship.draught));
    height(0.8, 0, frame_.deck_edge().z, "H " + millimetres(frame_.deck_edge().z));
    if (const auto& floor = frame_.floor)
      height(0.2, floor->top - floor->height, floor->top, millimetres(floor->height));
    if (const double bulwark = design_.vessel.bulwark; bulwark > 0)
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
  const Station frame = rules::station_at(design, x);
  const Station* web = design.layout.nearest(x, &Station::web);
  return Section(design, frame, web != nullptr ? *web : frame, style).drawn();
}

}  // namespace mastori::post::report
