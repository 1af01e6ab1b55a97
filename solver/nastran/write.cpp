#include <map>

#include <fmt/format.h>

#include "mastori/solver/export.hpp"

namespace mastori::solver {
namespace {

/// One large field.
struct Field {
  std::string text;

  Field() = default;
  Field(int value) : text(std::to_string(value)) {}  // NOLINT(google-explicit-constructor): cards are written as lists
  Field(double value) {                              // NOLINT(google-explicit-constructor)
    if (std::abs(value) < 1e-99) value = 0;
    text = fmt::format("{:.10g}", value);
    if (text.find('e') != std::string::npos) text = fmt::format("{:.9E}", value);
    if (text.find('.') == std::string::npos) text += '.';
  }
};

double rounded(double value, int digits) {
  if (value == 0) return 0;
  const double step = std::pow(10.0, std::floor(std::log10(std::abs(value))) + 1 - digits);
  return step * std::round(value / step);
}

class Writer {
 public:
  explicit Writer(const Export& job) : job_(job), model_(job.model) {}

  std::string deck(Notices& warnings) {
    text_ = "$ Written by mastori, in N, mm and t. The cases are in balance, and the supports carry nothing.\n";
    text_ += fmt::format(
        "SOL 101\nCEND\nTITLE = {}\nECHO = NONE\nDISPLACEMENT = ALL\nSPCFORCES = ALL\nSTRESS = ALL\nSPC = 1\n",
        deck_text(job_.title));
    for (size_t i = 0; i < job_.cases.size(); ++i)
      text_ += fmt::format("SUBCASE {0}\n  LABEL = {1}\n  LOAD = {0}\n", i + 1, deck_text(job_.cases[i].first));
    text_ += "BEGIN BULK\n";
    for (int i = 0; i < model_.node_count(); ++i)
      card("GRID", {i + 1, {}, model_.nodes[i].x, model_.nodes[i].y, model_.nodes[i].z});
    for (int i = 0; i < model_.shell_count(); ++i) write_shell(i);
    for (int i = 0; i < model_.beam_count(); ++i) write_beam(i);
    for (const auto& [freedom, displacement] : job_.supports)
      card("SPC", {1, freedom.node + 1, freedom.component + 1, displacement});
    for (int i = 0; i < std::ssize(job_.cases); ++i) write_loads(i + 1, job_.cases[i].second);
    if (too_soft_ > 0) {
      warn(warnings, {},
           message("{} of the {} beams are too long for a CBAR to be as stiff as they are with their plating; a "
                   "finer mesh mends that",
                   too_soft_, model_.beam_count()));
    }
    return std::move(text_) + "ENDDATA\n";
  }

 private:
  void card(std::string_view name, const std::vector<Field>& fields) {
    // Large fields come in pairs of lines.
    for (size_t first = 0; first < (fields.size() + 7) / 8 * 8; first += 4) {
      fmt::format_to(std::back_inserter(text_), "{:<8}", first == 0 ? fmt::format("{}*", name) : "*");
      for (size_t i = first; i < std::min(first + 4, fields.size()); ++i)
        fmt::format_to(std::back_inserter(text_), "{:>16}", fields[i].text);
      text_.erase(text_.find_last_not_of(' ') + 1) += '\n';
    }
  }

  int material(const Material& steel) {
    const auto [entry, is_new] =
        materials_.try_emplace({steel.young, steel.poisson, steel.density}, std::ssize(materials_) + 1);
    if (is_new) card("MAT1", {entry->second, steel.young, {}, steel.poisson, steel.density});
    return entry->second;
  }

  /// The property's number, and whether its card is still to be written.
  std::pair<int, bool> property(const std::string& group, int section, double variant = 0) {
    const auto [entry, is_new] = properties_.try_emplace({group, section, variant}, std::ssize(properties_) + 1);
    if (is_new) text_ += fmt::format("$ {}\n", group);
    return {entry->second, is_new};
  }

