#include <algorithm>

#include "mastori/structure/parts/builder.hpp"
#include "mastori/structure/proximity.hpp"
#include "mastori/structure/spaces.hpp"

namespace mastori::structure {
namespace {

using vessel::Face;
using vessel::Slot;

/// Builds a house, or a wall of another part within it.
class HouseBuilder : PartBuilder {
 public:
  HouseBuilder(const Slipway& on, const vessel::House& house, int part_number)
      : PartBuilder(on, part_number), house_(house) {
    is_above_the_deck = true;
    y_ = {in_line(house.y.from), in_line(house.y.to)};
  }

  void build() {
    const Mirror own_side(structure);
    const std::array run = {structure.station_at(house_.x.from), structure.station_at(house_.x.to)};
    if (run[0] == run[1]) refuse_for_lack_of_room();
    std::map<int, Polyline> top;
    for (int i = run[0]; i <= run[1]; ++i) top[i] = raised(across(slipway[i].deck, breadth_at(i)), house_.rise.to);
    require_breadth(top);
    const int inside = add_inside({slipway[run[0]].x, slipway[run[1]].x});
    const auto outside = [&](Space::Kind kind, Face face = {}) {
      return std::array{inside, structure.add(Space{.kind = kind, .part = number, .face = face})};
    };

    const std::set<int> framed = stiffened_stations(run);
    std::set<int> beams = framed;
    Surface wall{.role = Role::house_wall, .strakes = {member(Slot::plate)}, .bears = false, .may_end_free = is_open()};
    for (const auto& [face, station] : {std::pair(Face::aft, run[0]), {Face::fore, run[1]}}) {
      if (house_.is_open(face)) continue;
      beams.erase(station);
      wall.spaces = outside(Space::Kind::beside_a_house, face);
      wall.facing = face == Face::fore ? 1 : -1;
      add_across(wall, station, breadth_at(station), false);
    }
    for (const Face face : {Face::port, Face::starboard}) {
      if (house_.is_open(face)) continue;
      wall.spaces = house_.goes_from_side_to_side() ? std::array<int, 2>{inside, sea}
                                                    : outside(Space::Kind::beside_a_house, face);
      wall.facing = face == Face::port ? 1 : -1;
      wall.spacing = widest_gap(framed);
      add_along(wall, run, face == Face::port ? y_.to : y_.from, beams);
    }
    add_deck({.role = Role::house_top,
              .strakes = {member(Slot::top)},
              .spacing = widest_gap(framed),
              .may_end_free = is_open(),
              .spaces = outside(Space::Kind::over_a_house)},
             top, beams);
    for (const double y : house_.girders) add_girder_under(number, Slot::girder, house_.x, y);
    for (const vessel::PillarRow& row : house_.pillars) add_pillars(row, run);
    if (part.mirror) own_side.add_twins(structure);
  }

  void build(const vessel::Wall& wall) {
    const Mirror own_side(structure);
    Surface plating{.role = Role::house_wall, .strakes = {member(Slot::plate)}, .bears = false, .may_end_free = true};
    if (wall.is_transverse) {
      const int station = structure.station_at(wall.at);
      const Range y{within_at(station, in_line(wall.along.from)), within_at(station, in_line(wall.along.to))};
      if (!house_.x.holds(wall.at, -room) || y.length() < room) refuse_as_outside();
      add_across(plating, station, y, true);
    } else {
      const Range x = wall.along.within(house_.x);
      const double y = in_line(wall.at);
      if (x.length() < room || !y_.holds(y, -room)) refuse_as_outside();
      const std::array run = run_within(x, [&](int i) { return breadth_at(i).holds(y, -room); });
      plating.spacing = widest_gap(stiffened_stations(run));
      plating.facing = y < 0 ? -1 : 1;
      add_along(plating, run, y, stiffened_stations(run));
    }
    if (part.mirror) own_side.add_twins(structure);
  }

 private:
  bool is_open() const { return std::ranges::count(house_.open, true) > 0; }

  [[noreturn]] void refuse_as_outside() const {
    throw InputError(part.place,
                     message(R"("{}" is not within "{}")", part.name, slipway.vessel.parts[house_.part].name),
                     message("Keep it {:.2g} m or more inside that house", room));
  }

  /// A wall that would only just miss the deck's edge follows that.
  double on_the_deck(int station, double y) const {
    const double edge = slipway[station].deck_edge().y;
    return std::abs(y) > edge - 1.1 * structure.tolerance && y != 0 ? std::copysign(edge, y) : y;
  }

  Range breadth_at(int station) const { return {on_the_deck(station, y_.from), on_the_deck(station, y_.to)}; }

  double within_at(int station, double y) const {
    const Range own = breadth_at(station);
    return y < own.from + room ? own.from : y > own.to - room ? own.to : y;
  }

