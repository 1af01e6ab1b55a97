#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"

namespace mastori::vessel {

struct TableRow {
  Place place;
  std::vector<std::string> cells;  ///< trimmed, and with a decimal comma made a point
  int margin = 0;                  ///< the empty columns that stood before the first cell
};

/// A cell that a spreadsheet has made a date of is read as this and its name, such as G1.
constexpr std::string_view date_in_a_cell = "date in ";

/// The rows of an .xlsx workbook, or of a text that is parted by commas, semicolons, tabs or spaces. Blank rows and
/// comments are left out.
std::vector<TableRow> read_table(const std::filesystem::path& file, const Place& named_at = {});
/// An empty `sheet` is the workbook's first.
std::vector<TableRow> read_table(const std::filesystem::path& file, const Place& named_at, const std::string& sheet,
                                 Notices& warnings);

/// "Yarı Genişlik (mm)" has the word "yarigenislik" and the unit "mm".
struct Heading {
  std::string word, unit;

  /// `words` are parted by spaces.
  bool is_one_of(std::string_view words) const;
};

Heading heading_of(std::string_view cell);

}  // namespace mastori::vessel
