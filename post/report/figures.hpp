#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/report/svg.hpp"
#include "mastori/post/text/text_table.hpp"

// Each returns SVG.
namespace mastori::post::report {

/// A bar for the rule and one for finite elements, for each member.
std::string utilisation_figure(const analysis::Check& check, const Style& style);

/// The plane frame's loads to the left, and its bending moments to the right.
std::string frame_figure(const rules::Design& design, const analysis::VesselFrame& frame, const Style& style);

std::string hydrostatic_figures(const analysis::HydroTable& hydro, const Style& style);
std::string gz_figure(const hydro::ConditionStability& condition, std::optional<double> flooding_angle,
                      const Style& style);
/// Each heeling arm on the GZ curve; nothing if she has none.
std::string heeling_figure(const hydro::ConditionStability& condition, const Style& style);
/// Shear force and bending moment, for three cases or fewer that float.
std::string girder_figures(const analysis::Check& check, const std::vector<int>& cases, const Style& style);

/// Of one that was solved.
std::string detail_figure(const analysis::Check& check, const analysis::Detail& detail, const Style& style);

}  // namespace mastori::post::report
