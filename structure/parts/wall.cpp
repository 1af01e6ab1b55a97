#include <algorithm>
#include <set>

#include "mastori/structure/parts/parts.hpp"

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
};

class WallBuilder {
 public:
  WallBuilder(const Slipway& slipway, const vessel::Wall& wall)
      : slipway_(slipway),
        structure_(slipway.structure),
        wall_(wall),
        part_(slipway.vessel.parts[wall.part]),
        room_(slipway.layout.dimensions.least_room()),
        surface_{.role = Role::bulkhead,
                 .strakes = {member_of(wall.part, Slot::plate)},
                 .may_end_free = true,
                 .watertight = wall.watertight,
                 .divides = wall.watertight} {}

  void build() {
    const Mirror own_side(structure_);
    wall_.is_transverse ? lay_across() : lay_along();
    structure_.add(surface_);
    if (part_.mirror) own_side.add_twins(structure_);
  }

 private:
  void note(const Message& text) const { warn(structure_.notes, part_.place, text); }

  /// The mesh would close a narrower one, and the wall would then hold what it does not touch.
  double least_gap() const { return 1.1 * structure_.tolerance; }

  void note_a_narrow_gap() const {
    note(
        message("\"{}\" stops just short of the deck or the bottom, so it is built {:.2g} m clear. If it is welded "
                "there, let its z reach it",
                part_.name, least_gap()));
  }

  [[noreturn]] void refuse_for_lack_of_room() const {
    throw InputError(part_.place, message("the hull has no room for \"{}\"", part_.name),
                     message("Keep it inside the hull, and at least {:.2g} m long, high and clear of the side", room_));
  }

  /// Lines that are closer than the tolerance would be built as one in any case.
  double in_line(double y) const {
    const vessel::Structure& hull = slipway_.vessel.structure;
    std::vector lines{0.0};
    for (const auto& girders : {hull.side_girders, hull.deck_girders}) {
      for (const double girder : girders) lines.push_back(std::copysign(girder, y));
    }
    const auto near = [&](double at) {
      return std::ranges::find_if(lines, [&](double other) { return std::abs(other - at) < structure_.tolerance; });
    };
    for (const vessel::Wall& other : slipway_.vessel.walls) {
      const double at = slipway_.vessel.parts[other.part].mirror ? std::copysign(other.at, y) : other.at;
      if (!other.is_transverse && near(at) == lines.end()) lines.push_back(at);
    }
    const auto line = near(y);
    if (line == lines.end()) return y;
    if (std::abs(*line - y) >= 0.0005)
      note(message("\"{}\" is moved from y = {:g} to y = {:g}, in line with what stands there", part_.name, y, *line));
    return *line;
  }

  std::optional<Upright> upright_at(const Station& station, double y, const Range& z) const {
    if (station.closed() || std::abs(y) > station.deck_edge().y - room_) return std::nullopt;
    const double tolerance = structure_.tolerance;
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
    found.stands &= found.is_sealed_below || !(station.bare && wall_.is_transverse);
    if (!found.reaches_the_deck)
      head.z = std::abs(z.to - floor_top) < tolerance ? floor_top : std::min(z.to, head.z - least_gap());
    if (head.z - foot.z < room_) return std::nullopt;
    found.line = straight(foot, head);
    return found;
  }

  /// What one upright line tells of the whole wall.
  void take_in(const Upright& upright) {
    const Vec3& head = upright.line.back();
    if (!upright.stands && !upright.reaches_the_deck) {
      throw InputError(
          part_.place,
          message("\"{}\" meets neither the bottom nor the deck at x = {:g}, y = {:g}", part_.name, head.x, head.y),
          "Let its z reach one of them");
    }
    if (upright.has_a_widened_gap) note_a_narrow_gap();
    surface_.bears &= upright.stands && upright.reaches_the_deck;
    surface_.divides &= upright.is_sealed_below && upright.reaches_the_deck;
  }

  void require_deck_over(const Range& x, const Range& y) const {
    for (const vessel::Hatch& hatch : slipway_.layout.hatches) {
      for (const Range& own : {y, part_.mirror ? Range{-y.to, -y.from} : y}) {
        const double margin = structure_.tolerance;
        if (x.to <= hatch.x.from || x.from >= hatch.x.to || own.to < hatch.y.from + margin ||
            own.from > hatch.y.to - margin)
          continue;
        throw InputError(part_.place, message(R"("{}" crosses the hatch "{}")", part_.name, hatch.name),
                         "End it at the hatch, or below the deck");
      }
    }
  }

