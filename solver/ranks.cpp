#include "mastori/solver/ranks.hpp"

#include <algorithm>
#include <cstdlib>
#include <numeric>
#include <thread>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/linear/petsc.hpp"

namespace mastori::solver {
namespace {

struct World {
  int rank = 0, count = 1, on_this_machine = 1;
};

World& world() {
  static World ranks;
  return ranks;
}

template <class Value>
void sum(std::span<Value> values, MPI_Datatype type) {
  constexpr size_t piece = 1U << 20U;  // MPI takes a buffer as large as the message
  for (size_t at = 0; at < values.size() && rank_count() > 1; at += piece)
    MPI_Allreduce(MPI_IN_PLACE, &values[at], std::min(piece, values.size() - at), type, MPI_SUM, MPI_COMM_WORLD);
}

}  // namespace

void join_ranks() {
  if (!launched_rank()) return;
  const petsc::Claim claim;  // PETSc starts MPI
  MPI_Comm_rank(MPI_COMM_WORLD, &world().rank);
  MPI_Comm_size(MPI_COMM_WORLD, &world().count);
  MPI_Comm machine = MPI_COMM_NULL;
  MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
  MPI_Comm_size(machine, &world().on_this_machine);
  MPI_Comm_free(&machine);
  const int share = static_cast<int>(std::thread::hardware_concurrency()) / world().on_this_machine;
  set_thread_count(std::clamp(share, 1, thread_count()));
}

void abort_ranks(int exit_code) {
  MPI_Abort(MPI_COMM_WORLD, exit_code);
  std::_Exit(exit_code);
}

int rank() { return world().rank; }

int rank_count() { return world().count; }

int ranks_on_this_machine() { return world().on_this_machine; }

std::vector<int> nodes_end_to_end(const Model& model) {
  std::vector<int> order(model.nodes.size());
  std::iota(order.begin(), order.end(), 0);
  if (order.empty()) return order;
  const int longest = std::ranges::max({0, 1, 2}, {}, [&](int axis) {
    const auto [least, most] = std::ranges::minmax(model.nodes, {}, [&](const Vec3& node) { return node[axis]; });
    return most[axis] - least[axis];
  });
  std::ranges::stable_sort(order, {}, [&](int node) { return model.nodes[node][longest]; });
  return order;
}

std::vector<bool> own_nodes(const Model& model) {
  std::vector<bool> own(model.nodes.size(), true);
  if (rank_count() == 1) return own;
  const std::vector<int> order = nodes_end_to_end(model);
  for (long i = 0; i < std::ssize(order); ++i) own[order[i]] = i * rank_count() / std::ssize(order) == rank();
  return own;
}

void sum_over_ranks(std::span<double> values) { sum(values, MPI_DOUBLE); }

void sum_over_ranks(std::span<float> values) { sum(values, MPI_FLOAT); }

double largest_over_ranks(double value) {
  if (rank_count() > 1) MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_DOUBLE, MPI_MAX, MPI_COMM_WORLD);
  return value;
}

void keep_share(std::vector<double>& values) {
  if (rank_count() == 1) return;
  const auto start_of = [&](long holder) { return values.begin() + holder * std::ssize(values) / rank_count(); };
  values = std::vector(start_of(rank()), start_of(rank() + 1));
}

void make_whole(std::vector<double>& share) {
  if (rank_count() > 1) share = exchange(std::vector(rank_count(), share));
}

void exchange_bytes(const std::vector<std::span<const std::byte>>& outgoing, size_t item_size,
                    const std::function<std::byte*(size_t count)>& room_for) {
  std::vector<int> sent(outgoing.size());
  for (size_t to = 0; to < sent.size(); ++to) sent[to] = static_cast<int>(outgoing[to].size() / item_size);
  std::vector<int> received(sent.size());
  MPI_Alltoall(sent.data(), 1, MPI_INT, received.data(), 1, MPI_INT, MPI_COMM_WORLD);
  std::byte* room = room_for(std::reduce(received.begin(), received.end(), 0UL));

  MPI_Datatype item = MPI_DATATYPE_NULL;
  MPI_Type_contiguous(static_cast<int>(item_size), MPI_BYTE, &item);
  MPI_Type_commit(&item);
  std::vector<MPI_Request> requests;
  for (int other = 0; other < rank_count(); room += item_size * received[other++]) {
    MPI_Irecv(room, received[other], item, other, 0, MPI_COMM_WORLD, &requests.emplace_back());
    MPI_Isend(outgoing[other].data(), sent[other], item, other, 0, MPI_COMM_WORLD, &requests.emplace_back());
  }
  MPI_Waitall(static_cast<int>(requests.size()), requests.data(), MPI_STATUSES_IGNORE);
  MPI_Type_free(&item);
}

}  // namespace mastori::solver
