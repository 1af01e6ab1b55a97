#include <cmath>
#include <memory>
#include <numeric>

#include <dxflib/dl_dxf.h>
#include <fmt/format.h>
#include <glib.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/post/drawing/paper/formats.hpp"

namespace mastori::post::drawing {
namespace {

/// In ASCII, and with nothing in it that a drawing program would take for a code.
std::string dxf_text(const std::string& words) {
  std::string text;
  for (const char* at = words.c_str(); at < words.c_str() + words.size(); at = g_utf8_find_next_char(at, nullptr)) {
    const gunichar letter = g_utf8_get_char_validated(at, -1);
    if (letter >= ' ' && letter < 127 && letter != '%' && letter != '\\' && letter != '^') {
      text += static_cast<char>(letter);
    } else {
      text += fmt::format("\\U+{:04X}", letter < ' ' || letter > 0xFFFF ? 0xFFFD : letter);
    }
  }
  return text;
}

std::string linetype_of(const PenStyle& pen) { return std::string(pen.dashes.empty() ? "CONTINUOUS" : pen.layer); }

class DxfFile {
 public:
  DxfFile(const FullSize& size, const std::filesystem::path& file)
      : size_(size), factor_(size.scale / (size.in_metres ? 1000 : 1)), out_(dxf_.out(file.c_str(), DL_Codes::AC1015)) {
    if (!out_) throw RunError(message("cannot write {}", file.string()));
  }

  void write(const Figure& figure) {
    write_header(figure.box());
    write_tables(figure.box());
    out_->sectionBlocks();
    for (const char* block : {"*Model_Space", "*Paper_Space", "*Paper_Space0"}) {
      dxf_.writeBlock(*out_, DL_BlockData(block, 0, 0, 0, 0));
      dxf_.writeEndBlock(*out_, block);
    }
    out_->sectionEnd();
    out_->sectionEntities();
    for (const Stroke& stroke : figure.strokes) write(stroke);
    for (const Text& text : figure.texts) write(text);
    out_->sectionEnd();
    dxf_.writeObjects(*out_);
    dxf_.writeObjectsEnd(*out_);
    out_->dxfEOF();
    out_->close();
  }

 private:
  Point placed(const Point& on_paper) const { return factor_ * (on_paper - size_.origin); }
  static DL_Attributes on_layer(Pen pen) { return {std::string(style_of(pen).layer), 256, -1, "BYLAYER", 1}; }

  void write_point(int code, const Point& point) {
    out_->dxfReal(code, point.x);
    out_->dxfReal(code + 10, point.y);
  }

  void write_header(const Box& box) {
    dxf_.writeComment(*out_, std::string(makers_mark));
    dxf_.writeHeader(*out_);
    out_->dxfString(9, "$INSUNITS");
    out_->dxfInt(70, size_.in_metres ? 6 : 4);
    out_->dxfString(9, "$MEASUREMENT");
    out_->dxfInt(70, 1);
    out_->dxfString(9, "$EXTMIN");
    write_point(10, placed({box.x.from, box.y.from}));
    out_->dxfString(9, "$EXTMAX");
    write_point(10, placed({box.x.to, box.y.to}));
    out_->sectionEnd();
  }

  void write_linetypes() {
    out_->tableLinetypes(3 + static_cast<int>(pen_styles().size()));
    for (const char* name : {"BYBLOCK", "BYLAYER", "CONTINUOUS"}) dxf_.writeLinetype(*out_, {name, "", 0, 0, 0});
    for (const PenStyle& pen : pen_styles()) {
      std::vector<double> pattern = pen.dashes;
      if (pattern.empty()) continue;
      for (size_t i = 0; i < pattern.size(); ++i) pattern[i] *= i % 2 == 0 ? factor_ : -factor_;
      dxf_.writeLinetype(*out_, {linetype_of(pen), "", 0, static_cast<int>(pattern.size()),
                                 factor_ * std::reduce(pen.dashes.begin(), pen.dashes.end()), pattern.data()});
    }
    out_->tableEnd();
  }

  /// dxflib's own viewport looks at a fixed place, far smaller than a ship.
  void write_viewport(const Box& box) {
    out_->table("VPORT", 1, 8);
    out_->dxfString(0, "VPORT");
    out_->handle();
    out_->dxfString(100, "AcDbSymbolTableRecord");
    out_->dxfString(100, "AcDbViewportTableRecord");
    out_->dxfString(2, "*Active");
    out_->dxfInt(70, 0);
    write_point(10, {0, 0});
    write_point(11, {1, 1});
    write_point(12, placed({box.x.middle(), box.y.middle()}));
    out_->dxfReal(40, 1.05 * factor_ * box.y.length());
    out_->dxfReal(41, box.x.length() / box.y.length());
    out_->tableEnd();
  }

  void write_tables(const Box& box) {
    out_->sectionTables();
    write_viewport(box);
    write_linetypes();
    out_->tableLayers(1 + static_cast<int>(pen_styles().size()));
    dxf_.writeLayer(*out_, {"0", 0}, {"", 7, 25, "CONTINUOUS", 1});
    for (const PenStyle& pen : pen_styles())
      dxf_.writeLayer(*out_, {std::string(pen.layer), 0},
                      {"", pen.colour_index, static_cast<int>(std::lround(100 * pen.width)), linetype_of(pen), 1});
    out_->tableEnd();
    out_->tableStyle(1);
    dxf_.writeStyle(*out_, {"Standard", 0, 0, 1, 0, 0, 2.5, "arial.ttf", ""});  // as wide as Liberation Sans
    out_->tableEnd();
    dxf_.writeView(*out_);
    dxf_.writeUcs(*out_);
    out_->tableAppid(1);
    dxf_.writeAppid(*out_, "ACAD");
    out_->tableEnd();
    dxf_.writeDimStyle(*out_, 1, 1, 1, 1, 1);
    dxf_.writeBlockRecord(*out_);
    out_->tableEnd();
    out_->sectionEnd();
  }

  void write(const Stroke& stroke) {
    dxf_.writePolyline(*out_, {static_cast<int>(stroke.points.size()), 0, 0, 0}, on_layer(stroke.pen));
    for (const Point& point : stroke.points) dxf_.writeVertex(*out_, {placed(point).x, placed(point).y});
    dxf_.writePolylineEnd(*out_);
  }

  void write(const Text& text) {
    const auto [x, y] = placed(text.at);
    dxf_.writeText(*out_,
                   {x, y, 0, x, y, 0, 0.716 * factor_ * text.size, 1, 0, 0, 0, dxf_text(text.words), "Standard",
                    text.upright ? G_PI_2 : 0},
                   on_layer(text.pen));
  }

  FullSize size_;
  double factor_;
  DL_Dxf dxf_;
  std::unique_ptr<DL_WriterA> out_;
};

}  // namespace

void write_dxf(const Figure& figure, const FullSize& size, const std::filesystem::path& file) {
  DxfFile(size, file).write(figure);
  // dxflib does not say when the disk is full.
  if (!read_bytes(file, {}, limits::surface_bytes).ends_with("EOF\n"))
    throw RunError(message("cannot write {}", file.string()));
}

}  // namespace mastori::post::drawing
