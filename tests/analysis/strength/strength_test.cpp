// Buckling, flooding and corrosion, on a mesh.

#include "mastori/analysis/check.hpp"
#include "mastori/analysis/strength/flat_panel.hpp"
#include "mastori/analysis/strength/profile_strength.hpp"
#include "mastori/rules/formulas.hpp"
#include "mastori/solver/modes.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::analysis;
using vessel::Member;

namespace {

Check checked(const std::filesystem::path& file, const MeshOptions& options) {
  Notices warnings;
  Progress progress;
  return check(vessel::read_vessel(file, warnings), options, progress, warnings);
}

/// A plate of 4.5 mm in the plane z = 0, in mm, with elements of 25 mm.
struct Plate {
  int along, across;
  solver::Model model;

  Plate(double length, double breadth) : along(static_cast<int>(length / 25)), across(static_cast<int>(breadth / 25)) {
    model.shell_sections.push_back({solver::isotropic(206000, 0.3), 4.5});
    for (int i = 0; i <= along; ++i) {
      for (int j = 0; j <= across; ++j) {
        model.nodes.push_back({25.0 * i, 25.0 * j, 0});
        if (i < along && j < across)
          model.shells.push_back({{node(i, j), node(i + 1, j), node(i + 1, j + 1), node(i, j + 1)}});
      }
    }
  }

  int node(int i, int j) const { return i * (across + 1) + j; }

  /// On simple supports, but for the edge at the greatest y if it is free.
  double buckling_factor(const solver::PlaneStress& stress, bool free_edge = false) const {
    std::vector<solver::Support> supports{{{0, 0}}, {{0, 1}}, {{node(along, 0), 1}}};
    solver::LoadCase loads{.nodal = solver::NodalField(model)};
    std::vector<bool> held(model.nodes.size());
    for (const mesh::Joint& joint : mesh::joints_of(model)) {
      if (joint.sides.size() > 1) continue;
      const Vec3 out = 4.5 * cross(joint.sides[0].run(model), {0, 0, 1});
      for (const int end : joint.nodes) {
        loads.nodal.add(end,
                        0.5 * Vec3{stress.xx * out.x + stress.xy * out.y, stress.xy * out.x + stress.yy * out.y, 0});
        held[end] = held[end] || !free_edge || out.y <= 0;
      }
    }
    for (int i = 0; i < model.node_count(); ++i) {
      if (held[i]) supports.push_back({{i, 2}});
    }
    Progress progress;
    const solver::HeldStructure structure(model, supports, progress);
    return buckling_modes(model, structure, loads, structure.solve({&loads.nodal, 1}).displacements[0], {})[0].value;
  }

  FlatPanel flattened(bool free_edge) const {
    mesh::Panels panels = mesh::panels_of(model, mesh::joints_of(model));
    std::swap(panels.rims, panels.free_edges);
    for (const mesh::ShellSide& side : std::exchange(panels.rims[0], {}))
      (free_edge && side.side == 2 ? panels.free_edges : panels.rims)[0].push_back(side);
    return flatten(model, panels, 0);
  }
};

}  // namespace

TEST_CASE("a panel's elastic buckling stresses agree with the eigenvalues of its mesh") {
  const Plate plate(1500, 500);
  const FlatPanel flat = plate.flattened(false);
  CHECK_THAT(flat.axes.x.x * flat.axes.x.x, WithinRel(1, 1e-12));
  const rules::Panel panel{flat.short_side, flat.long_side, 4.5};
  CHECK_THAT(plate.buckling_factor({-1, 0, 0}), WithinRel(rules::elastic_stress_along(panel, 206000), 0.01));
  CHECK_THAT(plate.buckling_factor({0, -1, 0}), WithinRel(rules::elastic_stress_across(panel, 206000), 0.01));
  // The rule's 5.34 + 4 (s/l)² is a fit that lies under Timoshenko and Gere's 5.9 for these proportions.
  const double shear = plate.buckling_factor({0, 0, 1});
  CHECK_THAT(shear, WithinRel(5.9 * 0.9038 * 206000 * square(4.5 / 500), 0.01));
  CHECK(rules::elastic_shear_stress(panel, 206000) < shear);
}

