// Judges each panel of plating for buckling, strake by strake. A stress that changes along the panel is taken
// where it is worst, and is never averaged away.

#include <algorithm>

#include "mastori/analysis/strength/combination.hpp"
#include "mastori/analysis/strength/flat_panel.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

using rules::PanelLoad;
using vessel::Member;
using vessel::Range;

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

struct Element {
  int shell = 0;
  Axes axes;
  double share = 0;      // of the panel's area
  double thickness = 0;  // in the model
  Range along;           // as fractions of the panel's length
};

/// Places each element along the rectangle that stands for the panel, by the area that lies before it. So the tip of a
/// pointed panel counts for as little as it is.
void place_along(const solver::Model& model, const Vec3& direction, std::vector<Element>& elements) {
  std::vector<Range> reaches;
  for (const Element& element : elements) {
    // As far as an even spread with its own centre and its own scatter.
    const solver::Shell& shell = model.shells[element.shell];
    const double middle = dot(centre(model, shell), direction);
    double scatter = 0;
    for (const int node : shell.nodes()) scatter += square(dot(model.nodes[node], direction) - middle);
    const double half = std::max(1e-9, std::sqrt(scatter / static_cast<double>(shell.nodes().size())));
    reaches.push_back({middle - half, middle + half});
  }
  const auto area_before = [&](double place) {
    double share = 0;
    for (size_t i = 0; i < elements.size(); ++i)
      share += elements[i].share * std::clamp((place - reaches[i].from) / reaches[i].length(), 0.0, 1.0);
    return share;
  };
  for (size_t i = 0; i < elements.size(); ++i)
    elements[i].along = {area_before(reaches[i].from), area_before(reaches[i].to)};
}

/// A factor for each of some elements, by their places in the panel.
using Weights = std::vector<std::pair<size_t, double>>;

double sum_by(const Weights& weights, const std::vector<PanelLoad>& loads, double PanelLoad::* part) {
  double sum = 0;
  for (const auto& [element, weight] : weights) sum += weight * loads[element].*part;
  return sum;
}

/// The part of a panel that has one member's plating in one thickness.
struct StrakePanels {
  std::vector<size_t> elements;
  std::map<double, Location> locations;
  double net_thickness = 0;
  const vessel::Steel* steel = nullptr;
  Vec3 centre;
  double area = 0;
  Range along;
  Weights mean_stress, mean_pressure;
  std::vector<Weights> bands;  // across the whole breadth, and half as long as that
};

class PanelCheck {
 public:
  PanelCheck(const mesh::HullMesh& mesh, const MemberSizes& member_sizes, int panel)
      : flat_(flatten(mesh.model, mesh.panels, panel)),
        patch_width_(member_sizes.design().layout.dimensions.frame_spacing / 2) {
    const solver::Model& model = mesh.model;
    for (const int shell : mesh.panels.shells[panel]) {
      const mesh::Plate& plate = mesh.plates[shell];
      const Vec3 area = area_vector(model, model.shells[shell]);
      const int section = model.shells[shell].section;
      const Location location{plate.station, plate.size_x};
      StrakePanels& strake = strakes_[{plate.member, section}];
      strake.elements.push_back(elements_.size());
      strake.area += norm(area);
      strake.centre += norm(area) / strake.area * (centre(model, model.shells[shell]) - strake.centre);
      if (strake.locations.try_emplace(plate.size_x, location).second)
        strake.net_thickness = (plate.part == mesh::Part::fin ? 2 : 1) *
                               member_sizes.net(member_sizes.built(plate.member, location), plate.member).thickness;
      strake.steel = &member_sizes.steel(plate.member);
      elements_.push_back(
          {shell, laid_on(flat_.axes, unit(area)), norm(area) / flat_.area, model.shell_sections[section].thickness});
    }
    place_along(model, flat_.axes.x, elements_);
    for (auto& [kind, strake] : strakes_) lay_bands(strake);
  }

  double judge(const FloatingSolution& solution, const std::vector<CellResults>& solved, const Combination& sum,
               Findings& findings) const {
    std::vector<PanelLoad> loads;
    loads.reserve(elements_.size());
    for (const Element& element : elements_) {
      std::array<float, 6> stress{};
      for (const auto& [load_case, factor] : sum.terms) {
        for (size_t i = 0; i < stress.size(); ++i)
          stress[i] += static_cast<float>(factor) * solved[load_case][element.shell].stress[i];
      }
      const Axes& axes = element.axes;
      loads.push_back({-component(stress, axes.x, axes.x), -component(stress, axes.y, axes.y),
                       component(stress, axes.x, axes.y),
                       std::abs(sum.pressure(solution, element.shell)) / mesh::megapascal});
    }
    const std::array<double, 2> sy = line_across(loads);
    double highest = 0;
    for (const auto& [kind, strake] : strakes_) {
      Finding finding{usage(strake, loads, sy), rules::panel_usage_limit, sum.load_case, strake.centre, {}, sum.way};
      highest = std::max(highest, finding.utilisation());
      for (const auto& [size_x, location] : strake.locations) {
        finding.seat = location;
        findings.add(kind.first, CheckKind::buckling, finding);
      }
      if (sum.cells == nullptr) continue;
      for (const size_t i : strake.elements) (*sum.cells)[elements_[i].shell].note(finding);
    }
    return highest;
  }

