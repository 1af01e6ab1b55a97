#pragma once

#include "mastori/analysis/dynamics/wave_loads.hpp"
#include "mastori/hydro/seaway/lifetime.hpp"

namespace mastori::analysis {

/// The regular wave that stands for the lifetime's extreme of one response.
struct DesignSea {
  std::string name, unit;
  double extreme = 0;  ///< that the response passes once in her life
  seaway::DesignWave choice;
  seaway::RegularWave wave;
  Complex crest;    ///< the amplitude that puts the response's crest at the time 0
  double roll = 0;  ///< its amplitude, in degrees
  bool wets_the_deck = false, bares_the_keel = false;
  double splash_acceleration = 0;  ///< in g: the greater of the two that balance what the splash zone adds
};

/// `responses` are those in the lifetime's grid.
std::vector<DesignSea> design_seas(const WaveLoads& waves, const seaway::Lifetime& life,
                                   std::span<const seaway::Response> responses);

/// `<name> crest` and `<name> trough`, each on the still-water case.
std::vector<HullCase> design_cases(const WaveLoads& waves, const HullCase& still, std::vector<DesignSea>& seas);

}  // namespace mastori::analysis
