// Each strip is parted by the lines that lie in it, and ruled patches fill the gaps.

#include "mastori/mesh/bay_mesh.hpp"

#include <algorithm>

#include "mastori/mesh/bay_lines.hpp"

namespace mastori::mesh {
namespace {

using structure::Mark;
using structure::Surface;

/// A gap laid flat: x across the stations' girths, y from the aft station to the fore one.
struct Trapezium {
  double aft_length, fore_length;
  double fore_start = 0, width = 0;

  explicit Trapezium(const Tracks& gap) : aft_length(gap.aft.length()), fore_length(gap.fore.length()) {
    const auto& [aft, fore] = gap;
    const Vec3 across = unit(aft.at(1) - aft.at(0) + fore.at(1) - fore.at(0));
    const Vec3 between = 0.5 * (fore.at(0) + fore.at(1) - aft.at(0) - aft.at(1));
    fore_start = dot(between, across) + (aft_length - fore_length) / 2;
    width = norm(cross(between, across));
  }

  Vec3 point(double along, double fraction) const {
    return {along * fore_start + fraction * std::lerp(aft_length, fore_length, along), along * width, 0};
  }
  double along(const Vec3& point) const { return point.y / width; }
  double fraction(const Vec3& point) const {
    return (point.x - along(point) * fore_start) / std::lerp(aft_length, fore_length, along(point));
  }
};

/// A line in a strip, by the places of its ends on the two tracks.
using Rung = Edge;

bool cross(const Rung& one, const Rung& other) { return (one[0] - other[0]) * (one[1] - other[1]) < 0; }

class StripMesh {
 public:
  StripMesh(Draft& draft, BayLines& lines, int bay, const StationMesh& aft, const StationMesh& fore, int surface)
      : draft_(draft),
        lines_(lines),
        bay_(bay),
        aft_(aft),
        fore_(fore),
        number_(surface),
        surface_(draft.structure.surfaces[surface]),
        strip_(lines.strips().at(surface)),
        spurs_(lines.spurs_in(surface)) {
    for (const Edge& line : lines.lines_in(strip_))
      rungs_.insert({strip_.aft.place_of(line[0]), strip_.fore.place_of(line[1])});
  }

  void add_patches() {
    if (strip_.aft.length() + strip_.fore.length() <= 0 && surface_.role != Part::fin && !is_envelope(surface_.role))
      draft_.left_out.push_back({surface_.strakes.front(), lerp(strip_.aft.at(0), strip_.fore.at(0), 0.5)});
    for (const Mark& mark : surface_.traces.at(bay_).marks) {
      if (mark.kind >= Mark::Kind::seam && spurs_.empty()) add_if_fair(mark.name);
    }
    std::vector<Rung> crossing;
    Rung low = *rungs_.begin();
    for (const Rung& rung : rungs_) {
      if (std::ranges::any_of(rungs_, [&](const Rung& other) { return cross(rung, other); })) {
        crossing.push_back(rung);
      } else if (rung != low) {
        add_gap({{strip_.aft.path, low[0], rung[0]}, {strip_.fore.path, low[1], rung[1]}}, crossing);
        crossing.clear();
        low = rung;
      }
    }
  }

 private:
  /// A line that only tidies the mesh must leave four-sided patches on both sides, and not run steeply.
  void add_if_fair(const std::string& mark) {
    const Rung rung{strip_.aft.place_of(aft_.node_of(number_, mark).value_or(-1)),
                    strip_.fore.place_of(fore_.node_of(number_, mark).value_or(-1))};
    const auto is_in_the_way = [&](const Rung& other) { return (rung[0] - other[0]) * (rung[1] - other[1]) <= 0; };
    if (rung[0] < 0 || rung[1] < 0 || std::ranges::any_of(rungs_, is_in_the_way)) return;
    const Vec3& from = draft_.nodes[strip_.aft.node(rung[0])];
    const Vec3 across = strip_.aft.path->line.at(strip_.aft.girth(rung[0]) + 1e-3) - from;
    if (std::abs(angle_between(draft_.nodes[strip_.fore.node(rung[1])] - from, across) - 90 * degree) < 50 * degree)
      rungs_.insert(rung);
  }

  /// The girths of the seams at one end. A station that lacks them has them level with the other's.
  std::vector<double> seams_on(const StationMesh& own, const StationMesh& other) const {
    const Path& path = own.trace(number_);
    std::vector<double> girths;
    for (const std::string& seam : surface_.seams) {
      const auto node = own.node_of(number_, seam);
      const int level = other.node_of(number_, seam).value_or(other.trace(number_).nodes.front());
      girths.push_back(node ? path.girths[path.place_of(*node)] : path.line.reach_z(draft_.nodes[level].z));
    }
    return girths;
  }

  /// Lays a line's nodes flat, in a straight line between its ends. One that is laid already stays.
  void lay(const Chain& chain, std::map<int, Vec3>& flat) const {
    const double start = lines_.along(chain.front());
    for (const int node : chain) {
      flat.try_emplace(node, lerp(flat.at(chain.front()), flat.at(chain.back()),
                                  (lines_.along(node) - start) / (lines_.along(chain.back()) - start)));
    }
  }

