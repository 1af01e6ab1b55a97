#include "mastori/post/json/details_json.hpp"

#include "mastori/post/json/json.hpp"
#include "mastori/post/text/details_text.hpp"

namespace mastori::post {
namespace {

void add_results(const analysis::Check& check, const analysis::Detail& detail, Json& body) {
  const analysis::CellResults& cells = detail.fields.cells;
  const auto peak = std::ranges::max_element(cells, {}, &analysis::CellResult::utilisation);
  body.update({{"member", full_name(check.mesh.parts, detail.member)},
               {"stress", detail.finding.value},
               {"coarse_stress", detail.coarse_stress},
               {"limit", detail.finding.limit},
               {"utilisation", detail.finding.utilisation()},
               {"case", check.solution.summaries[detail.finding.load_case].name},
               {"edge_force_error", detail.edge_force_error},
               {"at_a_weld", detail.is_at_a_weld},
               {"elements", cells.size()},
               {"element", peak - cells.begin() + 1},
               {"element_stress", peak->membrane}});
  set_if(body, "edge_stress", detail.edge_stress);
  if (!detail.cure) return;
  constexpr std::array<const char*, 3> kinds{"radius", "insert", "bracket"};
  body["cure"] = {{"kind", kinds.at(static_cast<size_t>(detail.cure->kind))},
                  {"keys", detail.cure->keys},
                  {"steel_mass", detail.cure->mass},
                  {"utilisation", detail.cure->utilisation}};
  if (!detail.cure->opening.empty()) body["cure"]["opening"] = detail.cure->opening;
}

}  // namespace

Json details_body(const analysis::Check& check) {
  Json all = Json::array();
  for (size_t i = 0; i < check.details.size(); ++i) {
    const analysis::Detail& detail = check.details[i];
    Json body{{"name", detail_name(check, i, {})},   {"kind", name_of(detail.kind)},
              {"passed", detail.passed()},           {"at", triple(detail.finding.at)},
              {"centre", triple(detail.box.centre)}, {"box", 2 * detail.box.reach}};
    if (detail.is_solved) {
      add_results(check, detail, body);
      body["file"] = detail_file(check, i) + ".vtu";
    }
    all.push_back(std::move(body));
  }
  return all;
}

std::string details_json(const analysis::Check& check, const Notices& warnings,
                         const std::map<std::string, double>& seconds) {
  return document({{"passed", check.details_passed()}, {"details", details_body(check)}, {"seconds", seconds}},
                  warnings);
}

}  // namespace mastori::post
