#include "mastori/vessel/surface/rays.hpp"

#include <algorithm>

#include "mastori/base/limits.hpp"

namespace mastori::vessel {

Rays::Rays(const std::vector<Facet>& facets, const Side& columns, const Side& rows, const Place& place, bool staggered)
    : columns_(columns.count), rows_(rows.count), hits_(static_cast<size_t>(columns_) * rows_) {
  const int along = 3 - columns.axis - rows.axis;
  // A little off the middle of each cell, so that no ray runs along the edges of a regular mesh.
  constexpr double offset = 0.50137;
  const auto cells = [](const Side& side, double value) {
    return side.count * (value - side.range.from) / std::max(side.range.length(), 1e-12);
  };
  const auto index = [](double value, int count) {
    return static_cast<int>(std::clamp(std::floor(value), 0.0, count - 1.0));
  };
  size_t tried = 0;
  for (const Facet& facet : facets) {
    std::array<Vec3, 3> own;
    for (size_t i = 0; i < 3; ++i)
      own[i] = {cells(columns, facet[i][columns.axis]), cells(rows, facet[i][rows.axis]), facet[i][along]};
    const Vec3 normal = cross(own[1] - own[0], own[2] - own[0]);
    const auto [left, right] = std::minmax({own[0].x, own[1].x, own[2].x});
    const auto [low, high] = std::minmax({own[0].y, own[1].y, own[2].y});
    if (std::abs(normal.z) < 1e-12 || high < 0 || low > rows_) continue;
    for (int column = index(left, columns_); column <= index(right, columns_); ++column) {
      const double shift = staggered ? std::fmod(offset + column * std::numbers::phi, 1) : offset;
      for (int row = index(low, rows_); row <= index(high, rows_); ++row, ++tried) {
        const Vec3 ray{column + offset, row + shift, 0};
        const double second = cross(ray - own[0], own[2] - own[0]).z / normal.z;
        const double third = cross(own[1] - own[0], ray - own[0]).z / normal.z;
        if (second >= 0 && third >= 0 && second + third <= 1)
          hits_[(column * rows_) + row].push_back(own[0].z + second * (own[1].z - own[0].z) +
                                                  third * (own[2].z - own[0].z));
      }
    }
    if (tried > limits::facet_crossings) limits::refuse(place, "cuts through facets", limits::facet_crossings);
  }
  for (std::vector<double>& hits : hits_) std::ranges::sort(hits);
}

}  // namespace mastori::vessel
