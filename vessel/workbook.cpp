#include "mastori/vessel/workbook.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include <pugixml.hpp>
#include <zip.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/workbook_cells.hpp"

namespace mastori::vessel {
namespace {

/// Some programs put a prefix on every name.
bool is_named(const char* name, std::string_view wanted) {
  const std::string_view whole = name;
  return whole.substr(whole.find(':') + 1) == wanted;
}

std::vector<pugi::xml_node> all(const pugi::xml_node& parent, std::string_view name) {
  std::vector<pugi::xml_node> found;
  for (const pugi::xml_node& child : parent) {
    if (is_named(child.name(), name)) found.push_back(child);
  }
  return found;
}

pugi::xml_node first(const pugi::xml_node& parent, std::string_view name) {
  return parent.find_child([&](const pugi::xml_node& child) { return is_named(child.name(), name); });
}

/// Text in several fonts comes in runs.
std::string text_of(const pugi::xml_node& item) {
  std::string text = first(item, "t").child_value();
  for (const pugi::xml_node& run : all(item, "r")) text += first(run, "t").child_value();
  return text;
}

class Workbook {
 public:
  Workbook(const std::string& bytes, const std::string& file) : file_(file) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!archive_) {
      zip_source_free(source);
      refuse();
    }
    if (zip_name_locate(archive_.get(), "xl/sharedStrings.xml", 0) >= 0) {
      const pugi::xml_document shared = part("xl/sharedStrings.xml");
      for (const pugi::xml_node& item : all(shared.document_element(), "si")) texts_.push_back(text_of(item));
    }
    find_the_date_styles();
  }

  /// The name and the part of each.
  std::vector<std::pair<std::string, std::string>> sheets() {
    std::map<std::string, std::string> parts;
    const pugi::xml_document links = part("xl/_rels/workbook.xml.rels");
    for (const pugi::xml_node& link : links.document_element()) {
      const std::string target = link.attribute("Target").value();
      parts[link.attribute("Id").value()] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
    }
    std::vector<std::pair<std::string, std::string>> found;
    const pugi::xml_document book = part("xl/workbook.xml");
    awaits_calculation_ = first(book.document_element(), "calcPr").attribute("fullCalcOnLoad").as_bool();
    for (const pugi::xml_node& sheet : all(first(book.document_element(), "sheets"), "sheet")) {
      const pugi::xml_attribute id = sheet.find_attribute([](const auto& each) { return is_named(each.name(), "id"); });
      found.emplace_back(sheet.attribute("name").value(), parts[id.value()]);
    }
    return found;
  }

  std::vector<TableRow> rows(const std::string& name) {
    const pugi::xml_document document = part(name);
    Sheet sheet = cells_of(first(document.document_element(), "sheetData"));
    work_out_formulas(sheet);
    for (const pugi::xml_node& merged : all(first(document.document_element(), "mergeCells"), "mergeCell"))
      fill_merged(merged.attribute("ref").value(), sheet);
    std::vector<TableRow> rows;
    for (auto& [place, cell] : sheet) {
      if (rows.empty() || rows.back().place.line != place.first) rows.push_back({{file_, place.first}});
      count_cells(place.second - rows.back().cells.size());
      rows.back().cells.resize(place.second);
      rows.back().cells.back() = std::move(cell.text);
    }
    std::erase_if(rows, [](const TableRow& row) { return row.cells.front().starts_with("# "); });
    return rows;
  }

 private:
  [[noreturn]] void refuse() const {
    throw InputError({file_}, "this is not an .xlsx workbook, or it is damaged", "Save it again as .xlsx or as CSV");
  }

  void count_unpacked(size_t bytes) {
    unpacked_ += bytes;
    if (unpacked_ > limits::table_bytes) limits::refuse({file_}, "bytes unpacked", limits::table_bytes);
  }

