// mastori-cad FORMAT FILE meshes an IGES or STEP file, and writes doubles to its output: the number of faces that it
// could not mesh, and then the corners of each facet, in mm. It is a program of its own so that the others start
// without Gmsh, and since OpenCASCADE prints as it reads, and may crash or hang on a damaged file.

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <map>
#include <vector>

#include <fcntl.h>
#include <gmsh.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include "mastori/base/limits.hpp"

namespace {

void keep_within_limits() {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const auto limit = [](auto resource, rlim_t most) {
    const rlimit bounds{most, most};
    setrlimit(resource, &bounds);
  };
  limit(RLIMIT_CORE, 0);
  limit(RLIMIT_CPU, mastori::limits::cad_seconds);
#ifndef __SANITIZE_ADDRESS__
  limit(RLIMIT_DATA, mastori::limits::cad_bytes);
#endif
}

double longest_side(const gmsh::vectorpair& faces) {
  std::array<double, 3> least{1e300, 1e300, 1e300};
  std::array<double, 3> most{-1e300, -1e300, -1e300};
  for (const auto& [dimension, tag] : faces) {
    std::array<double, 6> box{};
    gmsh::model::getBoundingBox(dimension, tag, box[0], box[1], box[2], box[3], box[4], box[5]);
    for (size_t axis = 0; axis < 3; ++axis) {
      least[axis] = std::min(least[axis], box[axis]);
      most[axis] = std::max(most[axis], box[axis + 3]);
    }
  }
  return std::max({most[0] - least[0], most[1] - least[1], most[2] - least[2]});
}

/// Each face is meshed by itself, so its edges stay edges and a gap beside it does no harm.
std::vector<double> meshed(const char* format, const char* file) {
  gmsh::initialize(0, nullptr, false);
  gmsh::option::setNumber("General.AbortOnError", 0);
  gmsh::option::setNumber("General.NumThreads", 1);
  gmsh::vectorpair faces;
  gmsh::model::occ::importShapes(file, faces, false, format);
  gmsh::model::occ::synchronize();
  gmsh::model::getEntities(faces, 2);
  std::vector<double> numbers{0};
  if (faces.empty()) return numbers;
  const double length = longest_side(faces);
  gmsh::option::setNumber("Mesh.MeshSizeMax", length / 80);
  gmsh::option::setNumber("Mesh.MeshSizeMin", length / 1000);
  gmsh::option::setNumber("Mesh.MeshSizeFromCurvature", 60);
  gmsh::option::setNumber("Mesh.MeshSizeFromPoints", 0);
  gmsh::option::setNumber("Mesh.MeshSizeExtendFromBoundary", 0);
  gmsh::model::mesh::generate(2);

  std::vector<size_t> tags;
  std::vector<double> coordinates;
  std::vector<double> unused;
  gmsh::model::mesh::getNodes(tags, coordinates, unused, -1, -1, false, false);
  std::map<size_t, size_t> places;
  for (size_t i = 0; i < tags.size(); ++i) places[tags[i]] = 3 * i;
  for (const auto& [dimension, tag] : faces) {
    constexpr int triangle = 2;
    std::vector<size_t> elements;
    std::vector<size_t> corners;
    gmsh::model::mesh::getElementsByType(triangle, elements, corners, tag);
    if (corners.empty()) ++numbers.front();
    for (const size_t corner : corners) {
      for (size_t axis = 0; axis < 3; ++axis) numbers.push_back(coordinates[places.at(corner) + axis]);
    }
  }
  return numbers;
}

}  // namespace

int main(int count, char** words) {
  if (count != 3) return 2;
  keep_within_limits();
  std::FILE* output = fdopen(dup(STDOUT_FILENO), "wb");
  const int nowhere = open("/dev/null", O_WRONLY);
  if (output == nullptr || dup2(nowhere, STDOUT_FILENO) < 0 || dup2(nowhere, STDERR_FILENO) < 0) return 3;
  bool is_whole = false;
  try {
    const std::vector<double> numbers = meshed(words[1], words[2]);
    is_whole = std::fwrite(numbers.data(), sizeof(double), numbers.size(), output) == numbers.size();
  } catch (...) {  // Gmsh throws strings, and OpenCASCADE types of its own
    is_whole = false;
  }
  _exit(std::fclose(output) == 0 && is_whole ? 0 : 1);
}
