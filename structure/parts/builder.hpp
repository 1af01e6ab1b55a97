#pragma once

#include <set>

#include "mastori/structure/parts/parts.hpp"

namespace mastori::structure {

/// What the builders of all parts do alike.
class PartBuilder {
 public:
  PartBuilder(const Slipway& on, int part_number)
      : slipway(on),
        structure(on.structure),
        number(part_number),
        part(on.vessel.parts[number]),
        room(on.layout.dimensions.least_room()) {}

  Member member(vessel::Slot slot) const { return member_of(number, slot); }
  void note(const Message& text) const { warn(structure.notes, part.place, text); }
  [[noreturn]] void refuse_for_lack_of_room() const;

  /// Moves y to a girder, a longitudinal or a wall that is so near that they would be built as one, with a note.
  double in_line(double y) const;

  /// The longest run of the stations within x that have room for it. There is a note if that is not all of them,
  /// unless it `may_run_out`, as a deck's own girders do.
  std::array<int, 2> run_within(const Range& x, const std::function<bool(int station)>& has_room,
                                bool may_run_out = false) const;

  /// Those that have its stiffeners or beams, with both ends of the run.
  std::set<int> stiffened_stations(const std::array<int, 2>& run) const;
  double widest_gap(const std::set<int>& stations) const;

  /// For the stiffeners of a wall across her, with both its edges: evenly, and in line with the girders unless the
  /// file gives a spacing.
  std::vector<double> lines_across(const Range& y, const std::vector<double>& girders) const;
  /// The centreline, and each girder of the hull on both sides.
  std::vector<double> girders_at(int station) const;

  /// Plating that faces up, between lines that run from starboard to port. It has a beam at each of `beams`.
  void add_deck(Surface plating, const std::map<int, Polyline>& lines, const std::set<int>& beams) const;

  /// Under a deck that is built, as far as it has room.
  void add_girder_under(int deck, vessel::Slot slot, const Range& x, double y) const;

  /// A profile through a point of each station of a run. It takes the place of any that lies along it, with a note.
  void add_run(const Stiffener& pattern, const std::map<int, Vec3>& points) const;

  const Slipway& slipway;
  Structure& structure;
  int number;
  const vessel::Part& part;
  double room;
  bool is_above_the_deck = false;
};

}  // namespace mastori::structure
