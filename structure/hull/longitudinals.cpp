// Where longitudinals leave a panel too wide, as at the bilge and toward the ends, the ordinary frames and beams stay.

#include <algorithm>
#include <functional>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using vessel::Station;

bool is_near(const std::vector<double>& lines, double at, double room) {
  return std::ranges::any_of(lines, [&](double line) { return std::abs(line - at) < room; });
}

/// Of the shell, from level.
double slope_at(const Station& station, const Vec3& point) {
  const double girth = girth_on(station.shell, point).value_or(0);
  const Vec3 way = station.shell.at(girth + 0.05) - station.shell.at(girth - 0.05);
  return std::atan2(way.z, way.y);
}

class Longitudinals {
 public:
  Longitudinals(const Slipway& slipway, int shell)
      : slipway_(slipway),
        structure_(slipway.structure),
        asked_(slipway.vessel.structure),
        spacing_(asked_.framing.spacing.value_or(structure_.frame_spacing)),
        room_(0.4 * spacing_),
        shell_(shell) {}

  void build() {
    const vessel::Framing& framing = asked_.framing;
    if (framing.bottom) add_to_the_bottom();
    if (framing.side) add_to_the_side();
    if (framing.deck) add_to_the_deck();
    for (int i = 0; i < slipway_.count(); ++i) {
      if (slipway_[i].closed()) continue;
      // A frame and its beam meet, so each keeps a piece if the other is whole.
      if (framing.bottom || framing.side) reframe(shell_, i, {!framing.bottom, !framing.side || !framing.deck});
      if (framing.deck) reframe(with_role(Role::deck), i, {false, !framing.side});
      if (const int top = with_role(Role::inner_bottom);
          framing.bottom && top >= 0 && structure_.surfaces[top].traces.contains(i))
        structure_.surfaces[top].traces[i].lengthwise = panels(top, i);
    }
  }

 private:
  using Toe = std::function<std::optional<Vec3>(const Station&)>;

  int with_role(Role role) const {
    const auto found = std::ranges::find(structure_.surfaces, role, &Surface::role);
    return found != structure_.surfaces.end() ? static_cast<int>(found - structure_.surfaces.begin()) : -1;
  }

  /// From web to web, wherever it has room all the way.
  void add(Stiffener pattern, const Toe& toe) const {
    pattern.spacing = spacing_;
    std::map<int, Vec3> run;
    size_t held = 0;
    for (int i = 0; i <= slipway_.count(); ++i) {
      const std::optional<Vec3> at = i < slipway_.count() && !slipway_[i].closed() ? toe(slipway_[i]) : std::nullopt;
      const bool is_held =
          at && (slipway_[i].web || slipway_[i].bulkhead ||
                 (structure_.surfaces[pattern.surface].role == Role::inner_bottom && has_a_floor(slipway_, i)));
      if (at && (is_held || !run.empty())) run[i] = *at;
      if (is_held) held = run.size();
      if (at) continue;
      slipway_.add_runs(pattern, {run.begin(), std::next(run.begin(), static_cast<long>(held))});
      run.clear();
      held = 0;
    }
  }

  void add_to_the_bottom() const {
    const int tank_top = with_role(Role::inner_bottom);
    for (int i = 1; i * spacing_ < slipway_.vessel.particulars.breadth / 2; ++i) {
      const double y = i * spacing_;
      if (is_near(asked_.side_girders, y, room_)) continue;
      add({.member = Member::bottom_longitudinal, .surface = shell_, .web = {0, 0, 1}}, [&](const Station& station) {
        const Vec3 toe = on_shell(station, y);
        const bool fits = y < station.shell.greatest_y() - room_ && slope_at(station, toe) < 40 * degree &&
                          toe.z < (station.shell.front().z + station.deck_edge().z) / 2;
        return fits ? std::optional(toe) : std::nullopt;
      });
      if (tank_top < 0) continue;
      add({.member = Member::bottom_longitudinal, .surface = tank_top, .web = {0, 0, -1}}, [&](const Station& station) {
        const vessel::Floor floor = station.floor.value_or(vessel::Floor{});
        const bool fits = structure_.surfaces[tank_top].traces.contains(structure_.station_at(station.x)) &&
                          y < floor.half_breadth - room_;
        return fits ? std::optional(Vec3{station.x, y, floor.top}) : std::nullopt;
      });
    }
  }

  void add_to_the_side() const {
    for (int i = 1; i * spacing_ < 2 * slipway_.vessel.particulars.depth; ++i) {
      const double z = i * spacing_;
      add({.member = Member::side_longitudinal, .surface = shell_, .web_plane = {0, 0, -1}},
          [&](const Station& station) {
            const Vec3 toe = station.shell.at(station.shell.reach_z(z));
            const bool fits = Range{station.frame_foot(), station.deck_edge().z}.holds(z, -room_) && toe.y > room_ &&
                              slope_at(station, toe) > 40 * degree;
            return fits ? std::optional(toe) : std::nullopt;
          });
    }
  }

