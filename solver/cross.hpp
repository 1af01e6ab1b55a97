#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

/// Hardy Cross's moment distribution, for plane frames whose joints turn but do not move.
namespace mastori::solver {

/// Pushes inward, and varies linearly between two distances from the member's first joint.
struct LineLoad {
  std::array<double, 2> intensity{};
  std::array<double, 2> over{};
};

struct FrameMember {
  std::string name;
  std::array<std::string, 2> joints;
  double length = 0;
  double inertia = 0;
  bool symmetric = false;  ///< it crosses the centreline, and its second joint mirrors its first
  std::vector<LineLoad> loads;
};

/// A joint that is not fixed and has one member is a pin. Two members that meet have the same side inward.
/// Where three or more meet, inward is on the same hand of each, seen from its first joint.
struct PlaneFrame {
  std::vector<FrameMember> members;
  std::vector<std::string> fixed;
};

/// At each member's first and second joint. Hogging is positive.
using EndMoments = std::vector<std::array<double, 2>>;

/// The release of one joint.
struct CrossStep {
  struct Change {
    int member = 0, end = 0;
    double distributed = 0;
    double carried = 0;  ///< to the member's other end
  };
  std::string joint;
  double unbalance = 0;
  std::vector<Change> changes;
};

struct Distribution {
  EndMoments fixed_end;
  EndMoments shares;  ///< of each joint's stiffness; 0 at a fixed or mirrored joint
  std::vector<CrossStep> steps;
  EndMoments moments;
};

/// Releases the joint that is most out of balance, until nothing is left.
Distribution distribute_moments(const PlaneFrame& frame);

/// The same frame by the finite-element beam, in one solve.
EndMoments solve_directly(const PlaneFrame& frame);

/// The hogging moment at a distance from the first joint.
double moment_at(const FrameMember& member, const std::array<double, 2>& end_moments, double distance);

struct MomentRange {
  double sagging = 0, hogging = 0;  ///< the largest of each, as positive numbers
};
MomentRange moment_range(const FrameMember& member, const std::array<double, 2>& end_moments);

}  // namespace mastori::solver
