#include "mastori/solver/linear/dissection.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <numeric>
#include <queue>
#include <stdexcept>

#include <metis.h>

#include "mastori/solver/linear/cholmod_factor.hpp"

namespace mastori::solver {
namespace {

/// Each edge from both of its ends, as METIS takes a graph.
struct Adjacency {
  std::vector<idx_t> starts, neighbours;

  explicit Adjacency(const NodeGraph& graph) : starts(graph.starts.size()) {
    const auto for_each_edge = [&](const auto& visit) {
      for (int node = 0; node < graph.count(); ++node) {
        for (int at = graph.starts[node] + 1; at < graph.starts[node + 1]; ++at) {
          visit(node, graph.neighbours[at]);
          visit(graph.neighbours[at], node);
        }
      }
    };
    for_each_edge([&](int node, int /*other*/) { ++starts[node]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    neighbours.resize(starts.back());
    for_each_edge([&](int node, int other) { neighbours[--starts[node]] = other; });
  }
};

/// METIS traps SIGTERM to report its own faults, and afterwards puts the caller's handler back for one use only.
std::vector<idx_t> metis_order(Adjacency& graph) {
  auto count = static_cast<idx_t>(graph.starts.size() - 1);
  std::vector<idx_t> order(count);
  std::iota(order.begin(), order.end(), 0);
  if (graph.neighbours.empty()) return order;
  std::vector<idx_t> inverse(count);
  struct sigaction callers{};
  sigaction(SIGTERM, nullptr, &callers);
  const int code = METIS_NodeND(&count, graph.starts.data(), graph.neighbours.data(), nullptr, nullptr, order.data(),
                                inverse.data());
  sigaction(SIGTERM, &callers, nullptr);
  if (code == METIS_OK) return order;
  if (code == METIS_ERROR_MEMORY) throw std::bad_alloc();
  // With sound options, only a signal from outside gives this code, and that was meant for the caller.
  if (code == METIS_ERROR) (void)std::raise(SIGTERM);
  throw std::runtime_error("METIS could not order the stiffness matrix");
}

std::vector<int> places_in(const std::vector<int>& order) {
  std::vector<int> places(order.size());
  for (int i = 0; i < std::ssize(order); ++i) places[order[i]] = i;
  return places;
}

/// METIS does not say where its first cut was. These are the longest two runs, from the start of its order, that have
/// no edge between them.
std::array<int, 2> widest_sides(const Adjacency& graph, const std::vector<int>& order, const std::vector<int>& places) {
  const auto count = static_cast<int>(order.size());
  std::priority_queue<int, std::vector<int>, std::greater<>> touched;  // by the first run
  touched.push(count);
  std::array<int, 2> widest{};
  for (int first = 1; first < count; ++first) {
    for (idx_t at = graph.starts[order[first - 1]]; at < graph.starts[order[first - 1] + 1]; ++at) {
      if (places[graph.neighbours[at]] >= first) touched.push(places[graph.neighbours[at]]);
    }
    while (touched.top() < first) touched.pop();
    if (std::min(first, touched.top() - first) > std::ranges::min(widest)) widest = {first, touched.top() - first};
  }
  return widest;
}

}  // namespace

Dissection dissection_of(const NodeGraph& graph) {
  Adjacency adjacency(graph);
  const std::vector<int> by_metis = metis_order(adjacency);
  const std::vector<int> places = places_in(by_metis);
  const std::array<int, 2> sides = widest_sides(adjacency, by_metis, places);
  std::vector<int> order = postordered(graph, by_metis);
  for (const int end : {sides[0] + sides[1], sides[0]})
    std::ranges::stable_partition(order, [&](int node) { return places[node] < end; });
  return {places_in(order), sides[0], sides[1]};
}

}  // namespace mastori::solver
