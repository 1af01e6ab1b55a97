#include <algorithm>
#include <set>

#include "mastori/structure/parts/builder.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

using vessel::Slot;
using vessel::Station;

/// A wall's line at one y of one station.
struct Upright {
  Polyline line;
  bool is_sealed_below = false;  // by the shell or the inner bottom
  bool stands = false;           // on those, or among the floors
  bool reaches_the_deck = false;
  bool has_a_widened_gap = false;
  std::array<bool, 2> meets_a_flat{};  // at its foot, and at its head
};

class WallBuilder : PartBuilder {
 public:
  WallBuilder(const Slipway& on, const vessel::Wall& wall)
      : PartBuilder(on, wall.part),
        wall_(wall),
        surface_{.role = Role::bulkhead,
                 .strakes = {member_of(wall.part, Slot::plate)},
                 .may_end_free = true,
                 .watertight = wall.watertight,
                 .divides = wall.watertight} {}

  void build() {
    const Mirror own_side(structure);
    wall_.is_transverse ? lay_across() : lay_along();
    structure.add(surface_);
    if (part.mirror) own_side.add_twins(structure);
  }

 private:
  /// The mesh would close a narrower one, and the wall would then hold what it does not touch.
  double least_gap() const { return 1.1 * structure.tolerance; }

  void note_a_narrow_gap() const {
    note(
        message("\"{}\" stops just short of the deck or the bottom, so it is built {:.2g} m clear. If it is welded "
                "there, let its z reach it",
                part.name, least_gap()));
  }

  std::optional<Upright> upright_at(const Station& station, double y, const Range& z) const {
    if (station.closed() || std::abs(y) > station.deck_edge().y - room) return std::nullopt;
    const double tolerance = structure.tolerance;
    Vec3 foot = on_shell(station, y);
    Vec3 head = on_deck(station, y);
    const double floor_top = station.bottom_at(std::abs(y));
    Upright found{.is_sealed_below = z.from <= -far_away ||
                                     (z.from < floor_top + vessel::frame_tolerance && floor_top < foot.z + tolerance),
                  .stands = floor_top + vessel::frame_tolerance > z.from,
                  .reaches_the_deck = z.to > head.z - vessel::frame_tolerance};
    found.has_a_widened_gap = (!found.reaches_the_deck && wall_.z.to > head.z - least_gap()) ||
                              (!found.stands && wall_.z.from < floor_top + least_gap());
    if (!found.is_sealed_below) foot.z = found.stands ? floor_top : std::max(z.from, floor_top + least_gap());
    found.is_sealed_below |= found.stands && station.floor && station.floor->inner_bottom;
    // Between the frames there is no floor under a wall that runs across her.
    found.stands &= found.is_sealed_below || !(station.between_floors() && wall_.is_transverse);
    if (!found.reaches_the_deck)
      head.z = std::abs(z.to - floor_top) < tolerance ? floor_top : std::min(z.to, head.z - least_gap());
    if (head.z - foot.z < room) return std::nullopt;
    found.line = straight(foot, head);
    const auto is_on_a_flat = [&](const Vec3& end) {
      return nearest_plating(structure, end, 0.99 * tolerance,
                             [](const Surface& other) { return other.role == Role::flat; })
          .has_value();
    };
    found.meets_a_flat = {is_on_a_flat(foot), is_on_a_flat(head)};
    return found;
  }

  /// What one upright line tells of the whole wall.
  void take_in(const Upright& upright) {
    const Vec3& head = upright.line.back();
    if (!upright.stands && !upright.reaches_the_deck && !upright.meets_a_flat[0] && !upright.meets_a_flat[1]) {
      throw InputError(
          part.place,
          message("\"{}\" meets neither the bottom nor the deck at x = {:g}, y = {:g}", part.name, head.x, head.y),
          "Let its z reach one of them");
    }
    if (upright.has_a_widened_gap) note_a_narrow_gap();
    surface_.bears &= upright.stands && (upright.reaches_the_deck || upright.meets_a_flat[1]);
    surface_.divides &= upright.is_sealed_below && upright.reaches_the_deck;
  }

  /// Where it shares its plating with an earlier wall or a bulkhead, their stiffeners serve.
  void add_stiffener(int station, const Upright& upright, const Vec3& web) {
    const Polyline& line = upright.line;
    for (const Surface& other : structure.surfaces) {
      const auto is_in = [&](const Vec3& point) { return lies_in(structure, other, station, point); };
      const bool is_a_wall = other.role == Role::bulkhead || other.role == Role::transom;
      if (!is_a_wall || other.sheet.has_value() != wall_.is_transverse || !is_in(line.front()) || !is_in(line.back()))
        continue;
      shared_spacing_ = std::max(shared_spacing_, other.spacing);
      return;
    }
    structure.stiffeners.push_back(
        {.member = member_of(wall_.part, Slot::stiffener),
         .surface = static_cast<int>(structure.surfaces.size()),
         .station = station,
         .path = line,
         .web = web,
         .free_ends = {!upright.meets_a_flat[0] &&
                           (!upright.stands || (slipway[station].between_floors() && !upright.is_sealed_below)),
                       !upright.reaches_the_deck && !upright.meets_a_flat[1]}});
  }

  /// From the places of its ends and of all that holds it between them, in order.
  void set_spacing(const std::vector<double>& supports) {
    surface_.spacing = shared_spacing_;
    for (size_t i = 1; i < supports.size(); ++i)
      surface_.spacing = std::max(surface_.spacing, supports[i] - supports[i - 1]);
    for (Stiffener& stiffener : structure.stiffeners) {
      if (stiffener.surface == std::ssize(structure.surfaces)) stiffener.spacing = surface_.spacing;
    }
    if (part.spacing && std::abs(surface_.spacing - *part.spacing) > 0.02 * *part.spacing)
      note(message("the widest panel of \"{}\" is {:.3g} m as it is built, and not {:g} m", part.name, surface_.spacing,
                   *part.spacing));
  }

