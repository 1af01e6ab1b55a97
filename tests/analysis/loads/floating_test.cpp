#include "mastori/analysis/check.hpp"
#include "support/catch.hpp"
#include "support/checked.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;

namespace {

using test::Checked;

std::filesystem::path barge_with(const test::Scratch& folder, const std::string& more) {
  return folder.changed_model("barge", "name = \"level\"", "name = \"level\"\n" + more);
}

}  // namespace

TEST_CASE("the barge's wave moment is the closed form and a crest puts its deck in tension") {
  const Checked barge(test::model("barge.toml"), 0.25);
  const double weight = 1.025 * 9.81 * 5;
  const double height = 20.0 / 13;
  const MidshipSection& section = barge.result.girder.midship;
  // Water d deep on an end pushes below the neutral axis, which hogs her.
  const auto from_the_ends = [&](double d) { return weight * d * d / 2 * (section.neutral_axis - d / 3); };
  const double closed_form = weight * height * 400 / (4 * square(std::numbers::pi));
  const double still = barge.midship_moment("level still") - from_the_ends(1);
  CHECK_THAT(barge.midship_moment("level hog") - from_the_ends(1 - height / 2) - still, WithinRel(closed_form, 0.01));
  CHECK_THAT(barge.midship_moment("level sag") - from_the_ends(1 + height / 2) - still, WithinRel(-closed_form, 0.01));

  const auto amidships = [](const Vec3& point) { return std::abs(point.x - 10) < 0.5; };
  const auto along = [&](int shell) { return barge.result.cells[barge.index("level hog")][shell].stress[0]; };
  CHECK(barge.mean(mesh::Part::deck, amidships, along) > 0);
  CHECK(barge.mean(mesh::Part::shell, [&](const Vec3& point) { return amidships(point) && point.z == 0; }, along) < 0);

  // Plating of 8 mm, a girder 0.6 high and its face bar.
  CHECK_THAT(section.area, WithinRel(0.008 * 15.68, 1e-9));
  CHECK_THAT(section.neutral_axis, WithinRel((15 * 1.25 + 0.6 * 0.3 + 0.08 * 0.604) / 15.68, 1e-9));
  const double about_the_baseline = 0.008 * (5 * 6.25 + 2 * 15.625 / 3 + 0.216 / 3 + 0.08 * square(0.604));
  CHECK_THAT(section.keel_modulus,
             WithinRel(about_the_baseline / section.neutral_axis - section.area * section.neutral_axis, 1e-9));
  CHECK_THAT(barge.result.least_modulus.value, WithinRel(4.9 * 400 * 5 * 1.7e-6, 1e-9));
}

TEST_CASE("without a condition she floats at the rule draught with no shear force") {
  const test::Scratch folder;
  const Checked barge(folder.changed_model("barge", "[[condition]]\nname = \"level\"", ""));
  const size_t still = barge.index("design still");
  CHECK_THAT(barge.result.solution.summaries[still].flotation->displacement, WithinRel(102.5, 1e-9));
  for (const double shear : barge.result.girder.cases[still].shear) CHECK_THAT(shear, WithinAbs(0, 1e-4));
  CHECK(barge.midship_moment("design hog") > 700);
  CHECK(barge.result.stability.conditions.at(0).name == "lightship");
  CHECK(barge.has_case("lightship sag"));
}

TEST_CASE("a liquid presses on its tank and a wall that is not modelled is listed") {
  const test::Scratch folder;
  const Checked barge(
      barge_with(folder, "fill = { deep = 0.5 }\n[[tank]]\nname = \"deep\"\nx = [8, 12]\nz = [0, 2]\ndensity = 1.0"));
  const size_t still = barge.index("level still");
  const auto pressure = [&](int shell) { return barge.result.solution.pressures[still][shell]; };
  const double sea = 9.81 * 122.5 / 100;
  const auto on_the_bottom = [](double x) {
    return [=](const Vec3& point) { return point.z == 0 && std::abs(point.x - x) < 1; };
  };
  CHECK_THAT(barge.mean(mesh::Part::shell, on_the_bottom(10), pressure), WithinRel(sea - 9.81, 1e-6));
  CHECK_THAT(barge.mean(mesh::Part::shell, on_the_bottom(5), pressure), WithinRel(sea, 1e-6));
  CHECK(barge.result.unchecked_walls == std::vector<std::string>{"deep at x = 8", "deep at x = 12"});
}

TEST_CASE("a listed and iced ship with her deck awash is in balance") {
  const test::Scratch folder;
  const Checked barge(barge_with(
      folder,
      "icing = true\nfill = { wing = 0.6, fish = 1.0 }\nweights = [{ mass = 60, centre = [8, 0.4, 0.7], on = "
      "\"bottom\", "
      "footprint = [9, 4] }]\n"
      "[[tank]]\nname = \"wing\"\nx = [3.2, 7]\ny = [1.3, 3]\ndensity = 0.9\n"
      "[[hold]]\nname = \"fish\"\nx = [9, 15]\ndensity = 0.6\nheight = 1\n[[hatch]]\nx = [9, 11]\ny = [-1, 2]"));
  for (const char* name : {"level still", "level hog", "level sag"}) {
    const CaseSummary& summary = barge.result.solution.summaries[barge.index(name)];
    CHECK(summary.flotation->water.heel() < -5 * degree);
    CHECK(norm(summary.relief.force) < 1e-6 * 9.81 * summary.flotation->displacement);
    // A wave also yaws a heeled hull, and that alone is left to inertia relief.
    const Vec3 moment = summary.flotation->water.earth.to_local(summary.relief.moment);
    CHECK(std::hypot(moment.x, moment.y) < 1e-3 * 9.81 * summary.flotation->displacement);
  }
}

TEST_CASE("a failed criterion or a sunken ship fails the check") {
  const test::Scratch folder;
  const Checked tender(folder.changed_model("barge", "centre = [10.0, 0.0, 1.0]", "centre = [10.0, 0.0, 2.4]"));
  CHECK_FALSE(tender.result.passed());
  CHECK(std::ranges::all_of(tender.result.members, [](const auto& entry) { return entry.second.passes_fe(); }));
  const Checked sunk(folder.changed_model("barge", "mass = 102.5", "mass = 300"));
  CHECK_FALSE(sunk.result.passed());
  CHECK(sunk.result.unsolved_cases.size() == 3);
  CHECK_THAT(refusal([&] { Checked(folder.changed_model("barge", "mass = 102.5", "mass = 20")); }),
             has("barge.toml:") && has("lighter than its own steel"));
}
