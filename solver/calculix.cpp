// CalculiX turns each shell and beam into one brick, and joins the bricks at a node rigidly. With plain steel that is
// far too stiff on a practical mesh. So each gets an orthotropic material that makes its brick act as the plate or the
// beam should. No factor in these is fitted, and the stiffness along the plate or the beam stays that of the steel.

#include <map>

#include <fmt/format.h>

#include "mastori/solver/export.hpp"

namespace mastori::solver {
namespace {

/// CalculiX reads 20 characters of a number.
std::string number(double value) { return fmt::format("{:.11e}", value); }

class Writer {
 public:
  explicit Writer(const Export& job)
      : job_(job), model_(job.model), next_element_(model_.shell_count() + model_.beam_count() + 1) {}

  std::string deck() {
    line("** Written by mastori, in N, mm and t.");
    line(
        "** The materials are orthotropic so that expanded shells and beams act as plates and beams: see "
        "docs/decks.md.");
    line("*HEADING\nModel: {}\n*NODE, NSET=NALL", deck_text(job_.title));
    for (int i = 0; i < model_.node_count(); ++i)
      line("{},{},{},{}", i + 1, number(model_.nodes[i].x), number(model_.nodes[i].y), number(model_.nodes[i].z));
    write_shells();
    write_beams();
    write_ties();
    line("*BOUNDARY");
    for (const auto& [freedom, displacement] : job_.supports)
      line("{0},{1},{1},{2}", freedom.node + 1, freedom.component + 1, number(displacement));
    for (const auto& [name, loads] : job_.cases) write_step(name, loads);
    return std::move(text_);
  }

 private:
  template <class... Values>
  void line(fmt::format_string<Values...> format, Values&&... values) {
    fmt::format_to(std::back_inserter(text_), format, std::forward<Values>(values)...);
    text_ += '\n';
  }

  /// `shear` is G12, G13 and G23. Nothing contracts through a plate or across a beam, since the joints would stop it.
  std::string material(const Material& steel, double poisson, const Vec3& shear) {
    const std::string constants =
        fmt::format("{0},{0},{0},{1},0,0,{2:.4e},{3:.4e}\n{4:.4e}\n*DENSITY\n{5}", number(steel.young), number(poisson),
                    shear.x, shear.y, shear.z, number(steel.density));
    const auto [entry, is_new] = materials_.try_emplace(constants, fmt::format("M{}", materials_.size() + 1));
    if (is_new) line("*MATERIAL, NAME={}\n*ELASTIC, TYPE=ENGINEERING CONSTANTS\n{}", entry->second, constants);
    return entry->second;
  }

  // A brick bends to one curvature only. MacNeal's residual bending flexibility, l²/12EI, makes up the rest in shear.
  std::string plate_material(const ShellSection& plate, double element_area) {
    const Material& steel = plate.material;
    const double residual = element_area * (1 - square(steel.poisson)) / (steel.young * square(plate.thickness));
    const double across = 1 / (1 / (plate.shear_factor * steel.shear) + residual);
    return material(steel, steel.poisson, {steel.shear, across, across});
  }

  // Bricks take shear on the whole section, and twist without warping.
  std::string beam_material(const Beam& beam) {
    const BeamSection& section = model_.beam_sections[beam.section];
    const Material& steel = section.material;
    const double residual =
        square(length_of(model_, beam)) / (12 * steel.young * (section.i1 + couple_inertia(model_, beam)));
    const double along_web = 1 / (section.area * (1 / (steel.shear * section.shear_area1) + residual));
    return material(steel, 0, {along_web, steel.shear * section.torsion / (section.i1 + section.i2), steel.shear});
  }

  void write_shells() {
    std::map<std::tuple<std::string, int, size_t>, std::vector<int>> sets;
    for (int i = 0; i < model_.shell_count(); ++i)
      sets[{job_.shell_groups[i], model_.shells[i].section, model_.shells[i].nodes().size()}].push_back(i);
    for (const auto& [key, shells] : sets) {
      const auto& [group, section, corners] = key;
      const std::string set = shell_sets_.emplace_back(fmt::format("{}_{}", group, ++sets_));
      line("*ELEMENT, TYPE=S{}, ELSET={}", corners, set);
      double area = 0;
      for (const int i : shells) {
        area += norm(area_vector(model_, model_.shells[i]));
        std::vector<int> numbers{i + 1};
        for (const int node : model_.shells[i].nodes()) numbers.push_back(node + 1);
        line("{}", fmt::join(numbers, ","));
      }
      const ShellSection& plate = model_.shell_sections[section];
      line("*SHELL SECTION, ELSET={}, MATERIAL={}\n{}", set,
           plate_material(plate, area / static_cast<double>(shells.size())), number(plate.thickness));
    }
  }

