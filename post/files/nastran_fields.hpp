#pragma once

#include "mastori/analysis/nastran_solution.hpp"
#include "mastori/post/files/vtk_file.hpp"

namespace mastori::post {

/// A step for each static subcase and for each mode. The solution must outlive them.
std::vector<Step> deck_steps(const analysis::NastranSolution& solution);

}  // namespace mastori::post
