// A spar or a pillar is a short stub of pipe, with the hull model's forces on its top. Its displacements would turn on
// how stiff the joint is, which is what a detail changes.

#include <algorithm>

#include "mastori/mesh/detail/detail_draft.hpp"

namespace mastori::mesh {
namespace {

using structure::Duty;

/// Returns its number, or -1 if it finds nothing to stand on. `beam` is the spar's or the pillar's own.
int add_stub(DetailDraft& draft, const vessel::Schedule& schedule, int beam, int end, int plated_node) {
  const Stiffener& own = draft.hull.stiffeners[beam];
  const solver::Beam& element = draft.coarse.beams[beam];
  const vessel::Profile profile = schedule.at(own.member, own.size_x).profile;
  const bool is_a_pipe = profile.kind == vessel::ProfileKind::pipe;
  const bool is_a_pillar = own.duty == Duty::pillar;
  const double radius =
      std::max(is_a_pipe ? (profile.height - profile.web) / 2 : profile.height / 2, is_a_pipe ? 10.0 : 40.0) * mm;
  const double wall =
      is_a_pipe ? profile.web * mm : std::max(8 * mm, profile.area * mm * mm / (2 * std::numbers::pi * radius));
  const Vec3 run = draft.coarse.nodes[element.nodes.at(1 - end)] - draft.coarse.nodes[element.nodes.at(end)];
  const auto normal_of = [&](int i) { return unit(area_vector(draft.coarse, draft.coarse.shells[i])); };
  Vec3 normal = normal_of(
      std::ranges::max(draft.shells_at.at(plated_node), {}, [&](int i) { return std::abs(dot(normal_of(i), run)); }));
  Vec3 axis = unit(run);
  if (dot(normal, axis) < 0) normal = -normal;
  if (dot(normal, axis) < 0.5) (is_a_pillar ? normal : axis) = is_a_pillar ? axis : normal;
  Vec3 foot = draft.coarse.nodes[element.nodes.at(end)];
  foot -= dot(foot - draft.coarse.nodes[plated_node], normal) * normal;

  const double length = is_a_pillar ? std::min(0.45 * norm(run), 0.4 + 3 * radius) : 0.1 + 4 * radius;
  const Vec3 first = unit(cross(axis, std::abs(axis.x) < 0.8 ? Vec3{1, 0, 0} : Vec3{0, 0, 1}));
  const int count = 4 * draft.divisions(std::numbers::pi * radius / 2, 3);
  NodeGrid rings(draft.divisions(length, 3) + 1);
  std::set<int> loose;
  for (int i = 0; i < std::ssize(rings); ++i) {
    for (int j = 0; j < count; ++j) {
      const Vec3 out = radius * (std::cos(360 * degree * j / count) * first +
                                 std::sin(360 * degree * j / count) * cross(axis, first));
      const double height =
          std::lerp(-dot(out, normal) / dot(axis, normal), length, i / static_cast<double>(rings.size() - 1));
      rings[i].push_back(draft.add_node(foot + out + height * axis));
    }
    // A pillar is welded to the girder that it runs into, and a spar only at its foot.
    if (is_a_pillar ? i + 1 == std::ssize(rings) : i > 0) loose.insert(rings[i].begin(), rings[i].end());
    rings[i].push_back(rings[i].front());
  }
  const auto middle = rings.begin() + std::ssize(rings) / 2;
  const solver::Material& material = draft.coarse.beam_sections[element.section].material;
  draft.add_grid({rings.begin(), middle + 1}, {{.member = own.member, .is_real = is_a_pipe}, wall, material});
  draft.add_grid({middle, rings.end()}, {{.member = own.member, .is_real = false}, wall, material});
  if (!draft.weld_piece(loose)) return -1;
  draft.mesh.stubs.emplace_back(rings.back().begin(), rings.back().end() - 1);
  return static_cast<int>(draft.mesh.stubs.size()) - 1;
}

/// On the widest spar at a footing's hub, if all of its spokes are in the detail.
int stub_for(DetailDraft& draft, const vessel::Schedule& schedule, int hub) {
  std::tuple widest(0.0, -1, 0);
  std::pair nearest(1e9, 0);
  for (int i = 0; i < draft.coarse.beam_count(); ++i) {
    const auto [start, end] = draft.coarse.beams[i].nodes;
    const Stiffener& own = draft.hull.stiffeners[i];
    if (start != hub && end != hub) continue;
    if (own.duty != Duty::footing) {
      widest = std::max(widest, {schedule.at(own.member, own.size_x).profile.height, i, start == hub ? 0 : 1});
    } else if (draft.is_within(end)) {
      nearest = std::min(nearest, {distance(draft.coarse.nodes[hub], draft.coarse.nodes[end]), end});
    } else {
      return -1;
    }
  }
  const auto [diameter, beam, end] = widest;
  return beam < 0 ? -1 : add_stub(draft, schedule, beam, end, nearest.second);
}

}  // namespace

void add_struts(DetailDraft& draft, const vessel::Schedule& schedule) {
  std::map<int, int> stubs;  // by hub
  for (int i = 0; i < draft.coarse.beam_count(); ++i) {
    const Edge& nodes = draft.coarse.beams[i].nodes;
    const Duty duty = draft.hull.stiffeners[i].duty;
    for (const int end : {0, 1}) {
      if (!draft.is_within(nodes.at(end)) || std::ranges::binary_search(draft.mesh.coarse_beams, i)) continue;
      if (duty == Duty::footing && !stubs.contains(nodes[0])) stubs[nodes[0]] = stub_for(draft, schedule, nodes[0]);
      const int stub = duty == Duty::pillar    ? add_stub(draft, schedule, i, end, nodes.at(end))
                       : duty == Duty::footing ? stubs.at(nodes[0])
                                               : -1;
      draft.mesh.struts.push_back({i, end, stub});
    }
  }
}

}  // namespace mastori::mesh
