#include "mastori/solver/linear/cholmod_factor.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <new>
#include <numeric>
#include <stdexcept>
#include <string>

#include <cholmod.h>

#include "mastori/base/parallel.hpp"

namespace mastori::solver {

/// A factor and its workspace.
struct CholmodWorkspace {
  cholmod_common common{};
  cholmod_factor* factor = nullptr;
  double entries = 0, operations = 0;

  CholmodWorkspace() {
    cholmod_start(&common);
    common.print = 0;
    common.nmethods = 1;
    common.quick_return_if_not_posdef = 1;
  }
  ~CholmodWorkspace() {
    cholmod_free_factor(&factor, &common);
    cholmod_finish(&common);
  }
  CholmodWorkspace(const CholmodWorkspace&) = delete;
  CholmodWorkspace& operator=(const CholmodWorkspace&) = delete;

  void check() const {
    if (common.status == CHOLMOD_OUT_OF_MEMORY || common.status == CHOLMOD_TOO_LARGE) throw std::bad_alloc();
    if (common.status < CHOLMOD_OK) throw std::logic_error("CHOLMOD status " + std::to_string(common.status));
  }
};

namespace {

/// The rows of the upper triangle are the columns of the lower. CHOLMOD only reads them.
cholmod_sparse view_of(std::span<const int> starts, std::span<const int> columns, std::span<const double> values = {}) {
  cholmod_sparse matrix{};
  matrix.nrow = matrix.ncol = starts.size() - 1;
  matrix.nzmax = columns.size();
  matrix.p = const_cast<int*>(starts.data());
  matrix.i = const_cast<int*>(columns.data());
  matrix.x = const_cast<double*>(values.data());
  matrix.stype = -1;
  matrix.itype = CHOLMOD_INT;
  matrix.xtype = values.empty() ? CHOLMOD_PATTERN : CHOLMOD_REAL;
  matrix.dtype = CHOLMOD_DOUBLE;
  matrix.sorted = matrix.packed = 1;
  return matrix;
}

std::span<int> ints(void* data, size_t count) { return {static_cast<int*>(data), count}; }

/// Makes of a symbolic factor of nodes that of their freedoms.
void expand(const cholmod_factor& nodes, CholmodWorkspace& freedoms) {
  constexpr int block_size = BlockMatrix::block_size;
  freedoms.factor = cholmod_allocate_factor(node_freedoms * nodes.n, &freedoms.common);
  freedoms.check();
  cholmod_factor& factor = *freedoms.factor;
  factor.nsuper = nodes.nsuper;
  factor.ssize = node_freedoms * nodes.ssize;
  cholmod_change_factor(CHOLMOD_PATTERN, 1, 1, 1, 1, &factor, &freedoms.common);
  freedoms.check();
  factor.xsize = block_size * nodes.xsize;
  factor.maxcsize = block_size * nodes.maxcsize;
  factor.maxesize = node_freedoms * nodes.maxesize;
  const auto scale = [&](void* cholmod_factor::* list, int times) {
    std::ranges::transform(ints(nodes.*list, nodes.nsuper + 1), static_cast<int*>(factor.*list),
                           [&](int count) { return times * count; });
  };
  scale(&cholmod_factor::super, node_freedoms);
  scale(&cholmod_factor::pi, node_freedoms);
  scale(&cholmod_factor::px, block_size);
  int* row = static_cast<int*>(factor.s);
  for (const int node : ints(nodes.s, nodes.ssize)) {
    std::iota(row, row + node_freedoms, node_freedoms * node);
    row += node_freedoms;
  }
}

}  // namespace

std::vector<int> postordered(const NodeGraph& graph, const std::vector<int>& order) {
  CholmodWorkspace tree;
  tree.common.method[0].ordering = CHOLMOD_GIVEN;
  tree.common.supernodal = CHOLMOD_SIMPLICIAL;
  cholmod_sparse matrix = view_of(graph.starts, graph.neighbours);
  tree.factor = cholmod_analyze_p(&matrix, const_cast<int*>(order.data()), nullptr, 0, &tree.common);
  tree.check();
  const std::span found = ints(tree.factor->Perm, order.size());
  return {found.begin(), found.end()};
}

CholmodFactor::CholmodFactor() : state_(std::make_unique<CholmodWorkspace>()) {}
CholmodFactor::CholmodFactor(CholmodFactor&& from) noexcept = default;
CholmodFactor& CholmodFactor::operator=(CholmodFactor&& from) noexcept = default;
CholmodFactor::~CholmodFactor() = default;

std::optional<CholmodFactor> CholmodFactor::analyse(const NodeGraph& graph) {
  CholmodWorkspace nodes;
  nodes.common.method[0].ordering = CHOLMOD_NATURAL;
  nodes.common.postorder = 0;
  nodes.common.supernodal = CHOLMOD_SUPERNODAL;
  // Supernodes of up to so many nodes are merged, at up to this share of zeros. CHOLMOD's own figures are for freedoms.
  std::ranges::copy(std::array{1, 4, 8}, nodes.common.nrelax);
  std::ranges::copy(std::array{0.5, 0.05, 0.02}, nodes.common.zrelax);
  cholmod_sparse matrix = view_of(graph.starts, graph.neighbours);
  nodes.factor = cholmod_analyze(&matrix, &nodes.common);
  if (nodes.common.status == CHOLMOD_TOO_LARGE) return std::nullopt;
  nodes.check();
  if (BlockMatrix::block_size * nodes.factor->xsize > std::numeric_limits<int>::max()) return std::nullopt;

  CholmodFactor analysed;
  CholmodWorkspace& state = *analysed.state_;
  expand(*nodes.factor, state);
  for (const int below : ints(nodes.factor->ColCount, nodes.factor->n)) {
    for (int i = 0; i < node_freedoms; ++i) {
      const double height = node_freedoms * below - i;
      state.entries += height;
      state.operations += height * height;
    }
  }
  return analysed;
}

double CholmodFactor::entries() const { return state_->entries; }

double CholmodFactor::bytes() const {
  // The supernodes, and the largest update of one by another.
  return static_cast<double>(sizeof(double) * (state_->factor->xsize + state_->factor->maxcsize));
}

double CholmodFactor::operations_to_factorise() const { return state_->operations; }

bool CholmodFactor::factorise(const SparseView& matrix) {
  const SerialRegion serial;  // CHOLMOD would start four threads of its own
  cholmod_sparse lower = view_of(matrix.starts, matrix.columns, matrix.values);
  std::array<double, 2> no_shift{};
  cholmod_super_numeric(&lower, nullptr, no_shift.data(), state_->factor, &state_->common);
  state_->check();
  return state_->common.status != CHOLMOD_NOT_POSDEF;
}

Supernodes CholmodFactor::supernodes() const {
  const cholmod_factor& factor = *state_->factor;
  const size_t ends = factor.nsuper + 1;
  return {ints(factor.super, ends), ints(factor.pi, ends), ints(factor.px, ends), static_cast<const int*>(factor.s),
          static_cast<const double*>(factor.x)};
}

}  // namespace mastori::solver
