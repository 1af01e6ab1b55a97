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

BeamSection of_strips(const std::vector<Strip>& strips, double shear_area1, double shear_area2) {
  BeamSection section{.shear_area1 = shear_area1, .shear_area2 = shear_area2};
  SectionPoint centroid;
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
    section.torsion += area * square(std::min(strip.depth, strip.width)) / 3;
    for (const double up : {-0.5, 0.5}) {
      for (const double across : {-0.5, 0.5})
        section.corners.push_back({y + up * strip.depth, z + across * strip.width});
    }
  }
  if (std::abs(section.i12) < 1e-12 * section.i1) section.i12 = 0;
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
  for (int i = 0; i < 36; ++i)
    section.corners.push_back({outer * std::cos(10 * degree * i), outer * std::sin(10 * degree * i)});
  return section;
}

BeamSection solid_bar(const Sizes& d) {
  BeamSection section = of_strips({{0, 0, d[1], d[0]}}, d[0] * d[1] * 5 / 6, d[0] * d[1] * 5 / 6);
  section.torsion = solid_torsion(d[0], d[1]);
  return section;
}

BeamSection box(const Sizes& d) {
  const double y = (d[1] - d[2]) / 2;
  const double z = (d[0] - d[3]) / 2;
  const double clear = d[1] - 2 * d[2];
  BeamSection section = of_strips({{y, 0, d[2], d[0]}, {-y, 0, d[2], d[0]}, {0, z, clear, d[3]}, {0, -z, clear, d[3]}},
                                  2 * clear * d[3], 2 * (d[0] - 2 * d[3]) * d[2]);
  section.torsion = square(4 * y * z) / (z / d[2] + y / d[3]);  // Bredt
  return section;
}

BeamSection tee(const Sizes& d) {
  return of_strips({{d[1] - d[2] / 2, 0, d[2], d[0]}, {(d[1] - d[2]) / 2, 0, d[1] - d[2], d[3]}}, (d[1] - d[2]) * d[3],
                   d[0] * d[2] * 5 / 6);
}

BeamSection angle(const Sizes& d) {
  return of_strips({{d[2] / 2, d[0] / 2, d[2], d[0]}, {(d[1] + d[2]) / 2, d[3] / 2, d[1] - d[2], d[3]}},
                   (d[1] - d[2]) * d[3], (d[0] - d[3]) * d[2]);
}

BeamSection girder(const Sizes& d) {
  const double clear = d[0] - d[4] - d[5];
  return of_strips({{d[4] / 2, 0, d[4], d[1]}, {d[4] + clear / 2, 0, clear, d[3]}, {d[0] - d[5] / 2, 0, d[5], d[2]}},
                   clear * d[3], (d[1] * d[4] + d[2] * d[5]) * 5 / 6);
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
      {"L", {4, [](const Sizes& d) { return d[2] < d[1] && d[3] < d[0]; }, angle}},
      {"I", {6, [](const Sizes& d) { return d[4] + d[5] < d[0] && d[3] <= std::min(d[1], d[2]); }, girder}}};
  return all;
}

}  // namespace

BeamSection library_section(const Card& property) {
  constexpr int first = 9;
  const std::string type = property.word(4);
  if (!property.blank(3) && property.word(3) != "MSCBML0")
    property.refuse_unsupported(3, "a library of the user's own");
  if (!shapes().contains(type)) property.refuse_unsupported(4, message("the shape \"{}\"", type));
  const Shape& shape = shapes().at(type);
  Sizes sizes(shape.sizes);
  for (int i = 0; i < shape.sizes; ++i) sizes[i] = property.size_in(first + i, message("a dimension"));
  if (std::ranges::min(sizes) <= 0 || !shape.fits(sizes))
    property.refuse(first, message("no {} has these dimensions", type), "Check their order in docs/decks.md");
  BeamSection section = shape.section(sizes);
  section.extra_mass = property.size_in(first + shape.sizes, "NSM", 0);
  if (property.name() == "PBARL") return section;

  // A CBEAM runs through the shear centre, which only in these shapes is the centroid.
  if (type == "T" || type == "L" || (type == "I" && (sizes[1] != sizes[2] || sizes[4] != sizes[5]))) {
    property.refuse_unsupported(4, "a section that is not symmetric both ways");
  }
  for (int station = first + shape.sizes + 1; station <= property.size(); station += shape.sizes + 3) {
    for (int i = 0; i <= shape.sizes; ++i) {
      const double at_start = i < shape.sizes ? sizes[i] : section.extra_mass;
      if (property.real(station + 2 + i, message("a dimension"), at_start) != at_start)
        property.refuse_unsupported(station + 2 + i, "a tapered beam");
    }
  }
  return section;
}

}  // namespace mastori::solver::nastran
