#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"

namespace mastori::vessel {

struct TableRow {
  Place place;
  std::vector<std::string> cells;  ///< trimmed, and with a decimal comma made a point
};

/// The rows of a file that is parted by commas, semicolons, tabs or spaces. Blank rows and "#" comments are left out.
std::vector<TableRow> read_table(const std::filesystem::path& file, const Place& named_at = {});

}  // namespace mastori::vessel
