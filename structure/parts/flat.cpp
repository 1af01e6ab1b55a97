#include <algorithm>

#include "mastori/structure/hull/members.hpp"
#include "mastori/structure/parts/builder.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

class FlatBuilder : PartBuilder {
 public:
  FlatBuilder(const Slipway& on, const vessel::Flat& flat)
      : PartBuilder(on, flat.part), flat_(flat), y_{in_line(flat.y.from), in_line(flat.y.to)} {}

  /// Whether a bay of it has room, and no level plating yet.
  bool is_needed() const {
    const auto is_open = [&](int station) {
      const std::optional<Polyline> line = line_at(station);
      const auto is_level = [](const Surface& other) {
        return other.role == Role::inner_bottom || other.role == Role::flat;
      };
      return line && line->length() >= room &&
             !nearest_plating(structure, line->at(line->length() / 2), structure.tolerance, is_level);
    };
    for (int aft = structure.station_at(flat_.x.from); aft < structure.station_at(flat_.x.to); ++aft) {
      if (line_at(aft) && line_at(aft + 1) && (is_open(aft) || is_open(aft + 1))) return true;
    }
    return false;
  }

  void build() const {
    const Mirror own_side(structure);
    const std::array run = run_within(flat_.x, [&](int i) { return line_at(i).has_value(); });
    std::map<int, Polyline> lines;
    for (int i = run[0]; i <= run[1]; ++i) lines[i] = line_at(i).value_or(Polyline());
    if (std::ranges::all_of(lines, [&](const auto& each) { return each.second.length() < room; }))
      refuse_for_lack_of_room();
    if (std::ranges::any_of(lines,
                            [&](const auto& each) { return std::abs(height_at(each.first) - flat_.z) >= 0.0005; }))
      note(message("\"{}\" is laid on the floors where their tops are within {:.2g} m of it", part.name,
                   structure.tolerance));

    const std::set<int> framed = stiffened_stations(run);
    std::set<int> beams = framed;
    std::erase_if(beams, [&](int i) {
      return slipway[i].bulkhead ||
             (has_a_floor(slipway, i) && flat_.z < slipway[i].frame_foot() + structure.tolerance);
    });
    add_deck({.role = Role::flat,
              .strakes = {member(vessel::Slot::plate)},
              .spacing = widest_gap(framed),
              .may_end_free = true,
              .spaces = {no_space, structure.add(Space{.kind = Space::Kind::over_a_flat, .part = number})}},
             lines, beams);
    for (const double y : flat_.girders)
      add_girder_under(number, vessel::Slot::girder, {slipway[run[0]].x, slipway[run[1]].x}, y);
    if (part.mirror) own_side.add_twins(structure);
  }

 private:
  /// Near the floors' tops it lies on them. The mesh would not close that gap, and there is no room for a beam in it.
  double height_at(int index) const {
    const std::optional<vessel::Floor>& floor = slipway[index].floor;
    return floor && std::abs(floor->top - flat_.z) < structure.tolerance ? floor->top : flat_.z;
  }

  /// From starboard to port. One that holds the centreline may taper to the stem.
  std::optional<Polyline> line_at(int index) const {
    const vessel::Station& station = slipway[index];
    if (!Range{station.shell.front().z + structure.tolerance, station.deck_edge().z - room}.holds(flat_.z))
      return std::nullopt;
    const double z = height_at(index);
    const double edge = station.shell.at(station.shell.reach_z(z)).y;
    const auto cut = [&](double y) { return std::abs(y) > edge - room && y != 0 ? std::copysign(edge, y) : y; };
    const Range y{cut(y_.from), cut(y_.to)};
    if (y.length() < room && !y_.holds(0)) return std::nullopt;
    return straight({station.x, y.from, z}, {station.x, y.to, z});
  }

  const vessel::Flat& flat_;
  Range y_;
};

}  // namespace

void add_flat(const Slipway& slipway, const vessel::Flat& flat) {
  const FlatBuilder builder(slipway, flat);
  if (slipway.vessel.parts[flat.part].kind != "tank" || builder.is_needed()) builder.build();
}

}  // namespace mastori::structure
