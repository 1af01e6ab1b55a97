#pragma once

#include <string>

#include "mastori/analysis/check.hpp"
#include "mastori/analysis/hull_modes.hpp"
#include "mastori/analysis/nastran_solution.hpp"
#include "mastori/analysis/sizing.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post {

std::string rules_text(const vessel::Vessel& vessel, const rules::FrameReport& report, const Style& style);
std::string cross_text(const analysis::CrossResult& cross, const Style& style);
std::string modes_text(const std::string& name, const analysis::HullModes& found, const Style& style);
std::string deck_text(const analysis::NastranSolution& solution, const Style& style);
std::string hydro_text(const analysis::HydroTable& hydro, const Style& style);
std::string stability_text(const std::string& name, const analysis::Stability& stability, const Style& style);
/// "upright", or "she lists 3.0° to port".
std::string fate_text(const hydro::Behaviour& behaviour, const Style& style);
/// One line on the model's size.
std::string model_text(const mesh::HullMesh& mesh, const Style& style = {});
std::string sizing_text(const analysis::Sizing& sizing, const Style& style);
/// The verdict, what to do next, and as much of the rest as fits one screen.
std::string summary_text(const analysis::Check& check, const Notices& warnings, const Style& style);
/// With every size, condition and finding.
std::string check_text(const analysis::Check& check, const Style& style);

/// "x, y, z", to a decimetre.
std::string point_text(const Vec3& point);

/// Rounded up, so that a failure never reads 1.00.
std::string utilisation_text(double utilisation, const Style& style);

constexpr const char* design_aid_notice = "A design aid by the rules of 2001, not a class approval.";

}  // namespace mastori::post
