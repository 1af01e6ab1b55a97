#include <fmt/format.h>

#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

std::string optional_text(const std::optional<double>& value, int places) {
  return value ? fixed(*value, places) : "-";
}

Row row_of(const std::string& label, const solver::EndMoments& values, int decimals, bool blank_zeros = false) {
  Row row{label};
  for (const auto& ends : values) {
    for (const double value : ends) row.push_back(blank_zeros && value == 0 ? "" : fixed(value, decimals));
  }
  return row;
}

}  // namespace

Table steps_table(const analysis::CrossResult& cross, int decimals, const Style& style) {
  const auto& members = cross.given.frame.members;
  const solver::Distribution& distribution = cross.distribution;
  Row ends{style.term("row", "End")};
  for (const solver::FrameMember& member : members) {
    for (const int end : {0, 1}) ends.push_back(fmt::format("{}-{}", member.joints[end], member.joints[1 - end]));
  }
  std::vector<Row> rows{ends, row_of(style.say("Share"), distribution.shares, decimals, true),
                        row_of(style.say("Fixed-end"), distribution.fixed_end, decimals)};
  for (const solver::CrossStep& step : distribution.steps) {
    if (std::abs(step.unbalance) < std::pow(10.0, -decimals)) break;
    solver::EndMoments changes(members.size());
    for (const auto& change : step.changes) {
      changes[change.member][change.end] = change.distributed;
      changes[change.member][1 - change.end] = change.carried;
    }
    rows.push_back(row_of(style.say("Release {}", step.joint), changes, decimals, true));
  }
  rows.push_back(row_of(style.say("Sum"), distribution.moments, decimals));
  solver::EndMoments direct;
  for (const analysis::MemberMoments& moments : cross.direct) direct.push_back(moments.ends);
  rows.push_back(row_of(style.say("FE beams"), direct, decimals));
  return {"<>", rows};
}

Table members_table(const analysis::CrossResult& cross, const Style& style) {
  std::vector<Row> rows{
      style.words({"Member", "Joints", "l, m", "I, cm⁴", "W, cm³", "Start", "End", "Span", "Stress, N/mm²"})};
  for (size_t i = 0; i < cross.members.size(); ++i) {
    const solver::FrameMember& member = cross.given.frame.members[i];
    const analysis::MemberMoments& moments = cross.members[i];
    rows.push_back({part_text(cross, i, style), fmt::format("{}", fmt::join(member.joints, "-")),
                    fixed(member.length, 2), fixed(member.inertia, 1), optional_text(cross.given.moduli[i], 1),
                    fixed(moments.ends[0], 3), fixed(moments.ends[1], 3), fixed(moments.span, 3),
                    optional_text(moments.stress, 1)});
  }
  return {"<<>", rows};
}

Table study_table(const std::vector<analysis::GirderOption>& study, const Style& style) {
  std::vector<Row> rows{style.words({"Girders", "Beam, kN·m", "N/mm²", "Girder, kN·m", "N/mm²"})};
  for (const analysis::GirderOption& option : study) {
    rows.push_back({std::to_string(option.girders), fixed(option.beam_moment, 2), fixed(option.beam_stress, 0),
                    optional_text(option.girder_moment, 1), optional_text(option.girder_stress, 0)});
  }
  return {">", rows};
}

std::string cross_text(const analysis::CrossResult& cross, const Style& style) {
  std::string text = fmt::format(
      "{}\n{}\n\n{}\n{}",
      style.bold(style.say("{}: moment distribution", cross.x ? style.worded(cross.title) : cross.given.name)),
      style.say("Moments in kN·m, hogging positive. Each release balances one joint and carries half over."),
      table(steps_table(cross, 4, style)), table(members_table(cross, style)));
  if (!cross.girder_study.empty()) {
    text += fmt::format("\n{}\n{}{}\n", style.bold(style.say("The deck on evenly spaced girders")),
                        table(study_table(cross.girder_study, style)),
                        style.say("Designers prefer stresses of 0.5 to 0.6 of yield."));
  }
  return text;
}

}  // namespace mastori::post
