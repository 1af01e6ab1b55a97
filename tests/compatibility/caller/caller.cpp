// A program written against the headers of release 973d22a. It must go on compiling and working as it stands.

#include <cmath>
#include <iostream>
#include <sstream>

#include "mastori/analysis/check.hpp"
#include "mastori/analysis/fittings.hpp"
#include "mastori/analysis/reanalysis.hpp"
#include "mastori/base/text.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/post/json.hpp"
#include "mastori/post/language.hpp"
#include "mastori/post/office.hpp"
#include "mastori/rules/spans.hpp"
#include "mastori/solver/folding.hpp"
#include "mastori/vessel/read_parts.hpp"

using namespace mastori;

int main(int count, char** words) {  // NOLINT(bugprone-exception-escape): an exception fails the test
  if (count != 2) return 2;
  const std::filesystem::path models = words[1];
  int failures = 0;
  const auto expect = [&](bool is_so, const char* what) {
    if (!is_so) std::cerr << "failed: " << what << '\n';
    failures += is_so ? 0 : 1;
  };

  std::vector<std::string> warnings;
  const rules::Design example = rules::design(vessel::read_vessel(models / "worked-example.toml", warnings), warnings);
  expect(warnings.size() == 1 && warnings[0].find("worked-example.toml:14: k = 0.72") != std::string::npos,
         "warnings are strings with their places");
  expect(post::rules_json(rules::report_at(example, 5), warnings).find("k = 0.72 goes") != std::string::npos,
         "the JSON has the caller's warnings");
  expect(post::translated_message("the rule length is 95 m", post::Language::turkish).find("boyu 95 m") !=
             std::string::npos,
         "finished English is translated");

  // The barge is a box of 20 x 5 x 2.5 m, with floors of 0.6 m.
  const vessel::Vessel barge = vessel::read_vessel(models / "barge.toml", warnings);
  const rules::Design made = rules::design(barge, warnings);
  const rules::Design design{barge, vessel::lay_out(barge, made.layout.dimensions, warnings), made.schedule};
  const vessel::Station& station = design.layout.stations[20];
  expect(rules::widest_gap(station, {}) == 5, "spans by a station");
  const auto rules = rules::requirements(barge, design.layout, station);
  const auto frame = std::ranges::find(rules, vessel::Member::frame, &rules::Requirement::member);
  expect(frame != rules.end() && std::abs(frame->span - 1.9) < 1e-9, "requirements by a station");
  expect(rules::shortcoming(vessel::flat_bar(100, 8), {.least_height = 200}).starts_with("less depth"),
         "a shortcoming in words");

  mesh::HullMesh mesh = mesh::mesh_hull(barge, design.layout, design.schedule, {0.5}, warnings);
  const double steel = mesh::steel_mass(mesh.model);
  vessel::Schedule thicker = design.schedule;
  thicker.given[vessel::Member::deck].thickness += 1;
  mesh::fit_scantlings(barge.steel, design.layout, thicker, {0.5}, mesh);
  expect(std::abs(mesh::steel_mass(mesh.model) - steel - 100 * 7.85e-3) < 1e-9, "a mesh of a layout, fitted again");
  const analysis::Fittings fittings(design, false);
  expect(fittings.built(vessel::Member::deck, analysis::Seat{}).thickness == 8, "the old names");

  Progress progress;
  expect(analysis::check(barge, {0.5}, progress, warnings).passed(), "a check");
  cli::Job job;
  job.options.file = models / "worked-example.toml";
  expect(!cli::rules_command(job).text.empty() && job.warnings.at(0).find("k = 0.72") != std::string::npos,
         "a command");
  const std::string problem = "its own words";
  expect(InputError({"a", 2}, problem, problem).problem() == problem, "an error from strings");
  return failures;
}