 private:
  /// The mean over a stretch of the panel. Given a thickness, it is that of the force, as a stress in that thickness.
  Weights mean_over(const Range& stretch, std::optional<double> thickness) const {
    Weights weights;
    double whole = 0;
    for (size_t i = 0; i < elements_.size(); ++i) {
      const Element& element = elements_[i];
      if (element.along.overlap(stretch) <= 0) continue;
      const double share = element.share * element.along.overlap(stretch) / element.along.length();
      whole += share;
      weights.emplace_back(i, thickness ? share * element.thickness / *thickness : share);
    }
    for (auto& [i, weight] : weights) weight /= whole;
    return weights;
  }

  /// The middle and the variance of some elements' places.
  std::array<double, 2> scatter_of(const std::vector<size_t>& some) const {
    Vec3 sums;
    for (const size_t i : some) {
      const Range& along = elements_[i].along;
      sums += elements_[i].share * Vec3{1, along.middle(), square(along.middle()) + square(along.length()) / 12};
    }
    return {sums.y / sums.x, std::max(0.0, sums.z / sums.x - square(sums.y / sums.x))};
  }

  void lay_bands(StrakePanels& strake) const {
    const auto [middle, variance] = scatter_of(strake.elements);
    strake.along = Range{middle - std::sqrt(3 * variance), middle + std::sqrt(3 * variance)}.within({0, 1});
    const double band = std::min(1.0, std::max(flat_.short_side / 2, patch_width_) / flat_.long_side);
    const double length = std::max(band, strake.along.length());
    const double from = std::clamp(middle - length / 2, 0.0, 1 - length);
    const double thickness = elements_[strake.elements.front()].thickness;
    strake.mean_stress = mean_over({from, from + length}, thickness);
    strake.mean_pressure = mean_over({from, from + length}, std::nullopt);
    const int steps = std::clamp(static_cast<int>(std::ceil(2 * (length - band) / band - 1e-6)), 1, 100);
    for (int step = 0; step <= steps; ++step) {
      const double start = from + (length - band) * step / steps;
      strake.bands.push_back(mean_over({start, start + band}, thickness));
    }
  }

  /// The stress across the panel at its two ends, by the straight line that fits best.
  std::array<double, 2> line_across(const std::vector<PanelLoad>& loads) const {
    Vec3 sums;
    double mean = 0;
    double moment = 0;
    for (size_t i = 0; i < loads.size(); ++i) {
      const double place = elements_[i].along.middle();
      sums += elements_[i].share * Vec3{1, place, square(place)};
      mean += elements_[i].share * loads[i].sy;
      moment += elements_[i].share * loads[i].sy * place;
    }
    const double variance = sums.z - square(sums.y);
    constexpr double least_variance = 0.02;  // two elements in a row have 1/16
    const double length_for_a_slope = std::clamp(flat_.long_side / patch_width_ - 1, 0.0, 1.0);
    const double slope = length_for_a_slope * (moment - mean * sums.y) / std::max(variance, least_variance);
    return {mean - slope * sums.y, mean + slope * (1 - sums.y)};
  }

  double usage(const StrakePanels& strake, const std::vector<PanelLoad>& loads, const std::array<double, 2>& sy) const {
    const rules::Panel panel{flat_.short_side / mesh::mm, flat_.long_side / mesh::mm, strake.net_thickness};
    Range sx{1e9, -1e9};
    for (const Weights& band : strake.bands) {
      const double stress = sum_by(band, loads, &PanelLoad::sx);
      sx = {std::min(stress, sx.from), std::max(stress, sx.to)};
    }
    PanelLoad load{.tau = sum_by(strake.mean_stress, loads, &PanelLoad::tau),
                   .q = sum_by(strake.mean_pressure, loads, &PanelLoad::q)};
    double worst = 0;
    for (const double end : {strake.along.from, strake.along.to}) {
      load.sy = rules::design_stress_across(panel, sy, end);
      for (const double stress : {sx.from, sx.to}) {
        load.sx = stress;
        const double eta = panel_usage(panel, load, *strake.steel).eta;
        if (!(eta <= worst)) worst = eta;  // so that no NaN is lost
      }
    }
    return worst;
  }

  FlatPanel flat_;
  double patch_width_;  // no stress is taken over less, as in the other checks
  std::vector<Element> elements_;
  std::map<std::pair<Member, int>, StrakePanels> strakes_;  // by the member and its section
};

}  // namespace

void judge_panel_buckling(const mesh::HullMesh& mesh, const FloatingSolution& solution, const MemberSizes& member_sizes,
                          HullStresses& stresses) {
  judge_panel_buckling(mesh, solution, Judging{.fittings = &member_sizes}, stresses);
}

void judge_panel_buckling(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                          HullStresses& stresses) {
  std::vector<Findings> by_panel(mesh.panels.shells.size());
  parallel_for(static_cast<int>(by_panel.size()), [&](int panel) {
    if (!stresses.owns(mesh.model.shells[mesh.panels.shells[panel].front()].corners[0])) return;
    const PanelCheck check(mesh, *judging.fittings, panel);
    const Judge judge = [&](const Combination& sum, Findings& findings) {
      return check.judge(solution, stresses.cells, sum, findings);
    };
    judge_in_every_case(solution, judging, stresses, judge, by_panel[panel]);
  });
  for (const Findings& findings : by_panel) stresses.findings.add(findings);
}

}  // namespace mastori::analysis
