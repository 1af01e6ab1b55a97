#include "mastori/post/json/vibration_json.hpp"

#include "mastori/post/json/json.hpp"
#include "mastori/post/json/json_document.hpp"

namespace mastori::post {
namespace {

Json modes_body(const analysis::HullModes& found, const std::map<std::string, double>& seconds) {
  Json modes = Json::array();
  for (const analysis::HullMode& mode : found.modes) {
    modes.push_back({{"frequency", mode.frequency},
                     {"kind", name_of(mode.kind)},
                     {"estimate", mode.estimate},
                     {"girder_share", mode.girder_share},
                     {"member", full_name(found.mesh.parts, mode.member)},
                     {"at", triple(mode.at)}});
    set_if(modes.back(), "dry_frequency", mode.dry_frequency);
  }
  Json body{{"modes", modes}, {"model", model_json(found.mesh)}, {"seconds", seconds}};
  if (found.condition)
    body.update({{"condition", *found.condition}, {"reach", found.reach}, {"unlisted", found.unlisted}});
  return body;
}

Json order_json(const analysis::Order& order) {
  return {{"source", order.is_of_propeller ? "propeller" : "engine"}, {"order", order.order}};
}

}  // namespace

std::string modes_json(const analysis::HullModes& found, const Notices& warnings,
                       const std::map<std::string, double>& seconds) {
  return document(modes_body(found, seconds), warnings);
}

std::string vibration_json(const analysis::VibrationStudy& study, const Notices& warnings,
                           const std::map<std::string, double>& seconds) {
  Json body = modes_body(study.found, seconds);
  body["engine"] = {{"peak_pressure", study.cycle.peak_pressure()},
                    {"mean_indicated_pressure", study.cycle.mean_indicated_pressure},
                    {"indicated_power", study.cycle.indicated_power},
                    {"air_ratio", study.cycle.air_ratio}};
  if (study.softest_field)
    body["propeller"] = {{"peak_pressure", study.peak_blade_pressure},
                         {"plating_frequency", study.softest_field->frequency}};
  body["orders"] = body["crossings"] = body["places"] = Json::array();
  for (const analysis::Order& order : study.orders) {
    body["orders"].push_back(order_json(order));
    body["orders"].back().update(
        {{"frequency", order.frequency(study.cycle.rpm)}, {"force", order.force()}, {"moment", order.moment()}});
  }
  for (const analysis::Crossing& crossing : study.crossings) {
    body["crossings"].push_back(order_json(study.orders[crossing.order]));
    body["crossings"].back().update({{"mode", crossing.mode + 1},
                                     {"frequency", study.found.modes[crossing.mode].frequency},
                                     {"rpm", crossing.rpm},
                                     {"near_service", crossing.is_near_service}});
  }
  for (const analysis::Shaking& own : study.places)
    body["places"].push_back({{"name", own.place.name},
                              {"velocity", own.greatest()},
                              {"limit", own.limit},
                              {"rpm", study.speeds[own.worst]},
                              {"at", triple(own.at)},
                              {"velocities", own.velocities}});
  body["speeds"] = study.speeds;
  return document(body, warnings);
}

}  // namespace mastori::post
