#include "mastori/solver/cross.hpp"

#include <algorithm>
#include <map>

#include <Eigen/Cholesky>

#include "mastori/solver/elements/elements.hpp"

namespace mastori::solver {
namespace {

/// One end of a member. `turn` is +1 if a hogging moment there turns the member's end clockwise, else -1.
struct End {
  int member = 0, end = 0;
  double turn = 0;
};

struct Joint {
  std::string name;
  std::vector<End> ends;
};

using EndsByJoint = std::map<std::string, std::vector<End>>;

/// For each member, -1 if it is written against the run of the frame, else 1.
std::vector<int> senses_of(const EndsByJoint& by_name, size_t members) {
  std::vector<int> sense(members);
  // Returns whether a member that has its sense gave one to a neighbour.
  const auto pass_on = [&] {
    for (const auto& [name, ends] : by_name) {
      if (ends.size() != 2 || (sense[ends[0].member] == 0) == (sense[ends[1].member] == 0)) continue;
      const int known = sense[ends[0].member] + sense[ends[1].member];
      sense[ends[sense[ends[0].member] == 0 ? 0 : 1].member] = ends[0].end == ends[1].end ? -known : known;
      return true;
    }
    return false;
  };
  for (int& first : sense) {
    if (first == 0) first = 1;
    while (pass_on()) {
    }
  }
  return sense;
}

/// The joints that turn.
std::vector<Joint> free_joints(const PlaneFrame& frame) {
  EndsByJoint by_name;
  for (int i = 0; i < std::ssize(frame.members); ++i) {
    const FrameMember& member = frame.members[i];
    for (int end = 0; end < (member.symmetric ? 1 : 2); ++end) by_name[member.joints[end]].push_back({i, end});
  }
  const std::vector<int> sense = senses_of(by_name, frame.members.size());
  std::vector<Joint> joints;
  for (auto& [name, ends] : by_name) {
    for (End& end : ends) end.turn = sense[end.member] * (end.end == 0 ? -1 : 1);
    if (std::ranges::find(frame.fixed, name) == frame.fixed.end()) joints.push_back({name, ends});
  }
  return joints;
}

/// The integral of the load times `weight(x)`, up to a distance. Exact for a cubic weight.
template <class Weight>
double integrate(const FrameMember& member, double up_to, const Weight& weight) {
  constexpr std::array<std::array<double, 2>, 3> gauss{
      {{0.1127016653792583, 5.0 / 18}, {0.5, 8.0 / 18}, {0.8872983346207417, 5.0 / 18}}};
  double sum = 0;
  for (const auto& [intensity, over] : member.loads) {
    const double loaded = std::min(over[1], up_to) - over[0];
    if (loaded <= 0) continue;
    for (const auto& [at, share] : gauss) {
      const double load = std::lerp(intensity[0], intensity[1], at * loaded / (over[1] - over[0]));
      sum += share * loaded * load * weight(over[0] + at * loaded);
    }
  }
  return sum;
}

std::array<double, 2> fixed_end_moments(const FrameMember& member) {
  const double l = member.length;
  return {integrate(member, l, [&](double x) { return x * square((l - x) / l); }),
          integrate(member, l, [&](double x) { return (l - x) * square(x / l); })};
}

double stiffness(const FrameMember& member) { return (member.symmetric ? 2 : 4) * member.inertia / member.length; }

double unbalance(const Joint& joint, const EndMoments& moments) {
  double sum = 0;
  for (const End& end : joint.ends) sum += end.turn * moments[end.member][end.end];
  return sum;
}

CrossStep release(const PlaneFrame& frame, const Joint& joint, Distribution& table) {
  CrossStep step{joint.name, unbalance(joint, table.moments)};
  for (const auto& [member, end, turn] : joint.ends) {
    const double distributed = -turn * table.shares[member][end] * step.unbalance;
    // Half carries over, and what hogs one end sags the other. A mirrored end does as its twin.
    const double carried = frame.members[member].symmetric ? distributed : -distributed / 2;
    table.moments[member][end] += distributed;
    table.moments[member][1 - end] += carried;
    step.changes.push_back({member, end, distributed, carried});
  }
  return step;
}

}  // namespace

Distribution distribute_moments(const PlaneFrame& frame) {
  Distribution table;
  double largest = 0;
  for (const FrameMember& member : frame.members) {
    const auto moments = table.fixed_end.emplace_back(fixed_end_moments(member));
    largest = std::max({largest, std::abs(moments[0]), std::abs(moments[1])});
  }
  table.moments = table.fixed_end;
  table.shares.resize(frame.members.size());
  const std::vector<Joint> joints = free_joints(frame);
  for (const Joint& joint : joints) {
    double total = 0;
    for (const End& end : joint.ends) total += stiffness(frame.members[end.member]);
    for (const End& end : joint.ends) table.shares[end.member][end.end] = stiffness(frame.members[end.member]) / total;
  }
  // Each release passes on at most half of what it takes, so this ends.
  const auto out_of_balance = [&](const Joint& joint) { return std::abs(unbalance(joint, table.moments)); };
  while (!joints.empty()) {
    const Joint& worst = *std::ranges::max_element(joints, {}, out_of_balance);
    if (!(out_of_balance(worst) > 1e-12 * largest)) break;
    table.steps.push_back(release(frame, worst, table));
  }
  return table;
}

EndMoments solve_directly(const PlaneFrame& frame) {
  const std::vector<Joint> joints = free_joints(frame);
  const auto joint_count = std::ssize(joints);
  // Each member lies along x with its load along -y. These are its end rotations about z, from those of the joints.
  std::vector<Eigen::MatrixXd> end_turns(frame.members.size(), Eigen::MatrixXd::Zero(2, joint_count));
  for (int joint = 0; joint < joint_count; ++joint) {
    for (const auto& [member, end, turn] : joints[joint].ends) {
      end_turns[member](end, joint) = end == 0 ? turn : -turn;
      if (frame.members[member].symmetric) end_turns[member](1, joint) = -turn;
    }
  }

  std::vector<Eigen::Matrix2d> stiffnesses;
  std::vector<Eigen::Vector2d> end_loads;
  Eigen::MatrixXd system = Eigen::MatrixXd::Zero(joint_count, joint_count);
  Eigen::VectorXd loads = Eigen::VectorXd::Zero(joint_count);
  for (size_t i = 0; i < frame.members.size(); ++i) {
    const FrameMember& member = frame.members[i];
    const Model bar{.nodes = {{}, {member.length, 0, 0}},
                    .beam_sections = {{.material = isotropic(1, 0), .i1 = member.inertia}}};
    const Beam beam{.nodes = {0, 1}, .web = {0, 1, 0}};
    std::vector<BeamLoad> on_beam;
    on_beam.reserve(member.loads.size());
    for (const auto& [intensity, over] : member.loads) {
      on_beam.push_back(
          {over[0] / member.length, over[1] / member.length, {{{0, -intensity[0], 0}, {0, -intensity[1], 0}}}});
    }
    constexpr std::array about_z{5, 11};
    stiffnesses.emplace_back(beam_stiffness(bar, beam)(about_z, about_z));
    end_loads.emplace_back(beam_nodal_loads(bar, beam, on_beam)(about_z));
    const double modelled_part = member.symmetric ? 0.5 : 1;
    system += modelled_part * end_turns[i].transpose() * stiffnesses[i] * end_turns[i];
    loads += modelled_part * end_turns[i].transpose() * end_loads[i];
  }
  const Eigen::VectorXd turns = joints.empty() ? loads : system.llt().solve(loads).eval();

  EndMoments moments;
  for (size_t i = 0; i < frame.members.size(); ++i) {
    const Eigen::Vector2d on_ends = stiffnesses[i] * end_turns[i] * turns - end_loads[i];
    moments.push_back({on_ends(0), -on_ends(1)});
  }
  return moments;
}

double moment_at(const FrameMember& member, const std::array<double, 2>& end_moments, double distance) {
  const double l = member.length;
  const double first_reaction = integrate(member, l, [&](double x) { return (l - x) / l; });
  const double free_sagging =
      first_reaction * distance - integrate(member, distance, [&](double x) { return distance - x; });
  return std::lerp(end_moments[0], end_moments[1], distance / l) - free_sagging;
}

MomentRange moment_range(const FrameMember& member, const std::array<double, 2>& end_moments) {
  // The largest of sign * moment: a scan, and finer scans round its best point.
  const auto largest = [&](double sign) {
    constexpr int steps = 200;
    double from = 0;
    double to = member.length;
    double best = from;
    const auto value = [&](double x) { return sign * moment_at(member, end_moments, x); };
    for (int round = 0; round < 4; ++round) {
      const double step = (to - from) / steps;
      for (int i = 0; i <= steps; ++i) best = std::ranges::max(best, from + i * step, {}, value);
      from = std::max(0.0, best - step);
      to = std::min(member.length, best + step);
    }
    return std::max(0.0, value(best));
  };
  return {largest(-1), largest(1)};
}

}  // namespace mastori::solver
