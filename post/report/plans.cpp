// The drawings that the report holds.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/drawing/paper/formats.hpp"
#include "mastori/post/drawing/views.hpp"
#include "mastori/post/report/html.hpp"
#include "mastori/post/report/pictures.hpp"
#include "mastori/post/text/details_text.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::report {
namespace {

using analysis::Check;
using drawing::Pen;
using drawing::View;

constexpr double page_width = 215;  // mm, before the page is fitted to A4

std::string figure_of(const View& view, double scale) {
  const drawing::Figure figure = lettered(view, scale, page_width);
  drawing::Box paper = figure.box().widened(2);
  const double half = std::max(paper.x.length(), page_width) / 2;
  paper.x = {paper.x.middle() - half, paper.x.middle() + half};
  return fmt::format("<figure>{}<figcaption>{}</figcaption></figure>\n", svg_of(figure, paper, view.title, false),
                     escaped(view.title + (view.subtitle.empty() ? "" : ". " + view.subtitle)));
}

struct Spot {
  std::string what, how;
  double utilisation = 0;  ///< 0 for a finding that has none
  Vec3 at;
};

/// A rule holds for a frame, so its place is that of the member there.
Vec3 place_of(const rules::Design& design, vessel::Member member, double x) {
  const structure::FieldsAndSpans& built = (*design.by_station)[design.structure->station_at(x)];
  for (const structure::Span& span : built.spans) {
    if (span.member == member) return span.line.at(span.line.length() / 2);
  }
  for (const structure::PlateField& field : built.fields) {
    if (field.member == member && !field.lines.empty()) return field.lines.front().at(field.lines.front().length() / 2);
  }
  return {x, 0, 0};
}

std::vector<Spot> spots_of(const Check& check, const Style& style) {
  const rules::Design& design = check.design;
  std::vector<Spot> spots;
  for (const auto& [member, comparison] : check.members) {
    for (const auto& [fitted, rule, fe] : comparison.sizes) {
      const std::string what = member_label(design.vessel.parts, member, style) + ' ' + fitted;
      if (rule) spots.push_back({what, style.say("Rule"), rule->utilisation(), place_of(design, member, rule->x)});
      if (fe)
        spots.push_back({what, kind_text(fe->first, style) + "; " + case_text(check, fe->second.load_case, style),
                         fe->second.utilisation(), fe->second.at});
    }
  }
  for (size_t i = 0; i < check.details.size(); ++i) {
    const analysis::Finding& finding = check.details[i].finding;
    if (check.details[i].is_solved)
      spots.push_back({detail_name(check, i, style), style.say("Detail"), finding.utilisation(), finding.at});
  }
  std::ranges::stable_sort(spots, std::greater(), &Spot::utilisation);
  const auto failing =
      std::ranges::count_if(spots, [](const Spot& spot) { return !rules::within_limit(spot.utilisation); });
  spots.resize(failing > 0 ? failing : std::min<long>(8, std::ssize(spots)));
  for (const analysis::VesselFinding& finding : check.grounds.findings) {
    if (finding.fails)
      spots.push_back({style.term("finding", finding.kind), style.verdict(false, style.say("FAILS")), 0, finding.at});
  }
  return spots;
}

std::string marked(View view, const std::vector<Vec3>& spots, int upward_axis) {
  const double scale = scale_within(view, page_width - 12, 95);
  view.labels.clear();
  view.dimensions.clear();
  for (drawing::Stroke& stroke : view.strokes) {
    if (stroke.pen == Pen::stiffener || stroke.pen == Pen::seam) stroke.pen = Pen::grid;
  }
  for (size_t i = 0; i < spots.size(); ++i) {
    const drawing::Point at{spots[i].x, spots[i][upward_axis]};
    view.add(Pen::finding, drawing::circle(at, 0.9 * scale / 1000), true);
    view.labels.push_back({std::to_string(i + 1), {at}, Pen::finding});
  }
  return figure_of(view, scale);
}

}  // namespace

std::string key_plans(const Check& check, const Style& style) {
  const std::vector<Spot> spots = spots_of(check, style);
  Table table{"><<>", {style.words({"No.", "Member", "Check", "Utilisation", "Frame", "x, y, z"})}};
  for (const auto& [what, how, utilisation, at] : spots)
    table.rows.push_back({std::to_string(table.rows.size()), what, how,
                          utilisation > 0 ? utilisation_text(utilisation, style) : "", frame_text(check.design, at.x),
                          fmt::format("{}, {}, {}", fixed(at.x, 2), fixed(at.y, 2), fixed(at.z, 2))});
  std::vector<Vec3> places(spots.size());
  std::ranges::transform(spots, places.begin(), &Spot::at);
  return marked_plans(check.design, places, style) + html_table(table, "dense wraps");
}

std::string marked_plans(const rules::Design& design, const std::vector<Vec3>& places, const Style& style) {
  return marked(design.vessel.spars.empty() ? drawing::profile_view(design, style) : drawing::rig_view(design, style),
                places, 2) +
         marked(drawing::deck_view(design, vessel::main_deck, style), places, 1);
}

std::string midship_figure(const rules::Design& design, double x, const Style& style) {
  const View view = drawing::section_view(design, design.structure->station_at(x), true, {.language = style.language});
  return figure_of(view, scale_within(view, 160, 170));
}

std::string lines_figures(const vessel::Vessel& vessel, const Style& style) {
  const vessel::Particulars& ship = vessel.particulars;
  const drawing::LinesViews views = drawing::lines_views(
      lines_plan(vessel.hull, {ship.aft_perpendicular, ship.aft_perpendicular + ship.length}, ship.draught),
      ship.draught, style);
  std::string html = figure_of(views.profile, scale_within(views.profile, page_width - 16, 110));
  for (const View* view : {&views.body, &views.as_read}) {
    if (!view->strokes.empty()) html += figure_of(*view, scale_within(*view, 150, 75));
  }
  return html;
}

}  // namespace mastori::post::report
