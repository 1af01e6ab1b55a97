#pragma once

#include "mastori/analysis/check.hpp"
#include "mastori/post/files/vtk_file.hpp"

namespace mastori::post {

/// `member` and `thickness`, and the members' names.
VtkContent structure_fields(const mesh::HullMesh& mesh);

// These are 0 on beams.
VtkArray pressure_array(const solver::Model& model, const std::vector<double>& on_shells);
VtkArray thickness_array(const solver::Model& model, double unit);

/// `stress`, `membrane` and `von_mises`.
void add_stress_arrays(const analysis::CellResults& cells, VtkContent& content);

VtkContent case_fields(const analysis::Check& check, int load_case);

/// The largest stresses and displacements of all cases. `case`, `stress` and `pressure` are those of the case with the
/// highest utilisation.
VtkContent envelope_fields(const analysis::Check& check);

}  // namespace mastori::post
