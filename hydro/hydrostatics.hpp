#pragma once

#include <vector>

#include "mastori/hydro/solid.hpp"

namespace mastori::hydro {

/// A hull, and what its draughts and trims refer to.
struct Body {
  vessel::Hull hull;
  Solid solid;
  vessel::Range perpendiculars;
  double sea_density = 1.025;
};

/// The coefficients go by the length and breadth of the waterline, the depth of the keel, and the largest section.
struct Form {
  double length = 0, breadth = 0;
  double cb = 0, cm = 0, cp = 0, cwp = 0;
};

struct Hydrostatics {
  double draught = 0;  ///< midway between the perpendiculars
  double trim = 0;     ///< m by the stern, between them
  Immersion immersion;
  double displacement = 0;
  double bmt = 0, bml = 0;
  double tpc = 0;                               ///< t to sink 1 cm
  double mtc = 0;                               ///< t·m to trim 1 cm, with BML for GML
  std::optional<Form> form;                     ///< none where the hull is wholly under water
  std::vector<std::array<double, 2>> sections;  ///< x, and the area under water
};

/// The water must reach the hull.
Hydrostatics hydrostatics(const Body& body, double draught, double trim = 0);

}  // namespace mastori::hydro
