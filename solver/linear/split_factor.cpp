#include "mastori/solver/linear/split_factor.hpp"

#include <algorithm>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"

namespace mastori::solver {

std::unique_ptr<SplitFactor> SplitFactor::analyse(const SparseView& matrix, const Sides& sides) {
  SplitFactor split;
  split.rows_ = node_freedoms * matrix.nodes();
  for (const int nodes : sides) {
    split.sides_.push_back({split.first_on_cut_, node_freedoms * nodes});
    split.first_on_cut_ += node_freedoms * nodes;
  }
  const NodeGraph whole = matrix.graph();
  split.side_by_side([&](Side& side) {
    if (auto factor = CholmodFactor::analyse(split.graph_of(side, whole)))
      side.factor = std::make_unique<CholmodFactor>(std::move(*factor));
  });
  if (std::ranges::any_of(split.sides_, [](const Side& side) { return !side.factor; })) return nullptr;
  return std::make_unique<SplitFactor>(std::move(split));
}

/// A side numbers its own rows, and then the cut's.
int SplitFactor::own_row(const Side& side, int row) const {
  return row < first_on_cut_ ? row - side.first : row - first_on_cut_ + side.rows;
}

NodeGraph SplitFactor::graph_of(const Side& side, const NodeGraph& whole) const {
  NodeGraph own;
  for (const auto& [first, end] : {std::pair(side.first, side.first + side.rows), {first_on_cut_, rows_}}) {
    for (int node = first / node_freedoms; node < end / node_freedoms; ++node) {
      for (int at = whole.starts[node]; at < whole.starts[node + 1]; ++at)
        own.neighbours.push_back(own_row(side, node_freedoms * whole.neighbours[at]) / node_freedoms);
      own.starts.push_back(static_cast<int>(own.neighbours.size()));
    }
  }
  return own;
}

double SplitFactor::sum_of(double (CholmodFactor::*figure)() const) const {
  double sum = 0;
  for (const Side& side : sides_) sum += (*side.factor.*figure)();
  return sum;
}

double SplitFactor::bytes() const {
  return sum_of(&CholmodFactor::bytes) + 4 * sizeof(double) * square(static_cast<double>(cut_rows()));
}

/// A lone side has the threads for its dense blocks instead.
void SplitFactor::side_by_side(const std::function<void(Side&)>& work) {
  set_blas_threads(sides_.size() > 1 ? 1 : blas_threads_for(rows_));
  if (sides_.size() > 1) {
    parallel_for(static_cast<int>(sides_.size()), [&](int i) { work(sides_[i]); });
  } else {
    work(sides_.front());
  }
}

bool SplitFactor::factorise(const Side& side, const SparseView& matrix) const {
  const std::span starts = matrix.starts;
  if (cut_rows() == 0) {  // then all sides have the pattern of the first
    const size_t count = starts[side.rows];
    return side.factor->factorise(
        {starts.first(side.rows + 1), matrix.columns.first(count), matrix.values.subspan(starts[side.first], count)});
  }
  SparseRows own;
  const size_t count = starts[side.first + side.rows] - starts[side.first] + starts[rows_] - starts[first_on_cut_];
  own.columns.resize(count);
  own.values.reserve(count);
  for (const auto& [first, end] : {std::pair(side.first, side.first + side.rows), {first_on_cut_, rows_}}) {
    const int shift = static_cast<int>(own.values.size()) - starts[first];
    for (int row = first; row < end; ++row) own.starts.push_back(starts[row + 1] + shift);
    for (int at = starts[first]; at < starts[end]; ++at) own.columns[at + shift] = own_row(side, matrix.columns[at]);
    own.values.insert(own.values.end(), matrix.values.begin() + starts[first], matrix.values.begin() + starts[end]);
  }
  return side.factor->factorise(own.view());
}

bool SplitFactor::factorise(const SparseView& matrix) {
  std::vector<std::optional<Dense<double>>> left(sides_.size());  // on the cut, when a side is eliminated
  side_by_side([&](Side& side) {
    if (factorise(side, matrix))
      left[&side - sides_.data()] = times_its_transpose(corner_from(side.factor->supernodes(), side.rows));
  });
  cut_factor_ = Dense<double>(cut_rows(), cut_rows());
  for (const std::optional<Dense<double>>& own : left) {
    if (!own) return false;
    std::ranges::transform(cut_factor_.values, own->values, cut_factor_.values.begin(), std::plus());
  }
  // Each side has counted the cut's own stiffness.
  const auto too_often = static_cast<double>(sides_.size() - 1);
  for (int row = first_on_cut_; row < rows_; ++row) {
    for (int at = matrix.starts[row]; at < matrix.starts[row + 1]; ++at)
      cut_factor_(matrix.columns[at] - first_on_cut_, row - first_on_cut_) -= too_often * matrix.values[at];
  }
  set_blas_threads(blas_threads_for(rows_));
  return factorise_in_place(cut_factor_);
}

Lanes& SplitFactor::lanes(Side& side, int row, int column) const {
  return side.vectors[static_cast<size_t>(column / lane_count) * (side.rows + cut_rows()) + row];
}

void SplitFactor::solve_on_cut(const Columns<const double>& given, const Columns<double>& found) {
  Dense<double> on_cut(cut_rows(), given.count);
  for (int k = 0; k < given.count; ++k) {
    for (int i = 0; i < cut_rows(); ++i) {
      on_cut(i, k) = given[k][first_on_cut_ + i];
      for (Side& side : sides_) on_cut(i, k) += lanes(side, side.rows + i, k).values[k % lane_count];
    }
  }
  on_cut = solved_by_factor(cut_factor_, std::move(on_cut));
  for (int k = 0; k < given.count; ++k) {
    for (int i = 0; i < cut_rows(); ++i) {
      found[k][first_on_cut_ + i] = on_cut(i, k);
      for (Side& side : sides_) lanes(side, side.rows + i, k).values[k % lane_count] = on_cut(i, k);
    }
  }
}

void SplitFactor::solve(const Columns<const double>& given, const Columns<double>& found) {
  side_by_side([&](Side& side) {
    side.vectors.resize(static_cast<size_t>(runs_for(given.count)) * (side.rows + cut_rows()));
    for (int first = 0; first < given.count; first += lane_count) {
      Lanes* const run = &lanes(side, 0, first);
      const int count = std::min(lane_count, given.count - first);
      for (int row = 0; row < side.rows; ++row) {
        run[row] = Lanes{};
        for (int k = 0; k < count; ++k) run[row].values[k] = given[first + k][side.first + row];
      }
      std::fill_n(run + side.rows, cut_rows(), Lanes{});
    }
    sweep_forward(side.factor->supernodes(), side.rows, side.vectors);
  });
  solve_on_cut(given, found);
  side_by_side([&](Side& side) {
    sweep_back(side.factor->supernodes(), side.rows, side.vectors);
    for (int first = 0; first < given.count; first += lane_count) {
      const Lanes* const run = &lanes(side, 0, first);
      const int count = std::min(lane_count, given.count - first);
      for (int row = 0; row < side.rows; ++row) {
        for (int k = 0; k < count; ++k) found[first + k][side.first + row] = run[row].values[k];
      }
    }
  });
}

}  // namespace mastori::solver
