#pragma once

#include <string>
#include <vector>

#include "mastori/hydro/criteria.hpp"
#include "mastori/hydro/equilibrium.hpp"
#include "mastori/hydro/fishing/heeling.hpp"

namespace mastori::hydro {

/// A vessel with all that floating her needs. Loadings point into it, so it stays where it is.
struct Ship {
  Ship(const vessel::Vessel& described, const vessel::Layout& layout, const Mass& empty);
  Ship(const Ship&) = delete;
  Ship& operator=(const Ship&) = delete;

  const Space& space(const std::string& name) const;

  const vessel::Vessel& vessel;
  Body body;
  std::vector<Space> spaces;
  Mass lightship;
};

/// Refuses a vessel without hull lines.
Body body_of(const vessel::Vessel& vessel);

/// The weather criterion gives such a hull its least roll, whatever its keels.
bool has_sharp_bilge(const vessel::Vessel& vessel);

/// The design wave. `phase` is the crest's distance forward of amidships, in degrees of its length: 180 is a trough.
Wave design_wave(const vessel::Vessel& vessel, double phase);

/// The IS Code counts a tank as slack below this fill.
constexpr double pressed_fill = 0.98;

struct Ice {
  Mass on_deck, on_sides;
};

struct LoadedShip {
  Loading loading;
  Ice ice;  ///< it is in the loading too
};
LoadedShip loaded(const Ship& ship, const vessel::Condition& condition);

enum class Fate : unsigned char { upright, lists, lolls, capsizes, sinks };

std::string_view name_of(Fate fate);

/// How she floats and heels, in still water or on a wave.
struct Behaviour {
  Fate fate = Fate::sinks;
  std::optional<Afloat> upright, rest;
  LeverCurve gz;  ///< from -30° to 180° by 5°, to starboard, as far as she stays afloat
};

/// One line of a condition's list of weights, with her upright.
struct Content {
  enum class Kind : unsigned char { lightship, space, weight, ice };

  Kind kind{};
  std::string name;
  Mass mass;
  double fill = 0;
};

struct ConditionStability {
  std::string name;
  Mass weight;
  double ice = 0;
  Behaviour behaviour;
  /// These are always of still water.
  std::vector<Criterion> criteria;
  std::optional<Weather> weather;
  std::optional<double> highest_kg;
  std::optional<double> flooding_angle;
  std::vector<Heeling> heelings;  ///< by her gear, and by water on deck
  std::vector<Criterion> advice;  ///< they are shown, and fail nothing
  std::vector<Content> contents;

  bool passed() const { return all_passed(criteria); }
};

ConditionStability stability(const Ship& ship, const vessel::Condition& condition, const std::optional<Wave>& wave,
                             Notices& warnings);

/// KN against heel for one displacement, with free trim from level.
struct CrossCurve {
  double draught = 0, displacement = 0;
  LeverCurve kn;
};
CrossCurve cross_curve(const Body& body, double draught, const std::optional<Wave>& wave);

}  // namespace mastori::hydro
