#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "base.hpp"
#include "mastori/solver/assembly.hpp"
#include "mastori/solver/blas.hpp"
#include "mastori/solver/cholesky.hpp"
#include "mastori/solver/cross.hpp"
#include "mastori/solver/drilling.hpp"
#include "mastori/solver/eigenproblem.hpp"
#include "mastori/solver/export.hpp"
#include "mastori/solver/free_body.hpp"
#include "mastori/solver/freedom_map.hpp"
#include "mastori/solver/held_structure.hpp"
#include "mastori/solver/linear/block_matrix.hpp"
#include "mastori/solver/linear/mirror_symmetry.hpp"
#include "mastori/solver/loads.hpp"
#include "mastori/solver/model.hpp"
#include "mastori/solver/modes.hpp"
#include "mastori/solver/nastran/card.hpp"
#include "mastori/solver/nastran/deck.hpp"
#include "mastori/solver/nastran/source.hpp"
#include "mastori/solver/ranks.hpp"
#include "mastori/solver/soundness.hpp"
#include "mastori/solver/stress.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori::solver {

using Folding = MirrorSymmetry;

inline std::string nastran_deck(const Export& job, Warnings& warnings) {
  return nastran_deck(job, compat::Heard(warnings));
}

}  // namespace mastori::solver

namespace mastori::solver::nastran {

inline Deck read_deck(const std::filesystem::path& file, Warnings& warnings) {
  return read_deck(file, compat::Heard(warnings));
}

}  // namespace mastori::solver::nastran
