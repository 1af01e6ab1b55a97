// Judges each panel of plating for buckling, from the means of its mid-surface stresses.

#include <algorithm>

#include "mastori/analysis/flat_panel.hpp"
#include "mastori/analysis/stresses.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

using vessel::Member;

/// Of a stress in VTK's order, between two directions.
double component(const std::array<float, 6>& stress, const Vec3& a, const Vec3& b) {
  return stress[0] * a.x * b.x + stress[1] * a.y * b.y + stress[2] * a.z * b.z + stress[3] * (a.x * b.y + a.y * b.x) +
         stress[4] * (a.y * b.z + a.z * b.y) + stress[5] * (a.x * b.z + a.z * b.x);
}

/// The panel's axes, laid on one of its elements.
Axes laid_on(const Axes& panel, const Vec3& normal) {
  if (std::abs(dot(panel.x, normal)) < std::abs(dot(panel.y, normal))) {
    const Vec3 y = unit(cross(normal, panel.x));
    return {cross(y, normal), y, normal};
  }
  const Vec3 x = unit(cross(panel.y, normal));
  return {x, cross(normal, x), normal};
}

class PanelCheck {
 public:
  PanelCheck(const mesh::HullMesh& mesh, const Fittings& fittings, int panel)
      : steel_(fittings.steel()),
        flat_(flatten(mesh.model, mesh.panels, panel)),
        net_{flat_.short_side / mesh::mm, flat_.long_side / mesh::mm} {
    const solver::Model& model = mesh.model;
    std::map<Member, double> shares;
    double volume = 0;
    for (const int shell : mesh.panels.shells[panel]) {
      const mesh::Plate& plate = mesh.plates[shell];
      const Vec3 area = area_vector(model, model.shells[shell]);
      const double share = norm(area) / flat_.area;
      const double thickness = model.shell_sections[model.shells[shell].section].thickness;
      const Seat seat{plate.station, plate.size_x};
      const double layers = plate.part == mesh::Part::fin ? 2 : 1;
      net_.t += share * layers * rules::net_thickness(fittings.built(plate.member, seat).thickness);
      volume += share * thickness;
      elements_.push_back({shell, laid_on(flat_.axes, unit(area)), share, share * thickness});
      shares[plate.member] += share;
      seats_.try_emplace({plate.member, plate.size_x}, seat);
    }
    for (Element& element : elements_) element.of_volume /= volume;
    constexpr double least_share = 0.2;  // a strake with less of the panel does not answer for it
    std::erase_if(seats_, [&](const auto& seat) { return shares[seat.first.first] < least_share; });
  }

  void judge(int load_case, const std::vector<double>& pressures, CellResults& cells, Findings& findings) const {
    rules::PanelLoad load;
    for (const auto& [shell, axes, of_area, of_volume] : elements_) {
      load.sx -= of_volume * component(cells[shell].stress, axes.x, axes.x);
      load.sy -= of_volume * component(cells[shell].stress, axes.y, axes.y);
      load.tau += of_volume * component(cells[shell].stress, axes.x, axes.y);
      load.q += of_area * std::abs(pressures[shell]) / mesh::megapascal;
    }
    Finding finding{panel_usage(net_, load, steel_).eta, rules::panel_usage_limit, load_case, flat_.centre};
    for (const auto& [key, seat] : seats_) {
      finding.seat = seat;
      findings.add(key.first, CheckKind::buckling, finding);
    }
    for (const Element& element : elements_) cells[element.shell].note(finding);
  }

 private:
  struct Element {
    int shell;
    Axes axes;
    double of_area, of_volume;  // its shares of the panel
  };

  const vessel::Steel& steel_;
  FlatPanel flat_;
  rules::Panel net_;
  std::vector<Element> elements_;
  std::map<std::pair<Member, double>, Seat> seats_;
};

}  // namespace

void judge_panel_buckling(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Fittings& fittings,
                          HullStresses& stresses) {
  std::vector<Findings> by_panel(mesh.panels.shells.size());
  parallel_for(static_cast<int>(by_panel.size()), [&](int panel) {
    if (!stresses.owns(mesh.model.shells[mesh.panels.shells[panel].front()].corners[0])) return;
    const PanelCheck check(mesh, fittings, panel);
    for (int load_case = 0; load_case < std::ssize(stresses.cells); ++load_case)
      check.judge(load_case, solution.pressures[load_case], stresses.cells[load_case], by_panel[panel]);
  });
  for (const Findings& findings : by_panel) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
