#pragma once

#include <filesystem>

#include "mastori/vessel/part.hpp"
#include "mastori/vessel/scantlings.hpp"

// The vessel files that mastori itself writes.
namespace mastori::post {

/// Refuses, before any work is done, a name that is not that of a vessel file.
void require_vessel_file_path(const std::filesystem::path& file);

/// The user's own file with other scantlings.
void write_sized_vessel(const std::filesystem::path& file, const vessel::Schedule& schedule,
                        const std::filesystem::path& destination, const vessel::Parts& parts = {});

/// A commented vessel that is named after its folder, and its offsets. It overwrites nothing.
/// Returns the vessel file.
std::filesystem::path write_starter_vessel(const std::filesystem::path& folder, std::string_view kind = "starter");

}  // namespace mastori::post
