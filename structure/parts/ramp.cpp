#include <algorithm>

#include "mastori/structure/parts/builder.hpp"

namespace mastori::structure {
namespace {

using vessel::Slot;

class RampBuilder : PartBuilder {
 public:
  RampBuilder(const Slipway& on, const vessel::Ramp& ramp, double side)
      : PartBuilder(on, ramp.part), foot_(ramp.foot), head_(structure.station_at(ramp.head)) {
    const auto [from, to] = std::minmax({side * in_line(ramp.y.from), side * in_line(ramp.y.to)});
    y_ = {from, to};
  }

  void build() const {
    require_room();
    require_it_clear();
    std::map<int, Polyline> lines{{head_, across(slipway[head_].deck, y_)}};
    for (int i = 0; i < head_; ++i)
      lines[i] = straight({slipway[i].x, y_.from, height_at(i)}, {slipway[i].x, y_.to, height_at(i)});
    cut_out();

    const std::set<int> framed = stiffened_stations({0, head_});
    std::set<int> beams = framed;
    std::erase_if(beams, [&](int i) { return slipway[i].bulkhead || (i == head_ && slipway[i].framed()); });
    const Surface plating{.role = Role::ramp, .strakes = {member(Slot::plate)}, .spacing = widest_gap(framed)};
    add_deck(plating, lines, beams);
    for (const double facing : {1, -1}) {
      Surface side = plating;
      side.facing = facing;
      side.bears = false;
      for (const auto& [i, line] : lines) {
        const Vec3& foot = facing > 0 ? line.front() : line.back();
        const Polyline& up = (side.traces[i] = {straight(foot, on_deck(slipway[i], foot.y))}).line;
        if (!beams.contains(i) || up.length() < room) continue;
        structure.stiffeners.push_back({member(Slot::stiffener),
                                        static_cast<int>(structure.surfaces.size()),
                                        i,
                                        up,
                                        {0, -facing, 0},
                                        {},
                                        side.spacing});
      }
      plate_between_traces(side);
      structure.add(side);
    }
  }

 private:
  double height_at(int station) const {
    const double top = std::min(on_deck(slipway[head_], y_.from).z, on_deck(slipway[head_], y_.to).z);
    return std::lerp(foot_, top, (slipway[station].x - slipway[0].x) / (slipway[head_].x - slipway[0].x));
  }

  void require_room() const {
    if (!slipway[0].transom)
      throw InputError(part.place, message("she has no transom for \"{}\" to end in", part.name),
                       "Leave it out, or end the offsets in a transom");
    const double outer = std::max(-y_.from, y_.to);
    bool fits = head_ > 0 && y_.length() >= room && foot_ <= on_deck(slipway[0], outer).z - room;
    for (int i = 0; i <= head_ && fits; ++i) {
      const vessel::Station& station = slipway[i];
      fits = outer <= std::min(station.shell.at(station.shell.reach_z(height_at(i))).y, station.deck_edge().y) - room &&
             height_at(i) >= station.bottom_at(outer) + structure.tolerance &&
             (i == head_ || height_at(i) < on_deck(station, outer).z);
    }
    if (fits) return;
    throw InputError(
        part.place, message("the hull has no room for \"{}\"", part.name),
        message("Keep it {:.2g} m clear of the side, above the floors, and under the deck up to its head", room));
  }

  void require_it_clear() const {
    const auto is_in_it = [&](int station, const Vec3& point) {
      return station < head_ && y_.holds(point.y, -structure.tolerance) &&
             point.z > height_at(station) + structure.tolerance;
    };
    const auto refuse = [&](Member member) {
      throw InputError(part.place, message(R"("{}" crosses {})", part.name, title_of(slipway.vessel.parts, member)),
                       "Keep the two apart: nothing but a spar may stand in a ramp, or over it");
    };
    for (const Surface& other : structure.surfaces) {
      for (const auto& [station, trace] : other.traces) {
        const bool is_met = is_in_it(station, trace.line.back()) || is_in_it(station, trace.line.front()) ||
                            is_in_it(station, trace.line.at(trace.line.length() / 2));
        if (is_met && (other.part() || other.role == Role::coaming)) refuse(other.strakes.front());
      }
    }
    for (const Pillar& pillar : structure.pillars) {
      // However little it reaches above the ramp, the deck that it holds up is gone.
      if (is_in_it(pillar.station, pillar.ends[1] + Vec3{0, 0, structure.tolerance})) refuse(pillar.member);
    }
    for (const Opening& hatch : structure.openings) {
      if (!hatch.is_in_sheets() && hatch.x.from <= slipway[head_].x && hatch.y.overlap(y_) > -room)
        throw InputError(part.place, message(R"("{}" crosses a hatch or another ramp)", part.name),
                         "Keep the two apart");
    }
  }

  /// From the deck, and from the transom, its bulwark and any bulkhead.
  void cut_out() const {
    Opening in_the_deck{.x = {slipway[0].x, slipway[head_].x}, .y = y_, .cover = Opening::Cover::none};
    for (int i = 0; i < std::ssize(structure.surfaces); ++i) {
      Surface& surface = structure.surfaces[i];
      if (surface.role == Role::deck) in_the_deck.surfaces.push_back(i);
      if (!surface.sheet || surface.sheet->station >= head_ || surface.role == Role::floor) continue;
      const int station = surface.sheet->station;
      const double x = slipway[station].x;
      structure.openings.push_back(
          {{i}, {x, x}, y_, false, {.from = height_at(station)}, {1, 0, 0}, Opening::Cover::none});
      if (surface.role == Role::bulwark) end_bulwark(i, breadth_of(surface.sheet->outline));
    }
    structure.openings.push_back(in_the_deck);
  }

  /// On a stay at each side of the ramp.
  void end_bulwark(int surface, const Range& breadth) const {
    for (const double y : {y_.from, y_.to}) {
      const Polyline post = upright(on_deck(slipway[0], y), slipway.vessel.bulwark);
      const auto is_there = [&](const Stiffener& other) {
        return other.duty == Duty::stay && distance(other.path.back(), post.back()) < structure.tolerance;
      };
      if (breadth.holds(y) && std::ranges::none_of(structure.stiffeners, is_there))
        structure.stiffeners.push_back(
            {Member::bulwark_stay, surface, 0, post, {1, 0, 0}, {}, structure.frame_spacing});
    }
  }

  double foot_;
  int head_;
  Range y_;
};

}  // namespace

void add_ramp(const Slipway& slipway, const vessel::Ramp& ramp) {
  RampBuilder(slipway, ramp, 1).build();
  if (slipway.vessel.parts[ramp.part].mirror) RampBuilder(slipway, ramp, -1).build();
}

}  // namespace mastori::structure
