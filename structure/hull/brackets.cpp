#include <algorithm>

#include "mastori/structure/hull/members.hpp"

namespace mastori::structure {
namespace {

using vessel::BracketKind;

/// The ends of a frame or beam of the hull at which it meets the other of its ring.
std::vector<Vec3> knees_of(const Structure& structure, const Stiffener& own, Duty beam, Duty frame) {
  std::vector<Vec3> corners;
  if (part_of(own.member) || (own.duty != beam && own.duty != frame)) return corners;
  for (const Stiffener& other : structure.stiffeners) {
    if (other.station != own.station || other.duty != (own.duty == beam ? frame : beam)) continue;
    for (const Vec3& end : {own.path.front(), own.path.back()}) {
      if (std::min(distance(end, other.path.front()), distance(end, other.path.back())) < round_off)
        corners.push_back(end);
    }
  }
  return corners;
}

std::vector<Vec3> foot_of(const Slipway& slipway, const Stiffener& frame) {
  const vessel::Station& station = slipway[frame.station];
  if (frame.duty == Duty::frame && frame.ends_on_a_longitudinal) return {frame.path.front()};
  if (frame.duty != Duty::frame || !station.floor || !has_a_floor(slipway, frame.station)) return {};
  const Vec3 edge = station.shell.at(station.floor->edge);
  const Vec3 own = frame.path.back().y < 0 ? mirrored(edge) : edge;
  return girth_on(frame.path, own) ? std::vector{own} : std::vector<Vec3>();
}

/// Where it meets a bulkhead.
std::vector<Vec3> girder_ends(const Slipway& slipway, const Stiffener& girder) {
  std::vector<Vec3> corners;
  if (!is_a_girder(girder.duty) || slipway.structure.surfaces[girder.surface].part()) return corners;
  for (int i = girder.station; i <= girder.last_station(); ++i) {
    if (slipway[i].bulkhead) corners.push_back(girder.path.points()[i - girder.station]);
  }
  return corners;
}

std::vector<Vec3> stiffener_ends(const Structure& structure, const Stiffener& stiffener) {
  std::vector<Vec3> corners;
  const Role role = structure.surfaces[stiffener.surface].role;
  if (stiffener.duty != Duty::stiffener || (role != Role::bulkhead && role != Role::transom)) return corners;
  if (!stiffener.free_ends[0]) corners.push_back(stiffener.path.front());
  if (!stiffener.free_ends[1]) corners.push_back(stiffener.path.back());
  return corners;
}

std::vector<Vec3> corners_for(BracketKind kind, const Slipway& slipway, const Stiffener& stiffener) {
  switch (kind) {
    case BracketKind::beam_knee: return knees_of(slipway.structure, stiffener, Duty::beam, Duty::frame);
    case BracketKind::web_knee: return knees_of(slipway.structure, stiffener, Duty::web_beam, Duty::web_frame);
    case BracketKind::frame_foot: return foot_of(slipway, stiffener);
    case BracketKind::girder_end: return girder_ends(slipway, stiffener);
    case BracketKind::stiffener_end: break;
  }
  return stiffener_ends(slipway.structure, stiffener);
}

}  // namespace

void add_brackets(const Slipway& slipway) {
  Structure& structure = slipway.structure;
  for (const auto& [kind, size] : slipway.vessel.structure.brackets) {
    const double share = kind == BracketKind::beam_knee || kind == BracketKind::web_knee ? 0.5 : 1;
    bool has_any = false;
    for (Stiffener& stiffener : structure.stiffeners) {
      for (const Vec3& corner : corners_for(kind, slipway, stiffener)) {
        stiffener.brackets.push_back({kind, corner, size, share});
        has_any = true;
      }
    }
    if (has_any) continue;
    warn(structure.notes, slipway.vessel.place_of("brackets." + std::string(name_of(kind))),
         message("she has no place for a bracket of the kind {}", name_of(kind)));
  }
}

}  // namespace mastori::structure
