#pragma once

#include "mastori/vessel/vessel.hpp"

namespace mastori::vessel {

/// One cell of a scatter diagram.
struct SeaState {
  double height = 0;  ///< Hs
  double period = 0;  ///< Tz
  double share = 0;   ///< of the time at sea
};

/// Where the crew works or sleeps.
struct CrewPlace {
  enum class Kind : unsigned char { light, heavy, quarters };

  std::string name;
  Vec3 centre;
  Kind kind{};
  Place place;
};

constexpr std::array<std::string_view, 3> crew_place_kinds{"light", "heavy", "quarters"};
inline std::string_view name_of(CrewPlace::Kind kind) { return crew_place_kinds.at(static_cast<size_t>(kind)); }

/// The keys of [seaway].
struct Seaway {
  enum class Climate : unsigned char { mediterranean, north_atlantic, table };

  Climate climate{};
  std::vector<SeaState> table;       ///< its shares sum to 1
  std::optional<double> max_height;  ///< the Hs at which she seeks shelter
  double years = 25, at_sea = 0.6;
  double working_height = 2.5, working_period = 6.5;  ///< Hs and Tp
  double working_speed = 3;                           ///< knots
  double roll_damping = 0.05;                         ///< of the critical
  std::vector<CrewPlace> places;
};

/// The file's, or the defaults. Without places of her own she has the deck aft and amidships, and the floor of each
/// house.
Seaway seaway_of(const Vessel& vessel);

}  // namespace mastori::vessel
