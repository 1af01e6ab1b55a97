#include "mastori/post/text/vibration_text.hpp"

#include <fmt/format.h>

#include "mastori/post/text/seaway_text.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

using analysis::ModeKind;
using analysis::resonance_margin;
using analysis::VibrationStudy;

/// The fewest blades more or less that put both of the propeller's orders clear of a frequency at the rated speed.
std::optional<int> blades_clear_of(const VibrationStudy& study, double frequency) {
  const auto& propeller = study.design.vessel.machinery->propeller;
  if (!propeller) return std::nullopt;
  const double turns = study.cycle.rpm / propeller->gear_ratio / 60;
  for (const int blades : {propeller->blades + 1, propeller->blades - 1}) {
    const double rate = blades * turns;
    if (blades >= 3 && std::min(std::abs(frequency / rate - 1), std::abs(frequency / rate / 2 - 1)) > resonance_margin)
      return blades;
  }
  return std::nullopt;
}

std::string advice_for(const VibrationStudy& study, const analysis::Crossing& crossing, const Style& style) {
  const analysis::HullMode& mode = study.found.modes[crossing.mode];
  const analysis::Order& order = study.orders[crossing.order];
  const double clear = (1 + resonance_margin) * order.frequency(study.cycle.rpm);
  std::string text = style.say("Mode {} ({}) meets {} at {:.0f} rpm.", crossing.mode + 1,
                               mode_name(study.found, crossing.mode, style), order_name(order, style), crossing.rpm);
  if (mode.kind == ModeKind::local)
    text +=
        ' ' +
        style.say("It clears at {:.1f} Hz: make it {:.0f} % stiffer about {}, by a deeper profile, a pillar or a stay.",
                  clear, std::ceil(100 * (square(clear / mode.frequency) - 1)), point_text(mode.at));
  if (const auto blades = order.is_of_propeller ? blades_clear_of(study, mode.frequency) : std::nullopt)
    return text + ' ' + style.say("A propeller of {} blades would pass it by.", *blades);
  if (order.is_of_propeller) return text + ' ' + style.say("Another gear ratio would move it.");
  if (!study.engine().mounts)
    return text + ' ' +
           style.say("Resilient mounts of {:.0f} Hz would pass on about a seventh.", std::max(1.0, mode.frequency / 3));
  return text + ' ' + style.say("Keep the engine off that speed.");
}

}  // namespace

std::string mode_name(const analysis::HullModes& found, size_t mode, const Style& style) {
  const analysis::HullMode& own = found.modes[mode];
  if (own.kind == ModeKind::local) return member_text(found.mesh.parts, own.member, style);
  return style.say("hull, {}", style.term("mode", name_of(own.kind))) + (own.estimate ? " *" : "");
}

std::string order_name(const analysis::Order& order, const Style& style) {
  if (!order.is_of_propeller) return style.say("engine order {:g}", order.order);
  return order.order == 1 ? style.say("the blade rate") : style.say("twice the blade rate");
}

std::string wet_modes_sentence(const analysis::HullModes& found, const Style& style) {
  std::string text = style.say(
      "She floats in \"{}\". Dry is with the same masses and no water. Every mode up to {:.0f} Hz was found, and {} of "
      "them "
      "are not listed.",
      found.condition.value_or(""), found.reach, found.unlisted);
  if (std::ranges::any_of(found.modes, &analysis::HullMode::estimate))
    text += ' ' + style.say("A * marks a mode of the hull that shares its motion with local modes near it.");
  return text;
}

Table wet_modes_table(const analysis::HullModes& found, const Style& style) {
  Table table{">>><><",
              {style.words({"Mode", "Hz", "Dry, Hz", "Most of the motion", "Girder share", "Peak at x, y, z"})}};
  for (size_t i = 0; i < found.modes.size(); ++i) {
    const analysis::HullMode& mode = found.modes[i];
    const std::string name = mode_name(found, i, style);
    table.rows.push_back({std::to_string(i + 1), fixed(mode.frequency, 2), fixed(mode.dry_frequency.value_or(0), 2),
                          mode.kind == ModeKind::local ? name : style.bold(name),
                          fixed(100 * mode.girder_share, 0) + " %", point_text(mode.at)});
  }
  return table;
}

