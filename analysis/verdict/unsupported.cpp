#include <algorithm>

#include "mastori/analysis/loads/load_cases.hpp"
#include "mastori/analysis/verdict/grounds.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::analysis {
namespace {

using structure::Structure;
using vessel::Station;
using Found = std::vector<VesselFinding>;

void add(const Message& text, const Vec3& at, Found& found) {
  if (std::ranges::count(found, text, &VesselFinding::message) == 0) found.push_back({"unsupported", false, text, at});
}

/// Whether a beam, a girder or a longitudinal of a deck passes under a rectangle.
bool is_over_a_profile(const Structure& structure, int deck, const vessel::Range& x, const vessel::Range& y) {
  return std::ranges::any_of(structure.stiffeners, [&](const structure::Stiffener& stiffener) {
    return structure.surfaces[stiffener.surface].is_of_deck(deck) &&
           structure::breadth_of({stiffener.path}).overlap(y) >= 0 &&
           x.overlap({stiffener.path.front().x, stiffener.path.back().x}) >= -vessel::frame_tolerance;
  });
}

/// A weight counts as heavy if it presses harder than the sea does on a deck.
void find_under(const rules::Design& design, const vessel::Weight& weight, Found& found) {
  const std::array footprint = footprint_of(design, weight);
  const vessel::Range& x = footprint[0];
  const vessel::Range& y = footprint[1];
  const int carrier = weight.on_part.value_or(vessel::main_deck);
  if (gravity * weight.mass <= rules::least_heavy_deck_load * x.length() * y.length() ||
      std::ranges::count(design.vessel.girders, carrier, &vessel::Girder::part) > 0)
    return;
  const Station& nearest = *design.layout.nearest(
      x.middle(), [&](const Station& station) { return weight.on_deck ? !station.bare : !station.between_floors(); });
  if (weight.on_deck &&
      (is_over_a_profile(*design.structure, carrier, x, y) || design.layout.in_hatch(x.middle(), y.middle())))
    return;
  if (x.holds(nearest.x, vessel::frame_tolerance) && (!weight.on_deck || nearest.bulkhead)) return;
  const auto is_under_it = [&](double at) { return y.holds(at) || y.holds(-at); };
  if (!weight.on_deck && (y.holds(0) || std::ranges::any_of(nearest.side_girders, is_under_it))) return;
  add(message("\"{}\" stands on no frame, beam or girder", weight.name), weight.centre, found);
}

void find_under_pillars(const Structure& structure, Found& found) {
  for (const structure::Pillar& pillar : structure.pillars) {
    for (const Vec3& end : pillar.ends) {
      if (!is_backed(structure, end, 0.99 * structure.tolerance, std::nullopt))
        add(message("a pillar lands on bare plating at x = {:g}, y = {:g}, z = {:.2f}", end.x, end.y, end.z), end,
            found);
    }
  }
}

void find_under_spars(const rules::Design& design, Found& found) {
  const Structure& structure = *design.structure;
  for (const structure::Spar& spar : structure.spars) {
    const double radius = design.schedule.at(spar.member, 0).profile.height / 2 * mesh::mm;
    for (const int joint : spar.joints) {
      const auto& [at, on_plating] = structure.joints[joint];
      if (!on_plating || is_backed(structure, at, std::max(radius, 0.05), std::nullopt)) continue;
      add(message("\"{}\" lands on bare plating at x = {:g}, y = {:g}, z = {:.2f}",
                  design.vessel.parts[part_of(spar.member).value_or(0)].name, at.x, at.y, at.z),
          at, found);
    }
  }
}

void find_under_blocks(const rules::Design& design, Found& found) {
  const Structure& structure = *design.structure;
  for (const vessel::Gear& gear : design.vessel.gear) {
    const auto holds_it = [&](const structure::SparJoint& joint) { return distance(joint.at, gear.at) < 0.155; };
    if (std::ranges::any_of(structure.joints, holds_it) || is_backed(structure, gear.at, 0.1, std::nullopt)) continue;
    add(message("\"{}\" lands on bare plating at x = {:g}, y = {:g}, z = {:.2f}", gear.name, gear.at.x, gear.at.y,
                gear.at.z),
        gear.at, found);
  }
}

/// A house's wall is on bare plating if most of its stiffeners are.
void find_under_walls(const rules::Design& design, Found& found) {
  const Structure& structure = *design.structure;
  std::map<int, std::vector<Vec3>> feet;
  for (const structure::Stiffener& stiffener : structure.stiffeners) {
    if (structure.surfaces[stiffener.surface].role == structure::Role::house_wall && !stiffener.frames_an_opening)
      feet[stiffener.surface].push_back(stiffener.path.front());
  }
  for (auto& [surface, points] : feet) {
    const std::optional<int> part = structure.surfaces[surface].part();
    const size_t all = points.size();
    std::erase_if(points,
                  [&](const Vec3& foot) { return is_backed(structure, foot, 0.99 * structure.tolerance, part); });
    if (2 * points.size() <= all) continue;
    const Vec3& at = points[points.size() / 2];
    add(message("\"{}\" lands on bare plating at x = {:g}, y = {:g}, z = {:.2f}",
                design.vessel.parts[part.value_or(0)].name, at.x, at.y, at.z),
        at, found);
  }
}

void find_under_girders(const rules::Design& design, Found& found) {
  for (const structure::Stiffener& girder : design.structure->stiffeners) {
    if (girder.bears || !is_a_girder(girder.duty) || girder.frames_an_opening) continue;
    add(message("no two walls, webs or pillars hold {}, so it shortens no span",
                title_of(design.vessel.parts, girder.member)),
        girder.path.front(), found);
  }
}

}  // namespace

std::vector<VesselFinding> unsupported(const rules::Design& design) {
  Found found;
  for (const vessel::Weight& weight : all_weights(design.vessel)) find_under(design, weight, found);
  find_under_pillars(*design.structure, found);
  find_under_spars(design, found);
  find_under_blocks(design, found);
  find_under_walls(design, found);
  find_under_girders(design, found);
  return found;
}

}  // namespace mastori::analysis
