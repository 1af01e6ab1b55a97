#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/text/text_table.hpp"

// The report's still pictures of the whole vessel, each as markup.
namespace mastori::post::report {

/// For each case, its loads beside its utilisations.
std::string case_pictures(const analysis::Check& check, const Style& style);
/// What the 3D view starts with.
std::string envelope_picture(const analysis::Check& check, const Style& style);

/// A profile and a deck plan with frame numbers, on which each failure has its number, and the list of them. With no
/// failure, the highest utilisations are marked.
std::string key_plans(const analysis::Check& check, const Style& style);
/// The two plans alone, with these places numbered from 1.
std::string marked_plans(const rules::Design& design, const std::vector<Vec3>& places, const Style& style);
/// The frame that Cross takes, as it is on its drawing.
std::string midship_figure(const rules::Design& design, double x, const Style& style);
std::string lines_figures(const vessel::Vessel& vessel, const Style& style);

}  // namespace mastori::post::report
