#pragma once

#include <array>
#include <string>
#include <variant>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/base/vec3.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::rules {
struct Design;
}

namespace mastori::analysis {

struct Check;
struct Stability;

/// What is wrong with a vessel, beside a member's stress.
struct VesselFinding {
  std::string kind;
  bool fails = false;
  Message message;
  Vec3 at;
};

/// A value as a vessel file would hold it. A curve is a list of points.
using KeyValue = std::variant<bool, double, std::string, std::vector<std::array<double, 2>>>;

/// A value that the file has put in place of a rule's. Its key is a dotted path.
struct Override {
  std::string key;
  KeyValue value, usual;
};

/// A value that the file left out.
struct Assumption {
  std::string key;
  KeyValue value;
  std::optional<vessel::Member> size_of;
};

/// What a verdict rests on.
struct Grounds {
  std::vector<VesselFinding> findings;
  std::vector<std::string> not_checked;
  std::vector<Override> overrides;
  std::vector<Assumption> assumed;
};

/// The rule loads all go by T, so they are too light for a condition that floats deeper in still water.
std::vector<VesselFinding> deep_draughts(const vessel::Particulars& ship, const Stability& stability);

/// Weights, pillars, spars, walls and girders that land on bare plating.
std::vector<VesselFinding> unsupported(const rules::Design& design);

/// Of a tank or a hold, over all her conditions.
double greatest_fill(const vessel::Vessel& vessel, const std::string& space);

// Each is of a check that is whole but for its grounds.
std::vector<VesselFinding> vessel_findings(const Check& check);
std::vector<std::string> not_checked(const Check& check);
std::vector<Assumption> assumptions(const Check& check);

/// Those whose keys start with any of `starts`; all of them by default.
std::vector<Override> overrides(const vessel::Vessel& vessel, const std::vector<std::string>& starts = {""});
inline std::vector<Override> stability_overrides(const vessel::Vessel& vessel) {
  return overrides(vessel, {"tank.", "sea."});
}

/// Of keys that change nothing, and of where the file or the model may flatter her.
void warn_of_doubts(const Check& check, Notices& warnings);
/// Those of them that touch her stability, and need no model.
void warn_of_doubts_afloat(const vessel::Vessel& vessel, Notices& warnings);

}  // namespace mastori::analysis
