#pragma once

#include <algorithm>

#include <fmt/ranges.h>

#include "mastori/analysis/check.hpp"
#include "support/catch.hpp"

namespace mastori::test {

/// A check of a vessel, by default on a coarse mesh.
struct Checked {
  Notices warnings;
  analysis::Check result;

  explicit Checked(const std::filesystem::path& file, double size = 0.5) {
    Progress progress;
    result = analysis::check(vessel::read_vessel(file, warnings), {size}, progress, warnings);
  }

  bool has_case(const std::string& name) const {
    return std::ranges::count(result.solution.summaries, name, &analysis::CaseSummary::name) > 0;
  }

  size_t index(const std::string& name) const {
    const auto& summaries = result.solution.summaries;
    const auto found = std::ranges::find(summaries, name, &analysis::CaseSummary::name);
    REQUIRE(found != summaries.end());
    return found - summaries.begin();
  }

  double midship_moment(const std::string& name) const {
    return Curve::shape_preserving(result.girder.x, result.girder.cases[index(name)].moment)(10);
  }

  /// The mean over the plates of a part whose centres pass a test.
  double mean(mesh::Part part, const std::function<bool(const Vec3&)>& where,
              const std::function<double(int)>& value) const {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < result.mesh.model.shell_count(); ++i) {
      if (result.mesh.plates[i].part != part || !where(centre(result.mesh.model, result.mesh.model.shells[i])))
        continue;
      sum += value(i);
      ++count;
    }
    return sum / count;
  }

  std::string all_warnings() const { return fmt::format("{}", fmt::join(in_english(warnings), "\n")); }
};

}  // namespace mastori::test
