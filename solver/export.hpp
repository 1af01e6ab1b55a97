#pragma once

#include <string>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/solver/loads.hpp"

namespace mastori::solver {

/// A model of shells and beams with its load cases, for another program. Nodes are numbered from 1, and the elements
/// from 1 with the shells first.
struct Export {
  std::string title;
  Model model;
  std::vector<Support> supports;
  std::vector<std::pair<std::string, NodalField>> cases;
  std::vector<std::string> shell_groups, beam_groups;  ///< for each element, a plain word
  bool prints_stresses = false;
};

/// The same job in mm and N, from m and kN.
Export in_mm_and_newtons(Export job);

/// Nastran bulk data for SOL 101, in large fields. Warns of what the format cannot say.
std::string nastran_deck(const Export& job, Notices& warnings);

/// CalculiX input, with a step for each case.
std::string calculix_deck(const Export& job);

/// A user's text as part of one line of a deck: short, and without what a reader would take for syntax.
std::string deck_text(std::string_view text);

}  // namespace mastori::solver
