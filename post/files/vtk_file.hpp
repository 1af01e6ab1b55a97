#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "mastori/solver/model.hpp"

namespace mastori::post {

struct VtkArray {
  std::string name;
  int components = 1;
  std::variant<std::vector<float>, std::vector<double>, std::vector<int>> values;
};

/// What a file holds beside the mesh. Its cells are the model's shells, then its beams.
struct VtkContent {
  std::vector<VtkArray> points, cells;
  /// The names of numbered things. Each is a field-data array that holds its number, since meshio cannot read text.
  std::vector<std::pair<std::string, int>> legend;
};

/// One time step of a collection. Its content is made only when it is written.
struct Step {
  std::string name;
  std::function<VtkContent()> content;
};

void write_vtu(const solver::Model& model, const VtkContent& content, const std::filesystem::path& file);

/// A file's blocks of bytes, each as given and as packed.
using VtuMemory = std::vector<std::array<std::vector<unsigned char>, 2>>;
/// The same file, sooner if much of it is as in the last one.
void write_vtu(const solver::Model& model, const VtkContent& content, const std::filesystem::path& file,
               VtuMemory& last_file);

/// A collection with one time step for each file. The names are relative to it.
void write_pvd(const std::vector<std::string>& step_files, const std::filesystem::path& file);
/// The files that a collection lists; none if it is missing.
std::vector<std::string> files_in_pvd(const std::filesystem::path& file);

/// "cases/03-sea-deck.vtu": safe on any file system, whatever the step is called.
std::string step_file(size_t index, const std::string& name);

/// The translations of a field, for ParaView to warp by.
VtkArray displacement_array(const solver::NodalField& field);

}  // namespace mastori::post
