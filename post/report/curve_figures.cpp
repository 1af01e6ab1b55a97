// The report's charts.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/report/chart.hpp"
#include "mastori/post/report/figures.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::report {
namespace {

using hydro::Hydrostatics;

/// The area under a curve between two angles.
Series under(const Points& curve, double from, double to, const char* classes) {
  std::vector<double> xs;
  std::vector<double> ys;
  Series area{"", {{from, 0}}, classes, true};
  for (const Point& point : curve) {
    xs.push_back(point.x);
    ys.push_back(point.y);
  }
  const Curve height = Curve::linear(xs, ys);
  for (int i = 0; i <= 30; ++i)
    area.points.push_back({std::lerp(from, to, i / 30.0), height(std::lerp(from, to, i / 30.0))});
  area.points.push_back({to, 0});
  return area;
}

}  // namespace

std::string utilisation_figure(const analysis::Check& check, const Style& style) {
  constexpr double left = 170;
  constexpr double right = 860;
  constexpr double top = 30;
  constexpr double pitch = 20;
  double most = 1.05;
  for (const auto& [member, comparison] : check.members)
    most = std::max({most, comparison.fe_utilisation(), comparison.rule ? comparison.rule->utilisation() : 0});
  const std::vector<double> ticks = round_ticks({0, std::min(most, 3.0)}, 12);
  const auto place = [&](double utilisation) {
    return std::lerp(left, right, std::min(1.0, utilisation / ticks.back()));
  };
  const double bottom = top + pitch * static_cast<double>(check.members.size());
  Svg svg(900, bottom + 22);
  for (const double tick : ticks) {
    svg.line({{place(tick), top}, {place(tick), bottom}}, "grid");
    svg.text({place(tick), bottom + 15}, fmt::format("{:g}", tick), "middle quiet");
  }
  double y = top;
  const auto bar = [&](double from, double utilisation, const char* classes) {
    svg.box({left, from}, {place(utilisation), from + 7.5}, rules::within_limit(utilisation) ? classes : "bar over");
    svg.text({place(utilisation) + 3, from + 7}, utilisation_text(utilisation, {}), "tiny");
  };
  for (const auto& [member, comparison] : check.members) {
    svg.text({left - 8, y + 14}, member_label(check.design.vessel.parts, member, style), "end");
    if (comparison.rule) bar(y + 2, comparison.rule->utilisation(), "bar rule");
    bar(y + 10.5, comparison.fe_utilisation(), "bar fe");
    y += pitch;
  }
  svg.line({{place(1), top - 4}, {place(1), bottom}}, "limit");
  svg.text({place(1), top - 9}, style.say("Limit"), "middle");
  svg.box({left, 8}, {left + 18, 16}, "bar rule");
  svg.text({left + 23, 16}, style.say("Rule"));
  svg.box({left + 80, 8}, {left + 98, 16}, "bar fe");
  svg.text({left + 103, 16}, style.say("Finite elements"));
  return svg.markup(style.say("Rule against finite elements"));
}

std::string hydrostatic_figures(const analysis::HydroTable& hydro, const Style& style) {
  using Quantity = std::pair<const char*, double (*)(const Hydrostatics&)>;
  const auto chart = [&](const std::string& title, const std::vector<Quantity>& quantities) {
    Chart curves{title, style.say("Draught, m"), {}, 300, 230};
    for (const auto& [name, value] : quantities) {
      Series& series = curves.series.emplace_back(name, Points(), pen(curves.series.size()));
      for (const Hydrostatics& row : hydro.rows) series.points.push_back({value(row), row.draught});
    }
    return drawn(curves);
  };
  using Of = const Hydrostatics&;
  return chart(style.say("Displacement, t"), {{"", [](Of row) { return row.displacement; }}}) +
         chart(style.say("Height, m"), {{"KB", [](Of row) { return row.immersion.centre.z; }},
                                        {"KMt", [](Of row) { return row.immersion.centre.z + row.bmt; }}}) +
         chart("x, m", {{"LCB", [](Of row) { return row.immersion.centre.x; }},
                        {"LCF", [](Of row) { return row.immersion.flotation.x; }}}) +
         chart("TPC, t/cm", {{"", [](Of row) { return row.tpc; }}}) +
         chart("MTC, t·m/cm", {{"", [](Of row) { return row.mtc; }}}) +
         chart(style.say("Coefficient"), {{"Cb", [](Of row) { return row.form.value_or(hydro::Form()).cb; }},
                                          {"Cm", [](Of row) { return row.form.value_or(hydro::Form()).cm; }},
                                          {"Cp", [](Of row) { return row.form.value_or(hydro::Form()).cp; }},
                                          {"Cwp", [](Of row) { return row.form.value_or(hydro::Form()).cwp; }}});
}

