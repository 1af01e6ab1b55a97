#pragma once

#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {

/// Every line, blank ones too, in words that commas or spaces part.
std::vector<TableRow> lines_of(const std::string& text, const std::string& file);

/// Goes through the lines of a file that lists section after section.
class Lines {
 public:
  explicit Lines(Rows rows) : rows_(rows) {}

  bool at_the_end();
  const TableRow& next();
  /// The next `count` lines, as its points on one side.
  Trace section(double x, const Cell& count, LengthUnit unit);

 private:
  Rows rows_;
  size_t next_ = 0;
};

}  // namespace mastori::vessel
