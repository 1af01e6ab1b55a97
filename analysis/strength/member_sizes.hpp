#pragma once

#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/rules/buckling.hpp"
#include "mastori/rules/sites.hpp"

namespace mastori::analysis {

/// Where a piece of a member gets its size and its span from.
struct Location {
  int station = 0;
  double size_x = 0;
  vessel::Member plating{};  ///< under a profile
  double column_length = 0;  ///< of a pillar or a spar
};

inline Location location_of(const mesh::Stiffener& stiffener) {
  return {stiffener.station, stiffener.size_x, stiffener.plating, stiffener.column_length};
}

/// The sizes of a design's members, as the checks on a mesh need them.
class MemberSizes {
 public:
  /// The design is as built, and must outlive this. With `corroded`, the mesh has its net sizes.
  MemberSizes(const rules::Design& design, bool corroded) : design_(design), spans_(design), corroded_(corroded) {}

  const rules::Design& design() const { return design_; }
  const vessel::Steel& steel() const { return design_.vessel.steel; }
  const vessel::Steel& steel(vessel::Member member) const { return design_.vessel.steel_of(member); }

  vessel::Scantling built(vessel::Member member, const Location& location) const;
  /// What the mesh has for a size as built.
  vessel::Scantling modelled(const vessel::Scantling& built, vessel::Member member = {}) const;
  /// Without its corrosion addition.
  vessel::Scantling net(const vessel::Scantling& built, vessel::Member member) const;

  /// A profile of some size as built, on the plating at a location: as the mesh has it, and net for buckling.
  rules::StiffenedStrip modelled_strip(vessel::Member member, const Location& location,
                                       const vessel::Scantling& built) const;
  rules::StiffenedStrip net_strip(vessel::Member member, const Location& location,
                                  const vessel::Scantling& built) const;

 private:
  const rules::Design& design_;
  rules::ProfileSpans spans_;
  bool corroded_;
};

}  // namespace mastori::analysis
