#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/solver/modes.hpp"

namespace mastori::solver::nastran {

enum class Analysis : unsigned char { statics, modes, buckling };

/// PARAM INREL: off, on the SUPORT freedoms, or on supports of our own.
enum class InertiaRelief : unsigned char { none, on_given_supports, automatic };

struct Subcase {
  long id = 1;
  std::string label;
  std::vector<Support> supports;
  std::optional<LoadCase> loads;       ///< of a static subcase
  std::vector<double> pressures;       ///< its mean on each shell, against the normal
  std::optional<ModeRange> modes;      ///< of a vibration or buckling subcase
  size_t preload = 0;                  ///< the static subcase whose load buckles it
  std::optional<size_t> stiffened_by;  ///< the static subcase whose load it bears already
};

/// In the deck's own units.
struct Deck {
  Analysis analysis = Analysis::statics;
  std::string title;
  Model model;
  std::vector<int> element_numbers, property_numbers;  ///< of the shells, then the beams
  std::vector<Subcase> subcases;
  InertiaRelief relief = InertiaRelief::none;
  IdleFreedoms idle_freedoms = IdleFreedoms::hold;
};

/// Refuses by name and line, and in one error, all that is not supported and would change the answer. The rest is
/// listed in one warning.
Deck read_deck(const std::filesystem::path& file, Notices& warnings);

}  // namespace mastori::solver::nastran
