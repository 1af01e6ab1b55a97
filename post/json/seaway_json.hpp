#pragma once

#include "mastori/analysis/seaway.hpp"

namespace mastori::post {

std::string seaway_json(const analysis::Seaway& study, const Notices& warnings,
                        const std::map<std::string, double>& seconds);
std::string seaway_json(const analysis::SeaGoing& going, const Notices& warnings,
                        const std::map<std::string, double>& seconds);

/// The first places on plating in the fatigue list of such a result, or of the one in a folder.
std::vector<Vec3> fatigue_places(const std::filesystem::path& results, const vessel::Vessel& vessel, int count,
                                 Notices& warnings);

}  // namespace mastori::post
