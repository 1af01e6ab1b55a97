// What runs between two frames. Points of like name are joined by straight lines, and sheets of plating fill the gaps.

#include <algorithm>
#include <set>

#include "mastori/mesh/frame.hpp"

namespace mastori::mesh {
namespace {

using vessel::Member;

/// The lines that join one rail of two frames, none crossing another.
class Ladder {
 public:
  /// The girths on the aft and on the fore rail.
  using Rung = std::pair<double, double>;

  Ladder(const Rail& aft, const Rail& fore, const Rung& lowest = {})
      : aft_(aft), fore_(fore), rungs_{lowest, {aft.length(), fore.length()}} {}

  /// Returns whether the line is there now.
  bool join(const Rung& rung) {
    const auto crosses = [&](const Rung& other) {
      return (rung.first - other.first) * (rung.second - other.second) < 0;
    };
    if (rung < *rungs_.begin() || std::ranges::any_of(rungs_, crosses)) return false;
    rungs_.insert(rung);
    return true;
  }

  bool join(const std::string& name) {
    const auto rung = named(name);
    return rung && join(*rung);
  }

  /// For a line that only tidies the mesh: it must leave four-sided sheets on both sides, and not run steeply.
  void join_if_fair(const std::string& name) {
    const auto rung = named(name);
    if (!rung || std::ranges::any_of(rungs_, [&](const Rung& other) {
          return other.first == rung->first || other.second == rung->second;
        }))
      return;
    const Vec3 run = fore_.line().at(rung->second) - aft_.line().at(rung->first);
    const Vec3 across = aft_.line().at(rung->first + 1e-3) - aft_.line().at(rung->first);
    if (std::abs(angle_between(run, across) - 90 * degree) < 50 * degree) join(*rung);
  }

  std::optional<Rung> named(const std::string& name) const {
    const auto aft = aft_.find(name);
    const auto fore = fore_.find(name);
    return aft && fore ? std::optional(Rung{*aft, *fore}) : std::nullopt;
  }

  std::vector<std::array<Track, 2>> gaps() const {
    std::vector<std::array<Track, 2>> gaps;
    for (auto low = rungs_.begin(), high = std::next(low); high != rungs_.end(); ++low, ++high) {
      gaps.push_back({Track{&aft_, low->first, high->first}, Track{&fore_, low->second, high->second}});
    }
    return gaps;
  }

 private:
  const Rail& aft_;
  const Rail& fore_;
  std::set<Rung> rungs_;
};

class Bay {
 public:
  Bay(const vessel::Vessel& vessel, const vessel::Layout& layout, Frame& aft, Frame& fore, HalfHull& half)
      : vessel_(vessel), layout_(layout), aft_(aft), fore_(fore), half_(half) {}

  void add_all() {
    const Ladder::Rung root{aft_.shell.girth(names::fore_root), fore_.shell.girth(names::aft_root)};
    half_.add_sheet({&aft_.shell, 0, root.first}, {&fore_.shell, 0, root.second}, plating(Member::keel, Part::fin));
    Ladder shell(aft_.shell, fore_.shell, root);
    if (aft_.floor_top && fore_.floor_top)
      add_bottom_structure(shell, *aft_.floor_top, *fore_.floor_top, shell.named(names::root) == root);
    add_shell(shell, root);
    add_deck();
    if (vessel_.bulwark > 0) add_bulwark();
  }

 private:
  Plating plating(Member member, Part part, Sides sides = {}, bool flipped = false) const {
    return {{member, part, aft_.index}, sides, flipped};
  }

  void add_bars(int from, int to, Member member, Member plate, const Vec3& web, Sides sides = {}) {
    for (const Edge& edge : edges_of(half_.line(from, to)))
      half_.bars.push_back({edge, member, plate, aft_.index, web, sides});
  }

  void leave_out(Member member, const Vec3& aft, const Vec3& fore, Sides sides = {}) {
    const Vec3 middle = lerp(aft, fore, 0.5);
    if (sides.port || sides.starboard)
      half_.left_out.push_back({member, {middle.x, sides.port ? middle.y : -middle.y, middle.z}});
  }

  /// The y of the bottom girders that the layout has at both frames.
  std::vector<double> girders() const {
    std::vector<double> both{0};
    std::ranges::copy_if(aft_.station->side_girders, std::back_inserter(both),
                         [&](double y) { return std::ranges::count(fore_.station->side_girders, y) > 0; });
    return both;
  }

  void add_bottom_structure(Ladder& shell, const Rail& aft_top, const Rail& fore_top, bool keel_runs_through) {
    const auto has_tank_top = [](const Frame& frame) {
      return frame.station->floor.value_or(vessel::Floor{}).inner_bottom;
    };
    const bool wants_tank = has_tank_top(aft_) && has_tank_top(fore_);
    const bool tank = wants_tank && shell.join(names::floor_edge);
    if (wants_tank && !tank)
      leave_out(Member::inner_bottom, Track::whole(aft_top).at(0.5), Track::whole(fore_top).at(0.5));
    Ladder top(aft_top, fore_top);
    for (const double y : girders()) {
      const Member girder = y == 0 ? Member::centre_girder : Member::side_girder;
      // A frame lacks the end of one whose foot or head has merged with the floor's edge.
      const bool has_ends = aft_.girder_ends.contains(y) && fore_.girder_ends.contains(y);
      if (!has_ends || !(y == 0 ? keel_runs_through : shell.join(names::girder(y)))) {
        leave_out(girder, {aft_.station->x, y, aft_top.line().front().z},
                  {fore_.station->x, y, fore_top.line().front().z});
        continue;
      }
      const Rail& aft_end = aft_.girder_ends.at(y);
      const Rail& fore_end = fore_.girder_ends.at(y);
      half_.add_sheet(Track::whole(aft_end), Track::whole(fore_end), plating(girder, Part::girder));
      top.join(names::girder(y));
      if (!tank) add_bars(aft_end.nodes().back(), fore_end.nodes().back(), Member::face_bar, girder, {0, 0, 1});
    }
    if (!tank) return;
    for (const auto& [aft, fore] : top.gaps())
      half_.add_sheet(aft, fore, plating(Member::inner_bottom, Part::inner_bottom, {}, true));
  }

