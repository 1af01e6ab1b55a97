#include "mastori/mesh/sections.hpp"

namespace mastori::mesh {
namespace {

using structure::Duty;
using vessel::Profile;

/// A flat bar lies across the web that it is the face of.
Profile as_face(const Profile& bar) {
  return bar.kind == vessel::ProfileKind::flat_bar ? vessel::flat_bar(bar.web, bar.height) : bar;
}

std::vector<solver::SectionPoint> corners_of(const Profile& profile) {
  const double top = (profile.height - profile.centroid) * mm;
  if (profile.kind == vessel::ProfileKind::pipe) {
    std::vector<solver::SectionPoint> round(16);
    for (int i = 0; i < 16; ++i) round[i] = {top * std::cos(22.5 * degree * i), top * std::sin(22.5 * degree * i)};
    return round;
  }
  const double toe = -profile.centroid * mm;
  const double top_edge = profile.top_breadth() / 2 * mm;
  const double toe_edge = profile.web / 2 * mm;
  return {{top, top_edge}, {top, -top_edge}, {toe, -toe_edge}, {toe, toe_edge}};
}

std::vector<solver::Rectangle> rectangles_of(const Profile& profile) {
  if (profile.kind == vessel::ProfileKind::pipe) {
    // Two rectangles that cross, and have its area and its inertia.
    const double squares = 24 * profile.inertia / profile.area;
    const double sum = std::sqrt(squares + profile.area) / 2 * mm;
    const double difference = std::sqrt(std::max(0.0, squares - profile.area)) / 2 * mm;
    return {{sum + difference, sum - difference}, {sum - difference, sum + difference}};
  }
  const double clear = profile.height - profile.flange_thickness;
  std::vector<solver::Rectangle> shape{{clear * mm, profile.web * mm, (clear / 2 - profile.centroid) * mm}};
  if (profile.flange > 0) {
    shape.push_back(
        {profile.flange_thickness * mm, profile.flange * mm, ((clear + profile.height) / 2 - profile.centroid) * mm});
  }
  return shape;
}

/// Gives an offset profile the inertia that it has with its plating, to lie on the plating's plane. The plating's own
/// elements keep its area.
void take_in_plating(solver::BeamSection& section, double offset, double breadth, double thickness) {
  const double plating = breadth * thickness;
  const double above_neutral_axis = offset * plating / (plating + section.area);
  section.i1 += section.area * offset * above_neutral_axis;
  for (solver::SectionPoint& corner : section.corners) corner.y += above_neutral_axis;
  section.shape.clear();
}

/// Of a profile on its plating, with a plate lapped on its web to some depth. All in mm.
double inertia_with(const Profile& profile, double depth, double thickness, double breadth, double plating) {
  Vec3 sums;  // of area, and of its first and second moments
  const auto add = [&](double area, double at, double own) { sums += Vec3{area, area * at, area * at * at + own}; };
  add(breadth * plating, -plating / 2, 0);
  add(profile.area, profile.centroid, profile.inertia);
  add(depth * thickness, depth / 2, thickness * depth * square(depth) / 12);
  return sums.z - square(sums.y) / sums.x;
}

/// The element bends as much under an even moment as the tapering bracket lets it. Its stress is still the profile's.
void add_haunch(solver::BeamSection& section, const Haunch& haunch, const Profile& profile, double breadth,
                double plating) {
  constexpr int steps = 16;
  const double thickness = haunch.size.thickness;
  double flexibility = 0;
  for (int i = 0; i < steps; ++i)
    flexibility +=
        1 / inertia_with(profile, haunch.depth_at((i + 0.5) / steps) / mm, thickness, breadth, plating) / steps;
  section.i1 += (1 / flexibility - inertia_with(profile, 0, 0, breadth, plating)) * square(mm * mm);
  section.extra_mass = haunch.share * section.material.density * thickness * mm * haunch.mean_depth();
  section.shape.clear();
}

/// To a hundredth of a millimetre.
std::array<long, 3> key_of(const std::optional<Haunch>& haunch) {
  if (!haunch) return {};
  return {std::lround(1e5 * haunch->depth_at(0)), std::lround(1e5 * haunch->from_the_corner.length()),
          std::lround(1e3 * (haunch->size.thickness + 100 * haunch->share))};
}

solver::BeamSection beam_section(const Profile& profile, const solver::Material& steel) {
  constexpr double mm2 = mm * mm;
  return {.material = steel,
          .area = profile.area * mm2,
          .i1 = profile.inertia * mm2 * mm2,
          .i2 = profile.lateral_inertia() * mm2 * mm2,
          .torsion = profile.torsion_constant() * mm2 * mm2,
          .shear_area1 = 5.0 / 6 * profile.web_area() * mm2,
          .shear_area2 = 5.0 / 6 * profile.area * mm2,
          .corners = corners_of(profile),
          .shape = rectangles_of(profile)};
}

}  // namespace

Sections::Sections(const vessel::Steel& steel, const vessel::Parts& parts, double frame_spacing,
                   const vessel::Schedule& schedule, const MeshSettings& settings, solver::Model& model)
    : frame_spacing_(frame_spacing),
      schedule_(schedule),
      settings_(settings),
      model_(model),
      steel_(steel),
      parts_(parts) {}

solver::Material Sections::material_for(vessel::Member member) const {
  const vessel::Steel& own = material_of(parts_, steel_, member);
  return solver::isotropic(own.young * megapascal, own.poisson, own.density);
}

// A weightless square bar, so short and thick that it is as good as rigid.
Sections::Entry Sections::of_a_footing() {
  if (!footing_) {
    footing_ = static_cast<int>(model_.beam_sections.size());
    model_.beam_sections.push_back(
        beam_section(vessel::flat_bar(150, 150), solver::isotropic(steel_.young * megapascal, steel_.poisson)));
  }
  return {*footing_};
}

double size_position(const structure::Structure& structure, int station, bool in_a_bay) {
  return (structure.stations[station] + structure.stations[station + (in_a_bay ? 1 : 0)]) / 2;
}

int Sections::of(const Plate& plate) {
  // A fin stands for both sides of the hull.
  const double thickness = (plate.part == Part::fin ? 2 : 1) * schedule_.at(plate.member, plate.size_x).thickness;
  const auto [entry, is_new] = plates_.try_emplace({thickness, material_of(parts_, steel_, plate.member).name},
                                                   std::ssize(model_.shell_sections));
  if (is_new) model_.shell_sections.push_back({material_for(plate.member), thickness * mm});
  return entry->second;
}

Sections::Entry Sections::of(const Stiffener& stiffener) {
  if (stiffener.duty == Duty::footing) return of_a_footing();
  const double x = stiffener.size_x;
  const double plating = schedule_.at(stiffener.plating, x).thickness;
  const bool is_face = stiffener.duty == Duty::face_bar;
  const Profile profile = is_face ? as_face(schedule_.profile_at(stiffener.member, stiffener.plating, x))
                                  : schedule_.at(stiffener.member, x).profile;
  const double breadth =
      settings_.effective_breadth ? settings_.effective_breadth(stiffener.member, stiffener.station) : 0;
  const auto [entry, is_new] =
      profiles_.try_emplace({stiffener.member, profile.name, plating, breadth, key_of(stiffener.haunch)});
  if (!is_new) return entry->second;

  solver::BeamSection section = beam_section(profile, material_for(stiffener.member));
  if (stiffener.haunch) add_haunch(section, *stiffener.haunch, profile, frame_spacing_ / mm, plating);
  double offset = profile.centroid * mm;
  if (stands_free(stiffener.duty)) {
    if (stiffener.duty != Duty::spar) section = {.material = section.material, .area = section.area};  // a rod
    offset = 0;
  } else if (!is_face && breadth > 0) {
    take_in_plating(section, offset + plating / 2 * mm, breadth, plating * mm);
    offset = 0;
  } else if (!is_face) {
    section.plating_area = frame_spacing_ * plating * mm;
    offset += plating / 2 * mm;
  }
  model_.beam_sections.push_back(section);
  return entry->second = {static_cast<int>(model_.beam_sections.size()) - 1, offset, profile.web_area() * mm * mm};
}

}  // namespace mastori::mesh
