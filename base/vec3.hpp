#pragma once

#include <array>
#include <cmath>
#include <numbers>

namespace mastori {

constexpr double degree = std::numbers::pi / 180;
constexpr double metres_in_a_foot = 0.3048, metres_in_an_inch = 0.0254;

constexpr double square(double value) { return value * value; }

/// A point or a direction. It keeps Eigen, which is slow to compile, out of the headers.
struct Vec3 {
  double x = 0, y = 0, z = 0;

  double& operator[](int axis) { return axis == 0 ? x : axis == 1 ? y : z; }
  double operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
  bool operator==(const Vec3&) const = default;
};

inline Vec3 operator+(const Vec3& a, const Vec3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Vec3 operator-(const Vec3& a, const Vec3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Vec3 operator-(const Vec3& a) { return {-a.x, -a.y, -a.z}; }
inline Vec3 operator*(double factor, const Vec3& a) { return {factor * a.x, factor * a.y, factor * a.z}; }
inline Vec3 operator/(const Vec3& a, double divisor) { return {a.x / divisor, a.y / divisor, a.z / divisor}; }
inline Vec3& operator+=(Vec3& a, const Vec3& b) { return a = a + b; }
inline Vec3& operator-=(Vec3& a, const Vec3& b) { return a = a - b; }

inline double dot(const Vec3& a, const Vec3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline Vec3 cross(const Vec3& a, const Vec3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
inline double norm(const Vec3& a) { return std::sqrt(dot(a, a)); }
inline double distance(const Vec3& a, const Vec3& b) { return norm(b - a); }
inline Vec3 unit(const Vec3& a) { return a / norm(a); }
inline Vec3 lerp(const Vec3& a, const Vec3& b, double fraction) { return a + fraction * (b - a); }
/// In radians, from 0 to pi.
inline double angle_between(const Vec3& a, const Vec3& b) { return std::atan2(norm(cross(a, b)), dot(a, b)); }

/// The factors on three columns that sum to `wanted`, by Cramer's rule.
inline Vec3 solve_columns(const std::array<Vec3, 3>& columns, const Vec3& wanted) {
  const auto& [a, b, c] = columns;
  return Vec3{dot(wanted, cross(b, c)), dot(wanted, cross(c, a)), dot(wanted, cross(a, b))} / dot(a, cross(b, c));
}

/// Three perpendicular unit vectors, right-handed.
struct Axes {
  Vec3 x{1, 0, 0}, y{0, 1, 0}, z{0, 0, 1};

  Vec3 to_local(const Vec3& v) const { return {dot(v, x), dot(v, y), dot(v, z)}; }
  Vec3 to_global(const Vec3& v) const { return v.x * x + v.y * y + v.z * z; }
};

}  // namespace mastori
