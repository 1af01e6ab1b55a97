#include "mastori/post/files/seaway_files.hpp"

#include "mastori/base/text.hpp"
#include "mastori/post/files/hull_fields.hpp"
#include "mastori/post/files/steps.hpp"
#include "mastori/post/json/seaway_json.hpp"
#include "mastori/post/report/seaway_page.hpp"

namespace mastori::post {
namespace {

using analysis::Seaway;

VtkContent design_wave_fields(const Seaway& study, size_t number) {
  VtkContent content = structure_fields(study.mesh);
  content.points.push_back(displacement_array(study.solution.displacements[number]));
  content.cells.push_back(pressure_array(study.mesh.model, study.solution.pressures[number]));
  add_stress_arrays(study.cells[number], content);
  std::vector<float> utilisations(study.cells[number].size());
  std::ranges::transform(study.cells[number], utilisations.begin(), &analysis::CellResult::utilisation);
  content.cells.push_back({"utilisation", 1, utilisations});
  return content;
}

/// Her mesh, and after its beams a net of lines on the still water round her.
solver::Model with_the_sea(const Seaway& study) {
  constexpr int lines = 48;
  solver::Model model{
      .nodes = study.mesh.model.nodes, .shells = study.mesh.model.shells, .beams = study.mesh.model.beams};
  const vessel::Hull& hull = study.design.vessel.hull;
  const double step = 1.4 * hull.extent().length() / lines;
  const auto is_open_water = [&](const Vec3& at) {
    if (!hull.extent().holds(at.x)) return true;
    const Polyline side = hull.section(at.x).line;
    return std::abs(at.y) > side.at(side.reach_z(at.z)).y;
  };
  for (int i = 0; i <= lines; ++i) {
    for (int k = 0; k <= lines / 2; ++k) {
      const double x = hull.extent().middle() + step * (i - lines / 2.0);
      const int node = model.node_count();
      model.nodes.push_back({x, step * (k - lines / 4.0), study.going.upright.water.draught(x)});
      for (const int before : {k > 0 ? node - 1 : node, i > 0 ? node - lines / 2 - 1 : node}) {
        if (before != node && is_open_water(model.nodes[node]) && is_open_water(model.nodes[before]))
          model.beams.push_back({{before, node}});
      }
    }
  }
  return model;
}

VtkContent moment_fields(const Seaway& study, const solver::Model& scene, double phase) {
  auto [moved, cells] = moment_of(study, phase);
  moved.values.resize(scene.freedom_count());
  cells.resize(scene.shells.size() + scene.beams.size());
  const hydro::seaway::Response& response = study.played.response;
  for (int node = study.mesh.model.node_count(); node < scene.node_count(); ++node) {
    const Vec3 off = hydro::seaway::levelled(study.going.upright.water, scene.nodes[node]) - response.centre;
    moved.add(node, {0, 0, (std::polar(study.played.amplitude, -phase) * response.wave.elevation(off)).real()});
  }
  VtkContent content{{displacement_array(moved)}};
  add_stress_arrays(cells, content);
  return content;
}

}  // namespace

std::string write_results(const Seaway& study, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, Language language) {
  progress.begin("write");
  const Staging staging(folder);
  std::vector<Step> steps;
  steps.reserve(study.cells.size());
  for (size_t i = 0; i < study.cells.size(); ++i)
    steps.push_back({study.solution.summaries[i].name, [&study, i] { return design_wave_fields(study, i); }});
  const auto write_fatigue = [&] {
    VtkContent content = structure_fields(study.mesh);
    content.cells.push_back({"damage", 1, study.fatigue.damages});
    write_vtu(study.mesh.model, content, staging / "fatigue.vtu");
  };
  write_steps(
      study.mesh.model, steps, staging,
      {[&] { write_text(staging / "report.html", report::seaway_page(study, warnings, language)); }, write_fatigue});

  constexpr int moments = 16;
  const solver::Model scene = with_the_sea(study);
  std::vector<Step> period;
  period.reserve(moments);
  for (int i = 0; i < moments; ++i)
    period.push_back({"wave", [&, i] { return moment_fields(study, scene, 360 * degree * i / moments); }});
  write_collection(scene, period, staging, "wave.pvd", "wave.pvsm", steps.size(), {.is_to_scale = true});
  return finish(staging, seaway_json(study, warnings, progress.seconds()));
}

}  // namespace mastori::post
