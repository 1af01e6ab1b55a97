#include "mastori/analysis/verdict/defaults.hpp"

#include <fmt/format.h>

#include "mastori/analysis/check.hpp"

namespace mastori::analysis {
namespace {

class Defaults {
 public:
  explicit Defaults(const Check& check) : found(check.grounds.assumed), vessel_(check.design.vessel) {}

  void add(const std::string& key, const KeyValue& value) {
    const bool is_listed = std::ranges::count(found, key, &Assumption::key) > 0;
    if (!vessel_.gives(key) && !is_listed) found.push_back({key, value});
  }

  /// Of one item in a list of tables. It is shown under its name.
  void add(std::string_view table, size_t index, const std::string& name, std::string_view key, const KeyValue& value) {
    if (!vessel_.gives(fmt::format("{}.{}.{}", table, index, key)))
      found.push_back({fmt::format("{}.{}.{}", table, name, key), value});
  }

  std::vector<Assumption> found;

 private:
  const vessel::Vessel& vessel_;
};

void add_the_hulls(const Check& check, Defaults& defaults) {
  const vessel::Vessel& vessel = check.design.vessel;
  const hydro::Wave wave = hydro::design_wave(vessel, 0);
  defaults.add("particulars.aft_perpendicular", vessel.particulars.aft_perpendicular);
  for (const char* key : {"hull.camber", "hull.bulwark", "hull.bilge_keel_area"}) defaults.add(key, 0.0);
  defaults.add("material.k", check.rules.k);
  defaults.add("material.young", vessel.steel.young);
  defaults.add("material.poisson", vessel.steel.poisson);
  defaults.add("material.density", vessel.steel.density);
  defaults.add("sea.wave_height", wave.height);
  defaults.add("sea.wave_length", wave.length);
  defaults.add("rules.set", vessel.rules.set.text);
  defaults.add("rules.service", std::string(vessel.rules.service.name));
  defaults.add("rules.heavy_cases", vessel.rules.heavy_cases);
  defaults.add("rules.standard_conditions", vessel.rules.standard_conditions);
  defaults.add("structure.framing", std::string("transverse"));
  if (vessel.structure.framing.any())
    defaults.add("structure.longitudinal_spacing", check.design.structure->frame_spacing);
}

void add_the_loadings(const Check& check, Defaults& defaults) {
  const vessel::Vessel& vessel = check.design.vessel;
  const double footprint = 2 * check.design.structure->frame_spacing;
  for (size_t i = 0; i < vessel.hatches.size(); ++i) {
    defaults.add("hatch", i, vessel.hatches[i].name, "coaming", vessel.hatches[i].coaming);
    defaults.add("hatch", i, vessel.hatches[i].name, "load_cover", vessel.hatches[i].load_cover);
  }
  for (size_t i = 0; i < vessel.tanks.size(); ++i)
    defaults.add("tank", i, vessel.tanks[i].name, "consumable", vessel.tanks[i].is_consumable());
  for (size_t i = 0; i < vessel.equipment.size(); ++i) {
    const vessel::Weight& item = vessel.equipment[i];
    defaults.add("equipment", i, item.name, "on",
                 item.on_part   ? vessel.parts[*item.on_part].name
                 : item.on_deck ? "deck"
                                : "bottom");
    defaults.add("equipment", i, item.name, "footprint", fmt::format("[{0:g}, {0:g}]", footprint));
  }
  for (const vessel::Condition& condition : vessel.conditions) {
    if (!condition.icing) defaults.found.push_back({fmt::format("condition.{}.icing", condition.name), false});
  }
}

}  // namespace

std::vector<Assumption> defaults_taken(const Check& check) {
  Defaults defaults(check);
  add_the_hulls(check, defaults);
  add_the_loadings(check, defaults);
  const vessel::Vessel& vessel = check.design.vessel;
  for (const vessel::House& house : vessel.houses) {
    const vessel::Part& part = vessel.parts[house.part];
    defaults.add("house", part.index, part.name, "weathertight", house.weathertight);
  }
  for (const vessel::Wall& wall : vessel.walls) {
    if (const vessel::Part& part = vessel.parts[wall.part]; part.kind == "wall")
      defaults.add("wall", part.index, part.name, "watertight", wall.watertight);
  }
  for (const vessel::Spar& spar : vessel.spars) {
    if (const vessel::Part& part = vessel.parts[spar.part]; !spar.is_a_wire)
      defaults.add("spar", part.index, part.name, "ends", std::string(spar.pinned ? "pinned" : "fixed"));
  }
  for (size_t i = 0; i < vessel.openings.size(); ++i)
    defaults.add("opening", i, vessel.openings[i].name, "closed", vessel.openings[i].closed);
  for (const auto& [kind, size] : vessel.structure.brackets) {
    if (size.by_rule)
      defaults.found.push_back({fmt::format("brackets.{}", name_of(kind)),
                                fmt::format("{{ arm = {:g}, thickness = {:g} }}", size.arm, size.thickness)});
  }
  return defaults.found;
}

}  // namespace mastori::analysis
