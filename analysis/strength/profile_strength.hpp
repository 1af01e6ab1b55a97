#pragma once

#include "mastori/analysis/strength/member_sizes.hpp"

namespace mastori::analysis {

/// The stresses that may buckle a profile at one place, in N/mm². Compression is positive.
struct ProfileLoad {
  double axial = 0;  ///< at the neutral axis that it has with its plating
  double own = 0;    ///< at its own centroid
  double shear = 0;
  double bending = 0;  ///< of a spar
};

/// What one size of a profile can bear at one location, before it buckles or forms a hinge.
class ProfileStrength {
 public:
  /// `length` matters only to a pillar or a spar whose location has none.
  ProfileStrength(const MemberSizes& member_sizes, vessel::Member member, const Location& location,
                  const vessel::Scantling& built, double length);

  /// Of the worst mode; 1 is the limit.
  double buckling(const ProfileLoad& load) const;
  /// In kN·m.
  double plastic_moment() const { return plastic_moment_; }
  /// What an angle's flange gains by twisting, in N/mm². The shear force, in kN, is a mean over so many m from its
  /// support, and is carried back to there as under an even load.
  double twisting(double shear_force, double over) const {
    return twisting_ > 0 ? twisting_ * 1000 * std::abs(shear_force) / std::max(0.5, 1 - (over / net_.span)) : 0;
  }

 private:
  const vessel::Steel* steel_;
  structure::Duty duty_;
  rules::StiffenedStrip net_;
  double column_stress_ = 0, web_shear_ = 0, flange_usage_ = 0, plastic_moment_ = 0, twisting_ = 0;
};

}  // namespace mastori::analysis
