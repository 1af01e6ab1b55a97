#include "mastori/post/json/seaway_json.hpp"

#include "mastori/base/text.hpp"
#include "mastori/post/json/json_document.hpp"
#include "mastori/vessel/input_files.hpp"

namespace mastori::post {
namespace {

namespace seaway = hydro::seaway;

Json swing(const Complex& value, double unit = 1) { return {std::abs(value) / unit, std::arg(value) / degree}; }

Json going_json(const analysis::SeaGoing& going) {
  Json waves = Json::array();
  for (const auto& [response, added_mass, damping, force] : going.waves) {
    Json forces;
    Json motions;
    for (int k = 0; k < 6; ++k) {
      forces.push_back(swing(force[k]));
      motions.push_back(swing(response.motions[k], k < 3 ? 1 : degree));
    }
    waves.push_back({{"omega", response.wave.omega},
                     {"heading", response.wave.heading},
                     {"speed", response.wave.speed / seaway::knot},
                     {"added_mass", added_mass},
                     {"damping", damping},
                     {"force", forces},
                     {"motions", motions},
                     {"bending_moment", swing(response.sums[seaway::bending])}});
  }
  return {{"condition", going.condition},
          {"displacement", going.upright.weight.mass},
          {"centre", triple(going.upright.weight.centre)},
          {"radii", triple(going.radii)},
          {"panels", going.panels},
          {"roll_period", going.roll_period},
          {"roll_damping", going.roll_damping},
          {"waves", waves}};
}

Json sea_json(const analysis::InASea& in, const vessel::Seaway& sea) {
  Json places = Json::array();
  for (size_t i = 0; i < in.places.size(); ++i) {
    const auto& [vertical, lateral, stop] = in.places[i];
    places.push_back({{"name", sea.places[i].name},
                      {"vertical", vertical},
                      {"lateral", lateral},
                      {"limiting_height", stop.height},
                      {"limited_by", name_of(stop.cause)}});
  }
  return {{"heave", in.heave},
          {"pitch", in.pitch},
          {"roll", in.roll},
          {"bending_moment", in.bending_moment},
          {"deck_wetness", in.deck_wetness},
          {"slamming", in.slamming},
          {"limiting_height", in.stop.height},
          {"limited_by", name_of(in.stop.cause)},
          {"places", places}};
}

Json working_json(const analysis::Seaway& study) {
  Json working = sea_json(study.working.worst, study.sea);
  working.update(
      {{"height", study.sea.working_height}, {"period", study.sea.working_period}, {"speed", study.sea.working_speed}});
  for (int i = 0; i < seaway::WaveGrid::headings; ++i) {
    Json own{{"heading", 360.0 * i / seaway::WaveGrid::headings}};
    own.update(sea_json(study.working.by_heading[i], study.sea));
    working["headings"].push_back(own);
  }
  return working;
}

}  // namespace

std::string seaway_json(const analysis::Seaway& study, const Notices& warnings,
                        const std::map<std::string, double>& seconds) {
  const vessel::Parts& parts = study.design.vessel.parts;
  Json body{{"digest", digest_of(study.design.vessel)}};
  body.update(going_json(study.going));
  body["working"] = working_json(study);
  body["lifetime"] = {{"cycles", study.cycles}, {"bending_moment", study.design_seas.front().extreme}};
  set_if(body["lifetime"], "max_height", study.sea.max_height);
  for (const analysis::DesignSea& sea : study.design_seas)
    body["design_waves"].push_back({{"name", sea.name},
                                    {"omega", sea.wave.omega},
                                    {"heading", sea.wave.heading},
                                    {"height", 2 * sea.choice.amplitude},
                                    {"shortfall", sea.choice.shortfall},
                                    {"extreme", sea.extreme},
                                    {"unit", sea.unit},
                                    {"roll", sea.roll},
                                    {"splash_acceleration", sea.splash_acceleration},
                                    {"wets_the_deck", sea.wets_the_deck},
                                    {"bares_the_keel", sea.bares_the_keel}});
  for (const analysis::CaseSummary& summary : study.solution.summaries)
    body["cases"].push_back(
        {{"name", summary.name}, {"imbalance", summary.imbalance}, {"max_deflection", summary.max_deflection}});
  for (const auto& [member, own] : study.members)
    body["members"][full_name(parts, member)] = {
        {"stress", own.at_sea.stress},           {"utilisation", own.at_sea.stress / own.yield},
        {"buckling", own.at_sea.buckling},       {"case", own.at_sea.load_case},
        {"at", triple(own.at_sea.at)},           {"rule_stress", own.by_rule.stress},
        {"rule_buckling", own.by_rule.buckling}, {"rule_case", own.by_rule.load_case}};
  body["fatigue"] = Json::array();
  for (const analysis::FatiguePlace& place : study.fatigue.ranked)
    body["fatigue"].push_back({{"member", full_name(parts, place.member)},
                               {"at", triple(place.at)},
                               {"damage", place.damage},
                               {"factor", place.factor},
                               {"on_plating", place.is_on_plating}});
  body["shapes"] = {{"count", study.fatigue.shapes}, {"missed", study.fatigue.missed}};
  body["seconds"] = seconds;
  return document(body, warnings);
}

std::string seaway_json(const analysis::SeaGoing& going, const Notices& warnings,
                        const std::map<std::string, double>& seconds) {
  Json body = going_json(going);
  body["seconds"] = seconds;
  return document(body, warnings);
}

std::vector<Vec3> fatigue_places(const std::filesystem::path& results, const vessel::Vessel& vessel, int count,
                                 Notices& warnings) {
  const std::filesystem::path file = std::filesystem::is_directory(results) ? results / "results.json" : results;
  std::vector<Vec3> places;
  try {
    const Json body = Json::parse(read_text(file),
                                  [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < 8; });
    if (body.value("digest", "") != digest_of(vessel))
      warn(warnings, {file.string()}, "this list is of another vessel file, or of this one before a change");
    for (const Json& place : body.at("fatigue")) {
      if (std::ssize(places) == count) break;
      const auto [x, y, z] = place.at("at").get<std::array<double, 3>>();
      if (place.value("on_plating", true)) {
        places.push_back({x, y, z});
      } else {
        warn(warnings, {file.string()},
             message("the place at x = {:.2f}, y = {:.2f}, z = {:.2f} is on a spar alone, where no detail can be built",
                     x, y, z));
      }
    }
  } catch (const Json::exception&) {
    places.clear();
  }
  if (places.empty())
    throw InputError({file.string()}, "this holds no fatigue list", "Give the folder that mastori seaway wrote");
  return places;
}

}  // namespace mastori::post