TEST_CASE("a panel with a free edge is taken as no stronger than it is") {
  const Plate plate(GENERATE(250, 750, 2500), 250);
  const FlatPanel flat = plate.flattened(true);
  const rules::Panel panel{flat.short_side, flat.long_side, 4.5};
  const bool is_lengthwise = std::abs(flat.axes.x.x) > 0.5;
  const double taken =
      is_lengthwise ? rules::elastic_stress_along(panel, 206000) : rules::elastic_stress_across(panel, 206000);
  const double ratio = taken / plate.buckling_factor({-1, 0, 0}, true);
  CHECK(ratio < 1.04);  // 4/9 against 0.425, for a very long one
  CHECK(ratio > 0.8);
}

TEST_CASE("the barge's deck buckles under the sagging stress of beam theory") {
  const test::Scratch folder;
  const Check barge =
      checked(folder.changed_model("barge", "[lightship]", "[rules]\nheavy_cases = false\n[lightship]"), {0.25});
  const auto sag =
      std::ranges::find(barge.solution.summaries, "level sag", &CaseSummary::name) - barge.solution.summaries.begin();
  const double stress = -std::ranges::min(barge.girder.cases[sag].moment) / barge.girder.midship.deck_modulus / 1000;
  const double net = barge.design.schedule.at(Member::deck, 10).thickness - 1.5;
  const Finding& found = barge.members.at(Member::deck).checks.at(CheckKind::buckling);
  CHECK(found.load_case == sag);
  CHECK(found.limit == 0.8);
  CHECK_THAT(found.value, WithinRel(rules::panel_usage({500, 5000, net}, {.sy = stress}, {}).eta, 0.15));
}

TEST_CASE("a uniform strain loads a girder as a column and a panel in shear") {
  const test::Scratch folder;
  const auto file =
      folder.changed_model("barge", "[scantlings]", "deck_girders = [0]\n[scantlings]\ndeck_girder = \"FB 60x12\"");
  Check barge = checked(file, {0.5});
  const auto buckling = [&](Member member, const Vec3& gradient) {
    solver::NodalField field(barge.mesh.model);
    for (int node = 0; node < barge.mesh.model.node_count(); ++node)
      field.add(node, {dot(gradient, barge.mesh.model.nodes[node]), 0, 0});
    std::ranges::fill(barge.solution.displacements, field);
    for (std::vector<double>& pressures : barge.solution.pressures) std::ranges::fill(pressures, 0);
    const HullStresses stresses = recover_stresses(barge.design, barge.mesh, barge.solution);
    return stresses.findings.by_member().at(member).at(CheckKind::buckling);
  };
  const Finding column = buckling(Member::deck_girder, {-1e-4, 0, 0});
  const MemberSizes member_sizes(barge.design, false);
  const ProfileStrength girder(member_sizes, Member::deck_girder, column.seat,
                               member_sizes.built(Member::deck_girder, column.seat), 0.5);
  CHECK_THAT(column.value, WithinRel(girder.buckling({20.6, 20.6, 0}), 1e-6));
  CHECK(buckling(Member::deck_girder, {1e-4, 0, 0}).value < 1e-6);
  CHECK_THAT(buckling(Member::deck, {0, 1e-3, 0}).value,
             WithinRel(rules::panel_usage({500, 2500, 6.5}, {.tau = 206 / 2.6}, {}).eta, 1e-4));
}

