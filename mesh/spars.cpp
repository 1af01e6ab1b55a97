#include "mastori/mesh/spars.hpp"

#include <algorithm>

#include "mastori/solver/mechanism.hpp"

namespace mastori::mesh {
namespace {

using structure::Duty;
using structure::Spar;
using structure::Structure;
using Pins = std::array<std::bitset<6>, 2>;

bool is_a_wire(const Spar& spar) { return structure::duty_of(spar.member) == Duty::wire; }

/// Toward the bow, or up for a bar that lies nearly fore and aft.
Vec3 web_across(const Vec3& along) {
  const Vec3 way = unit(along);
  const Vec3 wanted = std::abs(way.x) < 0.8 ? Vec3{1, 0, 0} : Vec3{0, 0, 1};
  return unit(wanted - dot(wanted, way) * way);
}

/// At the two ends of each spar. A joint that nothing else turns goes round with the first spar that is pinned to it,
/// and a spar with two pins keeps its torsion at one.
std::vector<Pins> pins_of(const Structure& structure) {
  std::vector<bool> is_turned(structure.joints.size());
  for (const Spar& spar : structure.spars) {
    for (const int joint : spar.joints) {
      const bool is_an_end = joint == spar.joints.front() || joint == spar.joints.back();
      if (structure.joints[joint].on_plating || !spar.pinned || (!is_an_end && !is_a_wire(spar)))
        is_turned[joint] = true;
    }
  }
  std::vector<Pins> all;
  for (const Spar& spar : structure.spars) {
    Pins& pins = all.emplace_back();
    if (!spar.pinned || is_a_wire(spar)) continue;
    for (const int end : {0, 1}) {
      const int joint = end == 0 ? spar.joints.front() : spar.joints.back();
      if (is_turned[joint]) pins[end].set(4).set(5);
      is_turned[joint] = true;
    }
    pins[1].set(3, pins[0].any() && pins[1].any());
  }
  return all;
}

void require_no_mechanism(const Structure& structure, const std::vector<Pins>& pins, const vessel::Parts& parts) {
  const solver::Material unit_material = solver::isotropic(1, 0.3);
  solver::Model frame{.beam_sections = {{unit_material, 1, 0.1, 0.1, 0, 0.2}, {unit_material, 1}}};
  std::vector<bool> held;
  for (const auto& [at, on_plating] : structure.joints) {
    frame.nodes.push_back(at);
    held.push_back(on_plating);
  }
  for (size_t i = 0; i < pins.size(); ++i) {
    const size_t first = frame.beams.size();
    for (const Edge& edge : edges_of(structure.spars[i].joints))
      frame.beams.push_back(
          {edge, is_a_wire(structure.spars[i]) ? 1 : 0, web_across(frame.nodes[edge[1]] - frame.nodes[edge[0]])});
    frame.beams[first].pins[0] = pins[i][0];
    frame.beams.back().pins[1] = pins[i][1];
  }
  const std::optional<int> loose = solver::freest_node(frame, held);
  if (!loose) return;
  const auto has_it = [&](const Spar& spar) { return !is_a_wire(spar) && std::ranges::count(spar.joints, *loose) > 0; };
  const vessel::Part& part = parts[part_of(std::ranges::find_if(structure.spars, has_it)->member).value_or(0)];
  const Vec3& at = frame.nodes[*loose];
  throw InputError(part.place,
                   message("\"{}\" swings freely at x = {:g}, y = {:g}, z = {:.2f}", part.name, at.x, at.y, at.z),
                   R"(Hold it there in every direction, by wires or struts, or write ends = "fixed")");
}

/// The joints of a fixed spar and of all that go on from its ends: nearly in line, or with no third spar there. A mast
/// in two lengths buckles as one.
std::vector<int> chain_through(const Structure& structure, const Spar& spar) {
  std::vector<int> chain = spar.joints;
  const auto way = [&](int from, int to) { return unit(structure.joints[to].at - structure.joints[from].at); };
  for (int end = 0; end < 2 && !spar.pinned;) {
    const int last = chain.back();
    const auto is_there = [&](const Spar& other) {
      return !is_a_wire(other) && std::ranges::count(other.joints, last) > 0;
    };
    const size_t before = chain.size();
    for (const Spar& other : structure.spars) {
      std::vector<int> next = other.joints;
      if (next.back() == last) std::ranges::reverse(next);
      if (other.pinned || next.front() != last || structure.joints[last].on_plating ||
          std::ranges::count(chain, next[1]) > 0)
        continue;
      if (std::ranges::count_if(structure.spars, is_there) > 2 &&
          dot(way(chain.rbegin()[1], last), way(last, next[1])) < std::cos(30 * degree))
        continue;
      chain.insert(chain.end(), next.begin() + 1, next.end());
      break;
    }
    if (chain.size() > before) continue;
    std::ranges::reverse(chain);
    ++end;
  }
  return chain;
}

/// One that is pinned buckles between its ends. One that is fixed to plating at both ends may also sway, on its longest
/// straight or on its whole height. Any other is taken as a cantilever, whatever stays it has.
double column_length(const Structure& structure, const Spar& spar) {
  const std::vector<int> chain = chain_through(structure, spar);
  const structure::SparJoint& first = structure.joints[chain.front()];
  const structure::SparJoint& last = structure.joints[chain.back()];
  double whole = 0;
  double straight = 0;
  double longest = 0;
  Vec3 way;
  for (const auto& [from, to] : edges_of(chain)) {
    const Vec3& end = structure.joints[to].at;
    const Vec3 run = end - structure.joints[from].at;
    straight = (dot(way, unit(run)) > std::cos(15 * degree) ? straight : 0) + norm(run);
    const double height = norm(cross(end - first.at, last.at - first.at)) / std::max(distance(first.at, last.at), 1e-9);
    longest = std::max({longest, straight, height});
    whole += norm(run);
    way = unit(run);
  }
  return spar.pinned ? whole : first.on_plating && last.on_plating ? std::min(whole, 2 * longest) : 2 * whole;
}

Stiffener piece_of(const Structure& structure, const Spar& spar, double x) {
  return {.member = spar.member,
          .station = std::min(structure.station_at(x), static_cast<int>(structure.stations.size()) - 2),
          .plating = structure.surfaces.front().strakes.front(),
          .column_length = column_length(structure, spar)};
}

/// Stiff spokes to the plating's nodes within the spar's own diameter, or to the nearest few.
void add_footing(Draft& draft, const std::set<int>& plated, const Stiffener& spar, int hub, const Vec3& foot,
                 double diameter) {
  constexpr double shortest = 0.02;
  Chain ring;
  for (double radius = 0.501 * diameter; ring.size() < 4; radius *= 1.1) {
    ring.clear();
    std::ranges::copy_if(plated, std::back_inserter(ring), [&](int node) {
      return vessel::Range{shortest, radius}.holds(distance(draft.nodes[node], foot));
    });
  }
  for (const int node : ring) {
    Draft::Bar& spoke =
        draft.bars.emplace_back(Edge{hub, node}, spar, web_across(draft.nodes[node] - draft.nodes[hub]));
    spoke.stiffener.duty = Duty::footing;
    spoke.pins[1].set(3).set(4).set(5);  // so the spar's moment reaches the plating as a couple
  }
}

void add_spar(Draft& draft, const Spar& spar, const Pins& pins, int first_joint) {
  constexpr double element_length = 0.5;
  const size_t first = draft.bars.size();
  for (const auto& [from, to] : edges_of(spar.joints)) {
    const Vec3 start = draft.nodes[first_joint + from];
    const Vec3 end = draft.nodes[first_joint + to];
    const int count = is_a_wire(spar) ? 1 : std::max(4, divisions(distance(start, end) + 1e-9, element_length));
    for (int step = 1, last = first_joint + from; step <= count; ++step) {
      const int next =
          step == count ? first_joint + to : draft.add_node(lerp(start, end, static_cast<double>(step) / count));
      draft.bars.push_back(
          {{last, next}, piece_of(draft.structure, spar, start.x), web_across(end - start), {}, step == 1});
      last = next;
    }
  }
  draft.bars[first].pins[0] = pins[0];
  draft.bars.back().pins[1] = pins[1];
}

}  // namespace

void add_spars(Draft& draft, const std::vector<solver::Shell>& plating, const vessel::Vessel& vessel) {
  const Structure& structure = draft.structure;
  if (structure.spars.empty()) return;
  const std::vector<Pins> pins = pins_of(structure);
  require_no_mechanism(structure, pins, vessel.parts);

  // A foot is a hair above its plating, so that no two nodes are in one place.
  const auto first_joint = static_cast<int>(draft.nodes.size());
  for (const auto& [at, on_plating] : structure.joints) draft.add_node(at + Vec3{0, 0, on_plating ? 0.002 : 0});
  for (size_t i = 0; i < pins.size(); ++i) add_spar(draft, structure.spars[i], pins[i], first_joint);

  std::set<int> plated;
  for (const solver::Shell& shell : plating) plated.insert(shell.nodes().begin(), shell.nodes().end());
  for (int joint = 0; joint < std::ssize(structure.joints); ++joint) {
    const auto diameter = [&](const Spar& spar) {
      return std::ranges::count(spar.joints, joint) > 0 ? vessel.schedule.given.at(spar.member).profile.height * mm : 0;
    };
    const Spar& widest = *std::ranges::max_element(structure.spars, {}, diameter);
    const auto& [at, on_plating] = structure.joints[joint];
    if (on_plating)
      add_footing(draft, plated, piece_of(structure, widest, at.x), first_joint + joint, at, diameter(widest));
  }
}

}  // namespace mastori::mesh
