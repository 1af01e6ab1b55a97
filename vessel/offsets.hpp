#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/base/polyline.hpp"

namespace mastori::vessel {

enum class LengthUnit : unsigned char { metre, millimetre, foot, foot_inch_eighth, centimetre, inch };
constexpr std::array<std::string_view, 6> length_unit_names{"m", "mm", "ft", "ft-in-8", "cm", "in"};

/// Fractions are of B/2.
enum class Breadths : unsigned char { half, full, fractions };

struct MainDimensions {
  double length = 0, breadth = 0, depth = 0, draught = 0, aft_perpendicular = 0;
};

/// What a file of offsets may not say for itself. Spacings and heights are in m.
struct OffsetsReading {
  std::optional<LengthUnit> unit;
  Breadths breadths = Breadths::half;
  std::optional<double> station_spacing, waterline_spacing;
  std::vector<double> waterlines;
  std::optional<bool> transposed, from_the_bow;
  std::string sheet;
  std::optional<MainDimensions> ship;
  /// At x. It tells a wide table's blanks above the deck from a hull that closes below it.
  std::function<double(double)> deck_height = [](double) { return -1e9; };
  /// Is told of each key of [hull] that the file's layout goes by.
  std::function<void(std::string_view key)> note_use = [](std::string_view) {};
};

/// Where a crease crosses a section.
struct Knuckle {
  std::string name;
  double girth = 0;
};

/// The port half of a cross-section, from the keel up.
struct Section {
  Polyline line;
  std::vector<Knuckle> knuckles;  ///< from the keel up

  double x() const { return line.front().x; }
};

/// The creases that a table has without naming them. No name from a file is like these, since names are trimmed.
constexpr const char* flat_of_bottom = " flat of bottom";
constexpr const char* top_waterline = " top waterline";

struct Offsets {
  std::vector<Section> stations;     ///< faired, from aft forward
  std::vector<std::string> creases;  ///< from the keel up
  bool reach_the_deck = false;       ///< the long layout's do; the wide layout's end at a waterline
};

/// Reads a table in any layout, or another program's hull.
Offsets read_offsets(const std::filesystem::path& file, const OffsetsReading& reading, const Place& named_at,
                     Notices& warnings);
Offsets read_offsets(const std::filesystem::path& file, LengthUnit unit,
                     const std::function<double(double)>& deck_height, const Place& named_at, Notices& warnings);

}  // namespace mastori::vessel
