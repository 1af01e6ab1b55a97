#pragma once

#include "mastori/vessel/table.hpp"

namespace mastori::vessel {

/// The cells of one sheet of an .xlsx file, as Excel last worked them out. Without a name it is the first with any.
std::vector<TableRow> workbook_rows(const std::string& bytes, const std::string& file, const std::string& sheet,
                                    Notices& warnings);

}  // namespace mastori::vessel
