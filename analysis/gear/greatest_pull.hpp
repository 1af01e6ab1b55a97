#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mastori/analysis/verdict/grounds.hpp"

namespace mastori::analysis {

/// How hard one gear may pull, alone and with all that can pull beside it raised in proportion. It is in kN for a warp,
/// and in t for a lift.
struct GreatestPull {
  struct Limit {
    double value = 0;
    bool is_beyond = true;  ///< the search ended here, and met no limit
    std::string where;      ///< the case, or the condition
  };

  std::string gear;
  bool is_a_lift = false;
  double given = 0;
  std::optional<Limit> structure, stability;  ///< none if it is not checked
  std::optional<vessel::Member> weakest;
  bool line_is_weakest = false;

  bool stability_governs() const { return stability && (!structure || stability->value < structure->value); }
  double greatest() const { return (stability_governs() ? stability : structure).value_or(Limit{}).value; }
};

/// The force that a line puts on its block, in kN, on the lead that governs a case.
struct Arrow {
  int gear = 0;
  int node = 0;
  Vec3 force;
};

/// With what the structure allows beside what stability does.
std::vector<GreatestPull> greatest_pulls(const Check& check);

/// None for a case without gear.
std::vector<Arrow> arrows_in(const Check& check, int load_case);
/// Each gear's, in the case that leaves it the least in hand.
std::vector<Arrow> governing_arrows(const Check& check);

/// "bearing 30°, dip 0°", for each line that pulls in one way of a gear's case.
Message lead_of(const Check& check, int load_case, long way);

/// The worst lead of each gear's case, and any rig that would swing.
std::vector<VesselFinding> gear_findings(const Check& check);

}  // namespace mastori::analysis
