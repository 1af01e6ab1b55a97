#include "mastori/post/drawing/title_block.hpp"

#include <fmt/format.h>

#include "mastori/post/text/stamp.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/vessel/input_files.hpp"

namespace mastori::post::drawing {
namespace {

constexpr Box border{{10, 410}, {10, 287}};
constexpr double block_left = 280, block_height = 42;
constexpr double small_letters = 2.8, row_pitch = 3.8;
constexpr size_t weld_columns = 3, note_rows = 3;

void write(Figure& figure, const Point& at, const std::string& words, double width, double size = small_letters) {
  if (!words.empty()) figure.texts.push_back({at, fitted(words, size, width), Pen::border, size});
}

size_t rows_in_a_column(const Table& welds) { return (welds.rows.size() - 1 + weld_columns - 1) / weld_columns; }

double strip_height(const Table& welds) {
  return std::max(block_height, row_pitch * static_cast<double>(note_rows + 1 + rows_in_a_column(welds)) + 5);
}

}  // namespace

TitleBlock::TitleBlock(const rules::Design& design, const Style& style)
    : design_(design), style_(style), welds_(rules::welds(design)) {}

Table TitleBlock::welds_of(const View& view) const {
  std::vector<rules::Weld> own = welds_;
  std::erase_if(own, [&](const rules::Weld& weld) { return !view.members.contains(weld.member); });
  return welds_table(own, design_.vessel.parts, style_);
}

Box TitleBlock::room_for(const View& view) const {
  return {{border.x.from + 3, border.x.to - 3}, {border.y.from + strip_height(welds_of(view)) + 3, border.y.to - 3}};
}

void TitleBlock::add_welds(const View& view, double top, Figure& figure) const {
  const double left = border.x.from + 2;
  const double width = block_left - left - 2;
  std::vector notes{
      style_.say("Dimensions are moulded, in mm. This sheet is no verdict: see the report with the same digest.")};
  if (view.has_sizes_by_rule) notes[0] += ' ' + style_.say("* Not in the vessel file: chosen by the rule.");
  Table welds = welds_of(view);
  if (!view.members.empty())
    notes.push_back(
        style_.say("Welds, in mm: double continuous fillets, for the thickest size of each member, by the Korean "
                   "Register (confirmed). Butts and aluminium are not covered."));
  double y = top - 1;
  for (const std::string& note : notes) write(figure, {left, y -= row_pitch}, note, width);

  const size_t rows = rows_in_a_column(welds);
  const Row headings = style_.words({"Member", "", "Leg", "Throat", "At ends"});
  for (size_t i = 0; i + 1 < welds.rows.size(); ++i) {
    const size_t column = i / rows;
    const auto add_row = [&](const Row& row, size_t line) {
      const Point start{left + static_cast<double>(column) * width / weld_columns,
                        y - 2 - row_pitch * static_cast<double>(line + 1)};
      write(figure, start, row[0], 52);
      for (int cell = 0; cell < 3; ++cell)
        write(figure, start + Point{54.0 + 9 * cell + (cell == 2 ? 2 : 0), 0}, row[cell + 2], 13);
      if (line == 0) figure.strokes.push_back({Pen::grid, {start + Point{0, -0.9}, start + Point{85, -0.9}}});
    };
    if (i % rows == 0) add_row(headings, 0);
    add_row(welds.rows[i + 1], i % rows + 1);
  }
}

Figure TitleBlock::drawn(const View& view, double scale, size_t sheet, size_t sheets) const {
  const vessel::Vessel& vessel = design_.vessel;
  const vessel::Particulars& ship = vessel.particulars;
  const double foot = border.y.from;
  const double top = foot + strip_height(welds_of(view));
  Figure figure{{{Pen::border, border.corners()},
                 {Pen::border, {{border.x.from, top}, {border.x.to, top}}},
                 {Pen::border, {{block_left, foot}, {block_left, top}}}}};
  add_welds(view, top, figure);

  const double left = block_left + 2;
  const double width = border.x.to - left - 2;
  const auto mm = [](double length) { return fixed(1000 * length, 0); };
  write(figure, {left, top - 5.2}, vessel.name, width, 4);
  write(figure, {left, top - 12}, view.title, width, 5.5);
  write(figure, {left, top - 17}, view.subtitle, width);
  write(figure, {left, foot + 20},
        style_.say("L {}, B {}, H {}, T {}; frame spacing {}; yield {:g} N/mm²", mm(ship.length), mm(ship.breadth),
                   mm(ship.depth), mm(ship.draught), mm(design_.structure->frame_spacing), vessel.steel.yield),
        width);
  write(figure, {left, foot + 16},
        style_.say("mastori {}; digest of the input {}", MASTORI_VERSION, digest_of(vessel).substr(0, 16)), width);

  const Row cells{style_.say("Scale 1:{:g} at A3", scale),
                  style_.say("Sheet {} of {}", sheet, sheets),
                  today(),
                  style_.say("Drawn"),
                  style_.say("Checked"),
                  style_.say("Approved")};
  const double cell_width = (border.x.to - block_left) / 3;
  for (int i = 0; i < 6; ++i) {
    const Range x{block_left + cell_width * (i % 3), block_left + cell_width * (i % 3 + 1)};
    const Range y = i < 3 ? Range{foot + 8, foot + 14} : Range{foot, foot + 8};
    figure.strokes.push_back({Pen::border, Box{x, y}.corners()});
    write(figure, {x.from + 2, y.to - (i < 3 ? 4.2 : 3.4)}, cells[i], cell_width - 4,
          i < 3 ? usual_letters : small_letters);
  }
  return figure;
}

}  // namespace mastori::post::drawing
