#include "mastori/analysis/sections/cross_frame.hpp"

#include <algorithm>
#include <map>

#include "mastori/base/text.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::analysis {
namespace {

using vessel::Entry;

solver::LineLoad read_load(const Entry& table, double length) {
  table.allow_only({"q", "over"});
  constexpr vessel::Limits intensity{-1e4, 1e4, "kN/m"};
  const Entry q = table.at("q");
  const auto ends = q.is_list() ? q.items(2, message("one number, or [at the start, at the end]")) : std::vector{q, q};
  solver::LineLoad load{{ends[0].number(intensity), ends[1].number(intensity)}, {0, length}};
  if (const auto over = table.find("over")) {
    const vessel::Range range = vessel::read_range(*over);
    if (range.from < 0 || range.to > length)
      over->refuse("the load reaches past the member", message("Keep it between 0 and {:g} m", length));
    load.over = {range.from, range.to};
  }
  return load;
}

double load_at(const solver::FrameMember& member, double x) {
  double sum = 0;
  for (const auto& [intensity, over] : member.loads) {
    if (x > over[0] && x < over[1]) sum += std::lerp(intensity[0], intensity[1], (x - over[0]) / (over[1] - over[0]));
  }
  return sum;
}

bool loads_are_symmetric(const solver::FrameMember& member) {
  // The load is linear between these cuts, so two points in each piece settle it.
  std::vector<double> cuts;
  for (const solver::LineLoad& load : member.loads)
    cuts.insert(cuts.end(), {load.over[0], load.over[1], member.length - load.over[0], member.length - load.over[1]});
  std::ranges::sort(cuts);
  for (size_t i = 1; i < cuts.size(); ++i) {
    for (const double part : {0.25, 0.75}) {
      const double x = std::lerp(cuts[i - 1], cuts[i], part);
      if (cuts[i] - cuts[i - 1] > 1e-9 && std::abs(load_at(member, x) - load_at(member, member.length - x)) > 1e-6)
        return false;
    }
  }
  return true;
}

solver::FrameMember read_member(const Entry& table, size_t earlier) {
  table.allow_only({"name", "joints", "length", "inertia", "modulus", "symmetric", "loads"});
  const auto joints = table.at("joints").items(2, R"(["A", "B"])");
  solver::FrameMember member{.name = vessel::read_name(table, "member", earlier),
                             .joints = {joints[0].text(), joints[1].text()},
                             .length = table.at("length").number({0.01, 100, "m"}),
                             .inertia = table.at("inertia").number({0.01, 1e9, "cm⁴"})};
  if (member.joints[0] == member.joints[1])
    table.at("joints").refuse("the member starts and ends at one joint", "Name two joints");
  if (const auto symmetric = table.find("symmetric")) member.symmetric = symmetric->flag();
  for (const Entry& load : table.items_of("loads")) member.loads.push_back(read_load(load, member.length));
  if (member.symmetric && !loads_are_symmetric(member)) {
    table.at("loads").refuse("the member is symmetric, but its loads are not",
                             "Give the loads of both halves, or describe the whole frame");
  }
  return member;
}

std::vector<MemberMoments> with_spans(const CrossFrame& given, const solver::EndMoments& ends) {
  std::vector<MemberMoments> members;
  for (size_t i = 0; i < ends.size(); ++i) {
    const auto [sagging, hogging] = moment_range(given.frame.members[i], ends[i]);
    MemberMoments& moments = members.emplace_back(ends[i], sagging, std::max(sagging, hogging));
    if (const auto modulus = given.moduli[i]) moments.stress = bending_stress(moments.largest, *modulus);
  }
  return members;
}

}  // namespace

bool is_frame_file(const std::filesystem::path& file) {
  const Entry root = Entry::read(file);
  return !root.find("particulars") && (root.find("member") || root.find("fixed"));
}

CrossFrame read_frame(const std::filesystem::path& file) {
  const Entry root = Entry::read(file);
  root.allow_only({"format", "name", "fixed", "member"});
  CrossFrame given{root.find("name") ? vessel::read_name(root, "frame", 0) : file.stem().string()};
  const std::vector<Entry> tables = root.at("member").items();
  if (tables.empty()) root.at("member").refuse("the frame has no members", "Add a [[member]]");
  std::map<std::string, int> meeting;
  for (const Entry& table : tables) {
    const solver::FrameMember& member = given.frame.members.emplace_back(read_member(table, given.moduli.size()));
    given.moduli.push_back(table.optional_number("modulus", {0.01, 1e7, "cm³"}));
    for (const std::string& joint : member.joints) ++meeting[joint];
  }
  for (size_t i = 0; i < tables.size(); ++i) {
    const solver::FrameMember& member = given.frame.members[i];
    if (!member.symmetric || meeting[member.joints[1]] == 1) continue;
    tables[i].at("joints").refuse(message("another member meets the mirrored joint \"{}\"", member.joints[1]),
                                  "Name a symmetric member's real joint first and its mirror image second");
  }
  std::vector<std::string_view> joints;
  joints.reserve(meeting.size());
  for (const auto& [joint, count] : meeting) joints.emplace_back(joint);
  for (const Entry& fixed : root.items_of("fixed")) {
    if (!meeting.contains(fixed.text()))
      fixed.refuse(message("no member meets the fixed joint \"{}\"", fixed.text()), suggestion(fixed.text(), joints));
    given.frame.fixed.push_back(fixed.text());
    // Its twin is fixed with it.
    for (const solver::FrameMember& member : given.frame.members) {
      if (member.symmetric && member.joints[1] == fixed.text()) given.frame.fixed.push_back(member.joints[0]);
    }
  }
  return given;
}

CrossResult solve_frame(const CrossFrame& frame) {
  CrossResult result{frame, distribute_moments(frame.frame)};
  result.members = with_spans(frame, result.distribution.moments);
  result.direct = with_spans(frame, solve_directly(frame.frame));
  return result;
}

}  // namespace mastori::analysis
