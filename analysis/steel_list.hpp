#pragma once

#include "mastori/analysis/strength/member_sizes.hpp"
#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::analysis {

/// So much of one member in one size, as built.
struct SteelItem {
  vessel::Member member{};
  vessel::Scantling size;
  double size_x = 0;
  double extent = 0;     ///< m² of plate, or m of a profile
  double mass = 0;       ///< t
  std::string material;  ///< if it is not the hull's
};

/// In t for each m² of plate or m of profile.
double unit_mass(const vessel::Scantling& size, const vessel::Steel& steel);

/// One item for each member, frame or bay, and size.
std::vector<SteelItem> steel_list(const rules::Design& design, const mesh::HullMesh& mesh);

std::map<vessel::Member, std::vector<SteelItem>> by_member(const std::vector<SteelItem>& items);
/// Summed for each size, whatever the member: plates and then profiles, lightest first.
std::vector<SteelItem> by_size(const std::vector<SteelItem>& items);
double total_mass(const std::vector<SteelItem>& items);

}  // namespace mastori::analysis
