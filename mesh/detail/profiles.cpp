// Each profile becomes a web that stands on the plating's own nodes, and a flange on that.

#include <algorithm>

#include "mastori/mesh/detail/detail_draft.hpp"

namespace mastori::mesh {
namespace {

using vessel::Profile;
using vessel::ProfileKind;

/// Beams that go on from each other, and the hull's nodes along them.
struct Run {
  std::vector<int> beams, nodes;
  Profile profile;
  double height = 0;  ///< from the middle of the plating to that of the flange
};

Profile profile_of(const Stiffener& own, const vessel::Schedule& schedule) {
  return own.duty == structure::Duty::face_bar ? schedule.profile_at(own.member, own.plating, own.size_x)
                                               : schedule.at(own.member, own.size_x).profile;
}

class Runs {
 public:
  Runs(const DetailDraft& draft, const vessel::Schedule& schedule) : draft_(draft), schedule_(schedule) {
    for (const int beam : draft.mesh.coarse_beams) {
      for (const int node : draft.coarse.beams[beam].nodes) unused_[node].insert(beam);
    }
  }

  /// The deepest first.
  std::vector<Run> all() {
    std::vector<Run> runs;
    for (const int beam : draft_.mesh.coarse_beams) {
      const auto [start, end] = draft_.coarse.beams[beam].nodes;
      if (!unused_.at(start).contains(beam)) continue;
      const Stiffener& own = draft_.hull.stiffeners[beam];
      Run& run = runs.emplace_back(Run{.nodes = {start}, .profile = profile_of(own, schedule_)});
      const double plating = schedule_.at(own.plating, own.size_x).thickness;
      if (own.duty != structure::Duty::face_bar || run.profile.kind != ProfileKind::flat_bar)
        run.height = (plating / 2 + run.profile.height - run.profile.flange_thickness / 2) * mm;
      extend(run, beam);
      std::ranges::reverse(run.beams);
      std::ranges::reverse(run.nodes);
      extend(run, next_for(run));
    }
    std::ranges::stable_sort(runs, std::greater(), &Run::height);
    return runs;
  }

 private:
  int far_end(int beam, int node) const {
    return draft_.coarse.beams[beam].nodes[draft_.coarse.beams[beam].nodes[0] == node ? 1 : 0];
  }

  void extend(Run& run, std::optional<int> beam) {
    for (; beam; beam = next_for(run)) {
      run.beams.push_back(*beam);
      run.nodes.push_back(far_end(*beam, run.nodes.back()));
      for (const int node : draft_.coarse.beams[*beam].nodes) unused_.at(node).erase(*beam);
    }
  }

  std::optional<int> next_for(const Run& run) const {
    const std::vector<Vec3>& points = draft_.coarse.nodes;
    const int node = run.nodes.back();
    const int last = run.beams.back();
    std::optional<int> best;
    double least = 80 * degree;
    for (const int beam : unused_.at(node)) {
      const Stiffener& own = draft_.hull.stiffeners[beam];
      const double turn =
          angle_between(points[node] - points[run.nodes.rbegin()[1]], points[far_end(beam, node)] - points[node]);
      const double roll = angle_between(draft_.coarse.beams[last].web, draft_.coarse.beams[beam].web);
      if (turn < least && roll < turn + 20 * degree && own.member == draft_.hull.stiffeners[last].member &&
          profile_of(own, schedule_) == run.profile)
        std::tie(best, least) = std::pair(beam, turn);
    }
    return best;
  }

