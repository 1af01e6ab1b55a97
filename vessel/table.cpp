#include "mastori/vessel/table.hpp"

#include <algorithm>

#include "mastori/base/text.hpp"

namespace mastori::vessel {
namespace {

char separator_of(std::string_view heading) {
  for (const char separator : {'\t', ';', ','}) {
    if (heading.find(separator) != std::string_view::npos) return separator;
  }
  return ' ';
}

/// A spreadsheet's errors, such as "#DIV/0!" or "####", begin with "#" too, and must not drop their row unseen.
bool is_comment(std::string_view line) {
  const size_t end = line.find_first_of(",;\t");
  const std::string_view first = line.substr(0, end);
  if (!line.starts_with('#') || end == std::string_view::npos || first.find(' ') != std::string_view::npos)
    return line.starts_with('#');
  const bool overflows = first.size() > 2 && first.find_first_not_of('#') == std::string_view::npos;
  return !overflows && !first.ends_with('!') && !first.ends_with('?') && first != "#N/A" && first != "#YOK";
}

std::vector<std::string> cells_of(std::string_view line, char separator) {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (const char letter : line) {
    if (letter == '"') {
      quoted = !quoted;
    } else if (quoted || letter != separator) {
      cells.back() += letter;
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  for (std::string& cell : cells) {
    cell = std::string(trim(cell));
    std::string pointed = cell;
    std::ranges::replace(pointed, ',', '.');
    if (parse_number(pointed)) cell = pointed;
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

}  // namespace

std::vector<TableRow> read_table(const std::filesystem::path& file, const Place& named_at) {
  const std::string text = read_text(file, named_at);
  std::vector<TableRow> rows;
  char separator = ',';
  int number = 0;
  for (const std::string_view line : split(text, '\n')) {
    ++number;
    // "sep=;" is Excel's note of its separator.
    if (is_comment(trim(line)) || line.starts_with("sep=")) continue;
    if (rows.empty()) separator = separator_of(line);
    TableRow row{{file.string(), number}, cells_of(line, separator)};
    if (!row.cells.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

}  // namespace mastori::vessel
