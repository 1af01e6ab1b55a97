#pragma once

#include <filesystem>
#include <functional>
#include <memory>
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

/// How a surface lies in its file, where that is not as mastori has a hull. What is left out is inferred.
struct Placing {
  std::optional<double> scale;  ///< on a model, to make it full size
  std::optional<Vec3> up, forward;
  std::optional<Vec3> origin;  ///< ours, in the file's own coordinates
};

/// "z", "+z" or "-z", as a unit vector.
std::optional<Vec3> axis_named(std::string_view name);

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
  Placing placing;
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

using Facet = std::array<Vec3, 3>;

/// The hull as its file has it, in mastori's axes and in m, to hold the reading against.
struct Original {
  std::vector<std::vector<Vec3>> stations;  ///< its own points on one side, or where a surface's facets are cut
  std::vector<Facet> facets;                ///< of a surface; a half lies to port
  bool is_a_half = false;
};

struct Offsets {
  std::vector<Section> stations;     ///< faired, from aft forward
  std::vector<std::string> creases;  ///< from the keel up
  bool reach_the_deck = false;       ///< the long layout's do; the wide layout's end at a waterline
  std::shared_ptr<const Original> original;
};

/// Reads a table in any layout, or another program's hull.
Offsets read_offsets(const std::filesystem::path& file, const OffsetsReading& reading, const Place& named_at,
                     Notices& warnings);
Offsets read_offsets(const std::filesystem::path& file, LengthUnit unit,
                     const std::function<double(double)>& deck_height, const Place& named_at, Notices& warnings);

}  // namespace mastori::vessel
