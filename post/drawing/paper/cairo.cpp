// Text is measured, and the PDF is written, by Pango and Cairo.

#include <map>
#include <memory>
#include <mutex>

#include <cairo-pdf.h>
#include <pango/pangocairo.h>

#include "mastori/base/text.hpp"
#include "mastori/post/drawing/paper/formats.hpp"

namespace mastori::post::drawing {
namespace {

template <class Object>
using Owned = std::unique_ptr<Object, void (*)(void*)>;

constexpr double em = 100;  // text is set at this size and then scaled, so that no hinting changes its width

/// One for the program, behind a lock, since a font map is slow to load.
class Typesetter {
 public:
  /// The layout is good while this lives.
  explicit Typesetter(const std::string& words) : turn_(mutex()) {
    static PangoLayout* const shared = new_layout();
    layout = shared;
    const Owned<char> valid(g_utf8_make_valid(words.c_str(), -1), g_free);
    pango_layout_set_text(layout, valid.get(), -1);
  }

  PangoLayout* layout;

 private:
  static std::mutex& mutex() {
    static std::mutex one;
    return one;
  }

  static PangoLayout* new_layout() {
    const Owned<PangoFontMap> fonts(pango_cairo_font_map_new(), g_object_unref);
    const Owned<PangoContext> context(pango_font_map_create_context(fonts.get()), g_object_unref);
    cairo_font_options_t* options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context.get(), options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context.get(), FALSE);

    PangoLayout* made = pango_layout_new(context.get());
    PangoFontDescription* font = pango_font_description_from_string(std::string(font_family).c_str());
    pango_font_description_set_absolute_size(font, em * PANGO_SCALE);
    pango_layout_set_font_description(made, font);
    pango_font_description_free(font);
    pango_layout_set_single_paragraph_mode(made, TRUE);
    return made;
  }

  std::scoped_lock<std::mutex> turn_;
};

void take_up(cairo_t* page, const PenStyle& pen) {
  const auto part = [&](unsigned shift) { return ((pen.colour >> shift) & 255U) / 255.0; };
  cairo_set_source_rgb(page, part(16), part(8), part(0));
  cairo_set_line_width(page, pen.width);
  cairo_set_dash(page, pen.dashes.data(), static_cast<int>(pen.dashes.size()), 0);
}

void draw(cairo_t* page, const Figure& figure) {
  for (const Stroke& stroke : figure.strokes) {
    take_up(page, style_of(stroke.pen));
    cairo_new_path(page);
    for (const Point& point : stroke.points) cairo_line_to(page, point.x, -point.y);
    if (stroke.filled) cairo_fill_preserve(page);
    cairo_stroke(page);
  }
  for (const Text& text : figure.texts) {
    take_up(page, style_of(text.pen));
    cairo_save(page);
    cairo_translate(page, text.at.x, -text.at.y);
    if (text.upright) cairo_rotate(page, -G_PI_2);
    cairo_scale(page, text.size / em, text.size / em);
    cairo_move_to(page, 0, 0);
    pango_cairo_show_layout_line(page, pango_layout_get_line_readonly(Typesetter(text.words).layout, 0));
    cairo_restore(page);
  }
}

}  // namespace

double width_of(const std::string& words, double size) {
  thread_local std::map<std::string, int> known;
  const auto [width, is_new] = known.try_emplace(words);
  if (is_new) pango_layout_get_size(Typesetter(words).layout, &width->second, nullptr);
  return size / em * width->second / PANGO_SCALE;
}

std::string fitted(std::string words, double size, double width) {
  constexpr size_t most_bytes = 600;
  if (words.size() < most_bytes && width_of(words, size) <= width) return words;
  while (!words.empty() && (words.size() > most_bytes || width_of(words + "…", size) > width))
    words.resize(g_utf8_find_prev_char(words.data(), words.data() + words.size()) - words.data());
  return words + "…";
}

void write_pdf(const std::vector<Figure>& pages, const Box& paper, const std::string& title,
               const std::filesystem::path& file) {
  constexpr double points_in_a_mm = 72 / 25.4;
  std::string bytes;
  const auto append = [](void* to, const unsigned char* data, unsigned length) {
    static_cast<std::string*>(to)->append(reinterpret_cast<const char*>(data), length);
    return CAIRO_STATUS_SUCCESS;
  };
  const std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)> pdf(
      cairo_pdf_surface_create_for_stream(append, &bytes, points_in_a_mm * paper.x.length(),
                                          points_in_a_mm * paper.y.length()),
      cairo_surface_destroy);
  cairo_pdf_surface_set_metadata(pdf.get(), CAIRO_PDF_METADATA_TITLE, title.c_str());
  cairo_pdf_surface_set_metadata(pdf.get(), CAIRO_PDF_METADATA_CREATOR, "mastori " MASTORI_VERSION);
  const std::unique_ptr<cairo_t, decltype(&cairo_destroy)> page(cairo_create(pdf.get()), cairo_destroy);
  cairo_scale(page.get(), points_in_a_mm, points_in_a_mm);
  cairo_translate(page.get(), -paper.x.from, paper.y.to);
  cairo_set_line_join(page.get(), CAIRO_LINE_JOIN_ROUND);
  for (const Figure& figure : pages) {
    draw(page.get(), figure);
    cairo_show_page(page.get());
  }
  cairo_surface_finish(pdf.get());
  for (const cairo_status_t status : {cairo_status(page.get()), cairo_surface_status(pdf.get())}) {
    if (status != CAIRO_STATUS_SUCCESS) throw std::runtime_error(cairo_status_to_string(status));
  }
  write_text(file, bytes);
}

}  // namespace mastori::post::drawing
