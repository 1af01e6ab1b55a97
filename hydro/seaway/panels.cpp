#include "mastori/hydro/seaway/panels.hpp"

#include <algorithm>

#include <Eigen/Eigenvalues>

namespace mastori::hydro::seaway {
namespace {

const double least_likeness = std::cos(30 * degree);

/// By least squares over the panels that touch it, and bend little from it.
std::vector<std::pair<int, Vec3>> slope_of(const std::vector<Panel>& panels, int own) {
  const Panel& panel = panels[own];
  std::vector<std::pair<int, Vec3>> terms;
  Eigen::Matrix3d spread = Eigen::Matrix3d::Zero();
  for (int i = 0; i < std::ssize(panels); ++i) {
    Vec3 run = panels[i].centre - panel.centre;
    if (i == own || dot(run, run) > square(0.6 * (panel.diagonal + panels[i].diagonal)) ||
        dot(panel.normal, panels[i].normal) < least_likeness)
      continue;
    run -= dot(run, panel.normal) * panel.normal;
    if (norm(run) < 1e-3 * panel.diagonal) continue;
    const Eigen::Vector3d way = Eigen::Vector3d(run.x, run.y, run.z).normalized();
    spread += way * way.transpose();
    terms.emplace_back(i, run / dot(run, run));
  }
  // A strake of one row says nothing of the slope across it.
  const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> ways(spread);
  const Eigen::Vector3d inverses = (ways.eigenvalues().array() > 0.2).select(ways.eigenvalues().cwiseInverse(), 0);
  const Eigen::Matrix3d inverse = ways.eigenvectors() * inverses.asDiagonal() * ways.eigenvectors().transpose();
  Vec3 sum;
  for (auto& [other, weight] : terms) {
    const Eigen::Vector3d solved = inverse * Eigen::Vector3d(weight.x, weight.y, weight.z);
    sum += weight = {solved.x(), solved.y(), solved.z()};
  }
  terms.emplace_back(own, -sum);
  return terms;
}

}  // namespace

Panel::Panel(const std::array<Vec3, 4>& twisted) : corners(twisted) {
  const Vec3 twice = cross(corners[2] - corners[0], corners[3] - corners[1]);
  area = norm(twice) / 2;
  diagonal = std::max(distance(corners[0], corners[2]), distance(corners[1], corners[3]));
  if (area == 0) return;
  normal = unit(twice);
  const Vec3 middle = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
  for (Vec3& corner : corners) corner -= dot(corner - middle, normal) * normal;
  for (const int i : {1, 2})
    centre += dot(cross(corners[i] - corners[0], corners[i + 1] - corners[0]), normal) / (6 * area) *
              (corners[0] + corners[i] + corners[i + 1]);
}

Panel Panel::mirrored() const {
  std::array<Vec3, 4> twins{corners[3], corners[2], corners[1], corners[0]};
  for (Vec3& corner : twins) corner.y = -corner.y;
  return Panel(twins);
}

std::array<double, 2> Panel::seen_from(const Vec3& point) const {
  const double height = dot(point - centre, normal);
  if (const double r = distance(point, centre); r > 6 * diagonal) return {area / r, area * height / (r * r * r)};

  std::array<Vec3, 4> rays;
  std::array<double, 4> r{};
  for (int i = 0; i < 4; ++i) r[i] = norm(rays[i] = corners[i] - point);
  double angle = 0;
  for (int i = 1; i < 3 && std::abs(height) > 1e-9 * diagonal; ++i) {
    const auto& [a, b, c] = std::tie(rays[0], rays[i], rays[i + 1]);
    angle -= 2 * std::atan2(dot(a, cross(b, c)),
                            r[0] * r[i] * r[i + 1] + dot(a, b) * r[i + 1] + dot(a, c) * r[i] + dot(b, c) * r[0]);
  }
  double potential = -height * angle;
  for (int i = 0; i < 4; ++i) {
    const int next = (i + 1) % 4;
    const double side = distance(corners[i], corners[next]);
    const double detour = r[i] + r[next] - side;
    if (side > 1e-9 * diagonal && detour > 1e-14 * diagonal)
      potential += dot(cross(rays[i], rays[next]), normal) / side * std::log1p(2 * side / detour);
  }
  return {potential, angle};
}

WetHull::WetHull(const std::vector<Panel>& half, std::vector<Panel> its_lid) : panels(half), lid(std::move(its_lid)) {
  for (const Panel& panel : half) panels.push_back(panel.mirrored());
  for (int i = 0; i < std::ssize(panels); ++i) slopes.push_back(slope_of(panels, i));
}

int WetHull::panel_at(const Vec3& point, const Vec3& normal) const {
  const int first = point.y < 0 ? half() : 0;
  const auto cost = [&](const Panel& panel) {
    const Vec3 run = point - panel.centre;
    return dot(run, run) * (dot(panel.normal, normal) < least_likeness ? 50 : 1);
  };
  return static_cast<int>(std::ranges::min_element(panels.begin() + first, panels.begin() + first + half(), {}, cost) -
                          panels.begin());
}

}  // namespace mastori::hydro::seaway
