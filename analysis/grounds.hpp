#pragma once

#include <array>
#include <string>
#include <variant>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/base/vec3.hpp"

namespace mastori::analysis {

struct Check;

/// What is wrong with a vessel, beside a member's stress.
struct VesselFinding {
  std::string kind;
  bool fails = false;
  std::string message;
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
};

/// What a verdict rests on.
struct Grounds {
  std::vector<VesselFinding> findings;
  std::vector<std::string> not_checked;
  std::vector<Override> overrides;
  std::vector<Assumption> assumed;
};

// Each is of a check that is whole but for its grounds.
std::vector<VesselFinding> vessel_findings(const Check& check);
std::vector<std::string> not_checked(const Check& check);
std::vector<Override> overrides(const Check& check);
std::vector<Assumption> assumptions(const Check& check);

/// Of keys that change nothing, of values that flatter her, and of where the model itself does.
void warn_of_doubts(const Check& check, Warnings& warnings);

}  // namespace mastori::analysis
