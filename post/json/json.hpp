#pragma once

#include <map>
#include <string>

#include "mastori/analysis/check.hpp"
#include "mastori/analysis/hull_modes.hpp"
#include "mastori/analysis/nastran_solution.hpp"
#include "mastori/analysis/sizing.hpp"

/// Results as text and as files.
namespace mastori::post {

std::string rules_json(const rules::FrameReport& report, const Notices& warnings);
std::string rules_json(const rules::FrameReport& report, const std::vector<analysis::Override>& overrides,
                       const Notices& warnings);
std::string cross_json(const analysis::CrossResult& cross, const Notices& warnings);
std::string hydro_json(const analysis::HydroTable& table, const Notices& warnings);
std::string stability_json(const analysis::Stability& stability, const Notices& warnings);
std::string stability_json(const analysis::Stability& stability, const std::vector<analysis::Override>& overrides,
                           const Notices& warnings);
std::string mesh_json(const mesh::HullMesh& mesh, const Notices& warnings);
std::string modes_json(const analysis::HullModes& found, const Notices& warnings,
                       const std::map<std::string, double>& seconds);
std::string details_json(const analysis::Check& check, const Notices& warnings,
                         const std::map<std::string, double>& seconds);
std::string deck_json(const analysis::NastranSolution& solution, const Notices& warnings,
                      const std::map<std::string, double>& seconds, bool with_elements = false);
/// Of a command that only writes a file.
std::string written_json(const std::string& file);
/// `check` is that of the sized vessel.
std::string sizing_json(const analysis::Sizing& sizing, const analysis::Check& check, const Notices& warnings,
                        const std::map<std::string, double>& seconds);
std::string check_json(const analysis::Check& check, const Notices& warnings,
                       const std::map<std::string, double>& seconds);

}  // namespace mastori::post
