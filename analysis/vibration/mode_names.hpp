#pragma once

#include "mastori/analysis/vibration/slices.hpp"
#include "mastori/solver/modes.hpp"

namespace mastori::analysis {

/// With its kind, the member that moves and the place of its peak. An estimate is taken to be of the hull girder.
HullMode described(const mesh::HullMesh& mesh, const Slices& slices, solver::Mode mode, bool estimate);

/// Each member's part of her steel's kinetic energy. A stiffener counts with its plating.
std::map<vessel::Member, double> energy_shares(const mesh::HullMesh& mesh, const solver::NodalField& shape);

/// Where that member moves most.
Vec3 peak_of(const mesh::HullMesh& mesh, const solver::NodalField& shape, vessel::Member member);

}  // namespace mastori::analysis
