#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/post/drawing/paper/formats.hpp"
#include "mastori/post/drawing/views.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/worksheets.hpp"

namespace mastori::post {
namespace {

/// The sections that were read, as a long table. It is faired anew when it is read, so each piece between two knuckles
/// has points enough to keep its shape.
std::string sections_csv(const vessel::Hull& hull) {
  constexpr int points_on_a_piece = 24;
  std::string csv = "x,y,z,knuckle\n";
  double last = -1e9;
  for (const double x : hull.stations()) {
    if (x - last < 1e-4) continue;
    last = x;
    vessel::Section section = hull.section(x);
    section.knuckles.push_back({"", section.line.length()});
    const auto add = [&](double girth, const std::string& knuckle) {
      const Vec3 point = section.line.at(girth);
      csv += fmt::format("{},{},{},{}\n", fixed(x, 5), fixed(point.y, 5), fixed(point.z, 5), knuckle);
    };
    add(0, "");
    double from = 0;
    for (size_t i = 0; i < section.knuckles.size(); ++i) {
      const double to = section.knuckles[i].girth;
      const bool is_straight = to - from < distance(section.line.at(from), section.line.at(to)) + 1e-6;
      for (int step = 1; step < points_on_a_piece && !is_straight; ++step)
        add(std::lerp(from, to, 1.0 * step / points_on_a_piece), "");
      add(to, i + 1 < section.knuckles.size() ? fmt::format("knuckle {}", i + 1) : "");
      from = to;
    }
  }
  return csv;
}

std::string offsets_csv(const vessel::Vessel& vessel) {
  if (vessel.form_stations.empty()) return sections_csv(vessel.hull);
  std::string csv = "x,y,z\n";
  for (const std::vector<Vec3>& station : vessel.form_stations) {
    for (const Vec3& point : station)
      csv += fmt::format("{},{},{}\n", fixed(point.x, 5), fixed(point.y, 5), fixed(point.z, 5));
  }
  return csv;
}

/// All its views, one under the other, each as wide as the paper.
std::string plan_svg(const drawing::LinesViews& views, const std::string& name) {
  constexpr double width = 260;
  drawing::Figure page;
  double top = 0;
  for (const drawing::View* view : {&views.profile, &views.body, &views.as_read}) {
    if (view->strokes.empty()) continue;
    const drawing::Figure figure = lettered(*view, scale_within(*view, width, 130), width);
    page.texts.push_back({{-width / 2, top - 8}, view->title, drawing::Pen::border, 4});
    page.add(figure, {-figure.box().x.middle(), top - 14 - figure.box().y.to});
    top = page.box().y.from;
  }
  return svg_of(page, page.box().widened(5), name, true);
}

}  // namespace

std::vector<std::string> write_lines(const analysis::Lines& lines, const std::filesystem::path& offsets,
                                     const Style& style) {
  const std::string ending = lower_case(offsets.extension().string());
  if (ending != ".csv" && ending != ".txt")
    throw InputError({offsets.string()}, "this is not a name for a table of offsets", "End it in .csv");
  std::error_code ignored;
  if (std::filesystem::equivalent(offsets, lines.vessel.offsets_file, ignored))
    throw InputError({offsets.string()}, "this is the table that the hull is read from", "Give another place with -o");
  const drawing::LinesViews views = drawing::lines_views(lines.plan, lines.vessel.particulars.draught, style);
  const Staging staging(offsets.parent_path());
  std::vector<std::string> files;
  const auto staged = [&](const std::filesystem::path& own_ending) {
    const std::filesystem::path file = std::filesystem::path(offsets).replace_extension(own_ending);
    files.push_back(file.string());
    return staging / file.filename().string();
  };
  write_text(staged(offsets.extension()), offsets_csv(lines.vessel));
  write_text(staged(".svg"), plan_svg(views, lines.vessel.name));
  const double scale = scale_within(views.whole, 380, 240);
  write_dxf(lettered(views.whole, scale, 400), {.scale = scale, .in_metres = true}, staged(".dxf"));
  staging.commit();
  return files;
}

}  // namespace mastori::post