TEST_CASE("a flooded bulkhead carries the watertight head, and its stiffeners are judged by collapse") {
  const test::Scratch folder;
  const auto file = folder.changed_model(
      "barge", "[scantlings]",
      "bulkheads = [8, 13]\n[[zone]]\nx = [1, 19]\nbulkhead_stiffener = \"FB 100x8\"\n[scantlings]");
  const Check barge = checked(file, {0.25});
  const std::vector<CaseSummary> flooded(barge.solution.summaries.end() - 3, barge.solution.summaries.end());
  const double thrust = 9.81 * (3.5 - 1.25) * 2.5 * 5;
  for (const auto& [i, name, force] :
       {std::tuple(0, "flooded 0-8", thrust), {1, "flooded 8-13", 0}, {2, "flooded 13-20", -thrust}}) {
    CHECK(flooded[i].name == name);
    CHECK_THAT(flooded[i].applied_force.x, WithinAbs(force, 1e-9 * thrust));
    CHECK(flooded[i].imbalance < 1e-8);
  }
  // Between both ends fixed and both on pins, over the whole depth.
  const Finding& collapse = barge.members.at(Member::bulkhead_stiffener).checks.at(CheckKind::collapse);
  const double load = 9.81 * 2.25 * 0.5 * square(2.5);
  CHECK(collapse.value > load / 16);
  CHECK(collapse.value < load / 7.9);
  CHECK_THAT(collapse.limit, WithinRel(235e-6 * (250 * (4.8 * 4.8 + 3.2 * 3.2) + 800 * 53.2), 1e-9));
  const Findings::ByKind& plating = barge.members.at(Member::bulkhead).checks;
  CHECK_FALSE(barge.solution.summaries[plating.at(CheckKind::surface).load_case].flooded);
  CHECK(plating.at(CheckKind::membrane).limit == 235);
}

TEST_CASE("a pillar's buckling is its stress over the rule's") {
  const Check boat = checked(test::model("starter.toml"), {0.5});
  const Comparison& pillar = boat.members.at(Member::pillar);
  const Finding& buckling = pillar.checks.at(CheckKind::buckling);
  const vessel::Station station = rules::station_at(boat.design, buckling.at.x);
  const double limit = rules::pillar_stress_limit(vessel::parse_profile(pillar.fitted),
                                                  station.deck_at(0.8) - station.bottom_at(0.8), 235, 206000);
  CHECK_THAT(buckling.value, WithinRel(pillar.stress().value / limit, 0.01));
}

TEST_CASE("a flange that is too slender fails, however light its load") {
  const test::Scratch folder;
  const Check barge = checked(folder.changed_model("barge", "beam = \"FB 150x12", "beam = \"T 200x8+200x5"), {0.5});
  CHECK_THAT(barge.members.at(Member::deck_beam).fe_utilisation(), WithinRel(20 / 15.0, 1e-12));
}

TEST_CASE("a corroded hull is the same hull built of net sizes") {
  const test::Scratch folder;
  const auto sized = [&](double more) {
    std::string sizes;
    for (const Member member : vessel::all_members()) {
      const std::string name(name_of(member));
      sizes += is_plate(member) ? name + " = " + std::to_string(6 + more) + "\n"
                                : name + " = \"FB 120x" + std::to_string(9 + more) + "\"\n";
    }
    return folder.changed_model("barge", "[lightship]", "[[zone]]\nx = [0, 20]\n" + sizes + "[lightship]");
  };
  const Check thin = checked(sized(0), {0.5});
  const Check worn = checked(sized(1.5), {.size = 0.5, .corroded = true});
  const Check built = checked(sized(1.5), {0.5});
  for (const auto& [member, comparison] : worn.members) {
    CHECK_THAT(comparison.stress().value, WithinRel(thin.members.at(member).stress().value, 1e-6));
    CHECK(comparison.fitted == built.members.at(member).fitted);
  }
  // Buckling takes the addition off once, so only the stress is higher.
  const auto buckling = [](const Check& barge) {
    return barge.members.at(Member::deck).checks.at(CheckKind::buckling).value;
  };
  CHECK_THAT(buckling(worn) / buckling(built), WithinRel(7.5 / 6, 0.05));
}

TEST_CASE("the size that is named for a failure passes") {
  const test::Scratch folder;
  const auto with_beam = [&](const std::string& name) {
    return checked(folder.changed_model("barge", "beam = \"FB 150x12", "beam = \"" + name), {0.5})
        .members.at(Member::deck_beam);
  };
  const Comparison mended = with_beam(with_beam("FB 120x10").remedy.value().name());
  CHECK(mended.passes_rule());
  CHECK(mended.passes_fe());
  CHECK(std::max(mended.fe_utilisation(), mended.rule->utilisation()) > 0.8);
}
