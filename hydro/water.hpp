#pragma once

#include <optional>

#include "mastori/base/vec3.hpp"

/// Buoyancy, tanks, equilibrium and stability. Points are in the ship's axes, in m; masses are in t.
namespace mastori::hydro {

constexpr double gravity = 9.81;

/// A sinusoid that runs along the ship. The pressure under it is that of still water up to its surface.
struct Wave {
  double height = 0;  ///< from crest to trough
  double length = 1;
  double crest = 0;  ///< the x of the baseline that lies under it
};

/// In radians. The ship heels about her own x, and then trims about the level line across her.
struct Attitude {
  double heel = 0;  ///< to starboard
  double trim = 0;  ///< by the stern

  /// Level and forward, level and to port, and up.
  Axes earth() const {
    const Vec3 port{0, std::cos(heel), -std::sin(heel)};
    const Vec3 up{std::sin(trim), std::cos(trim) * std::sin(heel), std::cos(trim) * std::cos(heel)};
    return {cross(port, up), port, up};
  }
};

/// A liquid's surface, as the ship sees it.
struct Water {
  Axes earth;
  double level = 0;  ///< the height of its mean surface over the ship's origin
  std::optional<Wave> wave;

  /// Negative above the surface.
  double depth(const Vec3& point) const {
    const double still = level - dot(earth.z, point);
    if (!wave) return still;
    const Vec3 from_crest = point - Vec3{wave->crest, 0, 0};
    return still + wave->height / 2 * std::cos(2 * std::numbers::pi * dot(earth.x, from_crest) / wave->length);
  }

  /// The draught at x, to the mean surface.
  double draught(double x) const { return (level - earth.z.x * x) / earth.z.z; }
  /// To starboard.
  double heel() const { return std::atan2(earth.z.y, earth.z.z); }
};

}  // namespace mastori::hydro