std::string gz_figure(const hydro::ConditionStability& condition, std::optional<double> flooding_angle,
                      const Style& style) {
  Points curve;
  for (const auto& [angle, gz] : condition.behaviour.gz) {
    if (angle >= 0 && angle <= 90) curve.push_back({angle, gz});
  }
  if (curve.size() < 2) return "";
  const double last = std::min({40.0, flooding_angle.value_or(40), curve.back().x});
  const double top = std::max(0.2, std::ranges::max(curve, {}, &Point::y).y);
  Chart chart{style.say("Heel to starboard, °"), "GZ, m", {under(curve, 0, std::min(30.0, last), "area")}};
  if (last > 30) chart.series.push_back(under(curve, 30, last, "area darker"));
  chart.series.push_back({"GZ", curve, pen(0)});
  chart.series.push_back({"0.20 m", {{30, 0.2}, {90, 0.2}}, "limit"});
  if (const auto& wind = condition.weather)
    chart.series.push_back({style.say("wind"), {{0, wind->steady_lever}, {90, wind->steady_lever}}, pen(2)});
  if (flooding_angle && *flooding_angle <= 90)
    chart.series.push_back({style.say("flooding angle"), {{*flooding_angle, 0}, {*flooding_angle, top}}, pen(1)});
  return drawn(chart);
}

std::string heeling_figure(const hydro::ConditionStability& condition, const Style& style) {
  constexpr double last = 45;
  std::vector<double> angles;
  std::vector<double> levers;
  Points curve;
  for (const auto& [angle, gz] : condition.behaviour.gz) {
    if (angle < 0 || angle > last) continue;
    angles.push_back(angle);
    levers.push_back(gz);
    curve.push_back({angle, gz});
  }
  if (condition.heelings.empty() || curve.size() < 2) return "";
  const Curve free = Curve::shape_preserving(angles, levers);
  Chart chart{style.say("Heel, °"), "m", {{"GZ", curve, pen(0)}}};
  size_t lines = 0;
  for (const hydro::Heeling& heeling : condition.heelings) {
    // Drawn down from her own GZ, so that each crosses it at the true heel, whatever hangs from her blocks.
    Points arm;
    for (const auto& [angle, net] : heeling.net()) {
      if (angle <= curve.back().x) arm.push_back({angle, free(angle) - net});
    }
    const bool is_water = heeling.gear.empty();
    chart.series.push_back({is_water ? style.say("water on deck") : heeling.gear, arm,
                            is_water ? "dotted" : pen(1 + lines % 3) + (lines / 3 % 2 == 1 ? " dashed" : "")});
    lines += is_water ? 0 : 1;
  }
  return drawn(chart);
}

std::string girder_figures(const analysis::Check& check, const std::vector<int>& cases, const Style& style) {
  using Forces = std::vector<double> analysis::GirderForces::*;
  const auto chart = [&](const std::string& title, Forces from_loads, Forces from_stresses) {
    Chart curves{"x, m", title, {}, 450, 230};
    const auto along = [&](const std::vector<double>& values) {
      Points points(values.size());
      for (size_t i = 0; i < values.size(); ++i) points[i] = {check.girder.x[i], values[i]};
      return points;
    };
    for (size_t i = 0; i < cases.size(); ++i) {
      const std::string& name = check.solution.summaries[cases[i]].name;
      const analysis::GirderForces& forces = check.girder.cases[cases[i]];
      curves.series.push_back(
          {style.term("case", name.substr(name.rfind(' ') + 1)), along(forces.*from_loads), pen(i)});
      curves.series.push_back(
          {i + 1 == cases.size() ? style.say("from FE stresses") : "", along(forces.*from_stresses), "dotted"});
    }
    return drawn(curves);
  };
  return chart(style.say("Shear force, kN"), &analysis::GirderForces::shear, &analysis::GirderForces::fe_shear) +
         chart(style.say("Bending moment, kN·m"), &analysis::GirderForces::moment, &analysis::GirderForces::fe_moment);
}

}  // namespace mastori::post::report
