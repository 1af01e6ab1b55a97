#include "mastori/post/text/verdict_text.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/analysis/verdict/coarse_mesh.hpp"
#include "mastori/post/text/details_text.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

using analysis::Check;

/// The failing sizes of each member beside its worst.
void add_other_sizes(const Check& check, const Style& style, std::vector<std::string>& failures) {
  for (const auto& [member, comparison] : check.members) {
    for (const auto& [fitted, rule, fe] : comparison.sizes) {
      const auto add = [&, size = fitted](double utilisation, double worst, double x, const std::string& by) {
        if (!rules::within_limit(utilisation) && utilisation < worst)
          failures.push_back(style.say("{} {} fails too, at frame {} ({}; {}).",
                                       member_label(check.design.vessel.parts, member, style), size,
                                       frame_text(check.design, x), by, utilisation_text(utilisation, style)));
      };
      if (rule && comparison.rule) add(rule->utilisation(), comparison.rule->utilisation(), rule->x, style.say("Rule"));
      if (fe) add(fe->second.utilisation(), comparison.fe_utilisation(), fe->second.at.x, kind_text(fe->first, style));
    }
  }
}

std::string highest_sentence(const Check& check, const Style& style) {
  const auto& [member, comparison] =
      *std::ranges::max_element(check.members, {}, [](const auto& entry) { return entry.second.fe_utilisation(); });
  const auto& [kind, finding] = comparison.governing();
  return style.say("The highest utilisation by finite elements is {}: {}, {} check, frame {}, in \"{}\".",
                   utilisation_text(finding.utilisation(), style),
                   member_label(check.design.vessel.parts, member, style), kind_text(kind, style),
                   frame_text(check.design, finding.at.x), case_text(check, finding.load_case, style));
}

}  // namespace

std::vector<std::string> failures_of(const Check& check, const Style& style) {
  std::vector<std::string> failures;
  if (!check.unsolved_cases.empty())
    failures.push_back(
        style.say("Not solved, since she sinks or capsizes: {}.", fmt::join(check.unsolved_cases, "; ")));
  std::ranges::move(finding_sentences(check, true, style), std::back_inserter(failures));
  for (const hydro::ConditionStability& condition : check.stability.conditions) {
    std::vector<std::string> unmet;
    for (const hydro::Criterion& criterion : condition.criteria) {
      if (!criterion.passed()) unmet.push_back(criterion_text(criterion, style));
    }
    if (!condition.passed())
      failures.push_back(style.say("Stability fails in \"{}\": {}.", condition_name(check, condition.name, style),
                                   fmt::join(unmet, "; ")));
  }
  std::ranges::move(failure_sentences(check, style), std::back_inserter(failures));
  add_other_sizes(check, style, failures);
  for (size_t i = 0; i < check.details.size(); ++i) {
    if (!check.details[i].passed())
      failures.push_back(style.say("Detail {} fails ({}).", detail_name(check, i, style),
                                   utilisation_text(check.details[i].finding.utilisation(), style)));
  }
  return failures;
}

std::string least_margin_sentence(const Check& check, const Style& style) {
  double least = 1e9;
  std::string closest;
  for (const hydro::ConditionStability& condition : check.stability.conditions) {
    for (const hydro::Criterion& criterion : condition.criteria) {
      if (criterion.limit <= 0 || criterion.margin() / criterion.limit >= least) continue;
      least = criterion.margin() / criterion.limit;
      closest = style.say("Stability has its least margin in \"{}\": {} is {:.3g} {}, against {:.3g}.",
                          condition_name(check, condition.name, style), criterion_text(criterion, style),
                          criterion.value, criterion.unit, criterion.limit);
    }
  }
  return closest;
}

std::vector<std::string> governing_sentences(const Check& check, const Style& style) {
  const auto by_rule = [](const auto& entry) { return entry.second.rule ? entry.second.rule->utilisation() : 0; };
  const auto& [member, comparison] = *std::ranges::max_element(check.members, {}, by_rule);
  std::vector<std::string> sentences;
  if (const auto& rule = comparison.rule)
    sentences.push_back(style.say(
        "The highest utilisation by the rules is {}: {} {}, frame {}.", utilisation_text(rule->utilisation(), style),
        member_label(check.design.vessel.parts, member, style), rule->fitted, frame_text(check.design, rule->x)));
  sentences.push_back(highest_sentence(check, style));
  if (const std::string closest = least_margin_sentence(check, style); !closest.empty()) sentences.push_back(closest);
  return sentences;
}

std::vector<std::string> model_sentences(const Check& check, const Style& style) {
  std::vector<std::string> sentences;
  if (const std::optional<Message> doubt = doubt_of_the_mesh(check))
    sentences.push_back(style.say("warning: {}", style.worded(*doubt)) + '.');
  if (check.corroded)
    sentences.push_back(
        style.say("Corroded: the stresses are those without the corrosion addition. The sizes are as built."));
  if (check.mesh.is_frame_model)
    sentences.push_back(
        style.say("The frame model is an estimate, above all for plating. Confirm it with the shell model."));
  return sentences;
}

}  // namespace mastori::post