  /// Where it shares its plating with an earlier wall or a bulkhead, their stiffeners serve.
  void add_stiffener(int station, const Upright& upright, const Vec3& web) {
    const Polyline& line = upright.line;
    for (const Surface& other : structure_.surfaces) {
      const auto is_in = [&](const Vec3& point) { return lies_in(structure_, other, station, point); };
      const bool is_a_wall = other.role == Role::bulkhead || other.role == Role::transom;
      if (!is_a_wall || other.sheet.has_value() != wall_.is_transverse || !is_in(line.front()) || !is_in(line.back()))
        continue;
      shared_spacing_ = std::max(shared_spacing_, other.spacing);
      return;
    }
    structure_.stiffeners.push_back(
        {.member = member_of(wall_.part, Slot::stiffener),
         .surface = static_cast<int>(structure_.surfaces.size()),
         .station = station,
         .path = line,
         .web = web,
         .free_ends = {!upright.stands || (slipway_[station].bare && !upright.is_sealed_below),
                       !upright.reaches_the_deck}});
  }

  /// From the places of its ends and of all that holds it between them, in order.
  void set_spacing(const std::vector<double>& supports) {
    surface_.spacing = shared_spacing_;
    for (size_t i = 1; i < supports.size(); ++i)
      surface_.spacing = std::max(surface_.spacing, supports[i] - supports[i - 1]);
    for (Stiffener& stiffener : structure_.stiffeners) {
      if (stiffener.surface == std::ssize(structure_.surfaces)) stiffener.spacing = surface_.spacing;
    }
    if (part_.spacing && std::abs(surface_.spacing - *part_.spacing) > 0.02 * *part_.spacing)
      note(message("the widest panel of \"{}\" is {:.3g} m as it is built, and not {:g} m", part_.name,
                   surface_.spacing, *part_.spacing));
  }

  /// A foot that is among the floors all along goes down to the shell. Any other keeps above them.
  Range heights_along(double y, int first, int last) const {
    double shell = far_away;
    Range floors{far_away, -far_away};
    for (int i = first; i <= last; ++i) {
      if (!upright_at(slipway_[i], y, {})) continue;
      shell = std::min(shell, on_shell(slipway_[i], y).z);
      const double top = slipway_[i].bottom_at(std::abs(y));
      floors = {std::min(floors.from, top), std::max(floors.to, top)};
    }
    const double foot = wall_.z.from;
    const double tolerance = structure_.tolerance;
    if (foot < shell + vessel::frame_tolerance) return {-far_away, wall_.z.to};
    if (foot < floors.from - tolerance) {
      note(message("\"{}\" starts among the floors, so it is carried down to the shell", part_.name));
      return {-far_away, wall_.z.to};
    }
    if (foot < floors.to - tolerance)
      note(message("\"{}\" stands on the floors where they are higher than its foot", part_.name));
    return wall_.z;
  }

  /// At the longest run of stations that have room for it.
  std::map<int, Upright> uprights_along(double y) const {
    const int first = structure_.station_at(wall_.along.from);
    const int last = structure_.station_at(wall_.along.to);
    const Range z = heights_along(y, first, last);
    std::map<int, Upright> longest;
    std::map<int, Upright> run;
    for (int i = first; i <= last; ++i) {
      const std::optional<Upright> upright = upright_at(slipway_[i], y, z);
      if (upright) run[i] = *upright;
      if (run.size() > longest.size()) longest = run;
      if (!upright) run.clear();
    }
    if (longest.size() < 2) refuse_for_lack_of_room();
    if (std::ssize(longest) <= last - first) {
      note(message("\"{}\" is built from x = {:g} to {:g}, where the hull has room for it", part_.name,
                   slipway_[longest.begin()->first].x, slipway_[longest.rbegin()->first].x));
    }
    return longest;
  }

  void lay_along() {
    const double y = in_line(wall_.at);
    const std::map<int, Upright> uprights = uprights_along(y);
    std::set stiffened{uprights.begin()->first, uprights.rbegin()->first};
    const double a = structure_.frame_spacing;
    for (const double x :
         vessel::stiffener_places(wall_.along.within(slipway_.vessel.hull.extent()), part_.spacing.value_or(a), a,
                                  slipway_.vessel.particulars.aft_perpendicular))
      stiffened.insert(structure_.station_at(x));
    std::vector<double> supports;
    for (const auto& [station, upright] : uprights) {
      take_in(upright);
      surface_.traces[station] = {upright.line};
      const double x = slipway_[station].x;
      if (upright.reaches_the_deck && uprights.contains(station + 1))
        require_deck_over({x, slipway_[station + 1].x}, {y, y});
      if (slipway_[station].bulkhead || stiffened.contains(station)) supports.push_back(x);
      if (!slipway_[station].bulkhead && stiffened.contains(station))
        add_stiffener(station, upright, {0, y > 0 ? -1.0 : 1.0, 0});
    }
    plate_between_traces(surface_);
    set_spacing(supports);
  }

