#include "mastori/mesh/rail.hpp"

#include <algorithm>

#include "mastori/mesh/hull_mesh.hpp"

namespace mastori::mesh {

Rail::Rail(Polyline line, double tolerance)
    : line_(std::move(line)), tolerance_(tolerance), marks_{0}, named_{{"start", 0}, {"end", length()}} {
  if (length() > 0) marks_.push_back(length());
}

double Rail::mark(const std::string& name, double girth) {
  const double nearest = std::ranges::min(marks_, {}, [&](double other) { return std::abs(other - girth); });
  if (std::abs(nearest - girth) < tolerance_ || girth <= 0 || girth >= length()) return named_[name] = nearest;
  marks_.insert(std::ranges::upper_bound(marks_, girth), girth);
  return named_[name] = girth;
}

std::optional<double> Rail::find(const std::string& name) const {
  return named_.contains(name) ? std::optional(named_.at(name)) : std::nullopt;
}

int Rail::count_on(const Rail& previous, double from, double to) const {
  for (const auto& [low_name, low] : named_) {
    for (const auto& [high_name, high] : named_) {
      if (low != from || high != to || !previous.find(low_name) || !previous.find(high_name)) continue;
      return previous.index(previous.girth(high_name)) - previous.index(previous.girth(low_name));
    }
  }
  return 0;
}

void Rail::divide(std::vector<Vec3>& points, double size, const Rail* previous, int first, int last) {
  girths_ = {0};
  for (size_t i = 1; i < marks_.size(); ++i) {
    const double ideal = (marks_[i] - marks_[i - 1]) / size;
    int count = previous != nullptr ? count_on(*previous, marks_[i - 1], marks_[i]) : 0;
    if (ideal < 0.8 * count || ideal > 1.2 * count) count = divisions(marks_[i] - marks_[i - 1], size);
    for (int step = 1; step <= count; ++step)
      girths_.push_back(std::lerp(marks_[i - 1], marks_[i], static_cast<double>(step) / count));
  }
  nodes_.assign(girths_.size(), -1);
  nodes_.front() = first;
  if (last >= 0) nodes_.back() = last;
  for (size_t i = 0; i < nodes_.size(); ++i) {
    if (nodes_[i] >= 0) continue;
    nodes_[i] = static_cast<int>(points.size());
    points.push_back(line_.at(girths_[i]));
  }
}

int Rail::index(double girth) const {
  return static_cast<int>(std::ranges::lower_bound(girths_, girth - 1e-9) - girths_.begin());
}

}  // namespace mastori::mesh
