// A bracket is a triangle, lapped on its profile's web.

#include <algorithm>

#include "mastori/mesh/detail/detail_draft.hpp"

namespace mastori::mesh {
namespace {

using vessel::BracketKind;

/// From the bracket's corner to its toes on this profile: two for a girder that goes on through a bulkhead.
std::vector<Vec3> arms_along(const structure::Stiffener& profile, const structure::Bracket& bracket) {
  const double girth = structure::girth_on(profile.path, bracket.corner).value_or(0);
  const double arm = bracket.size.arm * mm;
  std::vector<Vec3> arms;
  for (const double toe : {girth + arm, girth - arm}) {
    const Vec3 way = profile.path.at(std::clamp(toe, 0.0, profile.path.length())) - bracket.corner;
    if (norm(way) > 0.01 && (arms.empty() || bracket.kind == BracketKind::girder_end)) arms.push_back(way);
  }
  return arms;
}

Vec3 other_arm(const structure::Stiffener& profile, const structure::Bracket& bracket, const Vec3& first) {
  const bool is_on_a_floor = bracket.kind == BracketKind::frame_foot && !profile.ends_on_a_longitudinal;
  const Vec3 way = unit(first);
  const bool runs_back = dot(way, profile.path.back() - profile.path.front()) < 0;
  return bracket.size.arm * mm *
         (is_on_a_floor ? Vec3{0, bracket.corner.y < 0 ? 1.0 : -1.0, 0} : profile.web_at(runs_back ? -way : way));
}

/// In three quadrilaterals, which meet at its centroid.
void add_triangle(DetailDraft& draft, const std::array<Vec3, 3>& corners, const Stock& stock) {
  const int count = draft.divisions(distance(corners[1], corners[2]) / 2, 2);
  const Vec3 middle = (corners[0] + corners[1] + corners[2]) / 3;
  std::map<std::array<long, 3>, int> made;
  for (size_t k = 0; k < 3; ++k) {
    const Vec3 ahead = lerp(corners.at(k), corners.at((k + 1) % 3), 0.5);
    const Vec3 behind = lerp(corners.at(k), corners.at((k + 2) % 3), 0.5);
    NodeGrid rows(count + 1);
    for (int i = 0; i <= count; ++i) {
      for (int j = 0; j <= count; ++j) {
        const double u = 1.0 * i / count;
        const Vec3 at = lerp(lerp(corners.at(k), ahead, u), lerp(behind, middle, u), 1.0 * j / count);
        // The lines from the centroid belong to two of them.
        const long next = static_cast<long>(k + 2) % 3;
        const std::array<long, 3> key = i == count && j == count ? std::array<long, 3>{-1, 0, 0}
                                        : j == count             ? std::array<long, 3>{next, count, i}
                                                                 : std::array<long, 3>{static_cast<long>(k), i, j};
        if (!made.contains(key)) made[key] = draft.add_node(at);
        rows[i].push_back(made.at(key));
      }
    }
    draft.add_grid(rows, stock);
  }
}

}  // namespace

std::vector<BracketPlate> bracket_plates(const structure::Structure& structure) {
  std::vector<BracketPlate> plates;
  for (const structure::Stiffener& profile : structure.stiffeners) {
    for (const structure::Bracket& bracket : profile.brackets) {
      const auto twin = std::ranges::find_if(plates, [&](const BracketPlate& other) {
        return bracket.share < 1 && other.kind == bracket.kind && distance(other.corners[0], bracket.corner) < 1e-3;
      });
      const std::vector<Vec3> arms = arms_along(profile, bracket);
      if (twin != plates.end() && !arms.empty()) {
        twin->corners[2] = bracket.corner + arms.front();  // a knee has a toe on each of two profiles
        continue;
      }
      for (const Vec3& arm : arms)
        plates.push_back({bracket.kind,
                          profile.member,
                          {bracket.corner, bracket.corner + arm, bracket.corner + other_arm(profile, bracket, arm)},
                          bracket.size});
    }
  }
  return plates;
}

void add_brackets(DetailDraft& draft) {
  for (BracketPlate bracket : draft.fittings.brackets) {
    // The mesh may have moved its profile a little.
    std::pair nearest(0.12, -1);
    Vec3 shift;
    for (const int beam : draft.mesh.coarse_beams) {
      for (const int node : draft.coarse.beams[beam].nodes) {
        const Vec3 gap = draft.coarse.nodes[node] - bracket.corners[0];
        if (draft.hull.stiffeners[beam].member == bracket.on && draft.is_within(node) && norm(gap) < nearest.first)
          std::tie(nearest, shift) = std::pair(std::pair(norm(gap), beam), gap);
      }
    }
    if (nearest.second < 0) continue;
    for (Vec3& corner : bracket.corners) corner += shift;
    const solver::Material& material = draft.coarse.beam_sections[draft.coarse.beams[nearest.second].section].material;
    add_triangle(draft, bracket.corners, {{vessel::Member::bracket}, bracket.size.thickness * mm, material});
    draft.weld_piece();
  }
}

}  // namespace mastori::mesh