  void write_rod(int i) {
    const Beam& rod = model_.beams[i];
    const BeamSection& section = model_.beam_sections[rod.section];
    line("*ELEMENT, TYPE=SPRINGA, ELSET={0}_{1}\n{2},{3},{4}\n*SPRING, ELSET={0}_{1}\n\n{5}", job_.beam_groups[i],
         ++sets_, model_.shell_count() + i + 1, rod.nodes[0] + 1, rod.nodes[1] + 1,
         number(section.material.young * section.area / length_of(model_, rod)));
  }

  // CalculiX has no general section, so each rectangle of a profile is a beam of its own on the same nodes.
  void write_set_of_beams(const std::vector<int>& beams) {
    const Beam& first = model_.beams[beams.front()];
    const BeamSection& section = model_.beam_sections[first.section];
    const auto [along, web, across] = axes_of(model_, first);
    const std::string orientation = fmt::format("AXES_{}", ++sets_);
    line("*ORIENTATION, NAME={}\n{:.9f},{:.9f},{:.9f},{:.9f},{:.9f},{:.9f}", orientation, along.x, along.y, along.z,
         web.x, web.y, web.z);
    const double like_height = std::sqrt(12 * section.i1 / section.area);
    const std::vector<Rectangle> shape =
        section.shape.empty() ? std::vector{Rectangle{like_height, section.area / like_height}} : section.shape;
    for (const Rectangle& part : shape) {
      const std::string set = fmt::format("{}_{}", job_.beam_groups[beams.front()], ++sets_);
      line("*ELEMENT, TYPE=B31, ELSET={}", set);
      for (const int i : beams) {
        line("{},{},{}", &part == shape.data() ? model_.shell_count() + i + 1 : next_element_++,
             model_.beams[i].nodes[0] + 1, model_.beams[i].nodes[1] + 1);
      }
      // The offset is that of the nodes from the rectangle, in its heights.
      line("*BEAM SECTION, ELSET={}, MATERIAL={}, ORIENTATION={}, SECTION=RECT, OFFSET1={:.8f}\n{},{}\n{},{},{}", set,
           beam_material(first), orientation, -(dot(first.offsets[0], web) + part.y) / part.height, number(part.height),
           number(part.breadth), number(web.x), number(web.y), number(web.z));
    }
  }

  void write_beams() {
    std::map<std::tuple<std::string, int, std::array<long, 6>>, std::vector<int>> sets;
    for (int i = 0; i < model_.beam_count(); ++i) {
      const Beam& beam = model_.beams[i];
      if (model_.beam_sections[beam.section].i1 == 0) {
        write_rod(i);
        continue;
      }
      const Axes axes = axes_of(model_, beam);
      std::array<long, 6> pose{};
      for (int axis = 0; axis < 3; ++axis) {
        pose[axis] = std::lround(length_of(model_, beam) * axes.x[axis]);
        pose[3 + axis] = std::lround(1e5 * axes.y[axis]);
      }
      sets[{job_.beam_groups[i], beam.section, pose}].push_back(i);
    }
    for (const auto& [key, beams] : sets) write_set_of_beams(beams);
  }

  void write_ties() {
    if (!model_.ties.empty()) line("*EQUATION");
    for (const auto& [tied, tie] : model_.ties) {
      line("{}\n{},{},-1", tie.size() + 1, tied.node + 1, tied.component + 1);
      for (const auto& [followed, factor] : tie)
        line("{},{},{}", followed.node + 1, followed.component + 1, number(factor));
    }
  }

  void write_step(const std::string& name, const NodalField& loads) {
    line("** Case: {}\n*STEP\n*STATIC\n*CLOAD, OP=NEW", deck_text(name));
    for (int i = 0; i < model_.freedom_count(); ++i) {
      if (loads.values[i] != 0)
        line("{},{},{}", Freedom::at(i).node + 1, Freedom::at(i).component + 1, number(loads.values[i]));
    }
    for (const std::string& set : job_.prints_stresses ? shell_sets_ : std::vector<std::string>())
      line("*EL PRINT, ELSET={}\nS", set);
    line("*NODE PRINT, NSET=NALL\nU\n*NODE FILE, OUTPUT=2D\nU\n*END STEP");
  }

  const Export& job_;
  const Model& model_;
  std::string text_;
  std::map<std::string, std::string> materials_;
  std::vector<std::string> shell_sets_;
  int next_element_, sets_ = 0;
};

}  // namespace

std::string deck_text(std::string_view text) {
  constexpr size_t longest = 56;
  std::string plain;
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool starts_a_letter = (byte & 0xC0U) != 0x80U;
    if (plain.size() >= longest && starts_a_letter) break;
    plain += byte < ' ' || letter == '$' ? ' ' : letter;
  }
  return plain;
}

std::string calculix_deck(const Export& job) { return Writer(job).deck(); }

}  // namespace mastori::solver
