#include "mastori/mesh/quality.hpp"

#include <algorithm>
#include <set>

#include "mastori/mesh/topology.hpp"
#include "mastori/solver/soundness.hpp"

namespace mastori::mesh {
namespace {

Message place_of(const Vec3& point) { return message("x = {:.2f}, y = {:.2f}, z = {:.2f}", point.x, point.y, point.z); }

[[noreturn]] void refuse(const HullMesh& mesh, const Message& problem, int node) {
  throw InputError({mesh.model.source}, message("{} near {}", problem, place_of(mesh.model.nodes[node])),
                   "Check the offsets and the structure there");
}

void require_one_piece(const HullMesh& mesh) {
  const std::vector<int> pieces = solver::pieces(mesh.model);
  const int loose = std::ranges::max(pieces);
  if (loose == 0) return;
  const int hull =
      pieces[mesh.model.shells[std::ranges::find(mesh.plates, Part::shell, &Plate::part) - mesh.plates.begin()]
                 .corners[0]];
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const std::optional<int> part = part_of(mesh.plates[i].member);
    if (!part || pieces[mesh.model.shells[i].corners[0]] == hull) continue;
    throw InputError(mesh.parts[*part].place,
                     message("\"{}\" floats free: it meets no other structure", mesh.parts[*part].name),
                     "Let it reach the shell, a deck, a bulkhead or a wall");
  }
  refuse(mesh, "the model is not one piece: a part is loose", loose);
}

void require_closed_hull(const HullMesh& mesh, const std::vector<Joint>& joints) {
  std::set<Edge> rims;
  for (const auto& rim : mesh.hatch_rims) std::ranges::transform(rim, std::inserter(rims, rims.end()), sorted);
  std::set<Edge> meant;
  std::ranges::transform(mesh.free_edges, std::inserter(meant, meant.end()), sorted);

  for (const Joint& joint : joints) {
    if (rims.contains(joint.nodes)) continue;
    // On a closed surface whose normals agree, each edge is walked as often one way as the other.
    int walks = 0;
    for (const auto& [shell, side] : joint.sides) {
      if (is_envelope(mesh.plates[shell].part))
        walks += mesh.model.shells[shell].corners[side] == joint.nodes[0] ? 1 : -1;
    }
    if (walks != 0) refuse(mesh, "the hull has a gap, or plating turned inside out,", joint.nodes[0]);
    if (joint.sides.size() == 1 && joint.beam < 0 && !meant.contains(joint.nodes) &&
        mesh.plates[joint.sides[0].shell].part != Part::fin)
      refuse(mesh, "plating has a free edge", joint.nodes[0]);
  }
}

void require_outward_normals(const HullMesh& mesh) {
  // By the divergence theorem on y alone, to which a hatch in the deck adds next to nothing.
  double volume = 0;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const solver::Shell& shell = mesh.model.shells[i];
    if (is_envelope(mesh.plates[i].part)) volume += centre(mesh.model, shell).y * area_vector(mesh.model, shell).y;
  }
  if (volume <= 0) refuse(mesh, "the shell's normals point inward", 0);
}

bool is_sliver(const HullMesh& mesh, const solver::Shell& shell) {
  const auto nodes = shell.nodes();
  const auto corner = [&](size_t i) { return mesh.model.nodes[nodes[i % nodes.size()]]; };
  for (size_t i = 0; i < nodes.size(); ++i) {
    const Vec3 back = corner(i) - corner(i + 1);
    if (norm(back) < mesh.size / 10 || angle_between(back, corner(i + 2) - corner(i + 1)) < 10 * degree) return true;
  }
  return false;
}

void warn_of_slivers(const HullMesh& mesh, Notices& warnings) {
  constexpr size_t listed = 5;
  std::vector<Message> places;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    if (!is_sliver(mesh, mesh.model.shells[i])) continue;
    places.push_back(message("{} at {}", title_of(mesh.parts, mesh.plates[i].member),
                             place_of(centre(mesh.model, mesh.model.shells[i]))));
  }
  const size_t count = places.size();
  if (count == 0) return;
  places.resize(std::min(count, listed));
  if (count > listed) places.push_back(message("and more"));
  warn(warnings, {mesh.model.source},
       plural_message("the mesh has {} sliver, where stresses are less sure: {}",
                      "the mesh has {} slivers, where stresses are less sure: {}", count, count,
                      Message::joined(places, "; ")));
}

}  // namespace

double quadrilateral_share(const solver::Model& model) {
  const auto count =
      std::ranges::count_if(model.shells, [](const solver::Shell& shell) { return shell.nodes().size() == 4; });
  return static_cast<double>(count) / model.shell_count();
}

void check_mesh(const HullMesh& mesh, Notices& warnings) { check_mesh(mesh, joints_of(mesh.model), warnings); }

void check_mesh(const HullMesh& mesh, const std::vector<Joint>& joints, Notices& warnings) {
  require_one_piece(mesh);
  require_closed_hull(mesh, joints);
  require_outward_normals(mesh);
  if (mesh.is_frame_model) return;  // its plating is coarse on purpose
  warn_of_slivers(mesh, warnings);
  if (const double share = quadrilateral_share(mesh.model); share < 0.95) {
    warn(
        warnings, {mesh.model.source},
        message("only {:.0f} % of the shell elements are quadrilaterals, and triangles are too stiff; use a finer mesh",
                std::floor(100 * share)));
  }
}

}  // namespace mastori::mesh
