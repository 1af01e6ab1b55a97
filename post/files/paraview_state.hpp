#pragma once

#include <filesystem>

#include "mastori/post/files/vtk_file.hpp"

namespace mastori::post {

/// What a state file must know of the steps that it shows.
struct Outlook {
  bool is_to_scale = false;  ///< its displacements are shown as they are
  double farthest = 0;       ///< the largest displacement
  bool has_gear = false;
  std::string field = "displacement";  ///< that colours it
  double highest = 0;                  ///< of a utilisation or a stress
  size_t worst_step = 0;               ///< that has it. The state opens there, since a mild case would flatter

  void take(size_t index, const VtkContent& step);
};

/// A .pvsm file, which opens a collection coloured and warped in a ParaView that has no Python.
std::string paraview_state(const solver::Model& model, const Outlook& outlook, const std::filesystem::path& collection);

}  // namespace mastori::post
