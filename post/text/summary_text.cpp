// What does not fit the screen is counted, never dropped in silence. What the verdict left out is always whole.

#include <algorithm>

#include <fmt/format.h>

#include "mastori/analysis/verdict/coarse_mesh.hpp"
#include "mastori/post/text/gear_text.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/verdict_text.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

using analysis::Check;

constexpr long screen_lines = 38;  // of 40, beside the closing line and the prompt
constexpr long failure_lines = 8, note_lines = 4, assumption_lines = 3;
constexpr long least_sizes = 3, most_sizes = 10, most_gear = 3;

long lines_of(const std::string& text) { return std::ranges::count(text, '\n'); }

/// Takes out the first, and those after it that fit in so many lines.
std::string first_of(std::vector<std::string>& sentences, long lines) {
  std::string text;
  while (!sentences.empty() && (text.empty() || lines_of(text + paragraph(sentences.front())) <= lines)) {
    text += paragraph(sentences.front());
    sentences.erase(sentences.begin());
  }
  return text;
}

/// Her weights and her arrangement come before her sizes, which turn on them.
std::string next_step(const Check& check, const Style& style) {
  if (!check.stability.passed() || !check.unsolved_cases.empty())
    return style.say("mend her stability, by her weights, her openings or her gear's pull. See mastori stability.");
  if (std::ranges::any_of(check.grounds.findings, &analysis::VesselFinding::fails))
    return style.say("mend the first failure below, and check again.");
  if (std::ranges::any_of(check.members, [](const auto& entry) { return !entry.second.passes(); }))
    return style.say("try the sizes below, or let mastori size find the lightest that pass.");
  if (!check.details_passed()) return style.say("try the cures that mastori detail gives.");
  if (std::ranges::count(check.grounds.findings, "unsupported", &analysis::VesselFinding::kind) > 0)
    return style.say("support what the findings below name, since no pass holds for it.");
  if (check.mesh.is_frame_model || doubt_of_the_mesh(check))
    return style.say("confirm this rough verdict, without --mesh-size and --model.");
  return style.say("read what is not checked. Then see her worst details by mastori detail, and run mastori draw.");
}

/// They go to stderr, which a log of the summary lacks.
std::string warnings_line(const Notices& warnings, const Style& style) {
  if (warnings.empty()) return "";
  return style.say("Warnings: {}. Read them above or in the report: each can change the verdict.", warnings.size()) +
         '\n';
}

std::string failures_text(const Check& check, const Style& style) {
  std::vector<std::string> failures = failures_of(check, style);
  const std::string text = first_of(failures, failure_lines);
  return failures.empty() ? text : text + style.verdict(false, style.say("More failures: {}.", failures.size())) + '\n';
}

/// One of each kind comes before a second of any. The worst leads are left to the report: each gear has one, whatever
/// her state.
std::string notes_text(const Check& check, const Style& style) {
  std::map<std::string, int> seen;
  std::multimap<int, std::string> by_turn;
  for (const analysis::VesselFinding& finding : check.grounds.findings) {
    if (!finding.fails && finding.kind != "lead")
      by_turn.emplace(seen[finding.kind]++, finding_sentence(finding, style));
  }
  std::vector<std::string> notes;
  notes.reserve(by_turn.size());
  for (const auto& [turn, note] : by_turn) notes.push_back(note);
  const std::string text = first_of(notes, note_lines);
  return notes.empty() ? text : text + style.say("More findings: {}.", notes.size()) + '\n';
}

std::string assumptions_text(const Check& check, const Style& style) {
  const std::string sentence = assumptions_sentence(check, true, style);
  if (sentence.empty()) return "";
  if (lines_of(paragraph(sentence)) <= assumption_lines) return paragraph(sentence);
  const auto count =
      std::ranges::count_if(check.grounds.assumed, [](const auto& each) { return each.size_of.has_value(); });
  return paragraph(
      style.say("{} sizes are not given. The verdict holds only for those that were taken, or stronger ones.", count));
}