  void require_breadth(const std::map<int, Polyline>& top) const {
    const auto is_narrow = [&](const auto& line) { return line.second.length() < room; };
    if (y_.holds(0) ? std::ranges::all_of(top, is_narrow) : std::ranges::any_of(top, is_narrow))
      refuse_for_lack_of_room();
    for (const auto& [station, line] : top) {
      const Range built = breadth_at(station);
      const auto is_cut = [](double asked, double own) { return std::abs(asked) < far_away && asked != own; };
      if (is_cut(y_.from, built.from) || is_cut(y_.to, built.to))
        note(message("the side of \"{}\" follows the deck's edge where the deck has no room for it", part.name));
    }
  }

  int add_inside(const Range& x) const {
    Space inside{{{x, y_}},  house_.weathertight ? Space::Kind::house : Space::Kind::open_house, number, {}, house_.on,
                 house_.rise};
    if (part.mirror) inside.plan.push_back({x, Range{-y_.to, -y_.from}});
    return structure.add(inside);
  }

  Polyline upright_at(int station, double y) const {
    const Vec3 deck = on_deck(slipway[station], y);
    return straight(deck + Vec3{0, 0, house_.rise.from}, deck + Vec3{0, 0, house_.rise.to});
  }

  void add_stiffener(int station, double y, const Vec3& web, double spacing) const {
    structure.stiffeners.push_back({.member = member(Slot::stiffener),
                                    .surface = static_cast<int>(structure.surfaces.size()),
                                    .station = station,
                                    .path = upright_at(station, y),
                                    .web = web,
                                    .spacing = spacing});
  }

  void add_along(Surface wall, const std::array<int, 2>& run, double y, const std::set<int>& stiffened) const {
    for (int i = run[0]; i <= run[1]; ++i) {
      wall.traces[i] = {upright_at(i, on_the_deck(i, y))};
      if (stiffened.contains(i) && breadth_at(i).length() >= room)
        add_stiffener(i, on_the_deck(i, y), {0, -wall.facing, 0}, wall.spacing);
    }
    plate_between_traces(wall);
    structure.add(wall);
  }

  /// An edge that meets no other wall has a stiffener too.
  void add_across(Surface wall, int station, const Range& y, bool is_inside) const {
    if (y.length() < round_off) return;
    const Polyline base = across(slipway[station].deck, y);
    wall.sheet = Sheet{station,
                       {raised(base, house_.rise.from), upright_at(station, y.to),
                        reversed(raised(base, house_.rise.to)), reversed(upright_at(station, y.from))}};
    std::vector<double> girders = house_.girders;
    std::ranges::copy(girders_at(station), std::back_inserter(girders));
    const std::vector<double> lines = lines_across(y, girders);
    wall.spacing = 0;
    for (size_t i = 1; i < lines.size(); ++i) wall.spacing = std::max(wall.spacing, lines[i] - lines[i - 1]);
    const Range sides = breadth_at(station);
    for (const double line : lines) {
      const bool is_on_a_side = (line == sides.from && (is_inside || !house_.is_open(Face::starboard))) ||
                                (line == sides.to && (is_inside || !house_.is_open(Face::port)));
      if (!is_on_a_side) add_stiffener(station, line, {-wall.facing, 0, 0}, wall.spacing);
    }
    structure.add(wall);
  }

  void add_pillars(const vessel::PillarRow& row, const std::array<int, 2>& run) const {
    std::vector<int> stations;
    stations.reserve(row.x.size());
    for (const double x : row.x) stations.push_back(structure.station_at(x));
    for (int i = run[0] + 1; i < run[1] && row.x.empty(); ++i) {
      if (slipway[i].web) stations.push_back(i);
    }
    if (stations.empty())
      throw InputError(row.place, message("no web frame lies under \"{}\", for its pillars", part.name),
                       "Give their x");
    const auto is_its_girder = [&](double girder) { return std::abs(girder - row.y) < structure.tolerance; };
    const auto girder = std::ranges::find_if(house_.girders, is_its_girder);
    const double y = in_line(girder != house_.girders.end() ? *girder : row.y);
    if (girder != house_.girders.end() && std::abs(*girder - row.y) >= 0.0005)
      warn(structure.notes, row.place,
           message("a pillar at y = {:g} is taken to stand under the girder at y = {:g}", row.y, y));
    for (const int station : stations) {
      const std::optional<OnPlating> head = on_deck(structure, number, station, y);
      if (!head || slipway.layout.in_hatch(slipway[station].x, y)) {
        throw InputError(row.place,
                         message(R"(the pillar at x = {:g}, y = {:g} is in a hatch, or outside "{}")",
                                 slipway[station].x, y, part.name),
                         "Move it under the house's top, or to the edge of the hatch");
      }
      const Pillar pillar{member(Slot::pillar), station, {upright_at(station, y).front(), head->at}, head->surface};
      if (std::ranges::count(structure.pillars, pillar.ends, &Pillar::ends) == 0) structure.pillars.push_back(pillar);
    }
  }

  const vessel::House& house_;
  Range y_;
};

}  // namespace

void add_house(const Slipway& slipway, const vessel::House& house) { HouseBuilder(slipway, house, house.part).build(); }

void add_wall_in(const Slipway& slipway, const vessel::House& house, const vessel::Wall& wall) {
  HouseBuilder(slipway, house, wall.part).build(wall);
}

}  // namespace mastori::structure
