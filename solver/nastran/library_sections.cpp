// The shapes of PBARL and PBEAML. Torsion and shear follow thin-walled theory; programs differ in those.

#include <algorithm>

#include "mastori/solver/nastran/bulk.hpp"

namespace mastori::solver::nastran {
namespace {

using Sizes = std::vector<double>;

/// By its centre.
struct Strip {
  double y, z, depth, width;
};

double solid_torsion(double a, double b) {
  const double ratio = std::min(a, b) / std::max(a, b);
  return std::max(a, b) * std::pow(std::min(a, b), 3) * (1.0 / 3 - 0.21 * ratio * (1 - std::pow(ratio, 4) / 12));
}

/// Q/(I t) for a force along y, on the worst cut: through the centroid, or just beside a strip.
double unit_shear(const std::vector<Strip>& strips, double centroid, double inertia) {
  std::vector<double> cuts{centroid};
  for (const Strip& strip : strips)
    cuts.insert(cuts.end(), {strip.y - 0.500001 * strip.depth, strip.y + 0.500001 * strip.depth});
  double worst = 0;
  for (const double cut : cuts) {
    double moment = 0;
    double breadth = 0;
    for (const auto& [y, z, depth, width] : strips) {
      const double beyond = std::clamp(y + depth / 2 - cut, 0.0, depth);
      moment += width * beyond * (y + (depth - beyond) / 2 - centroid);
      breadth += std::abs(cut - y) < depth / 2 ? width : 0;
    }
    if (breadth > 0) worst = std::max(worst, moment / (inertia * breadth));
  }
  return worst;
}

/// The shear centre is in the strips' own coordinates.
BeamSection of_strips(std::vector<Strip> strips, double shear_area1, double shear_area2,
                      const SectionPoint& shear_centre = {}) {
  BeamSection section{.shear_area1 = shear_area1, .shear_area2 = shear_area2};
  SectionPoint centroid;
  double thickest = 0;
  for (const Strip& strip : strips) section.area += strip.depth * strip.width;
  for (const auto& [y, z, depth, width] : strips)
    centroid = {centroid.y + y * depth * width / section.area, centroid.z + z * depth * width / section.area};
  for (const Strip& strip : strips) {
    const double area = strip.depth * strip.width;
    const double y = strip.y - centroid.y;
    const double z = strip.z - centroid.z;
    section.i1 += area * (y * y + square(strip.depth) / 12);
    section.i2 += area * (z * z + square(strip.width) / 12);
    section.i12 += area * y * z;
    section.wagner.y += area * y * (y * y + z * z + square(strip.depth) / 4 + square(strip.width) / 12);
    section.wagner.z += area * z * (y * y + z * z + square(strip.depth) / 12 + square(strip.width) / 4);
    thickest = std::max(thickest, std::min(strip.depth, strip.width));
    section.torsion += area * square(std::min(strip.depth, strip.width)) / 3;
    for (const double up : {-0.5, 0.5}) {
      for (const double across : {-0.5, 0.5})
        section.corners.push_back({y + up * strip.depth, z + across * strip.width});
    }
  }
  if (std::abs(section.i12) < 1e-12 * section.i1) section.i12 = 0;
  section.shear_centre = {shear_centre.y - centroid.y, shear_centre.z - centroid.z};
  section.unit_shear = {thickest / section.torsion, unit_shear(strips, centroid.y, section.i1)};
  for (Strip& strip : strips) strip = {strip.z, strip.y, strip.width, strip.depth};
  section.unit_shear.shear2 = unit_shear(strips, centroid.z, section.i2);
  return section;
}

BeamSection round(double outer, double inner) {
  const double area = std::numbers::pi * (square(outer) - square(inner));
  const double inertia = area * (square(outer) + square(inner)) / 4;
  const double shear_area = (inner > 0 ? 0.5 : 0.9) * area;
  BeamSection section{.area = area,
                      .i1 = inertia,
                      .i2 = inertia,
                      .torsion = 2 * inertia,
                      .shear_area1 = shear_area,
                      .shear_area2 = shear_area};
  const double by_shear = (square(outer) + outer * inner + square(inner)) / (3 * inertia);
  section.unit_shear = {outer / section.torsion, by_shear, by_shear};
  for (int i = 0; i < 120; ++i)
    section.corners.push_back({outer * std::cos(3 * degree * i), outer * std::sin(3 * degree * i)});
  return section;
}

BeamSection solid_bar(const Sizes& d) {
  BeamSection section = of_strips({{0, 0, d[1], d[0]}}, d[0] * d[1] * 5 / 6, d[0] * d[1] * 5 / 6);
  section.torsion = solid_torsion(d[0], d[1]);
  const auto [thin, wide] = std::minmax(d[0], d[1]);
  const double r = thin / wide;
  section.unit_shear.torque =
      3 / (wide * thin * thin) * (1 + r * (0.6095 + r * (0.8865 + r * (-1.8023 + r * 0.91))));  // Roark
  return section;
}

BeamSection box(const Sizes& d) {
  const double y = (d[1] - d[2]) / 2;
  const double z = (d[0] - d[3]) / 2;
  const double clear = d[1] - 2 * d[2];
  BeamSection section = of_strips({{y, 0, d[2], d[0]}, {-y, 0, d[2], d[0]}, {0, z, clear, d[3]}, {0, -z, clear, d[3]}},
                                  2 * clear * d[3], 2 * (d[0] - 2 * d[3]) * d[2]);
  section.torsion = square(4 * y * z) / (z / d[2] + y / d[3]);  // Bredt
  section.unit_shear.torque = 1 / (8 * y * z * std::min(d[2], d[3]));
  return section;
}

BeamSection tee(const Sizes& d) {
  return of_strips({{d[1] - d[2] / 2, 0, d[2], d[0]}, {(d[1] - d[2]) / 2, 0, d[1] - d[2], d[3]}}, (d[1] - d[2]) * d[3],
                   d[0] * d[2] * 5 / 6, {d[1] - d[2] / 2, 0});
}

BeamSection inverted_tee(const Sizes& d) {
  return of_strips({{d[2] / 2, 0, d[2], d[0]}, {(d[1] + d[2]) / 2, 0, d[1] - d[2], d[3]}}, (d[1] - d[2]) * d[3],
                   d[0] * d[2] * 5 / 6, {d[2] / 2, 0});
}

BeamSection channel(const Sizes& d) {
  const double clear = d[1] - 2 * d[3];
  const double height = d[1] - d[3];
  const double reach = d[0] - d[2] / 2;
  const double behind_the_web = 3 * d[3] * square(reach) / (6 * d[3] * reach + d[2] * height);
  return of_strips(
      {{height / 2, d[0] / 2, d[3], d[0]}, {-height / 2, d[0] / 2, d[3], d[0]}, {0, d[2] / 2, clear, d[2]}},
      clear * d[2], 2 * d[0] * d[3] * 5 / 6, {0, d[2] / 2 - behind_the_web});
}

BeamSection angle(const Sizes& d) {
  return of_strips({{d[2] / 2, d[0] / 2, d[2], d[0]}, {(d[1] + d[2]) / 2, d[3] / 2, d[1] - d[2], d[3]}},
                   (d[1] - d[2]) * d[3], (d[0] - d[3]) * d[2], {d[2] / 2, d[3] / 2});
}

BeamSection girder(const Sizes& d) {
  const double clear = d[0] - d[4] - d[5];
  const double top_share = 1 / (1 + d[4] * std::pow(d[1] / d[2], 3) / d[5]);
  return of_strips({{d[4] / 2, 0, d[4], d[1]}, {d[4] + clear / 2, 0, clear, d[3]}, {d[0] - d[5] / 2, 0, d[5], d[2]}},
                   clear * d[3], (d[1] * d[4] + d[2] * d[5]) * 5 / 6,
                   {std::lerp(d[4] / 2, d[0] - d[5] / 2, top_share), 0});
}

struct Shape {
  int sizes;
  bool (*fits)(const Sizes&);
  BeamSection (*section)(const Sizes&);
};

const std::map<std::string, Shape>& shapes() {
  static const std::map<std::string, Shape> all{
      {"ROD", {1, [](const Sizes&) { return true; }, [](const Sizes& d) { return round(d[0], 0); }}},
      {"TUBE", {2, [](const Sizes& d) { return d[1] < d[0]; }, [](const Sizes& d) { return round(d[0], d[1]); }}},
      {"BAR", {2, [](const Sizes&) { return true; }, solid_bar}},
      {"BOX", {4, [](const Sizes& d) { return 2 * d[2] < d[1] && 2 * d[3] < d[0]; }, box}},
      {"T", {4, [](const Sizes& d) { return d[2] < d[1] && d[3] <= d[0]; }, tee}},
      {"T2", {4, [](const Sizes& d) { return d[2] < d[1] && d[3] <= d[0]; }, inverted_tee}},
      {"CHAN", {4, [](const Sizes& d) { return 2 * d[3] < d[1] && d[2] < d[0]; }, channel}},
      {"L", {4, [](const Sizes& d) { return d[2] < d[1] && d[3] < d[0]; }, angle}},
      {"I", {6, [](const Sizes& d) { return d[4] + d[5] < d[0] && d[3] <= std::min(d[1], d[2]); }, girder}}};
  return all;
}

}  // namespace

BeamSection library_section(const Card& property) {
  constexpr int first = 9;
  const std::string type = property.word(4);
  if (!property.blank(3) && !property.says(3, "MSCBML0")) property.refuse_unsupported(3, "a library of the user's own");
  if (!shapes().contains(type)) property.refuse_unsupported(4, message("the shape \"{}\"", type));
  const Shape& shape = shapes().at(type);
  Sizes sizes(shape.sizes);
  for (int i = 0; i < shape.sizes; ++i) sizes[i] = property.size_in(first + i, message("a dimension"));
  if (std::ranges::min(sizes) <= 0 || !shape.fits(sizes))
    property.refuse(first, message("no {} has these dimensions", type), "Check their order in docs/decks.md");
  BeamSection section = shape.section(sizes);
  section.extra_mass = property.size_in(first + shape.sizes, "NSM", 0);
  if (property.name() == "PBARL") return section;

  for (int station = first + shape.sizes + 1; station <= property.size(); station += shape.sizes + 3) {
    property.says(station, "YES NO");
    property.real(station + 1, "X/XB", 1);
    for (int i = 0; i <= shape.sizes; ++i) {
      const double at_start = i < shape.sizes ? sizes[i] : section.extra_mass;
      if (property.real(station + 2 + i, message("a dimension"), at_start) != at_start)
        property.refuse_unsupported(station + 2 + i, "a tapered beam");
    }
  }
  return section;
}

}  // namespace mastori::solver::nastran
