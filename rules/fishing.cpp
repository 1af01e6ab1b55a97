#include "mastori/rules/fishing.hpp"

#include "mastori/rules/loads.hpp"
#include "mastori/vessel/fishing.hpp"

namespace mastori::rules {

Working warp_load(double pull) { return from(sources::iacs, work(1.25 * pull, "kN", "1.25 F", {{"F", pull}})); }

Working lift_load(double weight, double av) {
  return from(sources::ours, work(1.3 * (1 + av) * weight, "kN", "1.3 (1 + av) SWL", {{"av", av}, {"SWL", weight}}));
}

Working snag_load(double breaking) { return from(sources::ours, work(breaking, "kN", "Fb", {{"Fb", breaking}})); }

Working line_load(const vessel::Vessel& vessel, const vessel::Gear& gear) {
  if (gear.kind == vessel::Gear::Kind::warp) return warp_load(gear.pull);
  const vessel::Range& hull = vessel.hull.extent();
  return lift_load(gear.pull, Loads(vessel, std::clamp(gear.at.x, hull.from, hull.to)).acceleration());
}

PermissibleStresses towing_stresses(double yield) { return {yield, 0.6 * yield, yield, 1.5 * yield}; }

PermissibleStresses lifting_stresses(double yield) {
  const PermissibleStresses usual = permissible_stresses(yield);
  return {0.67 * yield, 0.39 * yield, usual.membrane, usual.surface};
}

Working trapped_water_working(double depth) {
  return from(sources::ours, work(trapped_water(depth), "kN/m²", "10.05 h", {{"h", depth}}));
}

Working freeing_port_area(double L, double lw, double h) {
  lw = std::min(lw, 0.7 * L);
  const double dh = std::max(h - 1.2, 0.0);
  return from({"Torremolinos", Mark::confirmed},
              work(0.07 * lw + 0.04 * lw * dh, "m²", dh > 0 ? "0.07 lw + 0.04 lw (h − 1.2)" : "0.07 lw",
                   {{"lw", lw}, {"h", h}}));
}

std::optional<Working> freeing_port_area(const vessel::Vessel& vessel) {
  double length = 0;
  for (const vessel::Range& well : wells_of(vessel)) length += well.length();
  if (length == 0) return std::nullopt;
  return freeing_port_area(vessel.particulars.length, length, vessel.bulwark);
}

}  // namespace mastori::rules
