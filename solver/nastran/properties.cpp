#include <algorithm>
#include <utility>

#include "mastori/solver/nastran/bulk.hpp"

namespace mastori::solver::nastran {
namespace {

Material material(const Bulk& bulk, const Card& property, int field, const Message& label) {
  const Card& card = bulk.referred(Family::material, property, field, label);
  Material found{card.size_in(2, "E", 0), card.size_in(3, "G", 0), card.real(4, "NU", 0),
                 bulk.mass_factor * card.size_in(5, "RHO", 0)};
  bulk.ledger.ignore(card, 6, 12, "A, TREF, GE, ST, SC, SS");
  if (card.blank(2) && card.blank(3)) card.refuse(2, "E and G are both blank", "Give one of them");
  if (card.blank(2) && !card.blank(4)) found.young = 2 * (1 + found.poisson) * found.shear;
  if (card.blank(3) && !card.blank(4)) found.shear = found.young / (2 * (1 + found.poisson));
  if (card.blank(4) && found.young > 0 && found.shear > 0) found.poisson = found.young / (2 * found.shear) - 1;
  if (found.poisson <= -1 || (found.poisson > 0.5 && (!card.blank(4) || property.name() == "PSHELL"))) {
    card.refuse(4, message("Poisson's ratio is {:g}", found.poisson), "Keep it above -1 and at most 0.5");
  }
  return found;
}

std::vector<SectionPoint> stress_points(const Card& card, int first) {
  std::vector<SectionPoint> points;
  for (int field = first; field < first + 8; field += 2)
    points.push_back(
        {card.real(field, message("a stress point"), 0), card.real(field + 1, message("a stress point"), 0)});
  if (std::ranges::all_of(points, [](const SectionPoint& point) { return point.y == 0 && point.z == 0; }))
    points.clear();
  return points;
}

BeamSection bar(const Card& card, Ledger& ledger) {
  BeamSection section{.area = card.size_in(3, "A", 0),
                      .i1 = card.size_in(4, "I1", 0),
                      .i2 = card.size_in(5, "I2", 0),
                      .i12 = card.real(19, "I12", 0),
                      .torsion = card.size_in(6, "J", 0),
                      .extra_mass = card.size_in(7, "NSM", 0),
                      .corners = stress_points(card, 9)};
  if (section.i12 != 0) {
    ledger.ignore(card, 17, 18, "K1, K2");  // as Nastran does
    return section;
  }
  section.shear_area1 = card.size_in(17, "K1", 0) * section.area;
  section.shear_area2 = card.size_in(18, "K2", 0) * section.area;
  return section;
}

/// From the fields after K1 and K2. Its stress points are given from the shear centre.
void place_the_centroid(const Card& card, int first, BeamSection& section) {
  const auto point = [&](int field) {
    const SectionPoint at{card.real(field, message("an offset"), 0), card.real(field + 1, message("an offset"), 0)};
    if (card.real(field + 2, message("an offset"), at.y) != at.y ||
        card.real(field + 3, message("an offset"), at.z) != at.z)
      card.refuse_unsupported(field + 2, "a tapered beam");
    return at;
  };
  const SectionPoint mass = point(first);
  const SectionPoint centroid = point(first + 4);
  if (section.extra_mass > 0 && (mass.y != centroid.y || mass.z != centroid.z))
    card.refuse_unsupported(first, "a non-structural mass off the centroid");
  section.shear_centre = {-centroid.y, -centroid.z};
  for (SectionPoint& corner : section.corners) corner = {corner.y - centroid.y, corner.z - centroid.z};
}

BeamSection prismatic_beam(const Card& card, Ledger& ledger) {
  BeamSection section{.area = card.size_in(3, "A"),
                      .i1 = card.size_in(4, "I1"),
                      .i2 = card.size_in(5, "I2"),
                      .i12 = card.real(6, "I12", 0),
                      .torsion = card.size_in(7, "J", 0),
                      .extra_mass = card.size_in(8, "NSM", 0)};
  const auto is_station = [&](int field) { return card.says(field, "YES YESA NO"); };
  int line = 9;
  if (!is_station(line)) section.corners = stress_points(card, std::exchange(line, 17));
  for (; is_station(line); line += card.word(line) == "YES" ? 16 : 8) {
    card.real(line + 1, "X/XB");
    if (card.says(line, "YES")) std::ranges::copy(stress_points(card, line + 8), std::back_inserter(section.corners));
    for (int i = 2; i < 8; ++i) {
      const double at_start = card.real(1 + i, message("a property"), 0);
      if (card.real(line + i, message("a property"), at_start) != at_start)
        card.refuse_unsupported(line + i, "a tapered beam");
    }
  }
  section.shear_area1 = card.size_in(line, "K1", 1) * section.area;
  section.shear_area2 = card.size_in(line + 1, "K2", 1) * section.area;
  ledger.ignore(card, line + 2, line + 3, "S1, S2");
  section.twist_mass = card.size_in(line + 4, "NSI", 0);
  if (card.size_in(line + 5, "NSI", section.twist_mass) != section.twist_mass)
    card.refuse_unsupported(line + 5, "a tapered beam");
  card.require_zero(line + 6, line + 7, "a section's warping");
  place_the_centroid(card, line + 8, section);
  return section;
}

}  // namespace

ShellSection shell_section(const Bulk& bulk, const Card& property) {
  if (property.blank(2)) property.refuse_unsupported(2, "a shell without MID1");
  ShellSection section{material(bulk, property, 2, "MID1"), property.size_in(3, "T", 0), 0, 0,
                       bulk.mass_factor * property.size_in(8, "NSM", 0)};
  if (property.integer(4, "MID2", 0) < 0) property.refuse_unsupported(4, "plane strain");
  if (property.integer(4, "MID2", 0) > 0) {
    const Material bending = material(bulk, property, 4, "MID2");
    if (bending.young != section.material.young || bending.shear != section.material.shear ||
        bending.poisson != section.material.poisson) {
      property.refuse_unsupported(4, "a bending material other than the membrane's");
    }
    section.bending_factor = property.size_in(5, "12I/T**3", 1);
  }
  if (property.integer(6, "MID3", 0) != 0 && section.material.shear > 0) {
    section.shear_factor =
        property.size_in(7, "TS/T", 0.833333) * material(bulk, property, 6, "MID3").shear / section.material.shear;
  }
  property.pass_over(5, 5);  // each is idle without its material
  property.pass_over(7, 7);
  if (!property.blank(9) || !property.blank(10))
    section.fibres = {property.real(9, "Z1", -section.thickness / 2), property.real(10, "Z2", section.thickness / 2)};
  property.require_zero(11, 11, Message::verbatim("MID4"));
  return section;
}

BeamSection beam_section(const Bulk& bulk, const Card& property) {
  BeamSection section;
  if (property.name() == "PROD") {
    section = {.area = property.size_in(3, "A"),
               .torsion = property.size_in(4, "J", 0),
               .extra_mass = property.size_in(6, "NSM", 0)};
    section.unit_shear.torque = std::abs(property.real(5, "C", 0)) / (section.torsion > 0 ? section.torsion : 1);
  } else {
    section = property.name() == "PBAR"    ? bar(property, bulk.ledger)
              : property.name() == "PBEAM" ? prismatic_beam(property, bulk.ledger)
                                           : library_section(property);
  }
  if (section.i12 != 0 && square(section.i12) >= section.i1 * section.i2) {
    property.refuse(1, "no section has these I1, I2 and I12", "Keep the square of I12 below I1 times I2");
  }
  if (section.area + section.i1 + section.i2 + section.torsion == 0)
    property.refuse(3, "it has no area and no inertia", "Give it a section");
  section.material = material(bulk, property, 2, "MID");
  section.extra_mass *= bulk.mass_factor;
  // In Nastran a CBAR has neither of these.
  section.lies_on_its_shear_centre = property.name().starts_with("PBEAM");
  if (section.lies_on_its_shear_centre)
    section.twist_mass = bulk.mass_factor * section.twist_mass + section.material.density * (section.i1 + section.i2);
  return section;
}

}  // namespace mastori::solver::nastran
