#include "mastori/post/report/hull_picture.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <png.h>

#include "mastori/post/files/base64.hpp"
#include "mastori/post/report/html.hpp"

namespace mastori::post::report {
namespace {

constexpr std::array<unsigned, 6> ramp{0x7591d8, 0x45b0e3, 0x45cfae, 0xa6d854, 0xf9cf3a, 0xef7d22};
constexpr int hues = 21, red = hues, grey = hues + 1, lights = 6, white = (grey + 1) * lights;
constexpr double drawing_width = 450;

std::vector<unsigned char> palette() {
  std::vector<unsigned char> colours;
  for (int colour = 0; colour <= white; ++colour) {
    const int hue = colour / lights;
    const size_t low = std::min(hue / 4, 4);
    for (const unsigned shift : {16U, 8U, 0U}) {
      const auto part = [&](unsigned rgb) { return static_cast<double>((rgb >> shift) & 255U); };
      const double pure = hue == red ? part(0xc4001d)
                          : hue == grey
                              ? part(0xe4e9ee)
                              : std::lerp(part(ramp[low]), part(ramp[low + 1]), hue / 4.0 - static_cast<double>(low));
      colours.push_back(
          colour == white ? 255 : static_cast<unsigned char>(pure * (0.7 + 0.3 * (colour % lights) / (lights - 1))));
    }
  }
  return colours;
}

std::string png_address(const std::vector<unsigned char>& pixels, int width, int height) {
  static const std::vector<unsigned char> colours = palette();
  png_image image{.version = PNG_IMAGE_VERSION,
                  .width = static_cast<png_uint_32>(width),
                  .height = static_cast<png_uint_32>(height),
                  .format = PNG_FORMAT_RGB_COLORMAP,
                  .flags = PNG_IMAGE_FLAG_FAST,
                  .colormap_entries = white + 1};
  png_alloc_size_t size = 2 * pixels.size() + 4096;
  std::vector<unsigned char> bytes(size);
  if (png_image_write_to_memory(&image, bytes.data(), &size, 0, pixels.data(), 0, colours.data()) == 0)
    throw std::runtime_error(image.message);
  return "data:image/png;base64," + base64({bytes.data(), size});
}

}  // namespace

HullPicture::HullPicture(const solver::Model& model, int side, int width) : model_(&model), width_(width) {
  eye_.z = unit({0.5, 1.0 * side, 0.42});
  eye_.x = unit(cross({0, 0, 1}, eye_.z));
  eye_.y = cross(eye_.x, eye_.z);  // down
  Vec3 far{-1e9, -1e9};
  corner_ = {1e9, 1e9};
  for (const Vec3& node : model.nodes) {
    const Vec3 seen = eye_.to_local(node);
    corner_ = {std::min(corner_.x, seen.x), std::min(corner_.y, seen.y)};
    far = {std::max(far.x, seen.x), std::max(far.y, seen.y)};
  }
  const Vec3 size = far - corner_;
  scale_ = width * std::min(0.94 / size.x, 0.5 / size.y);
  height_ = static_cast<int>(scale_ * size.y + 0.04 * width);
  corner_ -= Vec3{width / scale_ - size.x, height_ / scale_ - size.y} / 2;
  cells_.assign(static_cast<size_t>(width_) * height_, -1);
  light_.resize(model.shells.size() + model.beams.size());
}

Vec3 HullPicture::projected(const Vec3& point) const { return scale_ * (eye_.to_local(point) - corner_); }

Point HullPicture::place(const Vec3& point) const {
  return {projected(point).x * drawing_width / width_, projected(point).y * drawing_width / width_};
}

void HullPicture::fill(int cell, const std::array<Vec3, 3>& corners, std::vector<float>& depths) {
  const auto& [a, b, c] = corners;
  const double area = cross(b - a, c - a).z;
  if (area == 0) return;
  const auto [left, right] = std::minmax({a.x, b.x, c.x});
  const auto [top, foot] = std::minmax({a.y, b.y, c.y});
  for (int y = std::max(0, static_cast<int>(std::ceil(top))); y <= foot && y < height_; ++y) {
    for (int x = std::max(0, static_cast<int>(std::ceil(left))); x <= right && x < width_; ++x) {
      const Vec3 pixel{1.0 * x, 1.0 * y};
      const double of_b = cross(pixel - a, c - a).z / area;
      const double of_c = cross(b - a, pixel - a).z / area;
      const auto depth = static_cast<float>(a.z + of_b * (b.z - a.z) + of_c * (c.z - a.z));
      const size_t at = static_cast<size_t>(y) * width_ + x;
      if (std::min({of_b, of_c, 1 - of_b - of_c}) < -1e-9 || depth <= depths[at]) continue;
      depths[at] = depth;
      cells_[at] = cell;
    }
  }
}

void HullPicture::add(const std::function<bool(int)>& is_shown) {
  const solver::Model& model = *model_;
  std::vector<float> depths(cells_.size(), -1e30F);
  const Vec3 lamp = unit(eye_.z - 0.8 * eye_.y);
  for (int i = 0; i < model.shell_count(); ++i) {
    if (!is_shown(i)) continue;
    const std::span<const int> nodes = model.shells[i].nodes();
    const auto corner = [&](size_t k) { return projected(model.nodes[nodes[k]]); };
    for (size_t k = 2; k < nodes.size(); ++k) fill(i, {corner(0), corner(k - 1), corner(k)}, depths);
    light_[i] =
        static_cast<unsigned char>((lights - 0.01) * std::abs(dot(lamp, unit(area_vector(model, model.shells[i])))));
  }
  // A beam is a ribbon that faces the eye, on the line of its centroids.
  for (int i = 0; i < model.beam_count(); ++i) {
    if (!is_shown(model.shell_count() + i)) continue;
    const auto [start, end] = ends_of(model, model.beams[i]);
    const Vec3 from = projected(start);
    const Vec3 to = projected(end);
    const Vec3 across = cross(to - from, {0, 0, 1});
    const Vec3 half = (0.4 + width_ / 1500.0) / std::max(norm(across), 1e-9) * across;
    fill(model.shell_count() + i, {from - half, from + half, to + half}, depths);
    fill(model.shell_count() + i, {from - half, to + half, to - half}, depths);
  }
}

Svg HullPicture::drawing(const Shade& shade) const {
  std::vector<unsigned char> pixels(cells_.size(), white);
  for (size_t i = 0; i < pixels.size(); ++i) {
    if (cells_[i] < 0) continue;
    if (i > 0 && cells_[i] == cells_[i - 1]) {
      pixels[i] = pixels[i - 1];
      continue;
    }
    const std::optional<double> value = shade(cells_[i]);
    const int hue = !value              ? grey
                    : *value > 1 + 1e-6 ? red
                                        : static_cast<int>(std::lround((hues - 1) * std::max(*value, 0.0)));
    pixels[i] = static_cast<unsigned char>(hue * lights + light_[cells_[i]]);
  }
  Svg svg(drawing_width, drawing_width * height_ / width_);
  svg.image(png_address(pixels, width_, height_));
  return svg;
}

std::vector<double> places_of_cells(const mesh::HullMesh& mesh) {
  std::vector<double> y;
  for (const solver::Shell& shell : mesh.model.shells) y.push_back(centre(mesh.model, shell).y);
  for (int i = 0; i < mesh.model.beam_count(); ++i) {
    const auto [from, to] = mesh.model.beams[i].nodes;
    y.push_back(is_rigging(mesh.stiffeners[i].duty) ? 0 : (mesh.model.nodes[from].y + mesh.model.nodes[to].y) / 2);
  }
  return y;
}

HullPicture cut_open(const mesh::HullMesh& mesh, const std::vector<double>& y, int side, int width) {
  HullPicture picture(mesh.model, side, width);
  picture.add([&](int cell) { return side * y[cell] < 1e-6; });
  return picture;
}

std::string ramp_legend(const std::string& title, double top, double foot) {
  return fmt::format(R"(<p class="ramp">{}: {:g} <i></i> {:.4g}</p>)", escaped(title), foot, top);
}

}  // namespace mastori::post::report
