#pragma once

#include <filesystem>

#include "mastori/vessel/part.hpp"
#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {

/// The text of a vessel file with other scantlings, to be saved as `destination`. Its comments and layout stay, and the
/// path of its offsets is mended for the new folder. The schedule's first zones must be the file's own.
std::string with_scantlings(const std::filesystem::path& file, const Schedule& schedule,
                            const std::filesystem::path& destination, const Parts& parts = {});

/// A user's text as a TOML string.
std::string toml_string(std::string_view text);

}  // namespace mastori::vessel
