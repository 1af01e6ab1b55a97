#include "mastori/post/files/drawing_files.hpp"

#include "mastori/base/text.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/files/steel_workbook.hpp"
#include "mastori/post/json/json_document.hpp"
#include "mastori/vessel/input_files.hpp"

namespace mastori::post {
namespace {

/// A yard must not be left with the sheet of a bulkhead that has since been moved.
std::vector<std::string> earlier_sheets(const std::filesystem::path& folder) {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    const std::string name = entry.path().filename().string();
    const size_t dash = name.find_first_not_of("0123456789");
    const bool has_such_a_name = dash >= 2 && dash < name.size() && name[dash] == '-' &&
                                 name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") == name.size() - 4 &&
                                 (name.ends_with(".dxf") || name.ends_with(".svg"));
    if (has_such_a_name && opens_with_mark(entry.path(), drawing::makers_mark)) names.push_back(name);
  }
  return names;
}

}  // namespace

void write_drawings(const rules::Design& design, const std::vector<drawing::Sheet>& sheets,
                    const std::vector<analysis::Piece>& pieces, const Style& style,
                    const std::filesystem::path& folder) {
  const Staging staging(folder);
  std::vector<drawing::Figure> pages;
  for (const drawing::Sheet& sheet : sheets) {
    write_dxf(sheet.figure, sheet.size, staging / (sheet.name + ".dxf"));
    write_text(staging / (sheet.name + ".svg"), svg_of(sheet.figure, drawing::a3, sheet.title, true));
    pages.push_back(sheet.figure);
  }
  write_pdf(pages, drawing::a3, design.vessel.name, staging / "drawings.pdf");
  write_steel_workbook(design, pieces, style, staging / "steel.xlsx");
  staging.commit(earlier_sheets(folder));
}

std::string drawings_json(const std::vector<drawing::Sheet>& sheets, const std::vector<analysis::Piece>& pieces,
                          const vessel::Vessel& vessel, const Notices& warnings) {
  Json list = Json::array();
  for (const drawing::Sheet& sheet : sheets) list.push_back({{"name", sheet.name}, {"scale", sheet.size.scale}});
  hydro::Mass steel;
  for (const analysis::Piece& piece : pieces) steel.add(piece.mass);
  return document({{"name", vessel.name},
                   {"digest", digest_of(vessel)},
                   {"sheets", list},
                   {"pieces", pieces.size()},
                   {"steel_mass", steel.mass},
                   {"centre", triple(steel.centre)}},
                  warnings);
}

std::string drawings_text(const std::vector<drawing::Sheet>& sheets, const Style& style) {
  std::vector<Row> rows{style.words({"Sheet", "Scale", ""})};
  for (const drawing::Sheet& sheet : sheets)
    rows.push_back({sheet.name, "1:" + fixed(sheet.size.scale, 0), sheet.title});
  return table("<", rows);
}

}  // namespace mastori::post
