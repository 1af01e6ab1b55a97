#pragma once

#include "mastori/rules/design.hpp"

namespace mastori::rules {

/// How far a profile reaches between its supports, and the breadth of plating that goes with it. In m.
struct Span {
  double length = 0;   ///< l
  double breadth = 0;  ///< e
};

/// A requirement, and where to look up the size that must meet it.
struct Site {
  Requirement requirement;
  double x = 0, size_x = 0;
};

/// A longitudinal member is held to a frame's rule in the bays on both sides of it.
std::vector<Site> sites_of(const Design& design, int station);
/// The same for a station that need not be one of the design's.
std::vector<Site> sites_at(const Design& design, const vessel::Station& station);
std::vector<Site> all_sites(const Design& design);

/// A thickness, a section modulus with the schedule's plating, or a pillar's area.
double provided_by(const vessel::Scantling& size, const Site& site, const vessel::Schedule& schedule);

/// What a profile lacks besides its main figure, in words; empty if nothing.
Message lack_of(const vessel::Profile& profile, const Requirement& rule);

/// It has the main figure, and no shortcoming.
bool suffices(const vessel::Scantling& size, const Site& site, const vessel::Schedule& schedule);

/// Each profile's longest span at a station as it is built, and the plating that bends with it.
class ProfileSpans {
 public:
  explicit ProfileSpans(const Design& design);
  /// A profile without a rule spans two frames, on one frame spacing of plating.
  Span at(vessel::Member member, int station) const;

 private:
  std::map<std::pair<vessel::Member, int>, Span> spans_;
  double spacing_;
};

}  // namespace mastori::rules
