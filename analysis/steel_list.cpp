#include "mastori/analysis/steel_list.hpp"

namespace mastori::analysis {

double unit_mass(const vessel::Scantling& size, const vessel::Steel& steel) {
  return steel.density * mesh::mm * (size.thickness > 0 ? size.thickness : size.profile.area * mesh::mm);
}

std::vector<SteelItem> steel_list(const rules::Design& design, const mesh::HullMesh& mesh) {
  const solver::Model& model = mesh.model;
  std::map<std::tuple<vessel::Member, double, vessel::Member>, double> extents;
  std::map<std::pair<vessel::Member, double>, double> brackets;  // by the member that they are on, and their thickness
  for (int i = 0; i < model.shell_count(); ++i) {
    const mesh::Plate& plate = mesh.plates[i];
    extents[{plate.member, plate.size_x, plate.member}] +=
        (plate.part == mesh::Part::fin ? 2 : 1) * norm(area_vector(model, model.shells[i]));
  }
  for (int i = 0; i < model.beam_count(); ++i) {
    const mesh::Stiffener& stiffener = mesh.stiffeners[i];
    const double length = length_of(model, model.beams[i]);
    if (stiffener.duty != structure::Duty::footing)
      extents[{stiffener.member, stiffener.size_x, stiffener.plating}] += length;
    if (const auto& haunch = stiffener.haunch)
      brackets[{stiffener.member, haunch->size.thickness}] += haunch->share * haunch->mean_depth() * length;
  }
  const MemberSizes member_sizes(design, false);
  std::vector<SteelItem> items;
  items.reserve(extents.size());
  for (const auto& [key, extent] : extents) {
    const auto [member, size_x, plating] = key;
    const vessel::Scantling size = member_sizes.built(member, {.size_x = size_x, .plating = plating});
    const vessel::Steel& steel = design.vessel.steel_of(member);
    items.push_back({member, size, size_x, extent, extent * unit_mass(size, steel), steel.name});
  }
  for (const auto& [key, area] : brackets) {
    const vessel::Steel& steel = design.vessel.steel_of(key.first);
    items.push_back(
        {vessel::Member::bracket, {key.second}, 0, area, area * unit_mass({key.second}, steel), steel.name});
  }
  return items;
}

std::map<vessel::Member, std::vector<SteelItem>> by_member(const std::vector<SteelItem>& items) {
  std::map<vessel::Member, std::vector<SteelItem>> members;
  for (const SteelItem& item : items) members[item.member].push_back(item);
  return members;
}

std::vector<SteelItem> by_size(const std::vector<SteelItem>& items) {
  std::map<std::tuple<std::string, double, double, std::string>, SteelItem> sizes;
  for (const SteelItem& item : items) {
    const auto [sum, is_new] =
        sizes.try_emplace({item.material, item.size.profile.area, item.size.thickness, item.size.name()}, item);
    if (is_new) continue;
    sum->second.extent += item.extent;
    sum->second.mass += item.mass;
  }
  std::vector<SteelItem> sums;
  sums.reserve(sizes.size());
  for (const auto& [size, sum] : sizes) sums.push_back(sum);
  return sums;
}

double total_mass(const std::vector<SteelItem>& items) {
  double mass = 0;
  for (const SteelItem& item : items) mass += item.mass;
  return mass;
}

}  // namespace mastori::analysis