  /// Evenly, and in line with the girders unless the file gives a spacing.
  std::vector<double> lines_across(const Station& station, const Range& y) const {
    std::vector anchors{y.from, y.to};
    for (const auto& girders : {std::vector{0.0}, station.side_girders, station.deck_girders}) {
      for (const double girder : part_.spacing ? std::vector<double>() : girders) {
        for (const double own : {girder, -girder}) {
          const auto is_near = [&](double other) { return std::abs(other - own) < room_; };
          if (y.holds(own) && std::ranges::none_of(anchors, is_near)) anchors.push_back(own);
        }
      }
    }
    std::ranges::sort(anchors);
    std::vector<double> lines;
    for (size_t i = 1; i < anchors.size(); ++i) {
      const double gap = anchors[i] - anchors[i - 1];
      const int panels =
          std::max(1, static_cast<int>(std::ceil(gap / part_.spacing.value_or(structure_.frame_spacing) - 0.25)));
      for (int panel = 0; panel < panels; ++panel) lines.push_back(anchors[i - 1] + gap * panel / panels);
    }
    lines.push_back(y.to);
    return lines;
  }

  /// An edge that would leave only a sliver of the section goes on to the plating, or to the floors' tops.
  std::array<Range, 2> bounds_across(const Station& station) const {
    const auto to_the_side = [&](double y) {
      const bool is_near = std::abs(y) > station.deck_edge().y - room_;
      if (is_near && std::abs(y) < station.shell.greatest_y() - vessel::frame_tolerance)
        note(message("\"{}\" ends so near the side at y = {:g} that it is carried on to it", part_.name, y));
      return is_near ? std::copysign(far_away, y) : in_line(y);
    };
    const double tolerance = structure_.tolerance;
    const double floor_top = station.frame_foot();
    const auto to_the_floors = [&](double z) { return std::abs(z - floor_top) < tolerance ? floor_top : z; };
    const Range y{to_the_side(wall_.along.from), to_the_side(wall_.along.to)};
    const double shell = on_shell(station, std::clamp(0.0, y.from, y.to)).z;
    const bool is_on_the_shell = wall_.z.from < std::max(shell + vessel::frame_tolerance, floor_top - tolerance);
    if (is_on_the_shell && wall_.z.from >= shell + vessel::frame_tolerance)
      note(message("\"{}\" starts among the floors, so it is carried down to the shell", part_.name));
    const bool stands = wall_.z.from < floor_top + vessel::frame_tolerance;
    const double deck = station.deck_edge().z;
    const Range z{is_on_the_shell ? -far_away
                  : stands        ? floor_top
                                  : std::max(wall_.z.from, floor_top + least_gap()),
                  wall_.z.to > deck - vessel::frame_tolerance
                      ? far_away
                      : std::min(to_the_floors(wall_.z.to), deck - least_gap())};
    if (z.to == far_away && wall_.z.to < station.deck.front().z - vessel::frame_tolerance)
      note(message("\"{}\" ends so near the deck that it is carried on to it", part_.name));
    return {y, z};
  }

  void lay_across() {
    const int index = structure_.station_at(wall_.at);
    const Station& station = slipway_[index];
    if (station.closed() || station.transom) refuse_for_lack_of_room();
    const auto [y, z] = bounds_across(station);
    const Polyline side(station.shell.between(station.root, station.shell.length()));
    const std::vector<Polyline> outline =
        clipped({side, reversed(station.deck), mirrored(station.deck), reversed(mirrored(side))}, y, z);
    const Range breadth = breadth_of(outline);
    if (outline.empty() || breadth.length() < room_) refuse_for_lack_of_room();
    surface_.sheet = Sheet{index, outline};
    if (z.to == far_away) require_deck_over({station.x, station.x}, breadth);

    std::vector supports{breadth.from, breadth.to};
    bool has_height = false;
    for (const double line : lines_across(station, breadth)) {
      const std::optional<Upright> upright = upright_at(station, line, z);
      if (!upright) continue;
      has_height = true;
      take_in(*upright);
      const bool is_an_edge = line == y.from || line == y.to;
      if (!is_an_edge && !has_room_for_a_stiffener(station, slipway_.layout.dimensions, std::abs(line))) continue;
      add_stiffener(index, *upright, slipway_.inward(index));
      supports.push_back(line);
    }
    if (!has_height) refuse_for_lack_of_room();
    std::ranges::sort(supports);
    set_spacing(supports);
  }

  const Slipway& slipway_;
  Structure& structure_;
  const vessel::Wall& wall_;
  const vessel::Part& part_;
  double room_, shared_spacing_ = 0;
  Surface surface_;
};

}  // namespace

void add_wall(const Slipway& slipway, const vessel::Wall& wall) { WallBuilder(slipway, wall).build(); }

}  // namespace mastori::structure
