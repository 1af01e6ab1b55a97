#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/report/figures.hpp"
#include "mastori/post/resource.hpp"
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

/// Release 12, which every drawing program opens. It is full size in m, with the profile at the ship's own x and z, the
/// waterlines below it, and the body plan above.
std::string plan_dxf(const vessel::LinesPlan& plan) {
  using View = std::function<report::Point(const Vec3&)>;
  const double gap = plan.x.length() / 20;
  const View profile = [](const Vec3& p) { return report::Point{p.x, p.z}; };
  const View from_above = [&](const Vec3& p) {
    return report::Point{p.x, plan.z.from - gap - plan.half_breadth + p.y};
  };
  std::string dxf = "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n";
  const auto draw = [&](std::string_view layer, std::span<const vessel::PlanLine> lines, const View& view) {
    for (const vessel::PlanLine& line : lines) {
      dxf += fmt::format("0\nPOLYLINE\n8\n{}\n66\n1\n10\n0.0\n20\n0.0\n30\n0.0\n", layer);
      for (const Vec3& point : line.points)
        dxf += fmt::format("0\nVERTEX\n8\n{}\n10\n{:.5f}\n20\n{:.5f}\n", layer, view(point).x, view(point).y);
      dxf += fmt::format("0\nSEQEND\n8\n{}\n", layer);
    }
  };
  draw("BUTTOCKS", plan.buttocks, profile);
  draw("WATERLINES", plan.waterlines, from_above);
  for (const View& view : {profile, from_above}) {
    draw("EDGES", plan.edges, view);
    draw("EDGES", std::vector{plan.sections.front(), plan.sections.back()}, view);
  }
  draw("SECTIONS", plan.sections, [&](const Vec3& p) {
    return report::Point{plan.x.middle() + (p.x < plan.x.middle() ? -p.y : p.y), plan.z.length() + gap + p.z};
  });
  return dxf + "0\nENDSEC\n0\nEOF\n";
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
  const report::Svg plan = report::lines_drawing(lines.plan, lines.vessel.particulars.draught, style);
  const Staging staging(offsets.parent_path());
  std::vector<std::string> files;
  const auto write = [&](const std::filesystem::path& own_ending, const std::string& text) {
    const std::filesystem::path file = std::filesystem::path(offsets).replace_extension(own_ending);
    write_text(staging / file.filename().string(), text);
    files.push_back(file.string());
  };
  write(offsets.extension(), offsets_csv(lines.vessel));
  write(".svg", plan.markup(lines.vessel.name, resource("figure.css")));
  write(".dxf", plan_dxf(lines.plan));
  staging.commit();
  return files;
}

}  // namespace mastori::post
