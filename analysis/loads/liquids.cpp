#include <algorithm>

#include <fmt/format.h>

#include "mastori/analysis/loads/case_data.hpp"
#include "mastori/rules/tank_heads.hpp"

namespace mastori::analysis {
namespace {

using vessel::frame_tolerance;

/// One of the six faces of a tank's box.
struct Wall {
  int axis = 0;
  double at = 0;
  double outward = 0;
};

bool is_under_the_deck(mesh::Part part) {
  using enum mesh::Part;
  return part != bulwark && part != coaming && part != fin && part != skeg && part != house_wall && part != house_top;
}

class TankLoad {
 public:
  TankLoad(const mesh::HullMesh& mesh, const vessel::Tank& tank, const hydro::Space& space, const hydro::Water& surface,
           double weight)
      : loads(mesh),
        mesh_(mesh),
        box_{tank.x, tank.y, tank.z},
        space_(space),
        surface_(surface),
        weight_(weight),
        taken_(mesh.plates.size()) {
    for (int i = 0; i < mesh.model.shell_count(); ++i) {
      if (is_under_the_deck(mesh.plates[i].part) && reaches(centre(mesh.model, mesh.model.shells[i]), 2 * mesh.size))
        near_.push_back(i);
    }
    // A face that only shaves the side, as one at half the breadth may, is the shell itself.
    vessel::Range hull{1e9, -1e9};
    for (const solver::Shell& shell : mesh.model.shells) {
      for (const int node : shell.nodes()) {
        const Vec3& at = mesh.model.nodes[node];
        if (box_[0].holds(at.x, mesh.size)) hull = {std::min(hull.from, at.y), std::max(hull.to, at.y)};
      }
    }
    if (std::abs(box_[1].from - hull.from) <= frame_tolerance) box_[1].from = vessel::Range().from;
    if (std::abs(box_[1].to - hull.to) <= frame_tolerance) box_[1].to = vessel::Range().to;
  }

  /// Returns whether the model lacks the wall, in whole or in part.
  bool press_on(const Wall& wall) {
    std::vector<hydro::Triangle> face;
    std::ranges::copy_if(space_.solid, std::back_inserter(face), [&](const hydro::Triangle& triangle) {
      return std::ranges::all_of(triangle,
                                 [&](const Vec3& point) { return std::abs(point[wall.axis] - wall.at) < 1e-9; });
    });
    if (face.empty()) return false;
    HullLoads on_plating(mesh_);
    stray_ = 0;
    for (const double facing : {1, -1})
      on_plating.press(plating_on(wall, facing), pressure(-facing), bounds(wall.axis));
    loads.add(on_plating);

    const hydro::Thrust whole = thrust_on(face, surface_);
    const solver::Resultant carried = resultant(mesh_.model, on_plating.nodal);
    const solver::Resultant rest{-weight_ * whole.force - carried.force, -weight_ * whole.moment - carried.moment};
    // A mesh's facets miss a little of any curved edge, and plating that strays moves its edges as far.
    const double slack =
        0.03 + (wall.axis == 1 ? std::min(0.15, 2 * stray_ / hydro::extent(face, {0, 0, 1}).length()) : 0);
    if (norm(rest.force) <= slack * weight_ * norm(whole.force) || norm(rest.force) < 1e-3 * weight_ * space_.volume)
      return false;
    loads.spread(nodes_round(wall), rest);
    return true;
  }

  /// `unchecked` gets the walls that the model lacks.
  void press_all_round(const std::string& name, std::vector<std::string>& unchecked) {
    for (int axis = 0; axis < 3; ++axis) {
      for (const Wall& wall : {Wall{axis, box_[axis].from, -1}, Wall{axis, box_[axis].to, 1}}) {
        if (press_on(wall)) unchecked.push_back(fmt::format("{} at {} = {:g}", name, "xyz"[axis], wall.at));
      }
    }
    std::vector<int> shells;
    std::ranges::copy_if(near_, std::back_inserter(shells),
                         [&](int i) { return !taken_[i] && is_envelope(mesh_.plates[i].part); });
    loads.press(shells, pressure(-1), bounds(-1));
  }

  /// Makes up for the facets, so that the liquid weighs just what it should.
  void make_exact(const solver::Resultant& wanted) {
    std::vector<double> parts(mesh_.model.nodes.size());
    for (int node = 0; node < std::ssize(parts); ++node) parts[node] = norm(loads.nodal.linear(node));
    if (std::ranges::max(parts) == 0)
      parts = nodes_round({2, std::max(box_[2].from, hydro::extent(space_.solid, {0, 0, 1}).from)});
    const solver::Resultant found = resultant(mesh_.model, loads.nodal);
    loads.spread(parts, {wanted.force - found.force, wanted.moment - found.moment});
  }

  HullLoads loads;

 private:
  bool reaches(const Vec3& point, double margin) const {
    return box_[0].holds(point.x, margin) && box_[1].holds(point.y, margin) && box_[2].holds(point.z, margin);
  }

  Pressure pressure(double sign) const {
    return [this, sign](const Vec3& point) { return sign * weight_ * surface_.depth(point); };
  }

  Bounds bounds(int free_axis) const {
    Bounds all{[this](const Vec3& point) { return surface_.depth(point); }};
    for (int axis = 0; axis < 3; ++axis) {
      if (axis != free_axis) all = all + within(axis, box_[axis]);
    }
    return all;
  }

  bool is_drawn_on(const Wall& wall, const mesh::Plate& plate) const {
    if (plate.surface >= std::ssize(mesh_.planes)) return false;
    const std::optional<structure::Plane>& plane = mesh_.planes[plate.surface];
    return plane && plane->axis == wall.axis && std::abs(plane->at - wall.at) <= frame_tolerance + 1e-9;
  }

