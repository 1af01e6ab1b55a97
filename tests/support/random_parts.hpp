#pragma once

#include <string>

namespace mastori::test {

struct RoughHull {
  double length = 0, breadth = 0, depth = 0;
  bool has_a_transom = false;
  double transom_foot = 0;
};

/// A random vessel's file, with about half of the kinds of part. They lie where a designer might put them, but on no
/// frame or girder, so a few cannot be built.
std::string with_random_parts(std::string vessel, const RoughHull& hull, unsigned seed);

}  // namespace mastori::test
