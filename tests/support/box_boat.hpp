#pragma once

#include "support/checked.hpp"
#include "support/pontoon.hpp"

namespace mastori::test {

/// A check of `pontoon` with a flat deck and two bulkheads. `keys` go on under [structure].
struct BoxBoat : Checked {
  explicit BoxBoat(const std::string& keys, double size = 0.5, const std::string& hull = "")
      : Checked(pontoon(Scratch(), "bulkheads = [4, 18]\n" + keys, "camber = 0\n" + hull), size) {}

  const analysis::Comparison& of(vessel::Slot slot, int part = 0) const {
    return result.members.at(member_of(part, slot));
  }
  double required(vessel::Member member) const {
    return result.members.at(member).rule.value_or(rules::Assessment{}).required.value;
  }

  /// m² of a plate, or m of a profile.
  double extent(vessel::Member member) const {
    double sum = 0;
    for (const analysis::SteelItem& item : result.steel) sum += item.member == member ? item.extent : 0;
    return sum;
  }

  const analysis::CaseSummary& in(const std::string& name) const { return result.solution.summaries[index(name)]; }

  /// Of the beams of a member whose middles pass a test, in one case.
  std::vector<solver::BeamCuts> forces(vessel::Member member, const std::string& name,
                                       const std::function<bool(const Vec3&)>& where) const {
    const solver::Model& model = result.mesh.model;
    std::vector<solver::BeamCuts> found;
    for (int i = 0; i < model.beam_count(); ++i) {
      const auto [start, end] = model.beams[i].nodes;
      const mesh::Stiffener& own = result.mesh.stiffeners[i];
      if (own.member == member && own.duty != structure::Duty::footing &&
          where(lerp(model.nodes[start], model.nodes[end], 0.5)))
        found.push_back(beam_forces(model, i, result.solution.loads, result.solution.displacements)[index(name)]);
    }
    return found;
  }

  bool finds(const std::string& words) const {
    return std::ranges::any_of(result.grounds.findings, [&](const auto& each) {
      return each.message.english().find(words) != std::string::npos;
    });
  }
};

/// The error that such a boat is refused with.
inline std::string refusal_of(const std::string& keys) {
  return refusal([&] { const BoxBoat boat(keys); });
}

/// Enough to float her.
inline const char* const afloat = "[lightship]\nmass = 80\ncentre = [10, 0, 1.5]\n";

}  // namespace mastori::test
