#include "support/surfaces.hpp"

#include <cmath>
#include <cstdint>
#include <random>

#include <fmt/format.h>

namespace mastori::test {
namespace {

std::vector<std::array<Vec3, 3>> triangles_of(const std::vector<Quad>& faces) {
  std::vector<std::array<Vec3, 3>> triangles;
  for (const Quad& face : faces) {
    // Four round its middle hold a twisted face's volume exactly.
    const Vec3 middle = 0.25 * (face[0] + face[1] + face[2] + face[3]);
    for (size_t i = 0; i < 4; ++i) triangles.push_back({middle, face[i], face[(i + 1) % 4]});
  }
  return triangles;
}

}  // namespace

ChineBoat::ChineBoat(unsigned seed) {
  std::mt19937 generator(seed);
  const auto between = [&](double from, double to) {
    return std::lerp(from, to, static_cast<double>(generator()) / 4294967296.0);
  };
  breadths = {between(0.7, 0.95), 1, 1, between(0.5, 0.7), 0.01};
  chine_y = between(2.2, 2.9);
  chine_z = between(0.3, 1);
}

double ChineBoat::volume(double draught) const {
  const double side = draught - chine_z;
  const double midship = chine_y * chine_z + side * (2 * chine_y + (3 - chine_y) * side / (3 - chine_z));
  double length = 0;
  for (size_t i = 1; i < xs.size(); ++i) length += (xs[i] - xs[i - 1]) * (breadths[i] + breadths[i - 1]) / 2;
  return midship * length;
}

double ChineBoat::lcb() const {
  double area = 0;
  double moment = 0;
  for (size_t i = 1; i < xs.size(); ++i) {
    const double run = xs[i] - xs[i - 1];
    area += run * (breadths[i] + breadths[i - 1]) / 2;
    moment += run * (breadths[i - 1] * (2 * xs[i - 1] + xs[i]) + breadths[i] * (xs[i - 1] + 2 * xs[i])) / 6;
  }
  return moment / area;
}

std::vector<Quad> ChineBoat::faces(bool whole, bool decked) const {
  std::vector<Quad> all;
  for (const double side : whole ? std::vector{1.0, -1.0} : std::vector{1.0}) {
    const auto section = [&](size_t i) {
      return Quad{Vec3{xs[i], 0, 0},
                  {xs[i], side * breadths[i] * chine_y, chine_z},
                  {xs[i], side * breadths[i] * 3, 3},
                  {xs[i], 0, 3}};
    };
    all.push_back(section(0));
    for (size_t i = 1; i < xs.size(); ++i) {
      for (size_t strake = 0; strake < (decked ? 3 : 2); ++strake)
        all.push_back({section(i - 1)[strake], section(i)[strake], section(i)[strake + 1], section(i - 1)[strake + 1]});
    }
  }
  return all;
}

std::vector<Quad> box_faces(const Vec3& from, const Vec3& to) {
  std::vector<Quad> faces;
  for (int axis = 0; axis < 3; ++axis) {
    for (const Vec3& end : {from, to}) {
      Quad& face = faces.emplace_back(Quad{from, from, to, to});
      face[1][(axis + 1) % 3] = to[(axis + 1) % 3];
      face[3][(axis + 1) % 3] = from[(axis + 1) % 3];
      for (Vec3& corner : face) corner[axis] = end[axis];
    }
  }
  return faces;
}

std::string text_stl(const std::vector<Quad>& faces) {
  std::string text = "solid boat\n";
  for (const auto& triangle : triangles_of(faces)) {
    text += "facet normal 0 0 0\nouter loop\n";
    for (const Vec3& corner : triangle)
      text += fmt::format("vertex {:.8g} {:.8g} {:.8g}\n", corner.x, corner.y, corner.z);
    text += "endloop\nendfacet\n";
  }
  return text + "endsolid boat\n";
}

std::string binary_stl(const std::vector<Quad>& faces) {
  std::string bytes(80, ' ');
  const auto add = [&](auto value) { bytes.append(reinterpret_cast<const char*>(&value), sizeof value); };
  add(static_cast<std::uint32_t>(4 * faces.size()));
  for (const auto& triangle : triangles_of(faces)) {
    for (const Vec3& corner : {Vec3{}, triangle[0], triangle[1], triangle[2]}) {
      for (int axis = 0; axis < 3; ++axis) add(static_cast<float>(corner[axis]));
    }
    add(std::uint16_t{0});
  }
  return bytes;
}

std::string iges(const std::vector<Quad>& faces, const std::string& unit) {
  std::string directory;
  std::string parameters;
  int line = 0;
  for (int i = 0; i < std::ssize(faces); ++i) {
    constexpr int lines = 5;
    directory +=
        fmt::format("{:8}{:8}{:8}{:8}{:8}{:8}{:8}{:8}00000000D{:7}\n", 128, line + 1, 0, 0, 0, 0, 0, 0, 2 * i + 1);
    directory += fmt::format("{:8}{:8}{:8}{:8}{:8}{:24}{:8}D{:7}\n", 128, 0, 0, lines, 0, "", 0, 2 * i + 2);
    const auto add = [&](const std::string& text) {
      parameters += fmt::format("{:64}{:8}P{:7}\n", text, 2 * i + 1, ++line);
    };
    add("128,1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,");
    for (const size_t corner : {0, 1, 3, 2}) {
      const Vec3& at = faces[i][corner];
      add(fmt::format("{:.6f},{:.6f},{:.6f},{}", at.x, at.y, at.z, corner == 2 ? "0.,1.,0.,1.;" : ""));
    }
  }
  return fmt::format("{:72}S{:7}\n{:72}G{:7}\n{:72}G{:7}\n", "", 1,
                     fmt::format(",,1Ha,1Ha,1Ha,1Ha,32,308,15,308,15,1Ha,1.,{},{}H{},1,0.01,", unit == "M" ? 6 : 2,
                                 unit.size(), unit),
                     1, "15H20000101.000000,1E-06,100.,1Ha,1Ha,11,0;", 2) +
         directory + parameters + fmt::format("S{:7}G{:7}D{:7}P{:7}{:40}T{:7}\n", 1, 2, 2 * faces.size(), line, "", 1);
}

}  // namespace mastori::test
