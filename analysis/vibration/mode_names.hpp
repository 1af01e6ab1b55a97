#pragma once

#include "mastori/analysis/vibration/slices.hpp"
#include "mastori/solver/modes.hpp"

namespace mastori::analysis {

/// With its kind, the member that moves and the place of its peak. An estimate is taken to be of the hull girder.
HullMode described(const mesh::HullMesh& mesh, const Slices& slices, solver::Mode mode, bool estimate);

/// Each member's part of her steel's kinetic energy. A stiffener counts with its plating.
std::map<vessel::Member, double> energy_shares(const mesh::HullMesh& mesh, const solver::NodalField& shape);

/// Such as "house" or "spar"; empty for one of the hull's own.
inline std::string kind_of_part(const vessel::Parts& parts, vessel::Member member) {
  const std::optional<int> part = part_of(member);
  return part ? parts[*part].kind : "";
}

/// Where that member moves most.
Vec3 peak_of(const mesh::HullMesh& mesh, const solver::NodalField& shape, vessel::Member member);

}  // namespace mastori::analysis