  void write_shell(int i) {
    const Shell& shell = model_.shells[i];
    const ShellSection& section = model_.shell_sections[shell.section];
    const int steel = material(section.material);
    const auto [number, is_new] = property(job_.shell_groups[i], shell.section);
    if (is_new)
      card("PSHELL", {number, steel, section.thickness, steel, section.bending_factor, steel, section.shear_factor,
                      section.extra_mass});
    std::vector<Field> fields{i + 1, number};
    for (const int node : shell.nodes()) fields.emplace_back(node + 1);
    card(shell.nodes().size() == 4 ? "CQUAD4" : "CTRIA3", fields);
  }

  // A CBAR knows nothing of the plating that stiffens its sway. A larger shear factor gives it the same stiffness,
  // up to that of a bar which is rigid in shear.
  double shear_factor_with_plating(const Beam& beam) {
    const BeamSection& section = model_.beam_sections[beam.section];
    const double couple = couple_inertia(model_, beam);
    if (couple == 0 || section.shear_area1 == 0) return section.shear_area1 / section.area;
    const double gained = square(length_of(model_, beam)) * section.material.shear / (12 * section.material.young) *
                          (1 / section.i1 - 1 / (section.i1 + couple));
    const double flexibility = rounded(1 - gained * section.shear_area1, 3);
    if (flexibility <= 0) ++too_soft_;
    return flexibility <= 0 ? 0 : section.shear_area1 / section.area / flexibility;
  }

  static Field pin_flags(const std::bitset<6>& pins) {
    int digits = 0;
    for (int component = 0; component < 6; ++component) digits = pins[component] ? 10 * digits + component + 1 : digits;
    return digits > 0 ? Field(digits) : Field();
  }

  void write_beam(int i) {
    const Beam& beam = model_.beams[i];
    const BeamSection& section = model_.beam_sections[beam.section];
    const int steel = material(section.material);
    const int element = model_.shell_count() + i + 1;
    const double shear_factor = shear_factor_with_plating(beam);
    const auto [number, is_new] = property(job_.beam_groups[i], beam.section, shear_factor);
    if (section.i1 == 0) {
      if (is_new) card("PROD", {number, steel, section.area, section.torsion, {}, section.extra_mass});
      card("CROD", {element, number, beam.nodes[0] + 1, beam.nodes[1] + 1});
      return;
    }
    if (is_new) {
      std::vector<Field> fields{number,     steel,           section.area,       section.i1,
                                section.i2, section.torsion, section.extra_mass, {}};
      for (size_t point = 0; point < 4; ++point) {
        const SectionPoint corner =
            section.corners.empty() ? SectionPoint() : section.corners[point * section.corners.size() / 4];
        fields.insert(fields.end(), {corner.y, corner.z});
      }
      fields.insert(fields.end(), {shear_factor, section.shear_area2 / section.area});
      card("PBAR", fields);
    }
    const auto& [start, end] = beam.offsets;
    card("CBAR", {element,
                  number,
                  beam.nodes[0] + 1,
                  beam.nodes[1] + 1,
                  beam.web.x,
                  beam.web.y,
                  beam.web.z,
                  {},
                  pin_flags(beam.pins[0]),
                  pin_flags(beam.pins[1]),
                  start.x,
                  start.y,
                  start.z,
                  end.x,
                  end.y,
                  end.z});
  }

  void write_loads(int set, const NodalField& loads) {
    for (int node = 0; node < model_.node_count(); ++node) {
      for (const auto& [name, load] : {std::pair("FORCE", loads.linear(node)), {"MOMENT", loads.angular(node)}}) {
        if (load != Vec3{}) card(name, {set, node + 1, {}, 1.0, load.x, load.y, load.z});
      }
    }
  }

  const Export& job_;
  const Model& model_;
  std::string text_;
  std::map<std::array<double, 3>, int> materials_;
  std::map<std::tuple<std::string, int, double>, int> properties_;
  int too_soft_ = 0;
};

}  // namespace

std::string nastran_deck(const Export& job, Notices& warnings) { return Writer(job).deck(warnings); }

}  // namespace mastori::solver
