// Pieces are meshed each on its own, and tied where they meet. A tie is between translations alone, and holds exactly
// in any rigid motion.

#include <algorithm>

#include "mastori/mesh/detail/detail_draft.hpp"

namespace mastori::mesh {
namespace {

constexpr double cell = 0.08;
constexpr double lap_gap = 0.01, butt_gap = 0.001;
constexpr double overreach = 0.45;  // of an element, by which a free edge may fall short of a plate

long key_of(const Vec3& point) {
  const auto index = [](double at) { return std::lround(std::floor(at / cell)); };
  return (((index(point.x) * 100'003) + index(point.y)) * 100'003) + index(point.z);
}

}  // namespace

class DetailDraft::Welder {
 public:
  Welder(DetailDraft& draft, std::set<int> loose)
      : draft_(draft), model_(draft.mesh.model), settled_(std::move(loose)) {
    for (const CutNode& cut : draft.mesh.cut) {
      if (cut.node >= draft.first_node_) settled_.insert(cut.node);
    }
    for (const solver::Shell& shell : std::span(model_.shells).subspan(draft.first_shell_)) {
      const auto corners = shell.nodes();
      for (size_t i = 0; i < corners.size(); ++i) {
        ++edges_[sorted({corners[i], corners[(i + 1) % corners.size()]})];
        normals_[corners[i]] = unit(area_vector(model_, shell));
      }
    }
    for (const auto& [edge, count] : edges_) {
      if (count == 1) rim_.insert(edge.begin(), edge.end());
    }
  }

  /// Returns whether the piece is held.
  bool weld() {
    for (const auto& [node, normal] : normals_) {
      if (is_free(node)) lay_on(node, normal);
    }
    for (const auto& [edge, count] : edges_) {
      for (const int end : {0, 1}) {
        if (is_free(edge.at(end))) cross_with(edge.at(end), edge.at(1 - end));
      }
    }
    const bool shares_nodes = !normals_.empty() && normals_.begin()->first < draft_.first_node_;
    return shares_nodes || !are_in_line();
  }

 private:
  bool is_free(int node) const { return node >= draft_.first_node_ && !settled_.contains(node); }

  std::span<const Triangle> near(int node) const {
    const auto found = draft_.earlier_.find(key_of(model_.nodes[node]));
    return found == draft_.earlier_.end() ? std::span<const Triangle>() : found->second;
  }

  Vec3 area_of(const Triangle& triangle) const {
    return cross(draft_.at(triangle[1]) - draft_.at(triangle[0]), draft_.at(triangle[2]) - draft_.at(triangle[0]));
  }

  /// Of its corners, at a point of its plane that is within it.
  std::optional<Vec3> shares_in(const Triangle& triangle, const Vec3& point) const {
    const Vec3 area = area_of(triangle);
    Vec3 shares;
    for (int i = 0; i < 3; ++i) {
      shares[i] =
          dot(cross(draft_.at(triangle.at((i + 1) % 3)) - point, draft_.at(triangle.at((i + 2) % 3)) - point), area) /
          dot(area, area);
      if (shares[i] < -0.02) return std::nullopt;
    }
    return shares;
  }

  void lay_on(int node, const Vec3& own_normal) {
    for (const Triangle& triangle : near(node)) {
      const Vec3 normal = unit(area_of(triangle));
      const double gap = dot(model_.nodes[node] - draft_.at(triangle[0]), normal);
      if (std::abs(gap) > (std::abs(dot(normal, own_normal)) > 0.95 ? lap_gap : butt_gap)) continue;
      if (const auto shares = shares_in(triangle, model_.nodes[node] - gap * normal)) {
        model_.nodes[node] -= gap * normal;
        tie(node, node, 0, triangle, *shares);
        return;
      }
    }
  }

  void cross_with(int node, int other) {
    const Vec3 run = model_.nodes[other] - model_.nodes[node];
    for (const Triangle& triangle : near(node)) {
      const Vec3 normal = unit(area_of(triangle));
      if (std::abs(dot(normal, run)) < 0.3 * norm(run)) continue;
      const double along = dot(draft_.at(triangle[0]) - model_.nodes[node], normal) / dot(run, normal);
      if (along > 0.5 || along < (rim_.contains(node) ? -overreach : 0)) continue;
      if (const auto shares = shares_in(triangle, model_.nodes[node] + along * run)) {
        tie(node, other, along, triangle, *shares);
        return;
      }
    }
  }

  /// The point that is `along` the way from one node to the other moves with the triangle.
  void tie(int node, int other, double along, const Triangle& triangle, const Vec3& shares) {
    for (int axis = 0; axis < 3; ++axis) {
      solver::Tie& own = model_.ties[{node, axis}];
      for (int i = 0; i < 3; ++i) {
        if (std::abs(shares[i]) > 1e-12) own[{triangle.at(i), axis}] += shares[i] / (1 - along);
      }
      if (along != 0) own[{other, axis}] -= along / (1 - along);
    }
    settled_.insert({node, other});  // so that no ties go round in a ring
    tied_.push_back(lerp(model_.nodes[node], model_.nodes[other], along));
    draft_.mesh.welded[node] = true;
    for (int i = 0; i < 3; ++i)
      draft_.mesh.welded[triangle.at(i)] = draft_.mesh.welded[triangle.at(i)] || shares[i] > 0.3;
  }

  bool are_in_line() const {
    if (tied_.empty()) return true;
    const Vec3 run = std::ranges::max(tied_, {}, [&](const Vec3& at) { return distance(at, tied_[0]); }) - tied_[0];
    return std::ranges::all_of(tied_,
                               [&](const Vec3& at) { return norm(cross(at - tied_[0], run)) <= 0.01 * norm(run); });
  }

  DetailDraft& draft_;
  solver::Model& model_;
  std::set<int> settled_, rim_;
  std::map<Edge, int> edges_;
  std::map<int, Vec3> normals_;
  std::vector<Vec3> tied_;
};

void DetailDraft::file_earlier_pieces() {
  const solver::Model& model = mesh.model;
  for (const solver::Shell& shell : std::span(model.shells).subspan(filed_, first_shell_ - filed_)) {
    const Vec3 middle = centre(model, shell);
    double radius = 0;
    for (const int node : shell.nodes()) radius = std::max(radius, distance(middle, at(node)));
    radius += 0.6 * box.size;
    const int steps = static_cast<int>(2 * radius / cell) + 2;
    std::set<long> keys;
    for (int i = 0; i < steps * steps * steps; ++i) {
      const auto part = [&](int index) { return radius * ((2.0 * (index % steps) / (steps - 1)) - 1); };
      keys.insert(key_of(middle + Vec3{part(i), part(i / steps), part(i / steps / steps)}));
    }
    for (const long key : keys) {
      for (size_t i = 2; i < shell.nodes().size(); ++i)
        earlier_[key].push_back({shell.corners[0], shell.corners.at(i - 1), shell.corners.at(i)});
    }
  }
  filed_ = first_shell_;
}

bool DetailDraft::weld_piece(const std::set<int>& loose) {
  solver::Model& model = mesh.model;
  file_earlier_pieces();
  if (first_node_ > 0 && !Welder(*this, loose).weld()) {
    model.ties.erase(model.ties.lower_bound({first_node_, 0}), model.ties.end());
    model.nodes.resize(first_node_);
    mesh.welded.resize(first_node_);
    model.shells.resize(first_shell_);
    mesh.plates.resize(first_shell_);
    return false;
  }
  first_node_ = model.node_count();
  first_shell_ = model.shell_count();
  return true;
}

}  // namespace mastori::mesh