  pugi::xml_document part(const std::string& name) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> packed(zip_fopen(archive_.get(), name.c_str(), 0),
                                                                   zip_fclose);
    if (!packed) refuse();
    std::string text;
    std::array<char, 16384> piece{};
    for (zip_int64_t count = 0; (count = zip_fread(packed.get(), piece.data(), piece.size())) != 0;) {
      if (count < 0) refuse();
      count_unpacked(count);
      text.append(piece.data(), count);
    }
    pugi::xml_document document;
    if (!document.load_buffer(text.data(), text.size())) refuse();
    return document;
  }

  void count_cells(size_t count) {
    cells_ += count;
    if (cells_ > limits::table_cells) limits::refuse({file_}, "cells", limits::table_cells);
  }

  /// By a cell's style.
  void find_the_date_styles() {
    if (zip_name_locate(archive_.get(), "xl/styles.xml", 0) < 0) return;
    const pugi::xml_document styles = part("xl/styles.xml");
    std::map<int, std::string> codes;
    for (const pugi::xml_node& format : all(first(styles.document_element(), "numFmts"), "numFmt"))
      codes[format.attribute("numFmtId").as_int()] = lower_case(format.attribute("formatCode").value());
    for (const pugi::xml_node& style : all(first(styles.document_element(), "cellXfs"), "xf")) {
      const int format = style.attribute("numFmtId").as_int();
      const std::string& code = codes[format];
      const bool is_of_its_own = code.find_first_of("0#?") > code.find_first_of("dy") &&
                                 code.find('m') != std::string::npos && code.find("[red") == std::string::npos;
      dates_.push_back((format >= 14 && format <= 22) || is_of_its_own);
    }
  }

  Sheet cells_of(const pugi::xml_node& data) {
    Sheet sheet;
    int line = 0;
    for (const pugi::xml_node& row : all(data, "row")) {
      line = std::clamp(row.attribute("r").as_int(line + 1), 1, 1 << 24);
      size_t column = 0;
      for (const pugi::xml_node& cell : all(row, "c")) {
        const std::string name = cell.attribute("r").value();
        column = place_named(name).value_or(CellPlace{line, column + 1}).second;
        WorkbookCell read{value_of(cell)};
        const std::string_view type = cell.attribute("t").value();
        const size_t style = cell.attribute("s").as_ullong();
        if (type == "d" || (style < dates_.size() && dates_[style] && parse_number(read.text)))
          read.text = std::string(date_in_a_cell) + name;
        // A program that writes a formula without working it out leaves nothing for its value, or a zero.
        if (!first(cell, "f").empty() && type != "str" &&
            (read.text.empty() || (read.text == "0" && awaits_calculation_)))
          read.formula = first(cell, "f").child_value();
        if (read.text.empty() && !read.formula) continue;
        count_unpacked(read.text.size());
        sheet[{line, column}] = std::move(read);
      }
    }
    return sheet;
  }

  /// A number stands for every cell that it is merged over. A title stays one.
  void fill_merged(std::string_view range, Sheet& sheet) {
    const std::optional<CellPlace> from = place_named(range.substr(0, range.find(':')));
    const std::optional<CellPlace> to = place_named(range.substr(range.find(':') + 1));
    if (!from || !to || !sheet.contains(*from) || !parse_number(sheet.at(*from).text)) return;
    for (int row = from->first; row <= to->first; ++row) {
      for (size_t column = from->second; column <= to->second; ++column) {
        count_cells(1);
        count_unpacked(sheet.try_emplace({row, column}, sheet.at(*from)).first->second.text.size());
      }
      count_cells(1);
    }
  }

  std::string value_of(const pugi::xml_node& cell) const {
    const std::string_view type = cell.attribute("t").value();
    const pugi::xml_node value = first(cell, "v");
    if (type == "inlineStr") return text_of(first(cell, "is"));
    if (type != "s") return value.child_value();
    if (value.text().as_ullong() >= texts_.size()) refuse();
    return texts_[value.text().as_ullong()];
  }

  const std::string& file_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::vector<std::string> texts_;
  std::vector<bool> dates_;
  bool awaits_calculation_ = false;
  size_t unpacked_ = 0, cells_ = 0;
};

}  // namespace

std::vector<TableRow> workbook_rows(const std::string& bytes, const std::string& file, const std::string& sheet,
                                    Notices& warnings) {
  Workbook workbook(bytes, file);
  const auto sheets = workbook.sheets();
  std::vector<std::string_view> names;
  std::vector<TableRow> rows;
  for (const auto& [name, part] : sheets) {
    if (!sheet.empty() && name == sheet) return workbook.rows(part);
    std::vector<TableRow> own = sheet.empty() ? workbook.rows(part) : std::vector<TableRow>();
    if (!own.empty() || !sheet.empty()) names.push_back(name);
    if (rows.empty()) rows = std::move(own);
  }
  if (!sheet.empty()) throw InputError({file}, message("no sheet is named \"{}\"", sheet), suggestion(sheet, names));
  if (names.size() > 1)
    warn(warnings, {file}, message("of several sheets, \"{}\" is read; the key sheet names another", names.front()));
  return rows;
}

}  // namespace mastori::vessel
