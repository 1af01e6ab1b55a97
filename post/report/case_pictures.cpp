#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/report/html.hpp"
#include "mastori/post/report/hull_picture.hpp"
#include "mastori/post/report/pictures.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::report {
namespace {

using analysis::CellResult;
using analysis::Check;

void add_arrow(const Point& from, const Point& to, Svg& svg) {
  const double angle = std::atan2(to.y - from.y, to.x - from.x);
  const auto barb = [&](double turn) { return to + Point{-7 * std::cos(angle + turn), -7 * std::sin(angle + turn)}; };
  svg.line({from, to, barb(0.4), barb(-0.4), to}, "pull");
}

void add_water_and_gear(const Check& check, int load_case, const HullPicture& picture, Svg& svg) {
  const vessel::Range& x = check.design.vessel.hull.extent();
  if (const auto& flotation = check.solution.summaries[load_case].flotation) {
    Points surface;
    for (int i = -1; i <= 41; ++i) {
      const double at = std::lerp(x.from, x.to, i / 40.0);
      surface.push_back(picture.place({at, 0, flotation->water.depth({at, 0, 0}) / flotation->water.earth.z.z}));
    }
    svg.line(surface, "water");
  }
  for (const vessel::Weight& item : check.design.vessel.equipment) {
    if (check.solution.summaries[load_case].name.starts_with("equipment"))
      add_arrow(picture.place(item.centre + Vec3{0, 0, x.length() / 12}), picture.place(item.centre), svg);
  }
  for (const auto& [gear, node, force] : arrows_in(check, load_case)) {
    const Vec3& block = check.mesh.model.nodes[node];
    if (norm(force) > 0) add_arrow(picture.place(block), picture.place(block + x.length() / 9 * unit(force)), svg);
  }
}

class CasePictures {
 public:
  CasePictures(const Check& check, const Style& style)
      : check_(check),
        style_(style),
        y_(places_of_cells(check.mesh)),
        from_starboard_(cut_open(check.mesh, y_, -1, width)) {}

  std::string of(int load_case) {
    const analysis::CaseSummary& summary = check_.solution.summaries[load_case];
    const Vec3& force = summary.applied_force;
    std::string facts = style_.say("the loads sum to {}, {}, {} kN in x, y, z", fixed(force.x, 0), fixed(force.y, 0),
                                   fixed(force.z, 0));
    if (summary.flotation) facts = style_.say("afloat at {:.1f} t", summary.flotation->displacement);
    if (summary.sweep) {
      const auto gear = std::ranges::find(check_.gear_cases, load_case, &analysis::GearCase::load_case);
      facts = style_.worded(lead_of(check_, load_case, gear->way));
    }
    return fmt::format(R"(<div class="whole case"><h4>{} <small>{}</small></h4><div class="columns">{}{}</div></div>)",
                       escaped(case_text(check_, load_case, style_)), escaped(facts), loads(load_case),
                       results(load_case));
  }

 private:
  static constexpr int width = 640;

  /// The half that is shown is the one with more in it.
  const HullPicture& showing(bool the_starboard_half) {
    if (!the_starboard_half) return from_starboard_;
    if (!from_port_) from_port_ = cut_open(check_.mesh, y_, 1, width);
    return *from_port_;
  }

  std::string loads(int load_case) {
    const std::vector<double>& pressures = check_.solution.pressures[load_case];
    double most = 0;
    std::array<double, 2> by_side{};
    for (size_t i = 0; i < pressures.size(); ++i) {
      most = std::max(most, std::abs(pressures[i]));
      by_side[y_[i] < 0 ? 1 : 0] += std::abs(pressures[i]);
    }
    const int side = by_side[1] > 1.5 * by_side[0] ? 1 : -1;
    const auto is_loaded = [&](int cell) {
      return cell < std::ssize(pressures) && std::abs(pressures[cell]) > 0.005 * most;
    };
    HullPicture picture = showing(side > 0);
    picture.add([&](int cell) { return is_loaded(cell) && side * y_[cell] < 1e-6; });
    Svg svg = picture.drawing(
        [&](int cell) { return is_loaded(cell) ? std::optional(std::abs(pressures[cell]) / most) : std::nullopt; });
    add_water_and_gear(check_, load_case, picture, svg);
    const std::string title = style_.say("Pressure, kN/m²");
    return "<div>" + svg.markup(title) + ramp_legend(title, std::ceil(10 * most) / 10) + "</div>";
  }

  std::string results(int load_case) {
    const analysis::CellResults& cells = check_.cells[load_case];
    const auto worst = std::ranges::max_element(cells, {}, &CellResult::utilisation);
    float to_port = 0;
    for (size_t i = 0; i < cells.size(); ++i) to_port = std::max(to_port, y_[i] > -1e-6 ? cells[i].utilisation : 0);
    const Svg svg =
        showing(worst->utilisation > 1.01 * to_port).drawing([&](int cell) { return cells[cell].utilisation; });
    const std::string title = style_.say("Utilisation, at most {}", utilisation_text(worst->utilisation, style_));
    return "<div>" + svg.markup(style_.say("Utilisation")) + ramp_legend(title, 1) + "</div>";
  }

  const Check& check_;
  Style style_;
  std::vector<double> y_;
  HullPicture from_starboard_;
  std::optional<HullPicture> from_port_;
};

}  // namespace

std::string case_pictures(const Check& check, const Style& style) {
  CasePictures pictures(check, style);
  std::string html;
  for (int i = 0; i < std::ssize(check.cells); ++i) html += pictures.of(i);
  return html;
}

std::string envelope_picture(const Check& check, const Style& style) {
  const auto worst = [&](int cell) {
    float most = 0;
    for (const analysis::CellResults& cells : check.cells) most = std::max(most, cells[cell].utilisation);
    return most;
  };
  const std::string title = style.say("Utilisation") + " · " + style.say("worst of all cases");
  return cut_open(check.mesh, places_of_cells(check.mesh), -1, 1400).drawing(worst).markup(title) +
         ramp_legend(title, 1);
}

}  // namespace mastori::post::report