std::string machinery_sentence(const VibrationStudy& study, const Style& style) {
  const analysis::Cycle& cycle = study.cycle;
  std::string text = style.say(
      "At {:g} rpm the engine has an air ratio of {:.2f}, a peak of {:.0f} kPa and a mean indicated pressure of {:.0f} "
      "kPa, "
      "for {:.0f} kW indicated.",
      cycle.rpm, cycle.air_ratio, cycle.peak_pressure(), cycle.mean_indicated_pressure, cycle.indicated_power);
  if (study.softest_field)
    text +=
        ' ' + style.say(
                  "The blades press on the hull with up to {:.1f} kPa. The softest plating there rings at {:.0f} Hz, "
                  "if it is flat and simply supported.",
                  study.peak_blade_pressure, study.softest_field->frequency);
  return text;
}

Table orders_table(const VibrationStudy& study, const Style& style) {
  Table table{"<>", {style.words({"At the rated speed", "Hz", "Force, kN", "Moment, kN·m"})}};
  for (const analysis::Order& order : study.orders)
    table.rows.push_back({order_name(order, style), fixed(order.frequency(study.cycle.rpm), 1), fixed(order.force(), 2),
                          fixed(order.moment(), 2)});
  return table;
}

Table shaking_table(const VibrationStudy& study, const Style& style) {
  Table table{"<>>>><>", {style.words({"Place", "Rated, mm/s", "Most, mm/s", "Limit", "At rpm", "Why", "Mode"})}};
  for (const analysis::Shaking& own : study.places) {
    const auto judged = [&](double velocity) { return style.flagged(velocity <= own.limit, fixed(velocity, 1)); };
    table.rows.push_back({place_name(own.place, style), judged(own.velocities.back()), judged(own.greatest()),
                          fixed(own.limit, 1), fixed(study.speeds[own.worst], 0),
                          order_name(study.orders[own.order], style), own.mode ? std::to_string(*own.mode + 1) : ""});
  }
  return table;
}

std::vector<std::string> crossing_advice(const VibrationStudy& study, const Style& style) {
  std::vector<std::string> advice;
  for (const analysis::Crossing& crossing : study.crossings) {
    if (crossing.is_near_service) advice.push_back(advice_for(study, crossing, style));
  }
  if (advice.empty()) advice.push_back(style.say("No listed mode meets an order within 10 % of the rated speed."));
  return advice;
}

std::string vibration_limits(const Style& style) {
  return style.say(
      "Velocities can be off threefold: the damping of 2 % is our choice, and the propeller's formula is recalled, and "
      "was "
      "fitted to large ships. They are rms from 1 to 80 Hz, weighted (recalled), against Lloyd's Register's limits "
      "(confirmed). The shaft's vibration and the plating between stiffeners are not in them. It fails no check.");
}

std::string wet_modes_text(const std::string& name, const analysis::HullModes& found, const Style& style) {
  return fmt::format("{}: {}\n\n{}\n", style.bold(name), model_text(found.mesh, style),
                     table(wet_modes_table(found, style))) +
         paragraph(wet_modes_sentence(found, style));
}

std::string vibration_text(const VibrationStudy& study, const Style& style) {
  std::string text = wet_modes_text(study.design.vessel.name, study.found, style) + '\n' +
                     paragraph(machinery_sentence(study, style)) + table(orders_table(study, style)) + '\n' +
                     table(shaking_table(study, style)) + '\n';
  for (const std::string& advice : crossing_advice(study, style)) text += paragraph(advice);
  return text + '\n' + paragraph(vibration_limits(style));
}

}  // namespace mastori::post
