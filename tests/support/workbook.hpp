#pragma once

#include <string>

namespace mastori::test {

/// An .xlsx file with one sheet, from the XML of its rows and of its shared texts.
std::string workbook_of(const std::string& rows, const std::string& texts = "");

}  // namespace mastori::test
