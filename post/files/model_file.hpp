#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "mastori/analysis/check.hpp"

namespace mastori::post {

/// Refuses a name whose ending is not that of a format that can be written.
void require_model_format(const std::filesystem::path& file);

/// Writes the model in the format that the file's ending names. A deck holds all cases, or `only_case`;
/// a ".vtu" shows that case's pressure.
void write_model(const rules::Design& design, const mesh::HullMesh& mesh, const std::optional<std::string>& only_case,
                 const std::filesystem::path& file, Notices& warnings);

}  // namespace mastori::post