  /// A foot that is among the floors all along goes down to the shell. Any other keeps above them.
  Range heights_along(double y, int first, int last) const {
    double shell = far_away;
    Range floors{far_away, -far_away};
    for (int i = first; i <= last; ++i) {
      if (!upright_at(slipway[i], y, {})) continue;
      shell = std::min(shell, on_shell(slipway[i], y).z);
      const double top = slipway[i].bottom_at(std::abs(y));
      floors = {std::min(floors.from, top), std::max(floors.to, top)};
    }
    const double foot = wall_.z.from;
    const double tolerance = structure.tolerance;
    if (foot < shell + vessel::frame_tolerance) return {-far_away, wall_.z.to};
    if (foot < floors.from - tolerance) {
      note(message("\"{}\" starts among the floors, so it is carried down to the shell", part.name));
      return {-far_away, wall_.z.to};
    }
    if (foot < floors.to - tolerance)
      note(message("\"{}\" stands on the floors where they are higher than its foot", part.name));
    return wall_.z;
  }

  void lay_along() {
    const double y = in_line(wall_.at);
    const Range z = heights_along(y, structure.station_at(wall_.along.from), structure.station_at(wall_.along.to));
    const std::array run = run_within(wall_.along, [&](int i) { return upright_at(slipway[i], y, z).has_value(); });
    std::map<int, Upright> uprights;
    for (int i = run[0]; i <= run[1]; ++i) uprights[i] = upright_at(slipway[i], y, z).value_or(Upright{});
    const std::set<int> stiffened = stiffened_stations(run);
    std::vector<double> supports;
    for (const auto& [station, upright] : uprights) {
      take_in(upright);
      surface_.traces[station] = {upright.line};
      const double x = slipway[station].x;
      if (slipway[station].bulkhead || stiffened.contains(station)) supports.push_back(x);
      if (!slipway[station].bulkhead && stiffened.contains(station))
        add_stiffener(station, upright, {0, y > 0 ? -1.0 : 1.0, 0});
    }
    plate_between_traces(surface_);
    set_spacing(supports);
  }

  /// An edge that would leave only a sliver of the section goes on to the plating, or to the floors' tops.
  std::array<Range, 2> bounds_across(const Station& station) const {
    const auto to_the_side = [&](double y) {
      const bool is_near = std::abs(y) > station.deck_edge().y - room;
      if (is_near && std::abs(y) < station.shell.greatest_y() - vessel::frame_tolerance)
        note(message("\"{}\" ends so near the side at y = {:g} that it is carried on to it", part.name, y));
      return is_near ? std::copysign(far_away, y) : in_line(y);
    };
    const double tolerance = structure.tolerance;
    const double floor_top = station.frame_foot();
    const auto to_the_floors = [&](double z) { return std::abs(z - floor_top) < tolerance ? floor_top : z; };
    const Range y{to_the_side(wall_.along.from), to_the_side(wall_.along.to)};
    const double shell = on_shell(station, std::clamp(0.0, y.from, y.to)).z;
    const bool is_on_the_shell = wall_.z.from < std::max(shell + vessel::frame_tolerance, floor_top - tolerance);
    if (is_on_the_shell && wall_.z.from >= shell + vessel::frame_tolerance)
      note(message("\"{}\" starts among the floors, so it is carried down to the shell", part.name));
    const bool stands = wall_.z.from < floor_top + vessel::frame_tolerance;
    const double deck = station.deck_edge().z;
    const Range z{is_on_the_shell ? -far_away
                  : stands        ? floor_top
                                  : std::max(wall_.z.from, floor_top + least_gap()),
                  wall_.z.to > deck - vessel::frame_tolerance
                      ? far_away
                      : std::min(to_the_floors(wall_.z.to), deck - least_gap())};
    if (z.to == far_away && wall_.z.to < station.deck.front().z - vessel::frame_tolerance)
      note(message("\"{}\" ends so near the deck that it is carried on to it", part.name));
    return {y, z};
  }

  void lay_across() {
    const int index = structure.station_at(wall_.at);
    const Station& station = slipway[index];
    if (station.closed() || station.transom) refuse_for_lack_of_room();
    const auto [y, z] = bounds_across(station);
    const Polyline side(station.shell.between(station.root, station.shell.length()));
    const std::vector<Polyline> outline =
        clipped({side, reversed(station.deck), mirrored(station.deck), reversed(mirrored(side))}, y, z);
    const Range breadth = breadth_of(outline);
    if (outline.empty() || breadth.length() < room) refuse_for_lack_of_room();
    surface_.sheet = Sheet{index, outline};

    std::vector supports{breadth.from, breadth.to};
    bool has_height = false;
    for (const double line : lines_across(breadth, girders_at(index))) {
      const std::optional<Upright> upright = upright_at(station, line, z);
      if (!upright) continue;
      has_height = true;
      take_in(*upright);
      const bool is_an_edge = line == y.from || line == y.to;
      if (!is_an_edge && !has_room_for_a_stiffener(station, slipway.layout.dimensions, std::abs(line))) continue;
      add_stiffener(index, *upright, slipway.inward(index));
      supports.push_back(line);
    }
    if (!has_height) refuse_for_lack_of_room();
    std::ranges::sort(supports);
    set_spacing(supports);
  }

  const vessel::Wall& wall_;
  double shared_spacing_ = 0;
  Surface surface_;
};

}  // namespace

void add_wall(const Slipway& slipway, const vessel::Wall& wall) { WallBuilder(slipway, wall).build(); }

}  // namespace mastori::structure
