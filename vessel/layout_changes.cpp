#include "mastori/vessel/layout_changes.hpp"

#include <algorithm>

#include <fmt/format.h>

namespace mastori::vessel {
namespace {

class Changes {
 public:
  Changes(const Vessel& vessel, const Layout& layout, Notices& warnings)
      : vessel_(vessel), structure_(vessel.structure), layout_(layout), warnings_(warnings) {}

  void of_frames() const {
    for (const double x : structure_.bulkheads) {
      if (const Place place = place_of("bulkheads"); !placed("a bulkhead", x, place).bulkhead)
        left_out("a bulkhead", x, place);
    }
    for (const double x : structure_.web_frames) {
      if (const Place place = place_of("web_frames"); !placed("a web frame", x, place).web)
        left_out("a web frame", x, place);
    }
    if (structure_.web_frame_every > 0 && std::ranges::none_of(layout_.stations, &Station::web))
      warn(warnings_, place_of("web_frame_every"), "web_frame_every gives no web frame");
  }

  void of_what_needs_a_frame() const {
    for (const PillarRow& row : structure_.pillars) {
      for (const double x : row.x) {
        if (!framed("a pillar", x, row.place).framed()) left_out("a pillar", x, row.place);
      }
    }
    for (const Hatch& hatch : vessel_.hatches) {
      for (const double x : {hatch.x.from, hatch.x.to}) framed("the end of a hatch", x, hatch.place);
    }
    if (const auto& bottom = structure_.double_bottom) {
      for (const double x : {bottom->x.from, bottom->x.to}) {
        if (vessel_.hull.extent().holds(x)) framed("the end of the double bottom", x, place_of("double_bottom"));
      }
    }
  }

  void of_girders(std::string_view kind, const std::vector<double>& wanted,
                  std::vector<double> Station::* fitted) const {
    for (const double y : wanted) {
      const auto fits = [&](const Station& station) { return std::ranges::count(station.*fitted, y) > 0; };
      if (std::ranges::count_if(layout_.stations, fits) >= 2) continue;
      warn(warnings_, structure_.place,
           fmt::format("the {} girder at y = {:g} fits nowhere, and is left out", kind, y));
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
           fmt::format("no floor is {:g} m high: each is in the double bottom, or is kept to half the depth", height));
    }
    of_a_box_keel();
  }

 private:
  Place place_of(const std::string& key) const { return vessel_.place_of("structure." + key); }

  /// The station that something asked for at x has come to.
  const Station& placed(std::string_view what, double x, const Place& place) const {
    const Station& station = *layout_.nearest(x, [](const Station&) { return true; });
    if (std::abs(station.x - x) >= 0.0005)
      warn(warnings_, place, fmt::format("{} at x = {:g} is moved to the frame at x = {:g}", what, x, station.x));
    return station;
  }

  const Station& framed(std::string_view what, double x, const Place& place) const {
    const Station& station = placed(what, x, place);
    const double spacing = layout_.dimensions.frame_spacing;
    const double off = std::remainder(station.x - vessel_.particulars.aft_perpendicular, spacing);
    if (std::abs(off) > 1e-6 && station.framed() && !station.web) {
      warn(warnings_, place,
           fmt::format(
               "{} at x = {:g} is off the frames, so the model has a frame, a floor and a beam there that she may "
               "lack. The nearest frame is at x = {:g}",
               what, x, station.x - off));
    }
    return station;
  }

  void left_out(std::string_view what, double x, const Place& place) const {
    warn(warnings_, place,
         fmt::format("{} at x = {:g} is left out: it is on a bulkhead, or the hull has no breadth there", what, x));
  }

  /// A floor's height counts from the keel's sole, even if that is the sole of a narrow box.
  void of_a_box_keel() const {
    for (const Station& station : layout_.stations) {
      if (station.closed() || !Range{0.15, 0.7}.holds(vessel_.particulars.length_fraction(station.x))) continue;
      const double height = station.floor ? station.floor->height : layout_.dimensions.floor_height;
      const double sole = station.shell.at(station.root).z;
      const double narrow = station.shell.at(station.shell.reach_y(0.12 * station.shell.greatest_y())).z - sole;
      const double slope = station.shell.at(station.shell.reach_y(0.24 * station.shell.greatest_y())).z - sole - narrow;
      if (narrow - slope < 0.25 * height) continue;
      warn(warnings_, place_of("floor_height"),
           fmt::format(
               "the floors sink into a box keel or skeg, since their height counts from its sole: at x = {:g} it "
               "takes {:.2f} m of their {:.2f} m",
               station.x, std::min(narrow - slope, height), height));
      return;
    }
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
  changes.of_what_needs_a_frame();
  changes.of_girders("side", vessel.structure.side_girders, &Station::side_girders);
  changes.of_girders("deck", vessel.structure.deck_girders, &Station::deck_girders);
  changes.of_floors();
}

}  // namespace mastori::vessel
