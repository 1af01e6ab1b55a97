#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "mastori/vessel/member.hpp"
#include "mastori/vessel/profile.hpp"

namespace mastori::vessel {

/// Two positions this close, in m, are the same frame.
constexpr double frame_tolerance = 0.02;

struct Range {
  double from = -1e9, to = 1e9;  ///< unbounded, unless set

  double length() const { return to - from; }
  double middle() const { return (from + to) / 2; }
  bool holds(double value, double margin = 0) const { return value >= from - margin && value <= to + margin; }
  /// Negative where they lie apart.
  double overlap(const Range& other) const { return std::min(to, other.to) - std::max(from, other.from); }
  Range within(const Range& other) const { return {std::max(from, other.from), std::min(to, other.to)}; }
  bool operator==(const Range&) const = default;
};

/// The size of a plate or of a profile.
struct Scantling {
  double thickness = 0;  ///< mm
  Profile profile;

  /// "8 mm" or "L 75x50x6".
  std::string name() const;
  bool operator==(const Scantling&) const = default;
};

using Scantlings = std::map<Member, Scantling>;

struct Zone {
  Range x;
  Scantlings scantlings;

  bool operator==(const Zone&) const = default;
};

/// What a yard has. Each list is lightest first, and is the usual one where it is empty.
struct Stock {
  std::vector<Scantling> plates, stiffeners, pillars, face_bars;
  std::optional<int> most_profiles;
};

/// The sizes of the members along the hull.
struct Schedule {
  Scantlings given;
  std::vector<Zone> zones;  ///< a later one goes over an earlier one
  Scantlings chosen;        ///< by the rules, for what is left out

  /// If set, it turns each size as built into what is left of it in service.
  Scantling (*wear)(const Scantling&) = nullptr;
  std::set<Member> rustless;  ///< which do not wear
  std::shared_ptr<const Stock> stock;

  /// All the sizes that a member can be given, lightest first.
  const std::vector<Scantling>& sizes_for(Member member) const;

  /// What the file says, if anything.
  std::optional<Scantling> given_at(Member member, double x) const;
  /// For a longitudinal member, x is the middle of a bay. A keel, sheer strake or coaming that is left out is never
  /// thinner than the plating beside it.
  Scantling at(Member member, double x) const;
  /// On a floor or a girder. Left out, it is ten times as wide as that web is thick, unless the rule asks for more.
  Profile face_bar_at(Member web, double x) const;
  /// Of any member that lies on some plating.
  Profile profile_at(Member member, Member plating, double x) const {
    return member == Member::face_bar ? face_bar_at(plating, x) : at(member, x).profile;
  }
  /// The default of a rail or a face bar, before any rule.
  Profile least_edge_bar(Member member, double x) const;

  bool operator==(const Schedule&) const = default;

 private:
  Scantling built_at(Member member, double x) const;
  Profile usual_face_bar(double web) const;
  Scantling worn(Member member, const Scantling& built) const {
    return wear != nullptr && !rustless.contains(member) ? wear(built) : built;
  }
};

}  // namespace mastori::vessel
