#include "mastori/analysis/dynamics/floating_model.hpp"

#include <numeric>
#include <utility>

#include "mastori/analysis/afloat.hpp"
#include "mastori/base/text.hpp"

namespace mastori::analysis {
namespace {

const vessel::Condition& condition_named(const hydro::Ship& ship, const std::optional<std::string>& name) {
  const std::vector<vessel::Condition>& conditions = ship.vessel.conditions;
  if (conditions.empty())
    throw InputError({ship.vessel.file}, "the vessel has no loading condition",
                     "Give her [lightship], and a [[condition]]");
  if (!name)
    return *std::ranges::max_element(conditions, {},
                                     [&](const auto& each) { return loaded(ship, each).loading.total().mass; });
  const auto found = std::ranges::find(conditions, *name, &vessel::Condition::name);
  if (found != conditions.end()) return *found;
  std::vector<std::string_view> names(conditions.size());
  std::ranges::transform(conditions, names.begin(), [](const auto& each) { return std::string_view(each.name); });
  throw InputError({ship.vessel.file}, message("no [[{}]] is named \"{}\"", "condition", *name),
                   suggestion(*name, names));
}

Burden burden_of(const hydro::Mass& mass, const HullLoads& loads, const std::function<double(const Vec3&)>& share) {
  Burden burden{mass, std::vector<double>(loads.mesh().model.nodes.size())};
  for (int node = 0; node < std::ssize(burden.parts); ++node) burden.parts[node] = share(loads.nodal.linear(node));
  const double sum = std::reduce(burden.parts.begin(), burden.parts.end());
  for (double& part : burden.parts) part *= mass.mass / sum;
  return burden;
}

/// Of a burden's own spread about its middle.
Vec3 turning_moment(const solver::Model& model, const Burden& burden, const Vec3& angular) {
  Vec3 middle;
  Vec3 moment;
  for (int node = 0; node < model.node_count(); ++node) {
    if (burden.parts[node] == 0) continue;
    middle += burden.parts[node] / burden.mass.mass * model.nodes[node];
    moment += burden.parts[node] * cross(model.nodes[node], cross(angular, model.nodes[node]));
  }
  return moment - burden.mass.mass * cross(middle, cross(angular, middle));
}

}  // namespace

FloatingModel::FloatingModel(const rules::Design& its_design, const mesh::HullMesh& its_mesh,
                             const std::optional<std::string>& name, Notices& warnings)
    : design(its_design), mesh(its_mesh), ship(design.vessel, design.layout, lightship(design.vessel, mesh)) {
  const vessel::Condition& own = condition_named(ship, name);
  condition = own.name;
  const auto [loading, ice] = loaded(ship, own);
  const std::optional<hydro::Afloat> afloat = heeled(ship.body, loading, 0, {});
  const auto is_under_water = [&](const vessel::Station& station) {
    return afloat->water.depth(station.deck_edge()) >= 0;
  };
  if (!afloat || afloat->gm() <= 0 || std::ranges::any_of(design.layout.stations, is_under_water))
    throw InputError(own.place, message("she does not float upright with her deck dry in \"{}\"", own.name),
                     "Mend her stability first: run mastori stability");
  upright = *afloat;
  if (const double list = std::abs(upright.gz() / upright.gm()) / degree; list > 1)
    warn(warnings, own.place,
         message("she lists about {:.0f}° in \"{}\", but her motions are those of an upright hull", list, own.name));

  for (const auto& carried :
       {lightship_masses(design, mesh, ship.lightship), condition_masses(design, mesh, ship, own, ice)}) {
    for (const CarriedMass& each : carried)
      burdens.push_back(burden_of(each.mass, each.shares, [](const Vec3& force) { return -force.z; }));
  }
  for (const vessel::Tank& tank : design.vessel.tanks) {
    const auto fill = own.fill.find(tank.name);
    if (fill == own.fill.end() || fill->second == 0) continue;
    const hydro::Space& space = ship.space(tank.name);
    HullLoads pressure(mesh);
    std::vector<std::string> missing_walls;
    add_liquid(mesh, tank, space, fill->second, {0, 0, -1}, pressure, missing_walls);
    burdens.push_back(burden_of({fill->second * space.capacity, filled(space, fill->second).centre}, pressure,
                                [](const Vec3& force) { return norm(force); }));
    burdens.back().pressure = std::move(pressure);
  }
}

HullLoads FloatingModel::inertia(const solver::RigidMotion& acceleration) const {
  HullLoads loads(mesh);
  for (const Burden& burden : burdens) {
    const auto& [mass, centre] = burden.mass;
    Vec3 force = mass * acceleration.at(centre);
    if (burden.pressure) loads.add(*burden.pressure, -std::exchange(force.z, 0) / mass);
    loads.spread(burden.parts,
                 {force, cross(centre, force) + turning_moment(mesh.model, burden, acceleration.angular)});
  }
  return loads;
}

}  // namespace mastori::analysis