std::string details_line(const Check& check, const Style& style) {
  if (check.details.empty()) return "";
  return style.say("Details that pass: {} of {}.", std::ranges::count_if(check.details, &analysis::Detail::passed),
                   check.details.size()) +
         '\n';
}

/// The gear with the least in hand.
std::string gear_text(const Check& check, const Style& style) {
  std::vector<analysis::GreatestPull> pulls = greatest_pulls(check);
  if (pulls.empty()) return "";
  std::ranges::stable_sort(pulls, {}, [](const analysis::GreatestPull& pull) {
    // A hull that fails without its gear allows none of it, and then stability tells them apart.
    const auto in_hand = [&](double allowed) { return static_cast<float>(allowed / pull.given); };
    return std::pair(in_hand(pull.greatest()), in_hand(pull.stability ? pull.stability->value : 0));
  });
  const long more = std::ssize(pulls) - most_gear;
  if (more > 0) pulls.resize(most_gear);
  return table(pulls_table(pulls, check.design.vessel.parts, style)) +
         (more > 0 ? style.say("More gear: {}.", more) + '\n' : "") + '\n';
}

/// Those that fail, and then the most stressed. By the rule, any well-sized plate is near its limit.
std::string sizes_text(const Check& check, long lines, const Style& style) {
  std::vector<std::pair<float, Row>> sizes;
  for (const auto& [member, comparison] : check.members) {
    for (const auto& [fitted, rule, fe] : comparison.sizes) {
      auto& [rank, row] = sizes.emplace_back(0, Row{member_text(check.design.vessel.parts, member, style), fitted,
                                                    rule ? utilisation_text(rule->utilisation(), style) : ""});
      if (rule && !rules::within_limit(rule->utilisation())) rank = static_cast<float>(rule->utilisation());
      if (fe) {
        const auto& [kind, finding] = *fe;
        rank = std::max(rank, static_cast<float>(finding.utilisation()));
        row.insert(row.end(), {utilisation_text(finding.utilisation(), style), kind_text(kind, style),
                               case_text(check, finding.load_case, style), point_text(finding.at)});
      }
    }
  }
  std::ranges::stable_sort(sizes, std::greater(), [](const auto& size) { return size.first; });
  const long shown = std::min(std::clamp(lines - 4, least_sizes, most_sizes), std::ssize(sizes));
  std::vector<Row> rows{style.words({"Member", "Fitted", "Rule", "FE", "Check", "Case", "x, y, z"})};
  for (std::string& heading : rows.front()) heading = style.bold(heading);
  for (long i = 0; i < shown; ++i) rows.emplace_back(sizes[i].second).resize(rows.front().size());
  return '\n' + table("<<>><", rows) +
         style.say("These are {} of her {} sizes, and 1 is the limit. The report has all, and so has --full.", shown,
                   sizes.size()) +
         "\n\n";
}

}  // namespace

std::string summary_text(const Check& check, const Notices& warnings, const Style& style) {
  const std::string head =
      paragraph(fmt::format("{} {}, {}. {}", style.passed_or_failed(check.passed()),
                            style.bold(check.design.vessel.name),
                            style.say("{} cases", check.solution.summaries.size()), style.say(design_aid_notice))) +
      paragraph(fmt::format("{} {}", style.bold(style.say("Next:")), next_step(check, style))) +
      warnings_line(warnings, style) + failures_text(check, style);
  const std::string margin = check.stability.passed() ? least_margin_sentence(check, style) : "";
  const std::string foot = gear_text(check, style) + (margin.empty() ? "" : paragraph(margin)) +
                           details_line(check, style) + notes_text(check, style) + assumptions_text(check, style) +
                           paragraphs(model_sentences(check, style)) + paragraphs(grounds_sentences(check, style));
  return head + sizes_text(check, screen_lines - lines_of(head + foot), style) + foot;
}

}  // namespace mastori::post
