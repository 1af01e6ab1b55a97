#pragma once

#include <array>
#include <vector>

#include "mastori/structure/cross_section.hpp"

namespace mastori::structure {

/// Plating of one thickness between its supports, as a rule takes it at one station. A sheet counts as one field,
/// with the breadth of its widest panel.
struct PlateField {
  const Surface* surface = nullptr;
  Member member{};
  double breadth = 0;           ///< its shorter side
  std::vector<Polyline> lines;  ///< across it, in the station's plane
  std::array<bool, 2> bays{};   ///< it goes on aft and forward
  bool lengthwise = false;      ///< its longer side runs fore and aft

  double lowest() const;
};

std::vector<PlateField> fields_of(const Structure& structure, const CrossSection& section);

}  // namespace mastori::structure
