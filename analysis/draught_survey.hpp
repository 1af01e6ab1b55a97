#pragma once

#include <filesystem>
#include <optional>

#include "mastori/hydro/survey.hpp"

namespace mastori::analysis {

struct DraughtSurvey {
  std::string name;
  std::vector<hydro::Survey> surveys;
  std::optional<double> lightship;
  std::optional<double> constant;  ///< the lightest survey's net, less the lightship
  std::optional<double> cargo;     ///< the difference between the nets of the first survey and the last
};

/// From a survey file, with a ship's printed table or a vessel's own hull.
DraughtSurvey draught_survey(const std::filesystem::path& file, Notices& warnings);

/// A printed table, with straight lines between its rows. It reaches 1 mm past its ends.
std::function<hydro::TableValues(double, const Place&)> read_hydrostatic_table(const std::filesystem::path& file,
                                                                               const Place& named_at,
                                                                               Notices& warnings);
/// Her length between perpendiculars shows where the LCF is measured from, and whether the MTC is in t·m.
std::function<hydro::TableValues(double, const Place&)> read_hydrostatic_table(const std::filesystem::path& file,
                                                                               std::optional<double> length,
                                                                               const Place& named_at,
                                                                               Notices& warnings);

}  // namespace mastori::analysis
