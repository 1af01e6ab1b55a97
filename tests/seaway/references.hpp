#pragma once

#include <string>
#include <vector>

#include "mastori/hydro/seaway/lifetime.hpp"

/// Published values, and those of Capytaine 2.3.1 on fine meshes, beside ours.
namespace mastori::test {

struct Reference {
  std::string problem, quantity;
  double found = 0, expected = 0, allowed = 0;

  bool holds() const { return std::abs(found - expected) <= allowed; }
};
using References = std::vector<Reference>;

/// A hull with half her mass at each end of her radius of gyration in pitch, solved in some waves.
struct RigidBoat {
  RigidBoat(hydro::seaway::WetHull panels, double mass, const Vec3& centre, const Vec3& radii,
            const std::vector<hydro::seaway::RegularWave>& waves, const std::vector<double>& grid = {});

  hydro::seaway::WetHull hull;
  hydro::seaway::Flows flows;
  hydro::seaway::Motions motions;
};

vessel::Hull hull_of(const std::string& name);

References green_function();
References hemisphere();
/// At 4000 panels the tolerances are a third of those at 1000.
References barge(int panels);
References trawler(int panels);
References wigley();
/// At an infinite frequency, as for vibration.
References water_in_vibration();
References closed_forms_of_a_sea();
References trawler_in_a_sea();

}  // namespace mastori::test
