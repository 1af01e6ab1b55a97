#include "mastori/vessel/layout_changes.hpp"

#include <algorithm>

namespace mastori::vessel {
namespace {

class Changes {
 public:
  Changes(const Vessel& vessel, const Layout& layout, Notices& warnings)
      : vessel_(vessel), structure_(vessel.structure), layout_(layout), warnings_(warnings) {}

  void of_frames() const {
    for (const double x : structure_.bulkheads) {
      if (const Place place = place_of("bulkheads"); !placed(message("a bulkhead"), x, place).bulkhead)
        left_out(message("a bulkhead"), x, place);
    }
    for (const double x : structure_.web_frames) {
      if (const Place place = place_of("web_frames"); !placed(message("a web frame"), x, place).web)
        left_out(message("a web frame"), x, place);
    }
    if (structure_.web_frame_every > 0 && std::ranges::none_of(layout_.stations, &Station::web))
      warn(warnings_, place_of("web_frame_every"), "web_frame_every gives no web frame");
  }

  void of_pillars() const {
    for (const PillarRow& row : structure_.pillars) {
      for (const double y : structure_.deck_girders) {
        if (Range{0.0005, std::max(0.1, layout_.dimensions.reach())}.holds(std::abs(y - row.y), -1e-9))
          warn(warnings_, row.place,
               message("a pillar at y = {:g} is taken to stand under the girder at y = {:g}", row.y, y));
      }
      for (const double x : row.x) {
        const Station& station = placed(message("a pillar"), x, row.place);
        if (station.bulkhead || station.closed()) left_out(message("a pillar"), x, row.place);
      }
    }
  }

  void of_ends() const {
    for (const Hatch& hatch : vessel_.hatches) {
      for (const double x : {hatch.x.from, hatch.x.to}) {
        if (!placed(message("the end of a hatch"), x, hatch.place).bare) continue;
        warn(warnings_, hatch.place,
             message("the end of a hatch at x = {:g} is off the frames, so no beam is under it", x));
      }
    }
    if (const auto& bottom = structure_.double_bottom) {
      for (const double x : {bottom->x.from, bottom->x.to}) {
        if (!vessel_.hull.extent().holds(x)) continue;
        if (!placed(message("the end of the double bottom"), x, place_of("double_bottom")).bare) continue;
        warn(warnings_, place_of("double_bottom"),
             message("the end of the double bottom at x = {:g} is off the frames, and is closed by a floor", x));
      }
    }
  }

  void of_the_ends_of_parts() const {
    if (const auto& skeg = structure_.skeg) {
      for (const double x : {skeg->x.from, skeg->x.to}) {
        if (vessel_.hull.extent().holds(x)) placed(message("the end of the skeg"), x, place_of("skeg"));
      }
    }
    for (const Opening& opening : vessel_.openings) {
      for (const double x : opening.ends) placed(message("the end of \"{}\"", opening.name), x, opening.place);
    }
    for (const Part& part : vessel_.parts) {
      for (const double x : part.ends) {
        if (vessel_.hull.extent().holds(x)) placed(message("the end of \"{}\"", part.name), x, part.place);
      }
    }
  }

  void of_girders(bool in_the_deck, const std::vector<double>& wanted, std::vector<double> Station::* fitted) const {
    for (const double y : wanted) {
      const auto fits = [&](const Station& station) { return std::ranges::count(station.*fitted, y) > 0; };
      if (std::ranges::count_if(layout_.stations, fits) >= 2) continue;
      warn(warnings_, structure_.place,
           in_the_deck ? message("the deck girder at y = {:g} fits nowhere, and is left out", y)
                       : message("the side girder at y = {:g} fits nowhere, and is left out", y));
    }
  }

  void of_floors() const {
    const auto is_double = [](const Station& station) { return station.floor && station.floor->inner_bottom; };
    const auto is_single = [](const Station& station) { return station.floor && !station.floor->inner_bottom; };
    if (structure_.double_bottom && std::ranges::count_if(layout_.stations, is_double) < 2)
      warn(warnings_, place_of("double_bottom"), "the double bottom fits nowhere, and is left out");
    const double height = layout_.dimensions.floor_height;
    const auto is_whole = [&](const Station& station) {
      return is_single(station) && station.floor->height > height - 1e-3;
    };
    if (structure_.floor_height && std::ranges::none_of(layout_.stations, is_whole)) {
      warn(warnings_, place_of("floor_height"),
           message("no floor is {:g} m high: each is in the double bottom, or is kept to half the depth", height));
    }
    of_a_box_keel();
  }

 private:
  Place place_of(const std::string& key) const { return vessel_.place_of("structure." + key); }

  /// The station that something asked for at x has come to.
  const Station& placed(const Message& what, double x, const Place& place) const {
    const Station& station = *layout_.nearest(x, [](const Station&) { return true; });
    if (std::abs(station.x - x) >= 0.0005)
      warn(warnings_, place, message("{} at x = {:g} is moved to the frame at x = {:g}", what, x, station.x));
    return station;
  }

  void left_out(const Message& what, double x, const Place& place) const {
    warn(warnings_, place,
         message("{} at x = {:g} is left out: it is on a bulkhead, or the hull has no breadth there", what, x));
  }

  void of_a_box_keel() const {
    const auto depth = [&](const Station& station) {
      const bool is_amidships = Range{0.15, 0.7}.holds(vessel_.particulars.length_fraction(station.x));
      return station.floor && is_amidships ? station.floor->top - station.floor->height - station.shell.front().z : 0;
    };
    const Station& deepest = *std::ranges::max_element(layout_.stations, {}, depth);
    const bool has_a_thin_one = structure_.floor_height && depth(deepest) >= 0.25 * *structure_.floor_height;
    if (!layout_.dimensions.box_keel && !has_a_thin_one) return;
    warn(warnings_, place_of("floor_height"),
         message("the floors stand on a box keel or skeg, and their height counts from its top: at x = {:g} that is "
                 "{:.2f} m above its sole",
                 deepest.x, depth(deepest)));
  }

  const Vessel& vessel_;
  const Structure& structure_;
  const Layout& layout_;
  Notices& warnings_;
};

}  // namespace

void warn_of_changes(const Vessel& vessel, const Layout& layout, Notices& warnings) {
  const Changes changes(vessel, layout, warnings);
  changes.of_frames();
  changes.of_pillars();
  changes.of_ends();
  changes.of_the_ends_of_parts();
  changes.of_girders(false, vessel.structure.side_girders, &Station::side_girders);
  changes.of_girders(true, vessel.structure.deck_girders, &Station::deck_girders);
  changes.of_floors();
}

}  // namespace mastori::vessel
