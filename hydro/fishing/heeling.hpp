#pragma once

#include "mastori/hydro/criteria.hpp"

// The criteria for a vessel that her gear, or water on her deck, heels. Each is confirmed in its rule's text, or is
// marked as our choice.
namespace mastori::hydro {

constexpr const char* our_choice = "our choice";

struct Heeling {
  std::string gear;      ///< none for water on deck
  StabilityData data;    ///< toward the side that she is heeled to, from upright, with what hangs from her blocks
  LeverCurve arm;        ///< at the same angles
  double side = 1;       ///< 1 for starboard
  double moment = 0;     ///< t·m, that gear is held against `least_moment` with
  double freeboard = 0;  ///< amidships, with no line out
  std::optional<double> least_freeboard;  ///< anywhere, upright under the pull
  bool is_one_warp = false;
  std::optional<double> snagged_gm;         ///< with her warps pulling straight down
  double own_share = 1, snagged_share = 1;  ///< of the weight that floats in `data` and on a snag, that which is hers
  std::vector<double> water_share;          ///< at each angle, the water on deck over her displacement

  /// GZ less the arm.
  LeverCurve net() const;
  /// Where she comes to rest; 90° if she does not.
  double heel() const;
  /// The US rule asks nothing of gear that heels her with less than this.
  double least_moment() const;
};

/// With her own G so much higher. What hangs from her blocks, and the water on her deck, stay where they are.
Heeling risen(Heeling heeling, double rise);

struct Judged {
  std::vector<Criterion> criteria;
  std::vector<Criterion> advice;  ///< those that do not apply to her, or that she need not meet
};
Judged judged(const Heeling& heeling);
bool passes(const Heeling& heeling);

/// Korea's: GZ at 12°, or where the deck's edge goes under, against the arm.
Criterion korean_gear_criterion(const Heeling& heeling, double deck_edge_angle);

/// France's lever in m for gear in a gust, beside the wind's. The pull F in t is d off the centreline and h above G.
constexpr double gear_lever_in_wind(double F, double d, double h, double displacement) {
  return F * (d + 0.15 * h) / displacement;
}
/// On the wind's lever lw2, beside that.
constexpr double wind_with_gear = 0.42;

/// France's, for 12 to 24 m. A beam trawler has a factor on the first three.
std::vector<Criterion> french_criteria(const StabilityData& data, double factor = 1);
/// P is in kW.
double beam_trawler_factor(double P, double length_overall);
/// In t: the least catch that France takes on the deck of a boat under 24 m, unless she is a seiner or pelagic.
double least_deck_catch(double L);

}  // namespace mastori::hydro
