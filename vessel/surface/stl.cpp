#include <algorithm>
#include <cstring>

#include "mastori/base/text.hpp"
#include "mastori/vessel/surface/surface.hpp"

namespace mastori::vessel {
namespace {

constexpr size_t head_bytes = 84, facet_bytes = 50;

std::vector<Vec3> binary_corners(const std::string& bytes) {
  std::vector<Vec3> corners;
  for (size_t at = head_bytes; at + facet_bytes <= bytes.size(); at += facet_bytes) {
    std::array<float, 12> values{};
    std::memcpy(values.data(), &bytes[at], sizeof values);
    for (size_t i = 3; i < values.size(); i += 3) corners.push_back({values[i], values[i + 1], values[i + 2]});
  }
  return corners;
}

std::vector<Vec3> text_corners(std::string_view text, const std::string& file) {
  std::vector<Vec3> corners;
  int line = 1;
  const auto next_word = [&] {
    const size_t from = std::min(text.find_first_not_of(" \t\n"), text.size());
    line += static_cast<int>(std::ranges::count(text.substr(0, from), '\n'));
    const std::string_view word = text.substr(from, text.find_first_of(" \t\n", from) - from);
    text.remove_prefix(from + word.size());
    return std::string(word);
  };
  bool is_closed = false;
  for (std::string word = next_word(); !word.empty(); word = next_word()) {
    word = lower_case(word);
    is_closed = word == "endsolid" || (is_closed && word != "facet");
    if (word != "vertex") continue;
    Vec3& corner = corners.emplace_back();
    for (int axis = 0; axis < 3; ++axis) {
      std::ranges::replace(word = next_word(), ',', '.');
      const auto value = parse_number(word);
      if (!value) throw InputError({file, line}, "a vertex lacks one of its three numbers", "Export it again");
      corner[axis] = *value;
    }
  }
  return is_closed ? corners : std::vector<Vec3>();
}

std::vector<Vec3> corners_in(const std::string& bytes, const std::string& file) {
  std::uint32_t count = 0;
  if (bytes.size() >= head_bytes) std::memcpy(&count, &bytes[head_bytes - sizeof count], sizeof count);
  // Many binary files begin with "solid" too, so their length is what tells.
  const bool is_binary = count > 0 && (bytes.size() - head_bytes) / facet_bytes == count;
  const bool is_text = !is_binary && (bytes.find('\0') == std::string::npos || bytes.starts_with("\xFF\xFE"));
  std::vector<Vec3> corners = is_binary ? binary_corners(bytes)
                              : is_text ? text_corners(decoded(bytes, file), file)
                                        : std::vector<Vec3>();
  if (corners.empty() || corners.size() % 3 != 0 ||
      !std::ranges::all_of(corners, [](const Vec3& corner) { return norm(corner) < 1e7; }))
    throw InputError({file}, "this STL file is empty, cut short or damaged", "Export it again");
  return corners;
}

}  // namespace

Surface stl_surface(const std::string& bytes, const std::string& file) {
  const std::vector<Vec3> corners = corners_in(bytes, file);
  Surface surface;
  for (size_t i = 0; i < corners.size(); i += 3) surface.facets.push_back({corners[i], corners[i + 1], corners[i + 2]});
  return surface;
}

}  // namespace mastori::vessel
