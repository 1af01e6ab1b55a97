#pragma once

// For this folder's own use: it brings in nlohmann-json.

#include <optional>
#include <string>

#include <nlohmann/json.hpp>

#include "mastori/analysis/afloat.hpp"

namespace mastori::post {

using Json = nlohmann::ordered_json;

inline Json triple(const Vec3& v) { return {v.x, v.y, v.z}; }

/// A value that does not apply is left out.
inline void set_if(Json& object, const char* key, const std::optional<double>& value) {
  if (value) object[key] = *value;
}

Json flotation_json(const hydro::Water& water, const vessel::Range& perpendiculars);
Json model_json(const mesh::HullMesh& mesh);
Json stability_body(const analysis::Stability& stability);

/// A whole result, with its format and warnings. It refuses to print a number that is not finite.
std::string document(Json body, const Notices& warnings, int indent = 2);

}  // namespace mastori::post
