#include "mastori/vessel/workbook_cells.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/format.h>
#include <muParser.h>

#include "mastori/base/text.hpp"

namespace mastori::vessel {
namespace {

constexpr int deepest_reference = 200;

// NOLINTNEXTLINE(misc-no-recursion): as deep as formulas refer to each other, and no deeper than the limit
void work_out(WorkbookCell& cell, Sheet& sheet, mu::Parser& parser, int depth) {
  if (!cell.formula) return;
  std::string formula = *cell.formula;
  cell.formula.reset();
  cell.text = '=' + formula;
  std::erase(formula, '$');
  // A spreadsheet gives -2^2 another value than arithmetic does, so powers are left out.
  if (depth > deepest_reference || formula.size() > 1000 ||
      formula.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-*/(). ") != std::string::npos)
    return;
  try {
    parser.SetExpr(formula);
    std::map<std::string, double> values;
    for (const auto& [name, unused] : parser.GetUsedVar()) values[name] = 0;
    for (auto& [name, value] : values) {
      const std::optional<CellPlace> place = place_named(name);
      if (!place) return;
      const auto other = sheet.find(*place);
      if (other == sheet.end()) continue;
      work_out(other->second, sheet, parser, depth + 1);
      value = parse_number(other->second.text).value_or(NAN);
    }
    for (auto& [name, value] : values) parser.DefineVar(name, &value);
    parser.SetExpr(formula);
    if (const double value = parser.Eval(); std::isfinite(value)) cell.text = fmt::format("{}", value);
    parser.ClearVar();
  } catch (const mu::ParserError&) {
    parser.ClearVar();
  }
}

}  // namespace

std::optional<CellPlace> place_named(std::string_view name) {
  const size_t digits = std::min(name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"), name.size());
  const double row = parse_number(name.substr(digits)).value_or(0);
  if (digits < 1 || digits > 3 || row < 1 || row > 1e7) return std::nullopt;
  size_t column = 0;
  for (const char letter : name.substr(0, digits)) column = 26 * column + (letter - 'A') + 1;
  return CellPlace{static_cast<int>(row), column};
}

void work_out_formulas(Sheet& sheet) {
  if (std::ranges::none_of(sheet, [](const auto& entry) { return entry.second.formula.has_value(); })) return;
  mu::Parser parser;
  for (auto& [place, cell] : sheet) work_out(cell, sheet, parser, 0);
}

}  // namespace mastori::vessel