  void add_to_the_deck() const {
    for (int i = 0; i * spacing_ < slipway_.vessel.particulars.breadth / 2; ++i) {
      const double y = i * spacing_;
      if (is_near(asked_.deck_girders, y, room_)) continue;
      add({.member = Member::deck_longitudinal, .surface = with_role(Role::deck), .web = {0, 0, -1}},
          [&](const Station& station) {
            return y < station.deck_edge().y - room_ ? std::optional(on_deck(station, y)) : std::nullopt;
          });
    }
  }

  /// The girths between each two of the profiles and girders that run along a surface.
  std::vector<Range> panels(int surface, int station) const {
    const Polyline& line = structure_.surfaces[surface].traces.at(station).line;
    const double start = surface == shell_ ? slipway_[station].root : 0;
    std::vector<Vec3> toes;
    for (const Stiffener& own : structure_.stiffeners) {
      if (own.surface == surface && own.runs_fore_and_aft() && own.station <= station && station <= own.last_station())
        toes.push_back(own.path.points()[station - own.station]);
    }
    for (const Surface& girder : structure_.surfaces) {
      if (girder.role != Role::girder || !asked_.framing.bottom || !girder.traces.contains(station)) continue;
      toes.insert(toes.end(), {girder.traces.at(station).line.front(), girder.traces.at(station).line.back()});
    }
    std::vector girths{start, line.length()};
    for (const Vec3& toe : toes) girths.push_back(std::max(start, girth_on(line, toe).value_or(0)));
    std::ranges::sort(girths);
    std::vector<Range> found;
    for (size_t i = 1; i < girths.size(); ++i) {
      if (girths[i] > girths[i - 1] + round_off) found.push_back({girths[i - 1], girths[i]});
    }
    return found;
  }

  bool ends_a_hatch(double x) const {
    return std::ranges::any_of(slipway_.layout.hatches, [&](const vessel::Hatch& hatch) {
      return hatch.on == vessel::main_deck && (hatch.x.from == x || hatch.x.to == x);
    });
  }

  /// Leaves of the ordinary frame or beam what crosses the wide panels, and the first or last if it `keeps` that.
  void reframe(int surface, int station, const std::array<bool, 2>& keeps) const {
    Trace& trace = structure_.surfaces[surface].traces.at(station);
    const std::vector<Range> all = panels(surface, station);
    std::vector<Range> pieces;
    for (size_t i = 0; i < all.size(); ++i) {
      const bool is_kept = all.size() == 1 || (i == 0 && keeps[0]) || (i + 1 == all.size() && keeps[1]);
      if (!is_kept && all[i].length() < 1.6 * spacing_) {
        trace.lengthwise.push_back(all[i]);
      } else if (!pieces.empty() && pieces.back().to == all[i].from) {
        pieces.back().to = all[i].to;
      } else {
        pieces.push_back(all[i]);
      }
    }
    const auto ordinary = std::ranges::find_if(structure_.stiffeners, [&](const Stiffener& each) {
      return each.surface == surface && each.station == station &&
             (each.duty == Duty::frame || each.duty == Duty::beam);
    });
    if (ordinary == structure_.stiffeners.end() ||
        (surface != shell_ && (all.size() == 1 || ends_a_hatch(slipway_[station].x))))
      return;
    Stiffener piece = *ordinary;
    structure_.stiffeners.erase(ordinary);
    const double foot = keeps[0] ? girth_on(trace.line, piece.path.front()).value_or(0) : 0;
    piece.ends_on_a_longitudinal = !keeps[0];
    for (const Range& girths : pieces) {
      piece.path = Polyline(trace.line.between(std::max(foot, girths.from), girths.to));
      structure_.stiffeners.push_back(piece);
    }
  }

  const Slipway& slipway_;
  Structure& structure_;
  const vessel::Structure& asked_;
  double spacing_, room_;
  int shell_;
};

}  // namespace

void add_longitudinals(const Slipway& slipway, int shell) {
  const vessel::Framing& framing = slipway.vessel.structure.framing;
  if (!framing.any()) return;
  Longitudinals(slipway, shell).build();
  for (const auto& [is_asked, member] : {std::pair(framing.bottom, Member::bottom_longitudinal),
                                         {framing.side, Member::side_longitudinal},
                                         {framing.deck, Member::deck_longitudinal}}) {
    if (!is_asked || std::ranges::count(slipway.structure.stiffeners, member, &Stiffener::member) > 0) continue;
    warn(slipway.structure.notes, slipway.vessel.place_of("structure.framing"),
         message("no {} has room from one web frame to the next, so ordinary frames stand there", name_of(member)));
  }
}

}  // namespace mastori::structure
