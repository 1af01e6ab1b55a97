#include "mastori/post/files/steel_workbook.hpp"

#include <variant>

#include <fmt/format.h>
#include <xlsxwriter.h>

#include "mastori/post/text/stamp.hpp"
#include "mastori/post/text/wording.hpp"
#include "mastori/vessel/input_files.hpp"

namespace mastori::post {
namespace {

using analysis::Piece;

struct Number {
  double value = 0;
  int decimals = 0;
};
using Cells = std::vector<std::variant<std::string, Number>>;

struct Page {
  std::string name;
  Row headings;
  std::vector<Cells> rows;
};

std::string name_of(const Piece& piece, const rules::Design& design, const Style& style) {
  return piece.bracket ? bracket_label(*piece.bracket, style) : member_label(design.vessel.parts, piece.member, style);
}

std::string metal_of(const Piece& piece, const Style& style) {
  return style.term("metal", piece.material.empty() ? "hull steel" : piece.material);
}

void add_weight(const hydro::Mass& mass, Cells& row) {
  row.emplace_back(Number{1000 * mass.mass, 1});
  for (int axis = 0; axis < 3; ++axis) row.emplace_back(Number{mass.centre[axis], 3});
}

/// Pieces that are alike and lie at the same frames, such as twins, are one row.
Page cutting_page(const rules::Design& design, const std::vector<Piece>& pieces, const Style& style) {
  const auto in_mm = [](double length) { return std::round(1000 * length); };
  std::vector<std::pair<Piece, int>> lots;
  for (const Piece& piece : pieces) {
    const auto lot = std::ranges::find_if(lots, [&](const auto& each) {
      const Piece& other = each.first;
      return other.member == piece.member && other.bracket == piece.bracket && other.x == piece.x &&
             other.size == piece.size && in_mm(other.length) == in_mm(piece.length) &&
             in_mm(other.breadth) == in_mm(piece.breadth) && in_mm(other.area) == in_mm(piece.area);
    });
    if (lot == lots.end()) {
      lots.emplace_back(piece, 1);
    } else {
      lot->first.mass.add(piece.mass);
      ++lot->second;
    }
  }
  Page page{style.say("Cutting list"), style.words({"Member", "Size", "Material", "From frame", "To frame", "Pieces"})};
  std::ranges::move(style.words({"Length, mm", "Breadth, mm", "Area of each, m²", "Weight, kg", "LCG", "TCG", "KG"}),
                    std::back_inserter(page.headings));
  for (const auto& [piece, count] : lots) {
    Cells& row = page.rows.emplace_back(Cells{name_of(piece, design, style), piece.size.name(), metal_of(piece, style),
                                              frame_text(design, piece.x.from), frame_text(design, piece.x.to),
                                              Number{1.0 * count}, Number{in_mm(piece.length)}, "", ""});
    if (piece.area > 0) std::tie(row[7], row[8]) = std::pair(Number{in_mm(piece.breadth)}, Number{piece.area, 3});
    add_weight(piece.mass, row);
  }
  return page;
}

Page weights_page(const rules::Design& design, const std::vector<Piece>& pieces, const Style& style) {
  std::vector<std::pair<const Piece*, hydro::Mass>> members;
  hydro::Mass total;
  for (const Piece& piece : pieces) {
    if (members.empty() || members.back().first->member != piece.member ||
        members.back().first->bracket != piece.bracket)
      members.emplace_back(&piece, hydro::Mass());
    members.back().second.add(piece.mass);
    total.add(piece.mass);
  }
  Page page{style.say("Weights"), style.words({"Member", "Weight, kg", "LCG", "TCG", "KG"})};
  for (const auto& [first, mass] : members)
    add_weight(mass, page.rows.emplace_back(Cells{name_of(*first, design, style)}));
  add_weight(total, page.rows.emplace_back(Cells{style.say("Total")}));
  return page;
}

Page stock_page(const std::vector<Piece>& pieces, const Style& style) {
  std::map<std::tuple<std::string, double, double, std::string>, std::array<double, 2>> sizes;
  for (const Piece& piece : pieces) {
    auto& [extent, mass] =
        sizes[{metal_of(piece, style), piece.size.profile.area, piece.size.thickness, piece.size.name()}];
    extent += piece.area > 0 ? piece.area : piece.length;
    mass += piece.mass.mass;
  }
  Page page{style.say("Stock"), style.words({"Stock size", "Material", "Quantity", "Unit", "Weight, kg"})};
  for (const auto& [size, sums] : sizes) {
    const auto& [metal, area, thickness, name] = size;
    page.rows.push_back({name, metal, Number{sums[0], 1}, thickness > 0 ? "m²" : "m", Number{1000 * sums[1], 1}});
  }
  return page;
}

void add_page(lxw_workbook* book, const Page& page, const Row& notes) {
  lxw_worksheet* sheet = workbook_add_worksheet(book, page.name.c_str());
  lxw_format* bold = workbook_add_format(book);
  format_set_bold(bold);
  lxw_format* text = workbook_add_format(book);
  format_set_num_format(text, "@");  // so that it stays text when it is edited, too
  std::map<int, lxw_format*> numbers;
  for (const int decimals : {0, 1, 3})
    format_set_num_format(numbers[decimals] = workbook_add_format(book), fixed(0, decimals).c_str());

  lxw_row_t line = 0;
  for (const std::string& note : notes) worksheet_write_string(sheet, line++, 0, note.c_str(), text);
  for (lxw_col_t i = 0; i < static_cast<lxw_col_t>(page.headings.size()); ++i) {
    worksheet_write_string(sheet, line, i, page.headings[i].c_str(), bold);
    worksheet_set_column(sheet, i, i, i == 0 ? 32 : 17, nullptr);
  }
  worksheet_freeze_panes(sheet, ++line, 0);
  for (const Cells& row : page.rows) {
    for (lxw_col_t i = 0; i < static_cast<lxw_col_t>(row.size()); ++i) {
      if (const auto* words = std::get_if<std::string>(&row[i]))
        worksheet_write_string(sheet, line, i, words->c_str(), text);
      if (const auto* number = std::get_if<Number>(&row[i]))
        worksheet_write_number(sheet, line, i, number->value, numbers.at(number->decimals));
    }
    ++line;
  }
}

}  // namespace

void write_steel_workbook(const rules::Design& design, const std::vector<Piece>& pieces, const Style& style,
                          const std::filesystem::path& file) {
  const std::vector pages{cutting_page(design, pieces, style), weights_page(design, pieces, style),
                          stock_page(pieces, style)};
  const Row notes{
      design.vessel.name,
      today() + "; " +
          style.say("mastori {}; digest of the input {}", MASTORI_VERSION, digest_of(design.vessel).substr(0, 16)),
      style.say("As modelled, between moulded lines, without welds, inserts, covers, doors or waste. A curved plate's "
                "length and breadth are rough. Centres are in m.")};
  lxw_workbook* book = workbook_new(file.c_str());
  if (book == nullptr) throw std::bad_alloc();
  for (const Page& page : pages) add_page(book, page, notes);
  if (workbook_close(book) != LXW_NO_ERROR) throw RunError(message("cannot write {}", file.string()));
}

}  // namespace mastori::post
