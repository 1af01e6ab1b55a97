#include "mastori/post/json/gear_json.hpp"

namespace mastori::post {

Json pulls_json(const std::vector<analysis::GreatestPull>& pulls, const vessel::Parts& parts) {
  Json list = Json::array();
  for (const analysis::GreatestPull& pull : pulls) {
    Json& json = list.emplace_back(Json{{"name", pull.gear},
                                        {"kind", pull.is_a_lift ? "lift" : "warp"},
                                        {"unit", pull.is_a_lift ? "t" : "kN"},
                                        {"given", pull.given}});
    if (const auto& limit = pull.structure)
      json["structure"] = {{"allows", limit->value}, {"or_more", limit->is_beyond}, {"case", limit->where}};
    if (pull.weakest) json["structure"]["member"] = full_name(parts, *pull.weakest);
    if (const auto& limit = pull.stability)
      json["stability"] = {{"allows", limit->value}, {"or_more", limit->is_beyond}, {"condition", limit->where}};
    if (pull.structure && pull.stability)
      json.update(Json{{"greatest", pull.greatest()},
                       {"governs", pull.stability_governs() ? "stability"
                                   : pull.line_is_weakest   ? "line"
                                                            : "structure"}});
  }
  return list;
}

void add_leads(const analysis::Check& check, int load_case, long way, Json& json) {
  const auto& sweep = check.solution.summaries[load_case].sweep;
  if (!sweep) return;
  json["on"] = check.solution.summaries[sweep->floating_case(way)].name;
  for (int i = 0; i < std::ssize(sweep->lines()); ++i) {
    const analysis::SweptLine& line = sweep->lines()[i];
    if (const auto lead = sweep->lead(way, i))
      json["leads"].push_back({{"gear", check.design.vessel.gear[line.gear].name},
                               {"load", line.load},
                               {"bearing", lead->bearing},
                               {"dip", lead->dip}});
  }
}

Json arrows_json(const analysis::Check& check, const std::vector<analysis::Arrow>& arrows) {
  Json list = Json::array();
  for (const auto& [gear, node, force] : arrows)
    list.push_back({{"gear", check.design.vessel.gear[gear].name},
                    {"at", triple(check.mesh.model.nodes[node])},
                    {"force", triple(force)}});
  return list;
}

}  // namespace mastori::post
