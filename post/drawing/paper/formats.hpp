#pragma once

#include <filesystem>

#include "mastori/post/drawing/paper/figure.hpp"

namespace mastori::post::drawing {

/// Near the start of each DXF and SVG file, so that a later run knows them for its own.
constexpr std::string_view makers_mark = "Drawn by mastori";

/// What lies within `paper`. As a file it has its true size; within a page it takes the width that it is given.
std::string svg_of(const Figure& figure, const Box& paper, std::string_view title, bool is_a_file);

/// How the paper maps to the ship, at full size.
struct FullSize {
  Point origin;            ///< on paper
  double scale = 1;        ///< 50, for 1:50
  bool in_metres = false;  ///< or else in mm
};
/// Release 2000, with a layer for each pen.
void write_dxf(const Figure& figure, const FullSize& size, const std::filesystem::path& file);

/// A page for each.
void write_pdf(const std::vector<Figure>& pages, const Box& paper, const std::string& title,
               const std::filesystem::path& file);

}  // namespace mastori::post::drawing
