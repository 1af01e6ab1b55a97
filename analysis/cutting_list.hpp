#pragma once

#include "mastori/hydro/equilibrium.hpp"
#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/rules/design.hpp"

namespace mastori::analysis {

/// One plate, profile or bracket as the model has it: between moulded lines, with nothing added for cutting.
struct Piece {
  vessel::Member member{};
  std::optional<vessel::BracketKind> bracket;
  vessel::Scantling size;
  std::string material;  ///< if it is not the hull's
  vessel::Range x;
  double length = 0;   ///< m, along a profile; of a plate, along the ship, or else across her
  double breadth = 0;  ///< m, of a plate: its greatest girth, or else its height
  double area = 0;     ///< m², of a plate, less its openings
  hydro::Mass mass;
};

/// A plate is all of one member and size that hangs together on one surface. A profile runs until its size changes.
std::vector<Piece> cutting_list(const rules::Design& design, const mesh::HullMesh& mesh);

}  // namespace mastori::analysis
