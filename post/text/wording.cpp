#include "mastori/post/text/wording.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/text/terminal.hpp"

namespace mastori::post {
namespace {

using analysis::Check;
using analysis::Comparison;
using vessel::Member;

std::string failure_of(const Check& check, Member member, const Comparison& comparison, const Style& style) {
  std::vector<std::string> parts;
  if (const auto& rule = comparison.rule; rule && !comparison.passes_rule()) {
    parts.push_back(style.say("{} fails the rule at frame {} ({})", rule->fitted, frame_text(check.design, rule->x),
                              utilisation_text(rule->utilisation(), style)));
  }
  if (const auto& [kind, finding] = comparison.governing(); !comparison.passes_fe()) {
    parts.push_back(style.say("{} fails the {} check at frame {} in \"{}\" ({})", comparison.fitted,
                              kind_text(kind, style), frame_text(check.design, finding.at.x),
                              case_text(check, finding.load_case, style),
                              utilisation_text(finding.utilisation(), style)));
    if (check.solution.summaries[finding.load_case].sweep)
      parts.back() += ", " + style.worded(lead_of(check, finding.load_case, finding.way));
  }
  return fmt::format(
      "{}: {}. {}", style.bold(member_text(check.design.vessel.parts, member, style)), fmt::join(parts, "; "),
      comparison.remedy ? style.say("{} is likely to pass.", comparison.remedy->name()) : layout_advice(member, style));
}

}  // namespace

std::string member_text(const vessel::Parts& parts, Member member, const Style& style) {
  return style.worded(title_of(parts, member));
}

std::string member_label(const vessel::Parts& parts, Member member, const Style& style) {
  std::string label = member_text(parts, member, style);
  const std::optional<int> part = part_of(member);
  std::replace(label.begin() + (part ? std::ssize(parts[*part].name) : 0), label.end(), '_', ' ');
  return label;
}

std::string_view set_title(std::string_view set) { return set == "gl" ? "GL" : set == "korea" ? "KF" : "Türk Loydu"; }

std::string kind_text(analysis::CheckKind kind, const Style& style) { return style.term("check", name_of(kind)); }

std::string source_text(const rules::Working& working, const Style& style) {
  const std::string mark = style.term("mark", name_of(working.source.mark));
  return working.basis == rules::Basis::turk_loydu ? mark : fmt::format("{}, {}", working.source.rule, mark);
}

std::string condition_name(const Check& check, const std::string& name, const Style& style) {
  const auto& conditions = check.design.vessel.conditions;
  const auto own = std::ranges::find(conditions, name, &vessel::Condition::name);
  return own == conditions.end() || own->implied || own->standard ? style.term("case", name) : name;
}

std::string case_text(const Check& check, int load_case, const Style& style, bool numbered) {
  const analysis::CaseSummary& summary = check.solution.summaries[load_case];
  const std::string& name = summary.name;
  const auto condition_text = [&](const std::string& condition) {
    const auto& conditions = check.design.vessel.conditions;
    const auto own = std::ranges::find(conditions, condition, &vessel::Condition::name);
    return numbered && own != conditions.end() ? fmt::format("#{}", own - conditions.begin() + 1)
                                               : condition_name(check, condition, style);
  };
  const size_t space = name.rfind(' ');
  if (summary.sweep) return fmt::format("{} {}", style.term("case", name.substr(0, name.find(' '))), summary.subject);
  if (summary.flooded) return style.term("case", "flooded") + name.substr(name.find(' '));
  if (summary.pressed_up) return fmt::format("{} {}", style.term("case", "tank"), summary.subject);
  if (summary.flotation)
    return fmt::format("{} {}", condition_text(name.substr(0, space)), style.term("case", name.substr(space + 1)));
  if (summary.subject.empty()) return style.term("case", name);
  return style.say("{} with {}", style.term("case", name.substr(0, name.find(" with "))),
                   condition_text(summary.subject));
}

std::string bracket_label(vessel::BracketKind kind, const Style& style) {
  std::string label = style.term("bracket", name_of(kind));
  std::ranges::replace(label, '_', ' ');
  return label;
}

std::string frame_text(const rules::Design& design, double x) {
  const double spacing = design.layout.dimensions.frame_spacing;
  const double frames = (x - design.vessel.particulars.aft_perpendicular) / spacing;
  if (std::abs(frames - std::round(frames)) * spacing <= vessel::frame_tolerance) return fixed(frames, 0);
  return fmt::format("{}{}{}", fixed(std::floor(frames), 0), frames < 0 ? "/" : "-", fixed(std::ceil(frames), 0));
}

std::string part_text(const analysis::CrossResult& cross, size_t member, const Style& style) {
  const std::string& name = cross.given.frame.members[member].name;
  if (!cross.x) return name;  // a frame file's names are the user's
  const size_t end = name.find_last_not_of("0123456789 ") + 1;
  return style.term("part", name.substr(0, end)) + name.substr(end);
}

std::string wall_text(const std::string& wall, const Style& style) {
  constexpr std::string_view at = " at ";
  return style.say("{} at {}", wall.substr(0, wall.rfind(at)), wall.substr(wall.rfind(at) + at.size()));
}

std::vector<std::string> failure_sentences(const Check& check, const Style& style) {
  std::multimap<float, std::string, std::greater<>> worst_first;
  for (const auto& [member, comparison] : check.members) {
    if (comparison.passes()) continue;
    const double utilisation =
        std::max(comparison.fe_utilisation(), comparison.rule ? comparison.rule->utilisation() : 0);
    worst_first.emplace(static_cast<float>(utilisation), failure_of(check, member, comparison, style));
  }
  std::vector<std::string> sentences;
  sentences.reserve(worst_first.size());
  for (const auto& [utilisation, sentence] : worst_first) sentences.push_back(sentence);
  return sentences;
}

std::string layout_advice(Member member, const Style& style) {
  if (part_of(member) && !is_plate(member))
    return style.say("No stock size will do: shorten its span by a girder, a pillar, a wall or a stay.");
  if (part_of(member)) return style.say("No stock size will do: set its stiffeners closer, or shorten their span.");
  switch (member) {
    case Member::deck_beam: return style.say("No stock size will do: add a deck girder, to shorten the beams' span.");
    case Member::web_beam:
      return style.say("No stock size will do: add a pillar under the web beams, or more web frames.");
    case Member::deck_girder: return style.say("No stock size will do: add a web frame or a pillar under the girders.");
    case Member::pillar: return style.say("No stock size will do: add more pillars, to share the load.");
    case Member::web_frame: return style.say("No stock size will do: add more web frames, or raise the floors.");
    case Member::floor:
    case Member::face_bar:
    case Member::centre_girder:
    case Member::side_girder:
      return style.say("No stock size will do: raise the floors, or add a side girder, a pillar or a bulkhead.");
    case Member::bulwark:
    case Member::bulwark_stay:
    case Member::rail: return style.say("No stock size will do: lower the bulwark, or set the frames closer.");
    default: return style.say("No stock size will do: set the frames closer, or add a web frame or a girder there.");
  }
}

std::vector<std::string> comparison_sentences(const Check& check, const Style& style, bool with_labels) {
  std::vector<std::string> sentences;
  const auto add = [&](const std::string& opening, const std::function<bool(const Comparison&)>& holds) {
    std::vector<std::string> names;
    for (const auto& [member, comparison] : check.members) {
      if (holds(comparison))
        names.push_back((with_labels ? member_label : member_text)(check.design.vessel.parts, member, style));
    }
    if (!names.empty()) sentences.push_back(fmt::format("{}: {}.", opening, fmt::join(names, ", ")));
  };
  add(style.say("Steel could be saved, by both the rule and FE, in"), &Comparison::has_steel_to_spare);
  add(style.say("The rule is not met by"), [](const Comparison& c) { return !c.passes_rule(); });
  add(style.say("The rule passes, but the FE stress is too high in"),
      [](const Comparison& c) { return c.rule && c.passes_rule() && !c.passes_fe(); });
  add(style.say("The FE stress is too high in"),
      [](const Comparison& c) { return !(c.rule && c.passes_rule()) && !c.passes_fe(); });
  return sentences;
}

}  // namespace mastori::post
