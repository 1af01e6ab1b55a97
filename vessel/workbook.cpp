#include "mastori/vessel/workbook.hpp"

#include <algorithm>
#include <map>
#include <memory>

#include <pugixml.hpp>
#include <zip.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"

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
    for (const pugi::xml_node& sheet : all(first(book.document_element(), "sheets"), "sheet")) {
      const pugi::xml_attribute id = sheet.find_attribute([](const auto& each) { return is_named(each.name(), "id"); });
      found.emplace_back(sheet.attribute("name").value(), parts[id.value()]);
    }
    return found;
  }

  std::vector<TableRow> rows(const std::string& name) {
    const pugi::xml_document sheet = part(name);
    std::vector<TableRow> rows;
    int line = 0;
    for (const pugi::xml_node& row : all(first(sheet.document_element(), "sheetData"), "row")) {
      line = std::clamp(row.attribute("r").as_int(line + 1), 1, 1 << 24);
      TableRow read{{file_, line}};
      size_t column = 0;
      for (const pugi::xml_node& cell : all(row, "c")) {
        column = column_of(cell).value_or(column + 1);
        std::string text = value_of(cell);
        if (text.empty()) continue;
        cells_ += column - std::min(column, read.cells.size());
        if (cells_ > limits::table_cells) limits::refuse(read.place, "cells", limits::table_cells);
        read.cells.resize(std::max(column, read.cells.size()));
        count_unpacked(text.size());
        read.cells[column - 1] = std::move(text);
      }
      if (!read.cells.empty() && !read.cells.front().starts_with("# ")) rows.push_back(std::move(read));
    }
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

  /// From 1, by the letters of "AB12".
  static std::optional<size_t> column_of(const pugi::xml_node& cell) {
    size_t column = 0;
    for (const char letter : std::string_view(cell.attribute("r").value()).substr(0, 3)) {
      if (letter >= 'A' && letter <= 'Z') column = 26 * column + (letter - 'A') + 1;
    }
    return column > 0 ? std::optional(column) : std::nullopt;
  }

  std::string value_of(const pugi::xml_node& cell) const {
    const std::string_view type = cell.attribute("t").value();
    const pugi::xml_node value = first(cell, "v");
    if (type == "inlineStr") return text_of(first(cell, "is"));
    // A formula that was never worked out must not pass for a blank, which means no hull.
    if (!first(cell, "f").empty() && value.text().empty() && type != "str")
      return std::string("=") + first(cell, "f").child_value();
    if (type != "s") return value.child_value();
    if (value.text().as_ullong() >= texts_.size()) refuse();
    return texts_[value.text().as_ullong()];
  }

  const std::string& file_;
  std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
  std::vector<std::string> texts_;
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
