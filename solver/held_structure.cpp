#include "mastori/solver/held_structure.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <utility>

#include <Eigen/Eigenvalues>
#include <fmt/format.h>

#include "mastori/base/error.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/assembly.hpp"
#include "mastori/solver/elements/elements.hpp"
#include "mastori/solver/linear/lanes.hpp"
#include "mastori/solver/ranks.hpp"
#include "mastori/solver/soundness.hpp"

namespace mastori::solver {
namespace {

// A motion whose strain energy is this small a part of what its freedoms would store one by one is round-off.
constexpr double mechanism_energy = 1e-14;
constexpr double idle_stiffness = 1e-12;
// A sound factorisation leaves about 1e-16 of the forces that the displacements would take one by one.
constexpr double allowed_residual = 1e-10;

}  // namespace

HeldStructure::HeldStructure(const Model& model, std::vector<Support> supports, Progress& progress,
                             IdleFreedoms idle_freedoms, const BlockMatrix* mass, const Preload* preload)
    : model_(model), supports_(std::move(supports)), map_(model), fixed_(model.freedom_count()) {
  progress.begin("assemble");
  require_sound_elements(model);
  held_ = assemble_stiffness(model, map_);
  hold_supports();
  hold_idle_freedoms(idle_freedoms);
  if (preload != nullptr) add_preload(*preload);
  if (mass != nullptr) add_mass(*mass);
  progress.begin("order");
  factorise(progress);
}

void HeldStructure::restiffen(Progress& progress) {
  progress.begin("assemble");
  require_sound_elements(model_);
  held_ = assemble_stiffness(model_, map_);
  fixed_.assign(fixed_.size(), false);
  hold_supports();
  diagonal_ = held_.diagonal();
  progress.begin("factor");
  factor_->refactorise(held_);
  if (factor_->singular()) throw std::runtime_error("the stiffness matrix cannot be factorised");
}

void HeldStructure::hold_supports() {
  for (const auto& [freedom, tie] : model_.ties) fixed_[freedom.index()] = true;
  for (const Support& support : supports_) {
    if (fixed_[support.freedom.index()]) {
      throw InputError({model_.source},
                       message("{} is both supported and tied, or held twice", description(model_, support.freedom)),
                       "Hold it in one way only; on a rigid element, support the independent node");
    }
    fixed_[support.freedom.index()] = true;
  }
  // Each fixed freedom is left with a spring of its own, as stiff as its neighbours.
  std::vector<double> springs(fixed_.size() / 3);
  for (int i = 0; i < model_.freedom_count(); ++i) springs[i / 3] += held_.diagonal(Freedom::at(i));
  support_rows_ = held_.cut_out(fixed_);
  for (int i = 0; i < model_.freedom_count(); ++i) {
    if (fixed_[i]) held_.diagonal(Freedom::at(i)) = springs[i / 3] > 0 ? springs[i / 3] : 1;
  }
}

Freedom HeldStructure::Idle::nearest() const {
  const int axis = std::ranges::max({0, 1, 2}, {}, [&](int i) { return std::abs(direction[i]); });
  return {first.node, first.component + axis};
}

void HeldStructure::hold_idle_freedoms(IdleFreedoms choice) {
  for (int index = 0; index < model_.freedom_count(); index += 3) {
    const Freedom first = Freedom::at(index);
    auto block = Eigen::Map<Matrix6>(held_.block(first.node, first.node)).block<3, 3>(first.component, first.component);
    const double scale = block.trace() > 0 ? block.trace() : 1;
    if (block.determinant() > idle_stiffness * std::pow(scale, 3)) continue;
    // A direction without stiffness of its own is coupled to nothing, so a spring there changes no other result.
    const Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> principal(block);
    for (int i = 0; i < 3 && principal.eigenvalues()(i) < idle_stiffness * scale; ++i) {
      const Eigen::Vector3d direction = principal.eigenvectors().col(i);
      block += scale * direction * direction.transpose();
      idle_.push_back({first, {direction.x(), direction.y(), direction.z()}});
    }
  }
  if (choice == IdleFreedoms::refuse && !idle_.empty()) {
    throw InputError({model_.source}, message("nothing stiffens {}", description(model_, idle_.front().nearest())),
                     "Join it to an element that does, or support it");
  }
}

std::vector<Freedom> HeldStructure::idle_freedoms() const {
  std::vector<Freedom> freedoms(idle_.size());
  std::ranges::transform(idle_, freedoms.begin(), &Idle::nearest);
  return freedoms;
}

void HeldStructure::keep_free_part(std::vector<double>& values) const {
  for (size_t i = 0; i < values.size(); ++i) values[i] = fixed_[i] ? 0 : values[i];
  for (const Idle& idle : idle_) {
    Eigen::Map<Eigen::Vector3d> triple(&values[idle.first.index()]);
    triple -= triple.dot(as_column(idle.direction)) * as_column(idle.direction);
  }
}

void HeldStructure::add_preload(const Preload& preload) {
  BlockMatrix added = assemble_geometric_stiffness(model_, map_, preload.loads, preload.displacements);
  std::ranges::copy(added.cut_out(fixed_), std::back_inserter(support_rows_));
  for (size_t i = 0; i < added.values.size(); ++i) held_.values[i] += added.values[i];
  is_preloaded_ = true;
}

void HeldStructure::add_mass(BlockMatrix mass) {
  mass.cut_out(fixed_);
  // The square of a typical element's own frequency. A small part of it lies below any elastic mode of the whole.
  std::vector<double> ratios;
  for (int i = 0; i < model_.freedom_count(); ++i) {
    if (const double own = mass.diagonal(Freedom::at(i)); own > 0)
      ratios.push_back(held_.diagonal(Freedom::at(i)) / own);
  }
  if (ratios.empty())
    throw InputError({model_.source}, "the model has no mass that can move",
                     "Give its materials a density, or add point masses");
  const auto median = ratios.begin() + std::ssize(ratios) / 2;
  std::ranges::nth_element(ratios, median);
  mass_shift_ = 1e-8 * *median;
  for (size_t i = 0; i < mass.values.size(); ++i) held_.values[i] += mass_shift_ * mass.values[i];
}

// Round-off lets most mechanisms factorise, and loads that happen not to move them give plausible numbers.
// A random load moves every one of them, and far.
void HeldStructure::factorise(Progress& progress) {
  const int size = model_.freedom_count();
  factor_ = std::make_unique<Cholesky>(held_, MirrorSymmetry(model_, held_), &progress);
  progress.begin("solve");
  const bool singular = factor_->singular();
  if (singular && is_preloaded_)
    throw InputError({model_.source}, "the model cannot stand under its preload",
                     "Lessen the preload, or support the model");
  if (singular) {
    for (int i = 0; i < size; ++i) held_.diagonal(Freedom::at(i)) *= 1 + 100 * mechanism_energy;
    factor_ = std::make_unique<Cholesky>(held_);
    if (factor_->singular()) throw std::runtime_error("the stiffness matrix cannot be factorised");
  }

  diagonal_ = held_.diagonal();
  std::mt19937 generator;  // unseeded, since runs must repeat
  std::uniform_real_distribution<double> random(-1, 1);
  std::vector<double> probe(size);
  for (int i = 0; i < size; ++i) probe[i] = fixed_[i] ? 0 : random(generator) * std::sqrt(diagonal_[i]);
  const std::vector<double> motion = unknowns_under(probe);
  const std::vector<double> forces = held_.times(motion);

  std::vector<double> lone_energies(size);
  for (int i = 0; i < size; ++i) lone_energies[i] = diagonal_[i] * square(motion[i]);
  const double energy = std::inner_product(motion.begin(), motion.end(), forces.begin(), 0.0);
  if (!singular && energy >= mechanism_energy * std::reduce(lone_energies.begin(), lone_energies.end())) return;

  const auto loosest = static_cast<int>(std::ranges::max_element(lone_energies) - lone_energies.begin());
  throw mechanism_error(model_, supports_, Freedom::at(loosest));
}

void HeldStructure::refuse_idle_loads(const std::vector<double>& forces) const {
  if (idle_.empty()) return;
  const double largest = std::abs(std::ranges::max(forces, {}, [](double force) { return std::abs(force); }));
  for (const Idle& idle : idle_) {
    const int first = idle.first.index();
    if (std::abs(dot(idle.direction, {forces[first], forces[first + 1], forces[first + 2]})) <= 1e-9 * largest)
      continue;
    throw InputError({model_.source},
                     message("a load acts on {}, which nothing stiffens", description(model_, idle.nearest())),
                     "Move the load, or join the node to an element that can carry it");
  }
}

void HeldStructure::check_residual(const std::vector<double>& forces, const std::vector<double>& unknowns,
                                   const std::vector<double>& resisted) const {
  double residual = 0;
  double scale = 0;
  for (int i = 0; i < model_.freedom_count(); ++i) {
    residual += square(resisted[i] - forces[i]) / diagonal_[i];
    scale += square(unknowns[i]) * diagonal_[i];
  }
  if (std::isfinite(scale) && residual <= square(allowed_residual) * scale) return;
  throw std::runtime_error(fmt::format("the solution does not satisfy its equations: the relative residual is {:.1e}",
                                       std::sqrt(residual / scale)));
}

// A sweep is quicker for each case the more it takes, but needs five copies of each.
int HeldStructure::cases_at_once() const {
  return lane_count * std::max(1, 500'000 / std::max(1, model_.freedom_count()));
}

Statics HeldStructure::solve(std::span<const NodalField> loads, std::span<const std::vector<double>> imposed) const {
  const size_t most_at_once = cases_at_once();
  Statics statics;
  for (size_t first = 0; first < loads.size(); first += most_at_once) {
    const size_t count = std::min(most_at_once, loads.size() - first);
    solve_together(loads.subspan(first, count), imposed.empty() ? imposed : imposed.subspan(first, count), statics);
  }
  return statics;
}

void HeldStructure::solve_together(std::span<const NodalField> loads, std::span<const std::vector<double>> imposed,
                                   Statics& statics) const {
  const auto impose = [&](size_t each, std::vector<double>& unknowns) {
    for (size_t i = 0; i < supports_.size(); ++i)
      unknowns[supports_[i].freedom.index()] = imposed.empty() ? supports_[i].displacement : imposed[each][i];
  };
  std::vector<double> moved(model_.freedom_count());
  Vectors imposing_forces(std::max<size_t>(imposed.size(), 1), moved);
  for (size_t each = 0; each < imposing_forces.size(); ++each) {
    impose(each, moved);
    for (const auto& [row, column, value] : support_rows_) imposing_forces[each][column] += value * moved[row];
    sum_over_ranks(imposing_forces[each]);
  }

  const auto count = static_cast<int>(loads.size());
  Vectors right_sides(count);
  Vectors reactions(count);
  parallel_for(count, [&](int each) {
    std::vector<double>& forces = right_sides[each] = map_.generalised(loads[each]);
    for (const Support& support : supports_) reactions[each].push_back(-forces[support.freedom.index()]);
    const std::vector<double>& imposing = imposing_forces[imposed.empty() ? 0 : each];
    for (size_t i = 0; i < forces.size(); ++i) forces[i] = fixed_[i] ? 0 : forces[i] - imposing[i];
    refuse_idle_loads(forces);
  });
  Vectors unknowns = factor_->solve(right_sides);
  const Vectors resisted = held_.times(unknowns);
  parallel_for(count, [&](int each) { check_residual(right_sides[each], unknowns[each], resisted[each]); });

  std::vector<double> on_supports(moved.size());
  for (int each = 0; each < count; ++each) {
    impose(each, unknowns[each]);
    for (const auto& [row, column, value] : support_rows_) on_supports[row] += value * unknowns[each][column];
    std::vector<double> held(supports_.size());
    for (size_t i = 0; i < held.size(); ++i) held[i] = std::exchange(on_supports[supports_[i].freedom.index()], 0);
    sum_over_ranks(held);
    std::ranges::transform(reactions[each], held, held.begin(), std::plus());
    statics.reactions.push_back(std::move(held));
    statics.displacements.push_back(map_.displacements(std::move(unknowns[each])));
  }
}

}  // namespace mastori::solver
