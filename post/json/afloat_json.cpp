#include "mastori/post/json/gear_json.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/json/json_document.hpp"

namespace mastori::post {
namespace {

Json row_json(const hydro::Hydrostatics& row) {
  const hydro::Immersion& immersion = row.immersion;
  Json json{{"draught", row.draught},
            {"trim", row.trim},
            {"volume", immersion.volume},
            {"displacement", row.displacement},
            {"lcb", immersion.centre.x},
            {"kb", immersion.centre.z},
            {"waterplane_area", immersion.waterplane_area},
            {"bmt", row.bmt},
            {"bml", row.bml},
            {"wetted_area", immersion.wetted_area},
            {"tpc", row.tpc},
            {"mtc", row.mtc}};
  if (const auto& form = row.form) {
    json.update(Json{{"lcf", immersion.flotation.x},
                     {"cb", form->cb},
                     {"cm", form->cm},
                     {"cp", form->cp},
                     {"cwp", form->cwp},
                     {"waterline_length", form->length},
                     {"waterline_breadth", form->breadth}});
  }
  json["sections"] = row.sections;
  return json;
}

Json criterion_json(const hydro::Criterion& criterion) {
  Json json{{"name", criterion.name}, {"value", criterion.value},     {"limit", criterion.limit},
            {"unit", criterion.unit}, {"margin", criterion.margin()}, {"passed", criterion.passed()}};
  if (!criterion.gear.empty()) json["gear"] = criterion.gear;
  if (!criterion.rule.empty()) json["rule"] = criterion.rule;
  return json;
}

Json heeling_json(const hydro::Heeling& heeling) {
  Json json{{"by", heeling.gear.empty() ? "water on deck" : "gear"},
            {"side", heeling.side > 0 ? "starboard" : "port"},
            {"heel", heeling.heel()},
            {"gm", heeling.data.gm},
            {"gz", heeling.data.gz},
            {"arm", heeling.arm}};
  if (!heeling.gear.empty())
    json.update(Json{{"gear", heeling.gear}, {"moment", heeling.moment}, {"least_moment", heeling.least_moment()}});
  return json;
}

Json condition_json(const hydro::ConditionStability& condition, const vessel::Range& perpendiculars) {
  const hydro::Behaviour& behaviour = condition.behaviour;
  Json json{{"name", condition.name},
            {"passed", condition.passed()},
            {"finding", name_of(behaviour.fate)},
            {"displacement", condition.weight.mass},
            {"centre", triple(condition.weight.centre)}};
  if (condition.ice > 0) json["ice"] = condition.ice;
  if (const auto& rest = behaviour.rest) json.update(flotation_json(rest->water, perpendiculars));
  if (const auto& upright = behaviour.upright)
    json.update(Json{{"gm", upright->gm()}, {"free_surface", upright->free_surface}, {"gz", behaviour.gz}});
  for (const hydro::Criterion& criterion : condition.criteria) json["criteria"].push_back(criterion_json(criterion));
  for (const hydro::Criterion& criterion : condition.advice) json["advice"].push_back(criterion_json(criterion));
  for (const hydro::Heeling& heeling : condition.heelings) json["heeling"].push_back(heeling_json(heeling));
  for (const auto& [kind, name, mass, fill] : condition.contents) {
    constexpr std::array kinds{"lightship", "space", "weight", "ice"};
    Json& item = json["contents"].emplace_back(Json{{"kind", kinds.at(static_cast<size_t>(kind))},
                                                    {"name", name},
                                                    {"mass", mass.mass},
                                                    {"centre", triple(mass.centre)}});
    if (kind == hydro::Content::Kind::space) item["fill"] = fill;
  }
  if (const auto& wind = condition.weather) {
    json["weather"] = {{"pressure", wind->pressure},
                       {"steady_lever", wind->steady_lever},
                       {"roll_period", wind->roll_period},
                       {"roll_angle", wind->roll_angle}};
  }
  set_if(json, "flooding_angle", condition.flooding_angle);
  set_if(json, "highest_kg", condition.highest_kg);
  return json;
}

Json space_json(const analysis::SpaceTable& space) {
  Json json{{"name", space.name}, {"volume", space.volume}, {"capacity", space.capacity}};
  for (const hydro::Sounding& row : space.soundings) {
    json["soundings"].push_back({{"sounding", row.sounding},
                                 {"level", row.level},
                                 {"volume", row.volume},
                                 {"mass", row.mass},
                                 {"centre", triple(row.centre)},
                                 {"free_surface", row.free_surface}});
  }
  return json;
}

}  // namespace

Json flotation_json(const hydro::Water& water, const vessel::Range& perpendiculars) {
  return {{"draught_aft", water.draught(perpendiculars.from)},
          {"draught_fore", water.draught(perpendiculars.to)},
          {"heel", water.heel() / degree}};
}

Json stability_body(const analysis::Stability& stability) {
  Json body{{"passed", stability.passed()}, {"conditions", Json::array()}};
  if (const auto& wave = stability.wave)
    body["wave"] = {{"height", wave->height}, {"length", wave->length}, {"crest", wave->crest}};
  for (const hydro::ConditionStability& condition : stability.conditions)
    body["conditions"].push_back(condition_json(condition, stability.perpendiculars));
  for (const hydro::CrossCurve& curve : stability.cross_curves) {
    body["kn"].push_back({{"draught", curve.draught}, {"displacement", curve.displacement}, {"kn", curve.kn}});
  }
  for (const analysis::SpaceTable& space : stability.spaces) body["tanks"].push_back(space_json(space));
  if (!stability.pulls.empty()) body["gear"] = pulls_json(stability.pulls, {});
  return body;
}

std::string hydro_json(const analysis::HydroTable& table, const Notices& warnings) {
  Json body{{"name", table.name}, {"sea_density", table.sea_density}};
  for (const hydro::Hydrostatics& row : table.rows) body["draughts"].push_back(row_json(row));
  return document(body, warnings);
}

std::string stability_json(const analysis::Stability& stability, const Notices& warnings) {
  return document(stability_body(stability), warnings);
}

}  // namespace mastori::post
