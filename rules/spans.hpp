#pragma once

#include <vector>

#include "mastori/vessel/layout.hpp"

/// How far members reach between their supports, and how much they carry. All in m.
namespace mastori::rules {

struct Span {
  double length = 0;   ///< l
  double breadth = 0;  ///< e
};

/// The widest gap across the deck between supports at ±y and the sides.
double widest_gap(const vessel::Station& station, const std::vector<double>& supports);

/// Half the way to the next web frame or bulkhead on each side.
double web_breadth(const vessel::Layout& layout, const vessel::Station& station);

/// Between the web frames or bulkheads on either side; at one of them, the longer gap.
double web_gap(const vessel::Layout& layout, const vessel::Station& station);

/// The longer of the spans that meet or pass at the station.
Span deck_girder_span(const vessel::Layout& layout, const vessel::Station& station, double y);

/// The deck that a pillar carries, along and across the ship.
Span pillar_field(const vessel::Layout& layout, const vessel::Station& station, double y);

/// The widest panel of a bulkhead.
double stiffener_spacing(const vessel::Station& station);

/// Where a bulkhead stiffener is held at its foot: on the inner bottom, on a girder, or on the shell.
double stiffener_foot(const vessel::Station& station, double y);

}  // namespace mastori::rules
