#include "mastori/solver/linear/split_factor.hpp"

#include <algorithm>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"

namespace mastori::solver {
namespace {

void on_both_sides(const std::function<void(char)>& work) {
  set_blas_threads(1);
  parallel_for(2, [&](int side) {
    const SerialRegion serial;  // CHOLMOD would start four threads of its own
    work(static_cast<char>(side));
  });
}

}  // namespace

std::optional<SplitFactor> SplitFactor::analyse(const SparsePattern& pattern, const Dissection& dissection) {
  const auto& [order, first, second] = dissection;
  SplitFactor split;
  split.side_of_.assign(order.size(), on_the_cut);
  for (int i = 0; i < first + second; ++i) split.side_of_[order[i]] = i < first ? 0 : 1;
  for (int row = 0; row < pattern.count(); ++row) {
    if (split.side_of_[row] == on_the_cut) split.cut_.push_back(row);
  }
  // A long cut is better left sparse.
  if (split.cut_.empty() || 10 * std::ssize(split.cut_) > std::min(first, second)) return std::nullopt;
  on_both_sides([&](char side) { split.analyse_side(side, pattern, dissection.order); });
  if (!split.sides_[0].factor || !split.sides_[1].factor) return std::nullopt;
  return split;
}

void SplitFactor::analyse_side(char number, const SparsePattern& pattern, std::span<const int> order) {
  Side& side = sides_[number];
  std::vector<int> own(side_of_.size(), -1);
  std::vector<int> whole;
  size_t most_entries = 0;
  for (int row = 0; row < rows(); ++row) {
    if (!has(number, row)) continue;
    own[row] = static_cast<int>(whole.size());
    whole.push_back(row);
    most_entries += pattern.starts[row + 1] - pattern.starts[row];
  }
  side.matrix.columns.reserve(most_entries);
  for (const int row : whole) {
    for (int at = pattern.starts[row]; at < pattern.starts[row + 1]; ++at) {
      if (const int column = own[pattern.columns[at]]; column >= 0) side.matrix.columns.push_back(column);
    }
    side.matrix.starts.push_back(static_cast<int>(side.matrix.columns.size()));
  }
  std::vector<int> own_order;
  for (const int row : order) {
    if (own[row] >= 0) own_order.push_back(own[row]);
  }
  auto factor = CholmodFactor::analyse({side.matrix.starts, side.matrix.columns}, own_order);
  if (!factor) return;
  side.factor = std::make_unique<CholmodFactor>(std::move(*factor));
  side.cut_places.resize(cut_.size());
  for (const int row : side.factor->order()) {
    if (side_of_[whole[row]] == on_the_cut)
      side.cut_places[std::ranges::lower_bound(cut_, whole[row]) - cut_.begin()] = static_cast<int>(side.rows.size());
    side.rows.push_back(whole[row]);
  }
}

double SplitFactor::entries() const { return sides_[0].factor->entries() + sides_[1].factor->entries(); }

double SplitFactor::bytes() const {
  const auto copies = static_cast<double>(sides_[0].matrix.columns.size() + sides_[1].matrix.columns.size());
  return sides_[0].factor->bytes() + sides_[1].factor->bytes() +
         sizeof(double) * (copies + 4 * square(static_cast<double>(cut_.size())));
}

double SplitFactor::operations_to_factorise() const {
  return sides_[0].factor->operations_to_factorise() + sides_[1].factor->operations_to_factorise();
}

bool SplitFactor::factorise(const SparsePattern& pattern, std::span<const double> values) {
  std::array<Dense<double>, 2> left;  // on the cut, when a side is eliminated
  on_both_sides([&](char number) {
    Side& side = sides_[number];
    UnsetVector<double> own(side.matrix.columns.size());
    auto next = own.begin();
    for (int row = 0; row < rows(); ++row) {
      for (int at = pattern.starts[row]; at < pattern.starts[row + 1] && has(number, row); ++at) {
        if (has(number, pattern.columns[at])) *next++ = values[at];
      }
    }
    if (!side.factor->factorise({side.matrix.starts, side.matrix.columns}, own)) return;
    own = {};
    side.corner = side.factor->entries_between(side.cut_places);
    left[number] = times_its_transpose(side.corner);
  });
  if (left[0].values.empty() || left[1].values.empty()) return false;

  // Each side has counted the cut's own stiffness.
  cut_factor_ = std::move(left[0]);
  std::ranges::transform(cut_factor_.values, left[1].values, cut_factor_.values.begin(), std::plus());
  for (int k = 0; k < cut_factor_.columns; ++k) {
    for (int at = pattern.starts[cut_[k]]; at < pattern.starts[cut_[k] + 1]; ++at) {
      if (side_of_[pattern.columns[at]] == on_the_cut)
        cut_factor_(static_cast<int>(std::ranges::lower_bound(cut_, pattern.columns[at]) - cut_.begin()), k) -=
            values[at];
    }
  }
  set_blas_threads(thread_count());
  return factorise_in_place(cut_factor_);
}

void SplitFactor::solve(const Columns<const double>& given, const Columns<double>& found) {
  const auto size = static_cast<int>(cut_.size());
  std::array<UnsetVector<double>, 2> work;
  const auto columns_of = [&](char side) {
    return Columns<double>{work[side].data(), given.count, sides_[side].rows.size()};
  };
  std::array<Dense<double>, 2> on_cut;
  on_both_sides([&](char number) {
    Side& side = sides_[number];
    work[number].resize(side.rows.size() * given.count);
    const Columns<double> own = columns_of(number);
    // The first side alone takes the cut's own loads.
    for (int k = 0; k < given.count; ++k)
      std::ranges::transform(side.rows, own[k],
                             [&](int row) { return number == 0 || side_of_[row] == 1 ? given[k][row] : 0; });
    side.factor->sweep_forward(own);
    Dense<double> swept(size, given.count);
    for (int k = 0; k < given.count; ++k)
      std::ranges::transform(side.cut_places, &swept(0, k), [&](int at) { return own[k][at]; });
    on_cut[number] = side.corner * swept;
  });
  std::ranges::transform(on_cut[0].values, on_cut[1].values, on_cut[0].values.begin(), std::plus());
  const Dense<double> moved = solved_by_factor(cut_factor_, std::move(on_cut[0]));

  on_both_sides([&](char number) {
    Side& side = sides_[number];
    const Columns<double> own = columns_of(number);
    const Dense<double> swept = transposed_times(side.corner, moved);
    for (int k = 0; k < given.count; ++k) {
      for (int i = 0; i < size; ++i) own[k][side.cut_places[i]] = swept(i, k);
    }
    side.factor->sweep_back(own);
    for (int k = 0; k < given.count; ++k) {
      for (size_t i = 0; i < side.rows.size(); ++i) {
        if (number == 0 || side_of_[side.rows[i]] == 1) found[k][side.rows[i]] = own[k][i];
      }
    }
  });
}

}  // namespace mastori::solver
