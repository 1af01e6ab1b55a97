#pragma once

#include <filesystem>

#include "mastori/analysis/afloat.hpp"

namespace mastori::analysis {

bool is_a_vessel_file(const std::filesystem::path& file);

/// Refuses the options that only a bare hull has, since a vessel file has keys for them.
void require_no_reading_options(const std::filesystem::path& file, const HydroOptions& options);

/// A hull file with no vessel file. Its perpendiculars are its ends, and a table's deck is at its highest waterline.
hydro::Body bare_hull(const std::filesystem::path& file, const HydroOptions& options, Notices& warnings);

}  // namespace mastori::analysis
