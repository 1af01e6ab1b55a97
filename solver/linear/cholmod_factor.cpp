#include "mastori/solver/linear/cholmod_factor.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>
#include <string>

#include <cholmod.h>

namespace mastori::solver {
namespace {

/// The rows of the upper triangle are the columns of the lower. CHOLMOD only reads them.
cholmod_sparse view_of(const SparsePattern& pattern, std::span<const double> values = {}) {
  cholmod_sparse matrix{};
  matrix.nrow = matrix.ncol = pattern.count();
  matrix.nzmax = pattern.columns.size();
  matrix.p = const_cast<int*>(pattern.starts.data());
  matrix.i = const_cast<int*>(pattern.columns.data());
  matrix.x = const_cast<double*>(values.data());
  matrix.stype = -1;
  matrix.itype = CHOLMOD_INT;
  matrix.xtype = values.empty() ? CHOLMOD_PATTERN : CHOLMOD_REAL;
  matrix.dtype = CHOLMOD_DOUBLE;
  matrix.sorted = matrix.packed = 1;
  return matrix;
}

cholmod_dense view_of(const Columns<double>& columns, size_t rows) {
  cholmod_dense matrix{};
  matrix.nrow = rows;
  matrix.ncol = columns.count;
  matrix.d = columns.stride;
  matrix.nzmax = columns.stride * columns.count;
  matrix.x = columns.data;
  matrix.xtype = CHOLMOD_REAL;
  matrix.dtype = CHOLMOD_DOUBLE;
  return matrix;
}

}  // namespace

struct CholmodFactor::State {
  cholmod_common common{};
  cholmod_factor* factor = nullptr;
  double matrix_entries = 0, factor_entries = 0, operations = 0;

  State() {
    cholmod_start(&common);
    common.print = 0;
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_GIVEN;
    common.supernodal = CHOLMOD_SUPERNODAL;
    common.quick_return_if_not_posdef = 1;
  }
  ~State() {
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
  }
  State(const State&) = delete;
  State& operator=(const State&) = delete;

  void sweep(decltype(cholmod_super_lsolve)* way, const Columns<double>& columns) {
    UnsetVector<double> scratch(std::max<size_t>(1, factor->maxesize * columns.count));
    cholmod_dense unknowns = view_of(columns, factor->n);
    cholmod_dense workspace = view_of({scratch.data(), 1, scratch.size()}, scratch.size());
    way(factor, &unknowns, &workspace, &common);
    check();
  }

  void check() const {
    if (common.status == CHOLMOD_OUT_OF_MEMORY || common.status == CHOLMOD_TOO_LARGE) throw std::bad_alloc();
    if (common.status < CHOLMOD_OK) throw std::logic_error("CHOLMOD status " + std::to_string(common.status));
  }
};

CholmodFactor::CholmodFactor() : state_(std::make_unique<State>()) {}
CholmodFactor::CholmodFactor(CholmodFactor&& from) noexcept = default;
CholmodFactor& CholmodFactor::operator=(CholmodFactor&& from) noexcept = default;
CholmodFactor::~CholmodFactor() = default;

std::optional<CholmodFactor> CholmodFactor::analyse(const SparsePattern& pattern, std::span<const int> order) {
  CholmodFactor analysed;
  State& state = *analysed.state_;
  cholmod_sparse matrix = view_of(pattern);
  state.factor = cholmod_analyze_p(&matrix, const_cast<int*>(order.data()), nullptr, 0, &state.common);
  if (state.common.status == CHOLMOD_TOO_LARGE) return std::nullopt;
  state.check();
  state.matrix_entries = static_cast<double>(pattern.columns.size());
  state.factor_entries = state.common.lnz;
  state.operations = state.common.fl;
  return analysed;
}

CholmodFactor CholmodFactor::twin() const {
  CholmodFactor copy;
  State& state = *copy.state_;
  state.factor = cholmod_copy_factor(state_->factor, &state.common);
  state.check();
  state.matrix_entries = state_->matrix_entries;
  state.factor_entries = state_->factor_entries;
  state.operations = state_->operations;
  return copy;
}

int CholmodFactor::rows() const { return static_cast<int>(state_->factor->n); }

double CholmodFactor::entries() const { return state_->factor_entries; }

double CholmodFactor::bytes() const {
  // The supernodes, the largest update of one by another, and a copy of the matrix in its new order.
  return static_cast<double>(sizeof(double) * (state_->factor->xsize + state_->factor->maxcsize)) +
         (sizeof(double) + sizeof(int)) * state_->matrix_entries;
}

double CholmodFactor::operations_to_factorise() const { return state_->operations; }

bool CholmodFactor::factorise(const SparsePattern& pattern, std::span<const double> values) {
  cholmod_sparse matrix = view_of(pattern, values);
  cholmod_factorize(&matrix, state_->factor, &state_->common);
  state_->check();
  return state_->common.status != CHOLMOD_NOT_POSDEF;
}

std::span<const int> CholmodFactor::order() const {
  return {static_cast<const int*>(state_->factor->Perm), state_->factor->n};
}

void CholmodFactor::sweep_forward(const Columns<double>& columns) { state_->sweep(cholmod_super_lsolve, columns); }
void CholmodFactor::sweep_back(const Columns<double>& columns) { state_->sweep(cholmod_super_ltsolve, columns); }

// The two sweeps are made in `found` itself, where cholmod_solve would take two more copies of all the columns.
void CholmodFactor::solve(const Columns<const double>& given, const Columns<double>& found) {
  const std::span<const int> places = order();
  for (int column = 0; column < given.count; ++column)
    std::ranges::transform(places, found[column], [from = given[column]](int row) { return from[row]; });
  sweep_forward(found);
  sweep_back(found);
  UnsetVector<double> scratch(places.size());
  for (int column = 0; column < found.count; ++column) {
    double* const solution = found[column];
    std::copy_n(solution, places.size(), scratch.begin());
    for (size_t i = 0; i < places.size(); ++i) solution[places[i]] = scratch[i];
  }
}

Dense<double> CholmodFactor::entries_between(std::span<const int> places) const {
  const cholmod_factor& factor = *state_->factor;
  const auto count = static_cast<int>(places.size());
  std::vector<int> numbers(factor.n, -1);
  for (int i = 0; i < count; ++i) numbers[places[i]] = i;
  // A supernode is a dense block of some columns, and of the rows that it lists, which begin with those.
  const auto ints = [](const void* data) { return static_cast<const int*>(data); };
  Dense<double> block(count, count);
  for (size_t node = 0; node < factor.nsuper; ++node) {
    const std::span rows(ints(factor.s) + ints(factor.pi)[node], ints(factor.s) + ints(factor.pi)[node + 1]);
    const int columns = ints(factor.super)[node + 1] - ints(factor.super)[node];
    for (int k = 0; k < columns; ++k) {
      const double* values = static_cast<const double*>(factor.x) + ints(factor.px)[node] + k * rows.size();
      for (size_t i = k; i < rows.size() && numbers[rows[k]] >= 0; ++i) {
        if (numbers[rows[i]] >= 0) block(numbers[rows[i]], numbers[rows[k]]) = values[i];
      }
    }
  }
  return block;
}

}  // namespace mastori::solver
