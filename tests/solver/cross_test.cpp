#include "mastori/solver/cross.hpp"

#include <random>

#include "support/catch.hpp"

using namespace mastori::solver;

namespace {

FrameMember evenly_loaded(const std::string& from, const std::string& to, double length, double q,
                          double inertia = 100) {
  return {from + to, {from, to}, length, inertia, false, {{{q, q}, {0, length}}}};
}

}  // namespace

TEST_CASE("a beam on four supports has q l^2/10 over the inner ones") {
  const PlaneFrame beam{{evenly_loaded("A", "B", 3, 2), evenly_loaded("B", "C", 3, 2), evenly_loaded("C", "D", 3, 2)}};
  const EndMoments moments = distribute_moments(beam).moments;
  CHECK_THAT(moments[0][0], WithinAbs(0, 1e-9));
  CHECK_THAT(moments[0][1], WithinRel(1.8, 1e-9));
  CHECK_THAT(moments[1][1], WithinRel(1.8, 1e-9));
  CHECK_THAT(moment_range(beam.members[0], moments[0]).sagging, WithinRel(0.08 * 2 * 9, 1e-9));
}

TEST_CASE("a member may be written from either end") {
  const PlaneFrame beam{{evenly_loaded("A", "B", 4, 3), evenly_loaded("C", "B", 4, 3)}};
  for (const EndMoments& moments : {distribute_moments(beam).moments, solve_directly(beam)}) {
    CHECK_THAT(moments[0][1], WithinRel(3 * 16 / 8.0, 1e-9));
    CHECK_THAT(moments[1][1], WithinRel(3 * 16 / 8.0, 1e-9));
  }
}

TEST_CASE("a triangular load has fixed-end moments of q l^2/20 and q l^2/30") {
  const PlaneFrame beam{{{"AB", {"A", "B"}, 6, 100, false, {{{5, 0}, {0, 6}}}}}, {"A", "B"}};
  for (const EndMoments& moments : {distribute_moments(beam).moments, solve_directly(beam)}) {
    CHECK_THAT(moments[0][0], WithinRel(9, 1e-12));
    CHECK_THAT(moments[0][1], WithinRel(6, 1e-12));
  }
}

TEST_CASE("a closed box under even pressure has the corner moment of its closed form") {
  const PlaneFrame box{{evenly_loaded("A", "B", 4, 1), evenly_loaded("B", "C", 2, 1), evenly_loaded("C", "D", 4, 1),
                        evenly_loaded("D", "A", 2, 1)}};
  for (const auto& ends : distribute_moments(box).moments) CHECK_THAT(ends[0], WithinRel((64 + 8) / (12.0 * 6), 1e-9));
}

TEST_CASE("Cross and the beam element agree on random frames with branches and loops") {
  std::mt19937 random(GENERATE(range(0U, 20U)));
  const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
  PlaneFrame frame{{}, {"0"}};
  for (int joint = 1; joint < 9; ++joint) {
    const double length = between(1, 5);
    frame.members.push_back(
        {"",
         {std::to_string(random() % joint), std::to_string(joint)},
         length,
         between(10, 1e4),
         false,
         {{{between(-5, 9), between(0, 9)}, {between(0, 0.4) * length, between(0.6, 1) * length}}}});
  }
  frame.members.push_back(evenly_loaded("2", "8", 3, 4));
  frame.members.push_back({"", {"5", "5'"}, 4, 300, true, {{{2, 2}, {0, 4}}}});
  const EndMoments by_cross = distribute_moments(frame).moments;
  const EndMoments direct = solve_directly(frame);
  for (size_t i = 0; i < direct.size(); ++i) {
    for (const int end : {0, 1}) CHECK_THAT(by_cross[i][end], WithinAbs(direct[i][end], 1e-8));
  }
}