  void add_gap(const Tracks& gap, const std::vector<Rung>& crossing) {
    const Trapezium shape(gap);
    std::map<int, Vec3> flat;
    const auto follow = [&](const Track& track, double along) {
      Chain chain;
      for (int place = track.first; place <= track.last; ++place) {
        chain.push_back(track.node(place));
        const double passed = track.girth(place) - track.girth(track.first);
        flat[chain.back()] = shape.point(along, passed > 0 ? passed / track.length() : 0);
      }
      return chain;
    };
    const Chain aft = follow(gap.aft, 0);
    const Chain fore = reversed(follow(gap.fore, 1));
    const Chain high = lines_.nodes_along(gap.highest());
    const Chain low = lines_.nodes_along(gap.lowest());
    lay(high, flat);
    lay(low, flat);
    Chain boundary;
    for (const Chain& side : {aft, high, fore, reversed(low)})
      boundary.insert(boundary.end(), side.begin(), side.end() - 1);

    std::vector<Edge> inner;
    inner.reserve(crossing.size() + spurs_.size());
    for (const Rung& rung : crossing) inner.push_back({strip_.aft.node(rung[0]), strip_.fore.node(rung[1])});
    std::ranges::copy(spurs_, std::back_inserter(inner));
    std::vector<Edge> edges = edges_round(boundary);
    for (const Edge& line : inner) {
      if (!flat.contains(line[0]) || !flat.contains(line[1])) continue;
      const Chain chain = lines_.nodes_along(line);
      lay(chain, flat);
      std::ranges::copy(edges_of(chain), std::back_inserter(edges));
    }
    if (edges.size() == boundary.size()) {
      add_patch(gap, boundary, flat);
      return;
    }
    for (Chain face : faces_within(boundary, edges, [&](int node) { return flat.at(node); })) {
      std::ranges::rotate(face, std::ranges::min_element(
                                    face, {}, [&](int node) { return std::pair(flat.at(node).y, flat.at(node).x); }));
      add_patch(gap, face, flat);
    }
  }

  void add_patch(const Tracks& gap, const Chain& boundary, const std::map<int, Vec3>& flat) {
    const std::vector<double>& stations = draft_.structure.stations;
    if (const auto opening = aft_.opening_at(number_, gap.aft.at(0.5), {stations[bay_], stations[bay_ + 1]})) {
      draft_.open(*opening, boundary);
      return;
    }
    const Trapezium shape(gap);
    Patch patch{
        .boundary = boundary,
        .plate = {.member = surface_.strakes.front(), .part = surface_.role, .station = bay_, .surface = number_},
        .flipped = surface_.facing < 0};
    for (const int node : boundary) patch.outline.push_back(flat.at(node));
    patch.to_hull = [=](const Vec3& point) {
      return lerp(gap.aft.at(shape.fraction(point)), gap.fore.at(shape.fraction(point)), shape.along(point));
    };
    if (!surface_.seams.empty()) {
      patch.strake_at = [=, strakes = &surface_.strakes, aft = seams_on(aft_, fore_),
                         fore = seams_on(fore_, aft_)](const Vec3& point) {
        const double along = shape.along(point);
        const double girth =
            std::lerp(gap.aft.girth_at(shape.fraction(point)), gap.fore.girth_at(shape.fraction(point)), along);
        size_t strake = 0;
        while (strake < aft.size() && girth >= std::lerp(aft[strake], fore[strake], along)) ++strake;
        return (*strakes)[strake];
      };
    }
    draft_.add(std::move(patch));
  }

  Draft& draft_;
  BayLines& lines_;
  int bay_;
  const StationMesh& aft_;
  const StationMesh& fore_;
  int number_;
  const Surface& surface_;
  const Tracks& strip_;
  std::vector<Edge> spurs_;
  std::set<Rung> rungs_;
};

}  // namespace

void add_bay(Draft& draft, int bay, const StationMesh& aft, const StationMesh& fore, double size) {
  const structure::Structure& structure = draft.structure;
  BayLines lines(draft, bay, aft, fore, size);
  for (const auto& [surface, strip] : lines.strips()) StripMesh(draft, lines, bay, aft, fore, surface).add_patches();
  for (int i = 0; i < std::ssize(structure.stiffeners); ++i) {
    const structure::Stiffener& stiffener = structure.stiffeners[i];
    if (bay < stiffener.station || bay >= stiffener.last_station()) continue;
    const Edge line{aft.node_of_stiffener(i), fore.node_of_stiffener(i)};
    if (aft.opening_at(stiffener.surface, draft.nodes[line[0]], {structure.stations[bay], structure.stations[bay + 1]}))
      continue;
    const Surface& surface = structure.surfaces[stiffener.surface];
    const vessel::Member plating = surface.strake_at(bay, stiffener.path.points()[bay - stiffener.station]);
    for (const Edge& edge : edges_of(lines.nodes_along(line))) draft.add_bar(edge, stiffener, bay, plating);
  }
}

}  // namespace mastori::mesh
