// The tables of `hydro` and `stability`.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/text/gear_text.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"

namespace mastori::post {
namespace {

std::string sections_table(const analysis::HydroTable& hydro) {
  std::vector<Row> rows{{"x \\ T"}};
  for (const auto& [x, area] : hydro.rows.front().sections) rows.push_back({fixed(x, 2)});
  for (const hydro::Hydrostatics& row : hydro.rows) {
    rows[0].push_back(fixed(row.draught, 3));
    for (size_t i = 0; i < row.sections.size(); ++i) rows[i + 1].push_back(fixed(row.sections[i][1], 2));
  }
  return table(">", rows);
}

std::string levers_table(const hydro::LeverCurve& curve, const Style& style) {
  constexpr size_t per_line = 11;
  std::vector<Row> rows;
  for (size_t i = 0; i < curve.size(); ++i) {
    if (i % per_line == 0) rows.insert(rows.end(), {{"  " + style.say("Heel, °")}, {"  GZ, m"}});
    rows[rows.size() - 2].push_back(fixed(curve[i][0], 0));
    rows.back().push_back(fixed(curve[i][1], 3));
  }
  return table("<>", rows);
}

std::string condition_text(const hydro::ConditionStability& condition, const vessel::Range& perpendiculars,
                           const Style& style) {
  const hydro::Behaviour& behaviour = condition.behaviour;
  Table criteria = criteria_table(condition.criteria, style);
  if (!condition.advice.empty())
    std::ranges::move(advice_table(condition.advice, style).rows, std::back_inserter(criteria.rows));
  for (Row& row : criteria.rows) row.front().insert(0, "  ");
  return fmt::format("{}: {}\n  {}\n{}\n{}\n", style.bold(condition.name), fate_text(behaviour, style),
                     fmt::join(condition_lines(condition, perpendiculars, style), "\n  "),
                     behaviour.upright ? '\n' + levers_table(behaviour.gz, style) : "", table(criteria));
}

std::string cross_curves_table(const std::vector<hydro::CrossCurve>& curves) {
  const auto is_shown = [](double angle) { return angle > 0 && (angle <= 20 || std::fmod(angle, 10) == 0); };
  std::vector<Row> rows{{"T, m", "t"}};
  for (int angle = 5; angle <= 90; angle += 5) {
    if (is_shown(angle)) rows[0].push_back(fmt::format("{}°", angle));
  }
  for (const hydro::CrossCurve& curve : curves) {
    rows.push_back({fixed(curve.draught, 2), fixed(curve.displacement, 1)});
    for (const auto& [angle, kn] : curve.kn) {
      if (is_shown(angle)) rows.back().push_back(fixed(kn, 3));
    }
  }
  return table(">", rows);
}

std::string soundings_table(const analysis::SpaceTable& space, const Style& style) {
  std::vector<Row> rows{style.words({"Sounding, m", "z", "m³", "t", "LCG", "TCG", "KG", "Free surface, m⁴"})};
  for (const hydro::Sounding& row : space.soundings) {
    rows.push_back({fixed(row.sounding, 3), fixed(row.level, 3), fixed(row.volume, 3), fixed(row.mass, 3),
                    fixed(row.centre.x, 3), fixed(row.centre.y, 3), fixed(row.centre.z, 3),
                    fixed(row.free_surface, 3)});
  }
  return table(">", rows);
}

}  // namespace

std::string criterion_text(const hydro::Criterion& criterion, const Style& style) {
  return style.term("criterion", criterion.name) + (criterion.gear.empty() ? "" : fmt::format(" ({})", criterion.gear));
}

Table advice_table(const std::vector<hydro::Criterion>& advice, const Style& style) {
  Table table = criteria_table(advice, style);
  table.rows.front().front() = style.say("Shown beside them, and failing nothing");
  for (size_t i = 0; i < advice.size(); ++i) table.rows[i + 1].back() = advice[i].passed() ? "" : style.say("not met");
  return table;
}

Table criteria_table(const std::vector<hydro::Criterion>& criteria, const Style& style) {
  std::vector<Row> rows{style.words({"Criterion", "Value", "Limit", "Margin", "", ""})};
  for (const hydro::Criterion& criterion : criteria) {
    const int decimals = criterion.unit.starts_with('m') ? 3 : 1;
    rows.push_back(
        {criterion_text(criterion, style) + (criterion.rule.empty() ? "" : ", " + style.term("rule", criterion.rule)),
         fixed(criterion.value, decimals), (criterion.is_most ? "≤ " : "≥ ") + fixed(criterion.limit, decimals),
         fixed(criterion.margin(), decimals), criterion.unit,
         criterion.passed() ? "" : style.verdict(false, style.say("FAILS"))});
  }
  return {"<>>><", rows};
}

std::vector<std::string> condition_lines(const hydro::ConditionStability& condition,
                                         const vessel::Range& perpendiculars, const Style& style) {
  const Vec3& centre = condition.weight.centre;
  std::vector lines{style.say("Displacement {:.1f} t{}; LCG {}, TCG {}, KG {} m", condition.weight.mass,
                              condition.ice > 0 ? style.say(", with {:.1f} t of ice", condition.ice) : "",
                              fixed(centre.x, 3), fixed(centre.y, 3), fixed(centre.z, 3))};
  if (const auto& rest = condition.behaviour.rest) {
    lines.push_back(style.say("Draught {} m aft and {} m forward", fixed(rest->water.draught(perpendiculars.from), 3),
                              fixed(rest->water.draught(perpendiculars.to), 3)));
  }
  if (const auto& upright = condition.behaviour.upright) {
    lines.push_back(style.say(
        "GM {} m, after {} m for free surfaces. {}", fixed(upright->gm(), 3), fixed(upright->free_surface, 3),
        condition.highest_kg
            ? style.say("The highest KG that passes is {:.3f} m.", std::floor(1000 * *condition.highest_kg) / 1000)
            : style.say("No KG passes.")));
  }
  return lines;
}

std::string fate_text(const hydro::Behaviour& behaviour, const Style& style) {
  std::string word = style.term("fate", name_of(behaviour.fate));
  if (!behaviour.rest) return style.verdict(false, style.say("she {}", word));
  if (behaviour.fate == hydro::Fate::upright) return word;
  const double heel = behaviour.rest->attitude.heel / degree;
  return heel > 0 ? style.say("she {} {:.1f}° to starboard", word, heel)
                  : style.say("she {} {:.1f}° to port", word, -heel);
}

Table hydrostatics_table(const analysis::HydroTable& hydro, const Style& style) {
  std::vector<Row> rows{style.words(
      {"T, m", "Volume, m³", "Displacement, t", "LCB", "KB", "Waterplane, m²", "LCF", "BMt", "BMl", "KMt"})};
  for (const hydro::Hydrostatics& row : hydro.rows) {
    const hydro::Immersion& wet = row.immersion;
    rows.push_back({fixed(row.draught, 3), fixed(wet.volume, 2), fixed(row.displacement, 2), fixed(wet.centre.x, 3),
                    fixed(wet.centre.z, 3), fixed(wet.waterplane_area, 2), row.form ? fixed(wet.flotation.x, 3) : "-",
                    fixed(row.bmt, 3), fixed(row.bml, 2), fixed(wet.centre.z + row.bmt, 3)});
  }
  return {">", rows};
}

std::string hydro_text(const analysis::HydroTable& hydro, const Style& style) {
  std::vector<Row> forms{style.words({"T, m", "Wetted, m²", "TPC", "MTC", "Lwl", "Bwl", "Cb", "Cm", "Cp", "Cwp"})};
  for (const hydro::Hydrostatics& row : hydro.rows) {
    forms.push_back({fixed(row.draught, 3), fixed(row.immersion.wetted_area, 2), fixed(row.tpc, 3), fixed(row.mtc, 3)});
    if (const auto& form = row.form) {
      for (const double value : {form->length, form->breadth, form->cb, form->cm, form->cp, form->cwp})
        forms.back().push_back(fixed(value, 3));
    }
  }
  const double trim = hydro.rows.front().trim;
  const std::string attitude = trim == 0  ? style.say("level")
                               : trim > 0 ? style.say("trimmed {:g} m by the stern", trim)
                                          : style.say("trimmed {:g} m by the head", -trim);
  return fmt::format("{}\n\n{}\n{}\n{}\n{}",
                     style.say("{}: {}, in water of {:g} t/m³. Centres are in m, in the ship's axes.",
                               style.bold(hydro.name), attitude, hydro.sea_density),
                     table(hydrostatics_table(hydro, style)), table(">", forms),
                     style.bold(style.say("Sectional areas, m²")), sections_table(hydro));
}

std::string stability_text(const std::string& name, const analysis::Stability& stability, const Style& style) {
  std::string text = style.say("{}: intact stability, with free trim", style.bold(name)) + '\n';
  if (const auto& wave = stability.wave) {
    text +=
        style.say(
            "On a wave {:.2f} m high and {:.1f} m long, with a crest at x = {:.1f}. The criteria are of still water.",
            wave->height, wave->length, wave->crest) +
        '\n';
  }
  text += '\n';
  for (const hydro::ConditionStability& condition : stability.conditions)
    text += condition_text(condition, stability.perpendiculars, style);
  if (!stability.pulls.empty()) text += table(pulls_table(stability.pulls, {}, style)) + '\n';
  if (!stability.cross_curves.empty())
    text += fmt::format("{}\n{}\n", style.bold("KN, m"), cross_curves_table(stability.cross_curves));
  for (const analysis::SpaceTable& space : stability.spaces) {
    text += fmt::format(
        "{}\n{}\n",
        style.say("{}: {:.2f} m³, {:.2f} t when full", style.bold(space.name), space.volume, space.capacity),
        soundings_table(space, style));
  }
  if (stability.conditions.empty()) return text;
  return fmt::format("{}{} {}\n", text, style.passed_or_failed(stability.passed()),
                     style.say("A design aid by the IS Code 2008, not an approved stability booklet."));
}

}  // namespace mastori::post
