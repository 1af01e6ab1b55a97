#pragma once

#include <vector>

#include "mastori/structure/structure.hpp"

namespace mastori::structure {

/// The structure in one station's plane, over the full breadth. The structure must outlive it.
struct CrossSection {
  /// One strake of plating that runs fore and aft, as far as no opening cuts it.
  struct Strake {
    const Surface* surface = nullptr;
    Member member{};
    Polyline line;
  };
  /// A stiffener that runs fore and aft.
  struct Profile {
    const Stiffener* stiffener = nullptr;
    Vec3 toe, web;
    bool is_open = false;  ///< an opening has taken this piece of it
  };

  int station = 0;
  double x = 0;
  // What the plane cuts through.
  std::vector<Strake> strakes;
  std::vector<Profile> profiles;
  // What lies in it.
  std::vector<const Surface*> sheets;
  std::vector<const Stiffener*> stiffeners;
  std::vector<const Pillar*> pillars;
};

CrossSection cut(const Structure& structure, int station);

}  // namespace mastori::structure
