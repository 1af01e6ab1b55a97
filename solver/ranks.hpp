#pragma once

#include <functional>
#include <span>
#include <vector>

#include "mastori/solver/model.hpp"

// The processes of a run under mpiexec. Each has the whole model and the same vectors, and does its own part of the
// elements. Without `join_ranks` there is one, and none of this calls MPI.
namespace mastori::solver {

/// Starts MPI if a launcher started this process, and shares the machine's cores between its ranks.
void join_ranks();
/// Ends them all at once.
[[noreturn]] void abort_ranks(int exit_code);

int rank();
int rank_count();
int ranks_on_this_machine();

/// The nodes from one end of the model's longest side to the other.
std::vector<int> nodes_end_to_end(const Model& model);
/// Whether each node is in this rank's slice of that order.
std::vector<bool> own_nodes(const Model& model);

/// In place, on every rank.
void sum_over_ranks(std::span<double> values);
void sum_over_ranks(std::span<float> values);
double largest_over_ranks(double value);

/// Of values that all ranks have alike, each keeps only its own part, until all call `make_whole`.
void keep_share(std::vector<double>& values);
void make_whole(std::vector<double>& share);

/// `outgoing` has the items for each rank, and the result has those from each, in the ranks' order.
void exchange_bytes(const std::vector<std::span<const std::byte>>& outgoing, size_t item_size,
                    const std::function<std::byte*(size_t count)>& room_for);

template <class Item>
std::vector<Item> exchange(std::vector<std::vector<Item>> outgoing) {
  static_assert(std::is_trivially_copyable_v<Item>);
  if (rank_count() == 1) return std::move(outgoing.front());
  std::vector<std::span<const std::byte>> bytes;
  bytes.reserve(outgoing.size());
  for (const std::vector<Item>& items : outgoing) bytes.push_back(std::as_bytes(std::span(items)));
  std::vector<Item> incoming;
  exchange_bytes(bytes, sizeof(Item), [&](size_t count) {
    incoming.resize(count);
    return std::as_writable_bytes(std::span(incoming)).data();
  });
  return incoming;
}

}  // namespace mastori::solver
