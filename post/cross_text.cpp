#include <fmt/format.h>

#include "mastori/post/terminal.hpp"

namespace mastori::post {
namespace {

constexpr int decimals = 4;

std::string optional_text(const std::optional<double>& value, int places) {
  return value ? fixed(*value, places) : "-";
}

Row row_of(const std::string& label, const solver::EndMoments& values, bool blank_zeros = false) {
  Row row{label};
  for (const auto& ends : values) {
    for (const double value : ends) row.push_back(blank_zeros && value == 0 ? "" : fixed(value, decimals));
  }
  return row;
}

/// A column for each member's end, and a row for each release until the changes are too small to print.
std::string steps_table(const analysis::CrossResult& cross) {
  const auto& members = cross.given.frame.members;
  const solver::Distribution& distribution = cross.distribution;
  Row ends{"End"};
  for (const solver::FrameMember& member : members) {
    for (const int end : {0, 1}) ends.push_back(fmt::format("{}-{}", member.joints[end], member.joints[1 - end]));
  }
  std::vector<Row> rows{ends, row_of("Share", distribution.shares, true), row_of("Fixed-end", distribution.fixed_end)};
  for (const solver::CrossStep& step : distribution.steps) {
    if (std::abs(step.unbalance) < std::pow(10.0, -decimals)) break;
    solver::EndMoments changes(members.size());
    for (const auto& change : step.changes) {
      changes[change.member][change.end] = change.distributed;
      changes[change.member][1 - change.end] = change.carried;
    }
    rows.push_back(row_of("Release " + step.joint, changes, true));
  }
  rows.push_back(row_of("Sum", distribution.moments));
  solver::EndMoments direct;
  for (const analysis::MemberMoments& moments : cross.direct) direct.push_back(moments.ends);
  rows.push_back(row_of("FE beams", direct));
  return table("<>", rows);
}

std::string members_table(const analysis::CrossResult& cross) {
  std::vector<Row> rows{{"Member", "Joints", "l, m", "I, cm⁴", "W, cm³", "Start", "End", "Span", "Stress, N/mm²"}};
  for (size_t i = 0; i < cross.members.size(); ++i) {
    const solver::FrameMember& member = cross.given.frame.members[i];
    const analysis::MemberMoments& moments = cross.members[i];
    rows.push_back({member.name, fmt::format("{}", fmt::join(member.joints, "-")), fixed(member.length, 2),
                    fixed(member.inertia, 1), optional_text(cross.given.moduli[i], 1), fixed(moments.ends[0], 3),
                    fixed(moments.ends[1], 3), fixed(moments.span, 3), optional_text(moments.stress, 1)});
  }
  return table("<<>", rows);
}

std::string study_table(const std::vector<analysis::GirderOption>& study) {
  std::vector<Row> rows{{"Girders", "Beam, kN·m", "N/mm²", "Girder, kN·m", "N/mm²"}};
  for (const analysis::GirderOption& option : study) {
    rows.push_back({std::to_string(option.girders), fixed(option.beam_moment, 2), fixed(option.beam_stress, 0),
                    optional_text(option.girder_moment, 1), optional_text(option.girder_stress, 0)});
  }
  return table(">", rows);
}

}  // namespace

std::string cross_text(const analysis::CrossResult& cross, const Style& style) {
  std::string text = fmt::format(
      "{}\nMoments in kN·m, hogging positive. Each release balances one joint and carries half over.\n\n{}\n{}",
      style.bold(cross.given.name + ": moment distribution"), steps_table(cross), members_table(cross));
  if (!cross.girder_study.empty()) {
    text += fmt::format("\n{}\n{}Designers prefer stresses of 0.5 to 0.6 of yield.\n",
                        style.bold("The deck on evenly spaced girders"), study_table(cross.girder_study));
  }
  return text;
}

}  // namespace mastori::post
