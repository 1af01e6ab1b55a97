#include "mastori/post/report/vibration_page.hpp"

#include <fmt/format.h>

#include "mastori/analysis/vibration/mode_names.hpp"
#include "mastori/post/report/chart.hpp"
#include "mastori/post/report/html.hpp"
#include "mastori/post/report/hull_picture.hpp"
#include "mastori/post/report/study_page.hpp"
#include "mastori/post/text/seaway_text.hpp"
#include "mastori/post/text/vibration_text.hpp"

namespace mastori::post::report {
namespace {

using analysis::VibrationStudy;

std::string campbell_diagram(const VibrationStudy& study, const Style& style) {
  const vessel::Range rpm{study.engine().rpm.from, (1 + analysis::resonance_margin) * study.cycle.rpm};
  const double near = (1 - analysis::resonance_margin) * study.cycle.rpm;
  const double top = 1.08 * study.found.modes.back().frequency;
  Chart chart{style.say("Engine speed, rpm"), "Hz", {}, 900, 560};
  chart.series.push_back({"", {{near, 0}, {rpm.to, 0}, {rpm.to, top}, {near, top}}, "band", true});
  double labelled = -top;
  int column = 0;
  for (size_t i = 0; i < study.found.modes.size(); ++i) {
    const double frequency = study.found.modes[i].frequency;
    chart.series.push_back({"", {{rpm.from, frequency}, {rpm.to, frequency}}, "thin"});
    // Modes that lie close have their numbers side by side.
    column = frequency - labelled < top / 40 ? column + 1 : 0;
    labelled = column == 0 ? frequency : labelled;
    chart.labels.push_back({{rpm.from + (0.005 + 0.022 * column) * rpm.length(), frequency}, std::to_string(i + 1)});
  }
  size_t rays = 0;
  for (const analysis::Order& order : study.orders) {
    const double end = std::min(rpm.to, 60 * top / order.in_a_turn);
    if (end > rpm.from)
      chart.series.push_back({order_name(order, style),
                              {{rpm.from, order.frequency(rpm.from)}, {end, order.frequency(end)}},
                              pen(rays++)});
  }
  for (const analysis::Crossing& crossing : study.crossings) {
    if (crossing.is_near_service) chart.dots.push_back({crossing.rpm, study.found.modes[crossing.mode].frequency});
  }
  return "<figure>" + drawn(chart) + "</figure>";
}

std::string velocity_curves(const VibrationStudy& study, const Style& style) {
  std::string charts;
  for (const analysis::Shaking& own : study.places) {
    Series curve{place_name(own.place, style), {}, pen(0)};
    for (size_t i = 0; i < study.speeds.size(); ++i) curve.points.push_back({study.speeds[i], own.velocities[i]});
    const double idle = study.speeds.front();
    charts += drawn(
        {style.say("Engine speed, rpm"),
         "mm/s",
         {curve, {style.say("Limit"), {{idle, own.limit}, {study.cycle.rpm, own.limit}}, "limit"}, {"", {{idle, 0}}}}});
  }
  return R"(<div class="columns">)" + charts + "</div>";
}

std::string indicator_diagrams(const analysis::Cycle& cycle, const Style& style) {
  Series by_volume{"", {}, pen(0)};
  Series by_angle = by_volume;
  for (int step = 0; step < analysis::Cycle::steps; step += 2) {
    by_volume.points.push_back({1000 * cycle.volumes[step], cycle.pressures[step] / 1000});
    if (std::abs(analysis::Cycle::angle(step)) <= 180)
      by_angle.points.push_back({analysis::Cycle::angle(step), cycle.pressures[step] / 1000});
  }
  return R"(<div class="columns whole">)" + drawn({style.say("Cylinder volume, dm³"), "MPa", {by_volume}}) +
         drawn({style.say("Crank angle, °"), "MPa", {by_angle}}) + "</div>";
}

/// Bent by the mode, and coloured by how far it moves. She is cut open if that is within her.
std::string mode_picture(const analysis::HullModes& found, size_t number, const Style& style) {
  const analysis::HullMode& mode = found.modes[number];
  const solver::Model& model = found.mesh.model;
  solver::Model bent{.nodes = model.nodes, .shells = model.shells, .beams = model.beams};
  const double size = 0.035 * (model.nodes.back().x - model.nodes.front().x);
  for (int node = 0; node < model.node_count(); ++node) bent.nodes[node] += size * mode.shape.linear(node);
  const auto moved = [&](int cell) {
    const auto nodes = cell < model.shell_count() ? model.shells[cell].nodes()
                                                  : std::span<const int>(model.beams[cell - model.shell_count()].nodes);
    double most = 0;
    for (const int node : nodes) most = std::max(most, norm(mode.shape.linear(node)));
    return std::optional(std::min(most, 1.0));
  };
  const int side = mode.at.y < -0.1 ? 1 : -1;
  const std::vector<double> y = places_of_cells(found.mesh);
  const std::string kind = analysis::kind_of_part(found.mesh.parts, mode.member);
  const bool is_cut = mode.kind == analysis::ModeKind::local && kind != "house" && kind != "spar";
  HullPicture picture(bent, is_cut ? side : -side, 640);
  picture.add([&](int cell) { return !is_cut || side * y[cell] < 0.01; });
  const std::string title =
      fmt::format("{}. {}, {:.1f} Hz", number + 1, mode_name(found, number, style), mode.frequency);
  return "<figure>" + picture.drawing(moved).markup(title) + each_in("figcaption", {title}) + "</figure>";
}

}  // namespace

std::string vibration_page(const VibrationStudy& study, const Notices& warnings, Language language) {
  const Style style{true, language};
  std::string shapes;
  for (size_t i = 0; i < study.found.modes.size(); ++i) shapes += mode_picture(study.found, i, style);
  return study_page(
      study.design.vessel, style.say("Vibration afloat"),
      {{style.say("What the crew feels"),
        html_table(shaking_table(study, style), "dense wraps") + caution(vibration_limits(style)) +
            notes_of(study.design.vessel, warnings, style) + velocity_curves(study, style)},
       {style.say("Campbell diagram"),
        each_in("p",
                {style.say("Each level line is a mode, by its number. The band is within 10 % of the rated speed.")}) +
            campbell_diagram(study, style) + "<ul>" + each_in("li", crossing_advice(study, style)) + "</ul>"},
       {style.say("The engine and the propeller"), each_in("p", {machinery_sentence(study, style)}) +
                                                       indicator_diagrams(study.cycle, style) +
                                                       html_table(orders_table(study, style), "dense")},
       {style.say("Her modes afloat"), each_in("p", {wet_modes_sentence(study.found, style)}) +
                                           html_table(wet_modes_table(study.found, style), "dense") +
                                           R"(<div class="columns">)" + shapes + "</div>"}},
      language);
}

}  // namespace mastori::post::report
