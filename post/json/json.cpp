#include "mastori/post/json/json.hpp"

#include "mastori/mesh/quality.hpp"
#include "mastori/post/json/details_json.hpp"
#include "mastori/post/json/gear_json.hpp"
#include "mastori/post/json/json_document.hpp"
#include "mastori/post/text/wording.hpp"
#include "mastori/rules/fishing.hpp"

namespace mastori::post {
namespace {

Json working_json(const rules::Working& working) {
  return {{"formula", working.formula},
          {"working", working.numbers},
          {"basis", name_of(working.basis)},
          {"rule", working.source.rule},
          {"mark", name_of(working.source.mark)}};
}

Json assessment_json(const rules::Assessment& assessment) {
  Json member{
      {"required", assessment.required.value}, {"provided", assessment.provided}, {"unit", assessment.required.unit}};
  member.update(working_json(assessment.required));
  member["fitted"] = assessment.fitted;
  member["x"] = assessment.x;
  return member;
}

Json parts_json(const vessel::Parts& parts, const char* key = "members") {
  Json list = Json::array();
  for (const vessel::Part& part : parts)
    list.push_back({{"name", part.name}, {"kind", part.kind}, {key, Json::object()}});
  return list;
}

/// The hull's own are under `key`, and a part's under the same key of its entry in "parts".
Json& entry_of(vessel::Member member, Json& body, const char* key = "members") {
  const std::optional<int> part = part_of(member);
  return (part ? body["parts"][*part] : body)[key][std::string(name_of(member))];
}

Json rules_body(const rules::FrameReport& report) {
  Json body{{"passed", report.passed()}, {"x", report.x}, {"k", report.k}, {"set", report.set}};
  const auto add_load = [&](const char* name, const rules::Working& load) {
    body["loads"][name] = load.value;
    body["load_working"][name] = working_json(load);
  };
  add_load("p0", report.loads.p0);
  add_load("bottom", report.loads.bottom);
  add_load("side", report.loads.side);
  add_load("deck", report.loads.deck);
  if (report.loads.hold) add_load("hold", *report.loads.hold);
  body["parts"] = parts_json(report.parts);
  for (const auto& [member, assessment] : report.members) {
    Json entry = assessment_json(assessment);
    entry["present"] = assessment.present;
    entry_of(member, body) = entry;
  }
  body["dimensions"] = {{"frame_spacing", report.frame_spacing.value},
                        {"bilge_width", report.bilge_width.value},
                        {"centre_girder_height", report.centre_girder_height.value}};
  return body;
}

Json moments_json(const solver::PlaneFrame& frame, const std::vector<analysis::MemberMoments>& moments) {
  Json members = Json::array();
  for (size_t i = 0; i < moments.size(); ++i) {
    Json member{{"name", frame.members[i].name}, {"end_moments", moments[i].ends}, {"span_moment", moments[i].span}};
    set_if(member, "stress", moments[i].stress);
    members.push_back(member);
  }
  return members;
}

Json cross_body(const analysis::CrossResult& cross) {
  const solver::PlaneFrame& frame = cross.given.frame;
  Json body{{"name", cross.given.name}};
  set_if(body, "x", cross.x);
  body["members"] = moments_json(frame, cross.members);
  for (size_t i = 0; i < frame.members.size(); ++i) {
    Json& member = body["members"][i];
    member["joints"] = frame.members[i].joints;
    member["length"] = frame.members[i].length;
    member["inertia"] = frame.members[i].inertia;
    set_if(member, "modulus", cross.given.moduli[i]);
    member["fixed_end_moments"] = cross.distribution.fixed_end[i];
    member["shares"] = cross.distribution.shares[i];
  }
  body["steps"] = Json::array();
  for (const solver::CrossStep& step : cross.distribution.steps) {
    Json changes = Json::array();
    for (const auto& change : step.changes) {
      changes.push_back({{"member", frame.members[change.member].name},
                         {"end", change.end},
                         {"distributed", change.distributed},
                         {"carried", change.carried}});
    }
    body["steps"].push_back({{"joint", step.joint}, {"unbalance", step.unbalance}, {"changes", changes}});
  }
  body["direct"]["members"] = moments_json(frame, cross.direct);
  for (const analysis::GirderOption& option : cross.girder_study) {
    Json row{{"girders", option.girders}, {"beam_moment", option.beam_moment}, {"beam_stress", option.beam_stress}};
    set_if(row, "girder_moment", option.girder_moment);
    set_if(row, "girder_stress", option.girder_stress);
    body["girder_study"].push_back(row);
  }
  return body;
}

Json case_json(const analysis::Check& check, size_t index) {
  const analysis::CaseSummary& summary = check.solution.summaries[index];
  const analysis::GirderForces& girder = check.girder.cases[index];
  Json json{{"name", summary.name},
            {"applied_force", triple(summary.applied_force)},
            {"relief", {{"force", triple(summary.relief.force)}, {"moment", triple(summary.relief.moment)}}},
            {"imbalance", summary.imbalance},
            {"max_deflection", summary.max_deflection}};
  if (const auto& flotation = summary.flotation) {
    json["displacement"] = flotation->displacement;
    json.update(flotation_json(flotation->water, check.stability.perpendiculars));
  }
  for (const analysis::GearCase& own : check.gear_cases) {
    if (own.load_case != static_cast<int>(index)) continue;
    add_leads(check, own.load_case, own.way, json);
    json["arrows"] = arrows_json(check, arrows_in(check, own.load_case));
  }
  json["girder"] = {{"x", check.girder.x},
                    {"shear", girder.shear},
                    {"moment", girder.moment},
                    {"fe_shear", girder.fe_shear},
                    {"fe_moment", girder.fe_moment}};
  return json;
}

Json section_json(const analysis::MidshipSection& section, const rules::Working& least) {
  Json json{{"x", section.x},
            {"area", section.area},
            {"neutral_axis", section.neutral_axis},
            {"inertia", section.inertia},
            {"deck_modulus", section.deck_modulus},
            {"keel_modulus", section.keel_modulus},
            {"required", least.value}};
  json.update(working_json(least));
  return json;
}

Json comparison_json(const analysis::Comparison& comparison, const analysis::Check& check) {
  Json member{{"fitted", comparison.fitted}};
  if (comparison.rule) {
    member = assessment_json(*comparison.rule);
    member["rule_utilisation"] = comparison.rule->utilisation();
  }
  member["stress"] = comparison.stress().value;
  member["at"] = triple(comparison.stress().at);
  member["fe_utilisation"] = comparison.fe_utilisation();
  for (const auto& [kind, finding] : comparison.checks) {
    member["checks"].push_back({{"kind", name_of(kind)},
                                {"value", finding.value},
                                {"limit", finding.limit},
                                {"utilisation", finding.utilisation()},
                                {"case", check.solution.summaries[finding.load_case].name},
                                {"frame", frame_text(check.design, finding.at.x)},
                                {"at", triple(finding.at)}});
    add_leads(check, finding.load_case, finding.way, member["checks"].back());
  }
  member["fe_fitted"] = comparison.fitted;
  for (const auto& [fitted, rule, fe] : comparison.sizes) {
    Json& size = member["sizes"].emplace_back(Json{{"fitted", fitted}});
    if (rule) size["rule_utilisation"] = rule->utilisation();
    if (fe) size["fe_utilisation"] = fe->second.utilisation();
  }
  if (comparison.remedy) member["likely_to_pass"] = comparison.remedy->name();
  return member;
}

Json json_of(const analysis::KeyValue& value) {
  return std::visit([](const auto& own) { return Json(own); }, value);
}

Json overrides_json(const std::vector<analysis::Override>& overrides) {
  Json list = Json::array();
  for (const auto& [key, value, usual] : overrides)
    list.push_back({{"key", key}, {"value", json_of(value)}, {"default", json_of(usual)}});
  return list;
}

std::string document_with(const std::vector<analysis::Override>& overrides, Json body, const Notices& warnings) {
  body["overrides"] = overrides_json(overrides);
  return document(std::move(body), warnings);
}

void add_grounds(const analysis::Grounds& grounds, Json& body) {
  body["findings"] = Json::array();
  for (const auto& [kind, fails, message, at] : grounds.findings)
    body["findings"].push_back({{"kind", kind}, {"fails", fails}, {"message", message.english()}, {"at", triple(at)}});
  body["not_checked"] = grounds.not_checked;
  body["overrides"] = overrides_json(grounds.overrides);
  body["assumed"] = Json::array();
  for (const auto& [key, value, member] : grounds.assumed)
    body["assumed"].push_back({{"key", key}, {"value", json_of(value)}});
}

Json other_rules_json(const analysis::Check& check) {
  Json sets = Json::object();
  for (const auto& [set, assessments] : check.other_rules) {
    for (const auto& [member, assessment] : assessments) {
      Json& entry = sets[set][full_name(check.design.vessel.parts, member)] = assessment_json(assessment);
      entry["utilisation"] = assessment.utilisation();
    }
  }
  return sets;
}

void add_joints(const analysis::Check& check, Json& body) {
  const vessel::Vessel& vessel = check.design.vessel;
  body["welds"] = body["brackets"] = Json::array();
  for (const auto& [member, thickness, along, at_its_ends] : check.welds) {
    Json& weld = body["welds"].emplace_back(Json{{"member", full_name(vessel.parts, member)},
                                                 {"thickness", thickness},
                                                 {"leg", along.value},
                                                 {"throat", along.value / std::numbers::sqrt2}});
    if (at_its_ends) weld["end_leg"] = at_its_ends->value;
    weld.update(working_json(along));
  }
  for (const auto& [kind, rule] : check.design.bracket_rules) {
    const vessel::BracketSize& size = vessel.structure.brackets.at(kind);
    body["brackets"].push_back({{"kind", name_of(kind)},
                                {"arm", size.arm},
                                {"thickness", size.thickness},
                                {"required_arm", rule.arm.value},
                                {"required_thickness", rule.thickness.value}});
  }
}

Json check_body(const analysis::Check& check) {
  Json body{{"passed", check.passed()},
            {"name", check.design.vessel.name},
            {"corroded", check.corroded},
            {"rules", rules_body(check.rules)},
            {"cross", cross_body(check.midship.cross)},
            {"model", model_json(check.mesh)}};
  add_grounds(check.grounds, body);
  const hydro::Wave wave = hydro::design_wave(check.design.vessel, 0);
  body["wave"] = {{"height", wave.height}, {"length", wave.length}};
  for (size_t i = 0; i < check.midship_shell_stresses.size(); ++i)
    set_if(body["cross"]["members"][i], "shell_stress", check.midship_shell_stresses[i]);
  for (size_t i = 0; i < check.cells.size(); ++i) body["cases"].push_back(case_json(check, i));
  const vessel::Parts& parts = check.design.vessel.parts;
  body["parts"] = parts_json(parts);
  for (Json& part : body["parts"]) part["steel_mass"] = 0.0;
  for (const auto& [member, comparison] : check.members) entry_of(member, body) = comparison_json(comparison, check);
  body["other_rules"] = other_rules_json(check);
  add_joints(check, body);
  body["midship_section"] = section_json(check.girder.midship, check.least_modulus);
  if (!check.stability.conditions.empty()) body["stability"] = stability_body(check.stability);
  body["details"] = details_body(check);
  body["gear"] = pulls_json(greatest_pulls(check), parts);
  set_if(body, "least_draught_forward", check.design.vessel.least_draught_forward);
  if (const auto ports = rules::freeing_port_area(check.design.vessel)) {
    body["freeing_ports"] = working_json(*ports);
    body["freeing_ports"]["required"] = ports->value;
    set_if(body["freeing_ports"], "provided", check.design.vessel.freeing_ports);
  }
  body["unchecked_walls"] = check.unchecked_walls;
  body["open_tanks"] = check.open_tanks;
  body["unsolved_cases"] = check.unsolved_cases;
  for (const auto& [member, items] : by_member(check.steel)) {
    if (const std::optional<int> part = part_of(member)) {
      Json& mass = body["parts"][*part]["steel_mass"];
      mass = mass.get<double>() + total_mass(items);
    }
    for (const analysis::SteelItem& item : by_size(items))
      body["steel"].push_back({{"member", full_name(parts, member)},
                               {"size", item.size.name()},
                               {"extent", item.extent},
                               {"mass", item.mass},
                               {"material", item.material.empty() ? "steel" : item.material}});
  }
  return body;
}

Json size_json(const vessel::Scantling& size) { return size.thickness > 0 ? Json(size.thickness) : Json(size.name()); }

Json scantlings_json(const vessel::Scantlings& scantlings) {
  Json sizes = Json::object();
  for (const auto& [member, size] : scantlings) sizes[std::string(name_of(member))] = size_json(size);
  return sizes;
}

}  // namespace

Json model_json(const mesh::HullMesh& mesh) {
  const solver::Model& model = mesh.model;
  return {{"kind", mesh.is_frame_model ? "frame" : "shell"},
          {"nodes", model.node_count()},
          {"shells", model.shell_count()},
          {"beams", model.beam_count()},
          {"dofs", model.freedom_count()},
          {"steel_mass", mesh::steel_mass(model)},
          {"mesh_size", mesh.size},
          {"quadrilateral_share", mesh::quadrilateral_share(model)}};
}

std::string rules_json(const rules::FrameReport& report, const Notices& warnings) {
  return document(rules_body(report), warnings);
}

std::string rules_json(const rules::FrameReport& report, const std::vector<analysis::Override>& overrides,
                       const Notices& warnings) {
  return document_with(overrides, rules_body(report), warnings);
}

std::string stability_json(const analysis::Stability& stability, const std::vector<analysis::Override>& overrides,
                           const Notices& warnings) {
  return document_with(overrides, stability_body(stability), warnings);
}

std::string cross_json(const analysis::CrossResult& cross, const Notices& warnings) {
  return document(cross_body(cross), warnings);
}

std::string mesh_json(const mesh::HullMesh& mesh, const Notices& warnings) {
  return document({{"model", model_json(mesh)}}, warnings);
}

std::string check_json(const analysis::Check& check, const Notices& warnings,
                       const std::map<std::string, double>& seconds) {
  Json body = check_body(check);
  body["seconds"] = seconds;
  return document(body, warnings);
}

std::string written_json(const std::string& file) { return document({{"file", file}}, {}); }

std::string sizing_json(const analysis::Sizing& sizing, const analysis::Check& check, const Notices& warnings,
                        const std::map<std::string, double>& seconds) {
  const double before = total_mass(sizing.before);
  const double after = total_mass(sizing.after);
  Json body{{"passed", check.passed()},      {"file", check.design.vessel.file},
            {"steel_before", before},        {"steel_after", after},
            {"steel_saved", before - after}, {"trials", sizing.analyses},
            {"scantlings", Json::object()},  {"parts", parts_json(sizing.parts, "scantlings")},
            {"zones", Json::array()},        {"beyond_stock", Json::object()}};
  for (const auto& [member, size] : sizing.schedule.given) entry_of(member, body, "scantlings") = size_json(size);
  for (const vessel::Zone& zone : sizing.schedule.zones)
    body["zones"].push_back({{"x", {zone.x.from, zone.x.to}}, {"scantlings", scantlings_json(zone.scantlings)}});
  for (const vessel::Member member : sizing.beyond_stock)
    body["beyond_stock"][full_name(sizing.parts, member)] = layout_advice(member, {});
  body["check"] = check_body(check);
  body["seconds"] = seconds;
  return document(body, warnings);
}

}  // namespace mastori::post
