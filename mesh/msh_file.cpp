#include "mastori/mesh/msh_file.hpp"

#include <map>
#include <numeric>

#include <gmsh.h>

#include "mastori/mesh/gmsh_session.hpp"

namespace mastori::mesh {

void write_msh(const HullMesh& mesh, const std::filesystem::path& file) {
  // Gmsh's element types 1, 2 and 3 are the line, the triangle and the quadrilateral.
  std::map<vessel::Member, std::map<int, std::vector<size_t>>> elements;
  const auto add = [&](vessel::Member member, std::span<const int> nodes) {
    for (const int node : nodes) elements[member][static_cast<int>(nodes.size()) - 1].push_back(node + 1);
  };
  for (int i = 0; i < mesh.model.shell_count(); ++i) add(mesh.plates[i].member, mesh.model.shells[i].nodes());
  for (int i = 0; i < mesh.model.beam_count(); ++i) add(mesh.stiffeners[i].member, mesh.model.beams[i].nodes);
  std::vector<size_t> numbers(mesh.model.nodes.size());
  std::iota(numbers.begin(), numbers.end(), 1);
  std::vector<double> coordinates;
  for (const Vec3& node : mesh.model.nodes) coordinates.insert(coordinates.end(), {node.x, node.y, node.z});

  with_gmsh([&] {
    for (const auto& [member, by_type] : elements) {
      const int dimension = is_plate(member) ? 2 : 1;
      const int tag = static_cast<int>(member) + 1;
      gmsh::model::addDiscreteEntity(dimension, tag);
      if (member == elements.begin()->first) gmsh::model::mesh::addNodes(dimension, tag, numbers, coordinates);
      for (const auto& [type, nodes] : by_type) gmsh::model::mesh::addElementsByType(tag, type, {}, nodes);
      gmsh::model::addPhysicalGroup(dimension, {tag}, tag);
      gmsh::model::setPhysicalName(dimension, tag, plain_name(member));
    }
    gmsh::write(file.string());
  });
}

}  // namespace mastori::mesh
