#pragma once

#include "mastori/vessel/seaway.hpp"

namespace mastori::hydro::seaway {

struct Climate {
  std::vector<vessel::SeaState> states;
  double gamma = 2;
  int spreading = 2;  ///< the cosine's power
};

/// The eastern basin: area 27 of DNV-RP-C205, recalled.
Climate mediterranean();
/// IACS Recommendation 34, revision 2, recalled.
Climate north_atlantic();
Climate climate_of(const vessel::Seaway& seaway);

/// With each Hs lowered to the steepest that its period can have (recalled), and to that at which she seeks shelter.
Climate capped(Climate climate, std::optional<double> max_height);

}  // namespace mastori::hydro::seaway
