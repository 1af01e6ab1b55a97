#pragma once

#include <array>
#include <string>
#include <vector>

#include "mastori/base/vec3.hpp"

namespace mastori::test {

using Quad = std::array<Vec3, 4>;

/// A decked chine boat of 20 x 6 x 3 m, with a transom and a pointed bow. Her faces are ruled between these stations.
struct ChineBoat {
  explicit ChineBoat(unsigned seed);

  /// Under a draught that is above her chine.
  double volume(double draught) const;
  /// Forward of her transom.
  double lcb() const;
  /// Both sides, or the port one.
  std::vector<Quad> faces(bool whole, bool decked) const;

  std::array<double, 5> xs{0, 6, 12, 17, 20};
  std::array<double, 5> breadths{};  ///< at the deck, as shares of the greatest
  double chine_y = 0, chine_z = 0;
};

std::vector<Quad> box_faces(const Vec3& from, const Vec3& to);

std::string text_stl(const std::vector<Quad>& faces);
std::string binary_stl(const std::vector<Quad>& faces);
/// Each face is a surface of its own. `unit` is "M" or "MM".
std::string iges(const std::vector<Quad>& faces, const std::string& unit);

}  // namespace mastori::test
