#include "mastori/solver/free_modes.hpp"

#include "mastori/solver/free_body.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::solver;

TEST_CASE("free modes are all found, though more of them have one frequency than a block has vectors") {
  // Twelve like cantilevers from one node of a stiff base. In 22 ways they sway against each other and leave it still.
  constexpr double young = 2e8;
  constexpr double inertia = 1e-6;
  constexpr double length = 2;
  constexpr double tip_mass = 0.05;
  Model model;
  model.beam_sections = {{isotropic(young, 0.3, 0), 1, 0.1, 0.1, 0, 0.2},
                         {isotropic(young, 0.3, 0), 1e-2, inertia, inertia, 0, 2 * inertia}};
  model.nodes = {{0, 0, 0}};
  const auto add_arm = [&](const Vec3& end, int section, double mass) {
    model.beams.push_back({{0, model.node_count()}, section, {1, 1, 0}});
    model.masses.push_back({.node = model.node_count(), .mass = mass});
    model.nodes.push_back(end);
  };
  for (const Vec3& end : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{-1, 0, -1}}) add_arm(end, 0, 10);
  for (int i = 0; i < 12; ++i) add_arm({0, 0, length}, 1, tip_mass);
  // Short, stiff ones fill the spectrum above them, or the search would end for want of anything else to find.
  for (int i = 0; i < 150; ++i) add_arm({0, 0, -0.2 - 0.002 * i}, 1, tip_mass);
  Progress progress;
  const HeldStructure structure(model, determinate_supports(model, std::array{0, 1, 2, 3}), progress);

  const std::vector<Mode> modes = free_modes(model, structure, 23);
  const double frequency = std::sqrt(3 * young * inertia / (tip_mass * std::pow(length, 3))) / (2 * std::numbers::pi);
  REQUIRE(modes.size() == 23);
  for (const Mode& mode : std::span(modes).first(22)) {
    CHECK_THAT(mode.value, WithinRel(frequency, 1e-8));
    // A cantilever's tip turns by 3/(2 l) for each unit that it moves.
    for (int tip = 4; tip < 16; ++tip)
      CHECK_THAT(norm(mode.shape.angular(tip)), WithinAbs(1.5 / length * norm(mode.shape.linear(tip)), 1e-5));
  }
  CHECK(modes.back().value > 1.001 * frequency);
}
