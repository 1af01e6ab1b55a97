#pragma once

#include "mastori/post/files/paraview_state.hpp"
#include "mastori/post/files/staging.hpp"

namespace mastori::post {

using Tasks = std::vector<std::function<void()>>;

/// One file for each step, "results.pvd" and the ways to open it. The `others` are done side by side with these.
void write_steps(const solver::Model& model, const std::vector<Step>& steps, const Staging& staging, Tasks others = {});

/// The same under other names, with the steps numbered from `first`.
void write_collection(const solver::Model& model, const std::vector<Step>& steps, const Staging& staging,
                      const std::string& collection, const std::string& state, size_t first, Outlook outlook,
                      Tasks others = {});

/// Writes "results.json", and puts all the files in their place. Returns its text.
std::string finish(const Staging& staging, std::string json);

}  // namespace mastori::post