  void add_shell(Ladder& shell, const Ladder::Rung& root) {
    for (const vessel::Knuckle& knuckle : aft_.station->knuckles) {
      if (const auto rung = shell.named(names::knuckle(knuckle.name))) {
        shell.join(Ladder::Rung{std::max(rung->first, root.first), std::max(rung->second, root.second)});
      }
    }
    for (const char* seam : names::seams) shell.join_if_fair(seam);
    shell.join_if_fair(names::floor_edge);
    shell.join_if_fair(names::frame_foot);

    // A closed frame has no strakes of its own, so they run level onto it.
    const auto seams_on = [](const Frame& frame, const Frame& other) {
      std::array<double, 3> girths{};
      for (size_t i = 0; i < girths.size(); ++i) {
        const auto own = frame.shell.find(names::seams[i]);
        girths[i] =
            own ? *own
                : frame.shell.line().reach_z(other.shell.line().at(other.shell.find(names::seams[i]).value_or(0)).z);
      }
      return girths;
    };
    const auto strake = [aft = seams_on(aft_, fore_), fore = seams_on(fore_, aft_)](double along, double aft_girth,
                                                                                    double fore_girth) {
      const auto seam = [&](size_t i) { return std::lerp(aft[i], fore[i], along); };
      return strake_at(std::lerp(aft_girth, fore_girth, along), seam(0), seam(1), seam(2));
    };
    for (const auto& [aft, fore] : shell.gaps()) half_.add_sheet(aft, fore, plating(Member::side, Part::shell), strake);
  }

  /// The sides on which there is deck at a girth of the aft frame. A hatch's own edge has.
  Sides deck_sides(double girth) const {
    Sides sides;
    for (const auto& [hatch, opening] : aft_.openings) {
      if (!fore_.openings.contains(hatch)) continue;
      sides = {sides.port && !opening.holds(girth, -1e-9), sides.starboard && !opening.holds(-girth, -1e-9)};
    }
    return sides;
  }

  void add_hatch_side(Ladder& deck, int hatch, double aft_girth, double fore_girth) {
    const Ladder::Rung rung{std::abs(aft_girth), std::abs(fore_girth)};
    const Sides sides{aft_girth + fore_girth >= 0, aft_girth + fore_girth < 0};
    if (!deck.join(rung))
      leave_out(Member::coaming, aft_.deck.line().at(rung.first), fore_.deck.line().at(rung.second), sides);
    for (const Edge& edge : edges_of(half_.line(aft_.deck.node(rung.first), fore_.deck.node(rung.second)))) {
      half_.hatch_rims[hatch].emplace_back(edge, sides);
    }
    const double height = layout_.hatches[hatch].coaming;
    if (height == 0) return;
    const Rail& aft = aft_.post(half_, rung.first, height);
    const Rail& fore = fore_.post(half_, rung.second, height);
    half_.add_sheet(Track::whole(aft), Track::whole(fore), plating(Member::coaming, Part::coaming, sides));
    for (const Edge& edge : edges_of(half_.line(aft.nodes().back(), fore.nodes().back())))
      half_.coaming_tops.emplace_back(edge, sides);
  }

  void add_deck() {
    Ladder deck(aft_.deck, fore_.deck);
    for (const auto& [hatch, opening] : aft_.openings) {
      if (!fore_.openings.contains(hatch)) continue;
      add_hatch_side(deck, hatch, opening.from, fore_.openings.at(hatch).from);
      add_hatch_side(deck, hatch, opening.to, fore_.openings.at(hatch).to);
    }
    for (const double y : aft_.station->deck_girders) {
      const auto rung = deck.named(names::girder(y));
      if (!rung) continue;
      if (!deck.join(*rung)) {
        leave_out(Member::deck_girder, aft_.deck.line().at(rung->first), fore_.deck.line().at(rung->second),
                  deck_sides(rung->first));
        continue;
      }
      add_bars(aft_.deck.node(rung->first), fore_.deck.node(rung->second), Member::deck_girder, Member::deck,
               {0, 0, -1}, deck_sides(rung->first));
    }
    for (const auto& [aft, fore] : deck.gaps()) {
      half_.add_sheet(aft, fore, plating(Member::deck, Part::deck, deck_sides(aft.girth(0.5)), true));
    }
  }

  void add_bulwark() {
    const Rail& aft = aft_.post(half_, aft_.deck.length(), vessel_.bulwark);
    const Rail& fore = fore_.post(half_, fore_.deck.length(), vessel_.bulwark);
    half_.add_sheet(Track::whole(aft), Track::whole(fore), plating(Member::bulwark, Part::bulwark));
    add_bars(aft.nodes().back(), fore.nodes().back(), Member::rail, Member::bulwark,
             cross(fore.line().back() - aft.line().back(), {0, 0, 1}));
  }

  const vessel::Vessel& vessel_;
  const vessel::Layout& layout_;
  Frame& aft_;
  Frame& fore_;
  HalfHull& half_;
};

}  // namespace

void add_bay(const vessel::Vessel& vessel, const vessel::Layout& layout, Frame& aft, Frame& fore, HalfHull& half) {
  Bay(vessel, layout, aft, fore, half).add_all();
}

}  // namespace mastori::mesh
