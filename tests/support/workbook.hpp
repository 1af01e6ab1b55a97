#pragma once

#include <string>

namespace mastori::test {

/// An .xlsx file with one sheet, from the XML of its rows and of its shared texts. Its style 1 is a date, and it
/// awaits calculation.
std::string workbook_of(const std::string& rows, const std::string& texts = "", const std::string& after_the_rows = "");

}  // namespace mastori::test
