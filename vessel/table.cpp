#include "mastori/vessel/table.hpp"

#include <algorithm>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/workbook.hpp"

namespace mastori::vessel {
namespace {

/// A spreadsheet's errors, such as "#DIV/0!" or "####", begin with "#" too, and must not drop their row unseen.
bool is_comment(std::string_view line) {
  if (line.starts_with("\"# ") || line.starts_with("//")) return true;
  const size_t end = line.find_first_of(",;\t");
  const std::string_view first = line.substr(0, end);
  if (!line.starts_with('#') || end == std::string_view::npos || first.find(' ') != std::string_view::npos)
    return line.starts_with('#');
  const bool overflows = first.size() > 2 && first.find_first_not_of('#') == std::string_view::npos;
  return !overflows && !first.ends_with('!') && !first.ends_with('?') && first != "#N/A" && first != "#YOK";
}

/// A space stands for any run of spaces and tabs.
std::vector<std::string> cells_of(std::string_view line, char separator) {
  std::vector<std::string> cells(1);
  bool quoted = false;
  for (size_t at = 0; at < line.size() && cells.size() <= limits::table_cells; ++at) {
    const char letter = line[at];
    if (letter == '"') {
      quoted = !quoted;
    } else if (!quoted && (line.substr(at, 2) == "//" || line.substr(at, 3) == " # ")) {
      break;
    } else if (quoted || (letter != separator && (separator != ' ' || letter != '\t'))) {
      cells.back() += letter;
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  return cells;
}

std::string pointed(std::string text) {
  std::ranges::replace(text, ',', '.');
  return text;
}

/// "12,345.6" without its `mark` for thousands, if that stands before every three figures of the whole part.
std::optional<std::string> ungrouped(std::string text, char mark) {
  const size_t whole = std::min(text.find_first_not_of(std::string("-0123456789") + mark), text.size());
  const auto groups = split(std::string_view(text).substr(0, whole), mark);
  const size_t leading = groups.front().size() - (text.starts_with('-') ? 1 : 0);
  const auto is_full = [](std::string_view group) { return group.size() == 3; };
  if (groups.size() < 2 || leading < 1 || leading > 3 || !std::all_of(groups.begin() + 1, groups.end(), is_full) ||
      text.starts_with('0') || text.find(mark, whole) != std::string::npos)
    return std::nullopt;
  std::erase(text, mark);
  return parse_number(pointed(text)) ? std::optional(text) : std::nullopt;
}

/// The mark for thousands, in a number that can be read no other way.
std::optional<char> thousands_mark(const std::string& text) {
  if (parse_number(pointed(text))) return std::nullopt;
  for (const char mark : {',', '.', ' '}) {
    if (ungrouped(text, mark)) return mark;
  }
  return std::nullopt;
}

/// "1.250" stays a decimal, unless another number shows that the table's points part thousands.
void drop_thousands_marks(std::vector<TableRow>& rows) {
  std::optional<char> mark;
  for (TableRow& row : rows) {
    for (std::string& cell : row.cells) {
      cell = trim(with_plain_signs(cell));
      if (!mark) mark = thousands_mark(cell);
    }
  }
  if (!mark) return;
  const auto is_a_decimal = [own = *mark](const std::string& cell) {
    return cell.find(own) != std::string::npos && parse_number(pointed(cell)) && !ungrouped(cell, own);
  };
  for (const TableRow& row : rows) {
    if (std::ranges::any_of(row.cells, is_a_decimal)) return;
  }
  for (TableRow& row : rows) {
    for (std::string& cell : row.cells) cell = ungrouped(cell, *mark).value_or(cell);
  }
}

/// The one that makes the most numbers of the first lines, and leaves the fewest broken.
char separator_of(const std::vector<std::string_view>& lines) {
  constexpr size_t lines_looked_at = 300;
  return std::ranges::max({'\t', ';', ',', ' '}, {}, [&](char separator) {
    long score = 0;
    for (const std::string_view line : std::span(lines).first(std::min(lines.size(), lines_looked_at))) {
      for (const std::string& cell : is_comment(trim(line)) ? std::vector<std::string>() : cells_of(line, separator)) {
        const std::string text(trim(with_plain_signs(cell)));
        const bool is_broken = text.find_first_of(",;\t ") != std::string_view::npos && !thousands_mark(text);
        const bool has_figure = text.find_first_of("0123456789") == 0;
        score += !has_figure ? 0 : !is_broken || (parse_number(pointed(cell)) && !text.ends_with(',')) ? 1 : -3;
      }
    }
    // Words in a title or a heading can look like a few more cells.
    return separator == ' ' ? score - std::abs(score) / 8 - 1 : score;
  });
}

using Spans = std::vector<std::pair<size_t, size_t>>;

/// Where each word of a line begins and ends.
Spans spans_of(std::string_view line) {
  Spans spans;
  for (size_t at = 0; (at = line.find_first_not_of(' ', at)) != std::string_view::npos; at = spans.back().second)
    spans.emplace_back(at, std::min(line.find(' ', at), line.size()));
  return spans;
}

/// The column that each word stands under, if each stands under one of its own.
std::optional<std::vector<size_t>> columns_under(const Spans& words, const Spans& columns) {
  std::vector<size_t> found;
  size_t column = 0;
  for (const auto& [from, to] : words) {
    while (column < columns.size() && columns[column].second <= from) ++column;
    if (column == columns.size() || columns[column].first >= to) return std::nullopt;
    found.push_back(column++);
  }
  return found;
}

/// Where spaces align the columns, a row with fewer words has blanks, and its words must not slide left into them.
void keep_blanks_in_place(const std::vector<std::string_view>& lines, std::vector<TableRow>& rows) {
  const auto words_of = [&](const TableRow& row) { return spans_of(lines[row.place.line - 1]); };
  const auto starts_with_a_number = [](const TableRow& row) {
    return parse_number(pointed(row.cells.front())).has_value();
  };
  Spans columns;
  for (const TableRow& row : rows) {
    if (starts_with_a_number(row) && words_of(row).size() > columns.size()) columns = words_of(row);
  }
  if (columns.size() < 4 || std::ranges::any_of(rows, [&](const TableRow& row) {
        return starts_with_a_number(row) && !columns_under(words_of(row), columns);
      }))
    return;
  for (TableRow& row : rows) {
    const auto places = starts_with_a_number(row) ? columns_under(words_of(row), columns) : std::nullopt;
    if (!places || places->front() != 0 || places->size() > row.cells.size() || places->back() + 1 == places->size())
      continue;
    std::vector<std::string> cells(places->back() + 1);
    for (size_t i = 0; i < places->size(); ++i) cells[(*places)[i]] = row.cells[i];
    row.cells = std::move(cells);
  }
}

std::vector<TableRow> text_rows(const std::string& text, const std::string& file) {
  if (static_cast<size_t>(std::ranges::count(text, '\n')) > limits::table_cells)
    limits::refuse({file}, "cells", limits::table_cells);
  const std::vector<std::string_view> lines = split(text, '\n');
  const char separator = separator_of(lines);
  std::vector<TableRow> rows;
  size_t cells = 0;
  for (int i = 0; i < std::ssize(lines); ++i) {
    // "sep=;" is Excel's note of its separator.
    if (is_comment(trim(lines[i])) || lines[i].starts_with("sep=") || trim(lines[i]).empty()) continue;
    cells += rows.emplace_back(Place{file, i + 1}, cells_of(lines[i], separator)).cells.size();
    if (cells > limits::table_cells) limits::refuse(rows.back().place, "cells", limits::table_cells);
  }
  if (separator == ' ' && text.find('\t') == std::string::npos) keep_blanks_in_place(lines, rows);
  return rows;
}

void use_decimal_points(std::vector<TableRow>& rows) {
  const TableRow* with_comma = nullptr;
  const TableRow* with_point = nullptr;
  for (TableRow& row : rows) {
    for (std::string& cell : row.cells) {
      if (!parse_number(pointed(cell))) continue;
      // Only three figures after the mark can be taken for thousands.
      const size_t mark = cell.find_first_of(".,");
      if (mark != std::string::npos && mark + 4 == cell.size() && cell[0] != '0')
        (cell[mark] == ',' ? with_comma : with_point) = &row;
      cell = pointed(cell);
    }
  }
  if (with_comma != nullptr && with_point != nullptr) {
    throw InputError(with_comma->place,
                     message("a number here has a comma, and one in line {} a point", with_point->place.line),
                     "Use one decimal mark throughout, and no mark for thousands");
  }
}

void drop_empty_edges(std::vector<TableRow>& rows) {
  for (TableRow& row : rows) {
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
  }
  std::erase_if(rows, [](const TableRow& row) { return row.cells.empty(); });
  // A table that stands away from a sheet's left edge.
  size_t margin = rows.empty() ? 0 : limits::table_cells;
  for (const TableRow& row : rows) {
    if (row.cells.size() > 1)
      margin = std::min<size_t>(margin, std::ranges::find_if_not(row.cells, &std::string::empty) - row.cells.begin());
  }
  for (TableRow& row : rows) {
    if (row.cells.size() <= std::max(margin, 1UL)) continue;
    row.cells.erase(row.cells.begin(), row.cells.begin() + static_cast<long>(margin));
    row.margin = static_cast<int>(margin);
  }
}

}  // namespace

std::vector<TableRow> read_table(const std::filesystem::path& file, const Place& named_at) {
  Notices unheard;
  return read_table(file, named_at, "", unheard);
}

std::vector<TableRow> read_table(const std::filesystem::path& file, const Place& named_at, const std::string& sheet,
                                 Notices& warnings) {
  const std::string bytes = read_bytes(file, named_at, limits::table_bytes);
  if (bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw InputError({file.string()}, "this is an old .xls workbook, or one with a password",
                     "Save it as .xlsx or as CSV");
  std::vector<TableRow> rows = bytes.starts_with("PK\x03\x04") ? workbook_rows(bytes, file.string(), sheet, warnings)
                                                               : text_rows(decoded(bytes, file), file.string());
  drop_thousands_marks(rows);
  use_decimal_points(rows);
  drop_empty_edges(rows);
  return rows;
}

Heading heading_of(std::string_view cell) {
  Heading heading;
  std::string text = folded(cell);
  if (const size_t open = text.find_first_of("(["); open != std::string::npos) {
    heading.unit = trim(std::string_view(text).substr(open + 1, text.find_first_of(")]", open) - open - 1));
    text.resize(open);
  } else if (const size_t last = text.find_last_of(" _,/"); last != std::string::npos) {
    for (const char* unit : {"m", "mm", "cm", "ft", "in", "t"}) {
      if (text.substr(last + 1) == unit) heading.unit = unit;
    }
    if (!heading.unit.empty()) text.resize(last);
  }
  std::ranges::copy_if(text, std::back_inserter(heading.word),
                       [](unsigned char letter) { return std::isalnum(letter) != 0; });
  return heading;
}

bool Heading::is_one_of(std::string_view words) const {
  return !word.empty() && std::ranges::count(split(words, ' '), word) > 0;
}

}  // namespace mastori::vessel
