#include "mastori/post/files/glb_file.hpp"

#include <algorithm>
#include <sstream>

#include <tiny_gltf.h>

#include "mastori/base/text.hpp"
#include "mastori/post/files/solid_profile.hpp"

namespace mastori::post {
namespace {

using vessel::Member;

struct Surface {
  std::vector<std::array<float, 3>> points;
  std::vector<std::uint32_t> triangles;

  /// Closed, between two like polygons that go anticlockwise as seen from beyond the second.
  void add_prism(const std::vector<Vec3>& start, const std::vector<Vec3>& end) {
    const auto first = static_cast<std::uint32_t>(points.size());
    const auto count = static_cast<std::uint32_t>(start.size());
    for (const auto* polygon : {&start, &end}) {
      // In glTF, y is up.
      for (const Vec3& point : *polygon)
        points.push_back({static_cast<float>(point.x), static_cast<float>(point.z), static_cast<float>(-point.y)});
    }
    for (std::uint32_t i = 0; i < count; ++i) {
      const std::uint32_t here = first + i;
      const std::uint32_t next = first + (i + 1) % count;
      triangles.insert(triangles.end(), {here, next, next + count, here, next + count, here + count});
      if (i > 0 && i + 1 < count)
        triangles.insert(triangles.end(), {first, next, here, first + count, here + count, next + count});
    }
  }
};

std::map<Member, Surface> surfaces_of(const rules::Design& design, const mesh::HullMesh& mesh) {
  const solver::Model& model = mesh.model;
  const analysis::MemberSizes member_sizes(design, false);
  std::map<Member, Surface> surfaces;
  for (int i = 0; i < model.shell_count(); ++i) {
    const solver::Shell& shell = model.shells[i];
    const mesh::Plate& plate = mesh.plates[i];
    const Vec3 half = (plate.part == mesh::Part::fin ? 1 : 0.5) *
                      design.schedule.at(plate.member, plate.size_x).thickness * mesh::mm *
                      unit(area_vector(model, shell));
    std::vector<Vec3> below;
    std::vector<Vec3> above;
    for (const int node : shell.nodes()) {
      below.push_back(model.nodes[node] - half);
      above.push_back(model.nodes[node] + half);
    }
    surfaces[plate.member].add_prism(below, above);
  }
  for (int i = 0; i < model.beam_count(); ++i) {
    const solver::Beam& beam = model.beams[i];
    const Axes axes = axes_of(model, beam);
    const Member member = mesh.stiffeners[i].member;
    for (const SectionPiece& piece : section_pieces(member_sizes, member, analysis::location_of(mesh.stiffeners[i]))) {
      std::array<std::vector<Vec3>, 2> ends;
      for (const auto& [along, across] : piece) {
        for (const int end : {0, 1})
          ends[end].push_back(model.nodes[beam.nodes[end]] + axes.to_global({0, along, across}));
      }
      surfaces[member].add_prism(ends[0], ends[1]);
    }
  }
  return surfaces;
}

template <class Value>
tinygltf::Accessor& add_accessor(tinygltf::Model& scene, const std::vector<Value>& values, int target) {
  std::vector<unsigned char>& buffer = scene.buffers.front().data;
  tinygltf::BufferView& view = scene.bufferViews.emplace_back();
  view.buffer = 0;
  view.byteOffset = buffer.size();
  view.byteLength = values.size() * sizeof(Value);
  view.target = target;
  const auto* bytes = reinterpret_cast<const unsigned char*>(values.data());
  buffer.insert(buffer.end(), bytes, bytes + view.byteLength);
  tinygltf::Accessor& accessor = scene.accessors.emplace_back();
  accessor.bufferView = static_cast<int>(scene.bufferViews.size()) - 1;
  accessor.count = values.size();
  return accessor;
}

tinygltf::Material paint_of(Member member, const std::string& name) {
  tinygltf::Material paint;
  paint.name = name;
  paint.pbrMetallicRoughness.metallicFactor = 0.1;
  paint.pbrMetallicRoughness.roughnessFactor = 0.7;
  for (size_t i = 0; i < 3; ++i) {
    const int level = std::stoi(std::string(colour_of(member).substr(1 + 2 * i, 2)), nullptr, 16);
    paint.pbrMetallicRoughness.baseColorFactor[i] = std::pow(level / 255.0, 2.2);  // glTF's colours are linear
  }
  return paint;
}

void add_member(tinygltf::Model& scene, Member member, const std::string& name, const Surface& surface) {
  const auto number = static_cast<int>(scene.nodes.size());
  tinygltf::Accessor& points = add_accessor(scene, surface.points, TINYGLTF_TARGET_ARRAY_BUFFER);
  points.componentType = TINYGLTF_COMPONENT_TYPE_FLOAT;
  points.type = TINYGLTF_TYPE_VEC3;
  for (size_t axis = 0; axis < 3; ++axis) {
    const auto [least, most] = std::ranges::minmax(surface.points, {}, [&](const auto& point) { return point[axis]; });
    points.minValues.push_back(least[axis]);
    points.maxValues.push_back(most[axis]);
  }
  tinygltf::Accessor& corners = add_accessor(scene, surface.triangles, TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER);
  corners.componentType = TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT;
  corners.type = TINYGLTF_TYPE_SCALAR;

  tinygltf::Primitive& triangles = scene.meshes.emplace_back().primitives.emplace_back();
  triangles.attributes["POSITION"] = 2 * number;
  triangles.indices = 2 * number + 1;
  triangles.material = number;
  triangles.mode = TINYGLTF_MODE_TRIANGLES;
  scene.materials.push_back(paint_of(member, name));
  scene.nodes.emplace_back().mesh = number;
  scene.nodes.back().name = scene.meshes.back().name = name;
  scene.scenes.front().nodes.push_back(number);
}

}  // namespace

void write_glb(const rules::Design& design, const mesh::HullMesh& mesh, const std::filesystem::path& file) {
  tinygltf::Model scene;
  scene.asset.generator = "mastori";
  scene.buffers.emplace_back();
  scene.scenes.emplace_back().name = design.vessel.name;
  scene.defaultScene = 0;
  for (const auto& [member, surface] : surfaces_of(design, mesh))
    add_member(scene, member, full_name(mesh.parts, member), surface);
  std::ostringstream bytes;
  tinygltf::TinyGLTF().WriteGltfSceneToStream(&scene, bytes, false, true);
  write_text(file, bytes.view());
}

}  // namespace mastori::post