  /// `facing` is 1 for plates whose normal leaves the tank.
  std::vector<int> plating_on(const Wall& wall, double facing) {
    std::vector<int> shells;
    for (const int i : near_) {
      const solver::Shell& shell = mesh_.model.shells[i];
      const mesh::Plate& plate = mesh_.plates[i];
      double stray = 0;
      for (const int node : shell.nodes())
        stray = std::max(stray, std::abs(mesh_.model.nodes[node][wall.axis] - wall.at));
      const double squareness = facing * wall.outward * unit(area_vector(mesh_.model, shell))[wall.axis];
      const bool lies_there =
          is_drawn_on(wall, plate) ? squareness > 0 : stray <= frame_tolerance + 1e-9 && squareness >= 0.99;
      if (!lies_there) continue;
      if (reaches(centre(mesh_.model, shell), stray + 1e-9)) stray_ = std::max(stray_, stray);
      shells.push_back(i);
      taken_[i] = true;
    }
    return shells;
  }

  /// The structure along a wall's wet edges: the nodes near its plane, on plating that can take its push edgewise.
  /// It looks farther until there are enough.
  std::vector<double> nodes_round(const Wall& wall) const {
    const solver::Model& model = mesh_.model;
    std::vector<bool> edgewise(model.nodes.size());
    for (const solver::Shell& shell : model.shells) {
      if (std::abs(unit(area_vector(model, shell))[wall.axis]) > 0.7) continue;
      for (const int node : shell.nodes()) edgewise[node] = true;
    }
    constexpr double least_reach = 0.1;  // m, so that a finer mesh does not make it a line load
    std::vector<double> parts(model.nodes.size());
    for (double reach = std::max(mesh_.size / 2, least_reach); std::ranges::count(parts, 0.0) + 12 > std::ssize(parts);
         reach *= 2) {
      for (int node = 0; node < model.node_count(); ++node) {
        const Vec3& point = model.nodes[node];
        const bool is_near =
            std::abs(point[wall.axis] - wall.at) <= reach && reaches(point, reach) && surface_.depth(point) > -reach;
        parts[node] = edgewise[node] && is_near ? std::max(0.0, surface_.depth(point)) + reach : 0;
      }
    }
    return parts;
  }

  const mesh::HullMesh& mesh_;
  std::array<vessel::Range, 3> box_;
  const hydro::Space& space_;
  const hydro::Water& surface_;
  double weight_;     // per volume
  double stray_ = 0;  // of the plating on the wall in hand
  std::vector<int> near_;
  std::vector<bool> taken_;
};

}  // namespace

void add_liquid(const mesh::HullMesh& mesh, const vessel::Tank& tank, const hydro::Space& space, double fill,
                const Vec3& felt_gravity, HullLoads& loads, std::vector<std::string>& unchecked) {
  const hydro::SlackTank liquid{&space, fill * space.capacity};
  const auto [surface, contents] = liquid.settled(hydro::axes_under(felt_gravity));
  TankLoad load(mesh, tank, space, surface, space.density * norm(felt_gravity));
  load.press_all_round(tank.name, unchecked);
  const Vec3 weight = liquid.mass * felt_gravity;
  load.make_exact({weight, cross(fill < hydro::pressed_fill ? contents.centre : filled(space, fill).centre, weight)});
  loads.add(load.loads);
}

void add_overflow(const rules::Design& design, const vessel::Tank& tank, const hydro::Space& space, HullLoads& loads,
                  std::vector<std::string>& unchecked) {
  const mesh::HullMesh& mesh = loads.mesh();
  const hydro::Water surface{.level = rules::overflow_level(tank, filled(space, 1).level)};
  TankLoad load(mesh, tank, space, surface, gravity);
  load.press_all_round(tank.name, unchecked);
  loads.add(load.loads);
  for (size_t i = 0; i < design.structure->openings.size(); ++i) {
    const structure::Opening& hatch = design.structure->openings[i];
    const mesh::Part role = design.structure->surfaces[hatch.surfaces.front()].role;
    if (mesh.hatch_rims[i].empty() || (role != mesh::Part::deck && role != mesh::Part::flat)) continue;
    const double z = mesh.model.nodes[mesh.hatch_rims[i].front()[0]].z;
    if (role == mesh::Part::deck ? !tank.z.holds(z, frame_tolerance) : std::abs(tank.z.to - z) > frame_tolerance)
      continue;
    loads.weigh_on_cover(mesh.hatch_rims[i], hatch.x.within(tank.x), hatch.y.within(tank.y),
                         [&](const Vec3&) { return -gravity * (surface.level - z); });
  }
}

CaseSet tank_cases(const rules::Design& design, const mesh::HullMesh& mesh, const hydro::Ship& ship) {
  CaseSet set;
  Loader loader(design, mesh);
  for (const vessel::Tank& tank : design.vessel.tanks) {
    const size_t known = set.unchecked_walls.size();
    HullCase pressed = loader.loaded({.name = "tank " + tank.name,
                                      .subject = tank.name,
                                      .liquids = {{.tank = &tank, .space = &ship.space(tank.name), .pressed_up = true}},
                                      .limits = StressLimits::pressed_up},
                                     set.unchecked_walls);
    if (set.unchecked_walls.size() > known) {
      set.open_tanks.push_back(tank.name);
    } else {
      set.cases.push_back(std::move(pressed));
    }
  }
  return set;
}

}  // namespace mastori::analysis