  const DetailDraft& draft_;
  const vessel::Schedule& schedule_;
  std::map<int, std::set<int>> unused_;
};

/// Where the profile stands on one node of the plating.
struct Footprint {
  int node = 0;
  std::optional<int> coarse;  ///< the hull's node, if one is there
  double girth = 0;
  Vec3 along, web;  ///< of the element before it
  Vec3 rise, side;  ///< to the flange for each unit of height, and across it
};

std::vector<Footprint> footprints_of(const DetailDraft& draft, const Run& run) {
  std::vector<Footprint> all;
  for (size_t i = 0; i < run.beams.size(); ++i) {
    const std::vector<int> line = draft.line(run.nodes[i], run.nodes[i + 1]);
    const Vec3 along = unit(draft.at(line.back()) - draft.at(line.front()));
    const Vec3 web = axes_of(draft.coarse, draft.coarse.beams[run.beams[i]]).y;
    if (i == 0) all.push_back({line.front(), run.nodes.front(), 0, along, web});
    for (size_t j = 1; j < line.size(); ++j)
      all.push_back({line[j], {}, all.back().girth + distance(draft.at(line[j]), draft.at(line[j - 1])), along, web});
    all.back().coarse = run.nodes[i + 1];
  }
  // The web fans out round a knuckle, over its own height each way, so that no element folds over.
  const double reach = std::max(run.height, 0.01);
  for (Footprint& own : all) {
    Vec3 along;
    for (size_t i = 1; i < all.size(); ++i) {
      const double share =
          std::max(0.0, vessel::Range{all[i - 1].girth, all[i].girth}.overlap({own.girth - reach, own.girth + reach}));
      own.rise += share * all[i].web;
      along += share * all[i].along;
    }
    own.rise = unit(own.rise) / std::max(0.5, dot(unit(own.rise), own.web));
    own.side = unit(cross(along, own.rise));
  }
  return all;
}

/// An end is cut to the plate that it meets.
void mitre(const DetailDraft& draft, double height, bool is_the_last, std::vector<Footprint>& all) {
  const Footprint end = is_the_last ? all.back() : all.front();
  if (!end.coarse || !draft.is_within(*end.coarse)) return;
  Vec3 wall;
  for (const int i : draft.shells_at.at(*end.coarse)) {
    const solver::Shell& shell = draft.coarse.shells[i];
    const Vec3 normal = unit(area_vector(draft.coarse, shell));
    if (dot(centre(draft.coarse, shell) - draft.at(end.node), end.web) > 0 &&
        std::abs(dot(normal, end.along)) > std::max(0.64, std::abs(dot(wall, end.along))))
      wall = normal;
  }
  if (wall == Vec3{}) return;
  const double lean = -dot(end.rise, wall) / dot(end.along, wall);
  const double reach = std::min(std::max(2 * std::abs(lean), 1.0) * height, all.back().girth);
  for (Footprint& own : all) own.rise += std::max(0.0, 1 - std::abs(own.girth - end.girth) / reach) * lean * end.along;
}

/// Across the flange, from the web. An angle's points forward, or else outboard.
std::vector<double> flange_of(const DetailDraft& draft, const Run& run, const Footprint& first) {
  const Profile& profile = run.profile;
  const bool is_one_sided = profile.kind == ProfileKind::angle || profile.kind == ProfileKind::bulb;
  const double breadth =
      (run.height == 0 ? profile.height : profile.flange - (is_one_sided ? profile.web / 2 : 0)) * mm;
  if (breadth <= 0) return {};
  const double way = dot(first.side, {1, std::copysign(0.5, draft.at(first.node).y), 0.25}) < 0 ? -1 : 1;
  const int count = is_one_sided ? draft.divisions(breadth, 2) : 2 * draft.divisions(breadth / 2);
  std::vector<double> offsets;
  for (int i = 0; i <= count; ++i) offsets.push_back(way * breadth * (i - (is_one_sided ? 0 : count / 2)) / count);
  return offsets;
}

void add_run(DetailDraft& draft, const Run& run) {
  std::vector<Footprint> footprints = footprints_of(draft, run);
  for (const bool is_the_last : {false, true}) {
    if (run.height > 0) mitre(draft, run.height, is_the_last, footprints);
  }
  const std::vector<double> offsets = flange_of(draft, run, footprints.front());
  const int layers = run.height > 0 ? draft.divisions(run.height, 2) : 0;
  NodeGrid web;
  NodeGrid flange;
  for (const Footprint& own : footprints) {
    const auto node_at = [&](const Vec3& arm) {
      const int node = draft.add_node(draft.at(own.node) + arm);
      if (own.coarse && !draft.is_within(*own.coarse))
        draft.mesh.cut.push_back({node, {*own.coarse, *own.coarse}, 0, arm});
      return node;
    };
    std::vector<int>& column = web.emplace_back(1, own.node);
    for (int i = 1; i <= layers; ++i) column.push_back(node_at(run.height * i / layers * own.rise));
    std::vector<int>& row = flange.emplace_back();
    for (const double offset : offsets)
      row.push_back(offset == 0 ? column.back() : node_at(run.height * own.rise + offset * own.side));
  }
  const DetailPlate plate{draft.hull.stiffeners[run.beams.front()].member};
  const solver::Material& material = draft.coarse.beam_sections[draft.coarse.beams[run.beams.front()].section].material;
  draft.add_grid(web, {plate, run.profile.web * mm, material});
  draft.add_grid(flange, {plate, (run.height > 0 ? run.profile.flange_thickness : run.profile.web) * mm, material});
  draft.weld_piece();
}

}  // namespace

void add_profiles(DetailDraft& draft, const vessel::Schedule& schedule) {
  for (int i = 0; i < draft.coarse.beam_count(); ++i) {
    const Edge edge = sorted(draft.coarse.beams[i].nodes);
    if (!stands_free(draft.hull.stiffeners[i].duty) && draft.lines.contains(edge) && !draft.cut_edges.contains(edge))
      draft.mesh.coarse_beams.push_back(i);
  }
  for (const Run& run : Runs(draft, schedule).all()) add_run(draft, run);
}

}  // namespace mastori::mesh
