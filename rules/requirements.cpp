// Puts each formula to work at one frame, with that frame's loads and spans.

#include "mastori/rules/requirements.hpp"

#include <algorithm>

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/rules/spans.hpp"

namespace mastori::rules {
namespace {

using vessel::Member;

class FrameRules {
 public:
  FrameRules(const vessel::Vessel& vessel, const vessel::Layout& layout, const vessel::Station& station)
      : vessel_(vessel),
        layout_(layout),
        station_(station),
        loads_(frame_loads(vessel, station)),
        a_(layout.dimensions.frame_spacing),
        k_(formula_factor(vessel.steel)) {}

  std::vector<Requirement> all() {
    add_shell_and_deck();
    add_bottom_structure();
    if (station_.bulkhead) add_bulkhead();
    if (!station_.closed()) add_frame_and_beam();
    for (const double y : station_.deck_girders) add_deck_girder(y);
    for (const double y : station_.pillars) add_pillar(y);
    if (station_.stay) add_stay();
    return std::move(found_);
  }

 private:
  Requirement& add(Member member, const Working& required, bool present = true) {
    return found_.emplace_back(member, [required](const vessel::Scantling&) { return required; }, present);
  }

  /// `strip` is its span, and the breadth of its plating.
  Requirement& add_profile(Member member, const Working& required, Member plating, const Span& strip,
                           bool present = true) {
    Requirement& requirement = add(member, required, present);
    requirement.plating = plating;
    requirement.plating_breadth = strip.breadth;
    requirement.span = strip.length;
    return requirement;
  }

  double span(Member member, double own) const {
    return vessel_.spans.contains(member) ? vessel_.spans.at(member) : own;
  }

  /// A formula is no better founded than the load put into it.
  static Working under(const Working& load, const Working& scantling) {
    return load.basis == Basis::supplement ? as_supplement(scantling) : scantling;
  }

  bool under_machinery() const {
    return std::ranges::any_of(vessel_.equipment, [&](const vessel::Weight& item) {
      return !item.on_deck &&
             std::abs(item.centre.x - station_.x) <= (item.footprint ? item.footprint->front() / 2 : a_);
    });
  }

  void add_shell_and_deck() {
    const double L = vessel_.particulars.length;
    const double fraction = vessel_.particulars.length_fraction(station_.x);
    const bool at_an_end = fraction < 0.1 - 1e-9 || fraction > 0.95 + 1e-9;
    const Working least = at_an_end ? least_shell_plating(L, k_) : as_supplement(least_shell_plating(L, k_));
    const double pB = loads_.bottom.value;
    const Working bottom =
        larger_of(under(loads_.bottom, at_an_end ? end_plating(a_, pB, k_) : bottom_plating(a_, pB, k_)), least);
    const Working side = larger_of(at_an_end ? under(loads_.side, end_plating(a_, loads_.side.value, k_))
                                             : side_plating(a_, vessel_.particulars.draught, k_),
                                   least);
    const Working deck = deck_plating(L, k_);
    const auto has_coaming = [&](const vessel::Hatch& hatch) { return hatch.coaming > 0 && hatch.x.holds(station_.x); };

    add(Member::keel, keel_plating(bottom.value, std::abs(fraction - 0.5) <= 0.35 + 1e-9 || under_machinery()));
    add(Member::bottom, bottom, station_.bilge_seam > station_.keel_seam);
    add(Member::side, side, !station_.closed());
    add(Member::sheer_strake, sheer_strake_plating(deck.value, side.value), !station_.closed());
    add(Member::deck, deck, !station_.closed());
    add(Member::bulwark, bulwark_plating(L), vessel_.bulwark > 0);
    add(Member::coaming, coaming_plating(deck.value), std::ranges::any_of(layout_.hatches, has_coaming));
  }

  /// The most that a tank above or below the inner bottom asks of it.
  std::optional<Working> tank_rule() const {
    if (!station_.floor || !station_.floor->inner_bottom) return std::nullopt;
    const vessel::Floor& floor = *station_.floor;
    std::optional<Working> most;
    for (const vessel::Tank& tank : vessel_.tanks) {
      if (!tank.x.holds(station_.x, vessel::frame_tolerance) || !tank.z.holds(floor.top, vessel::frame_tolerance) ||
          tank.x.overlap(vessel_.structure.double_bottom.value_or(vessel::DoubleBottom{}).x) <= 0 ||
          tank.y.overlap({-floor.half_breadth, floor.half_breadth}) <= 0)
        continue;
      const double top = std::clamp(tank.z.to, floor.top, station_.deck.front().z);
      const double p1 = tank_service_load(top - floor.top, tank.density, Loads(vessel_, station_.x).acceleration());
      const double p2 = tank_overflow_load(std::max(top + 2.5, tank.overflow.value_or(0)) - floor.top);
      const Working required = tank_plating(a_, p1, p2, vessel_.particulars.length, k_);
      if (!most || required.value > most->value) most = required;
    }
    return most;
  }

  void add_bottom_structure() {
    const auto& floor = station_.floor;
    const double h =
        std::max(floor ? 1000 * floor->height : 0, centre_girder_height(vessel_.particulars.breadth).value);
    const double sea = std::max(0.0, 10 * (vessel_.particulars.draught - h / 1000));
    const bool cargo_governs = loads_.hold && loads_.hold->value > sea;
    const Working inner_bottom = cargo_governs ? under(*loads_.hold, inner_bottom_plating(a_, loads_.hold->value, k_))
                                               : inner_bottom_plating(a_, sea, k_);
    const auto tank = tank_rule();
    add(Member::inner_bottom, tank ? larger_of(inner_bottom, *tank) : inner_bottom, floor && floor->inner_bottom);
    add(Member::centre_girder, centre_girder_plating(h, k_), floor.has_value());
    add(Member::side_girder, side_girder_plating(h, k_), !station_.side_girders.empty());
    add(Member::floor, floor_plating(h, k_), floor && !station_.bulkhead);
  }

  void add_bulkhead() {
    const double yield = vessel_.steel.yield;
    const double top = station_.flooding_level();
    const double spacing = stiffener_spacing(station_);
    add(Member::bulkhead,
        bulkhead_plating(spacing, top - station_.shell.at(station_.root).z, yield, station_.collision));
    for (const double y : station_.stiffeners) {
      const vessel::Range height{stiffener_foot(station_, y), station_.deck_at(y)};
      const double l = span(Member::bulkhead_stiffener, height.length());
      add_profile(Member::bulkhead_stiffener,
                  bulkhead_stiffener_modulus(spacing, l, top - height.middle(), yield, station_.collision),
                  Member::bulkhead, {l, spacing});
    }
  }

  void add_frame_and_beam() {
    const double height = station_.deck_edge().z - station_.frame_foot();
    const double pS = loads_.side.value;
    const double pD = loads_.deck.value;
    const bool ordinary = station_.framed() && !station_.web;
    const double beam_span = span(Member::deck_beam, widest_gap(station_, station_.deck_girders));
    const double frame_span = span(Member::frame, height);
    add_profile(Member::frame, under(loads_.side, frame_modulus(a_, frame_span, pS, k_)), Member::side,
                {frame_span, a_}, ordinary);
    add_profile(Member::deck_beam, under(loads_.deck, deck_beam_modulus(a_, beam_span, pD, k_)), Member::deck,
                {beam_span, a_}, ordinary);
    if (!station_.web) return;

    const double e = web_breadth(layout_, station_);
    const double side_span = span(Member::web_frame, height);
    const double deck_span = span(Member::web_beam, widest_gap(station_, station_.pillars));
    add_profile(Member::web_frame, under(loads_.side, web_frame_modulus(e, side_span, pS)), Member::side,
                {side_span, effective_breadth(e, side_span)});
    add_girder(Member::web_beam, under(loads_.deck, web_beam_modulus(e, deck_span, pD, k_)), {deck_span, e});
  }

  void add_girder(Member member, const Working& required, const Span& field) {
    Requirement& girder =
        add_profile(member, required, Member::deck, {field.length, effective_breadth(field.breadth, field.length)});
    girder.least_web_area = girder_web_area(field.breadth, field.length, loads_.deck.value, k_);
    girder.least_height = 1000 * field.length / 25;
  }

  void add_deck_girder(double y) {
    if (layout_.in_hatch(station_.x, y) && layout_.in_hatch(station_.x, -y)) return;
    const auto has_it = [&](const vessel::Station& other) { return std::ranges::count(other.deck_girders, y) > 0; };
    if (std::ranges::count_if(layout_.stations, has_it) < 2) return;
    Span field = deck_girder_span(layout_, station_, y);
    field.length = span(Member::deck_girder, field.length);
    add_girder(Member::deck_girder, deck_girder_modulus(field.breadth, field.length, loads_.deck.value, k_), field);
  }

  void add_pillar(double y) {
    const Span field = pillar_field(layout_, station_, y);
    const double load = loads_.deck.value * field.length * field.breadth;
    const double l = span(Member::pillar, station_.deck_at(y) - station_.bottom_at(y));
    found_.emplace_back(Member::pillar, [load, l, steel = vessel_.steel](const vessel::Scantling& fitted) {
      return pillar_area(load, pillar_stress_limit(fitted.profile, l, steel.yield, steel.young));
    });
  }

  void add_stay() {
    const double p = Loads(vessel_, station_.x).topsides(station_.deck_edge().z + vessel_.bulwark / 2);
    const double l = span(Member::bulwark_stay, vessel_.bulwark);
    add_profile(Member::bulwark_stay, bulwark_stay_modulus(2 * a_, l, p), Member::bulwark, {l, a_});
  }

  const vessel::Vessel& vessel_;
  const vessel::Layout& layout_;
  const vessel::Station& station_;
  FrameLoads loads_;
  double a_, k_;
  std::vector<Requirement> found_;
};

}  // namespace

FrameLoads frame_loads(const vessel::Vessel& vessel, const vessel::Station& station) {
  const Loads loads(vessel, station.x);
  FrameLoads frame{loads.p0_working(), loads.bottom_working(), loads.side_working(station.frame_foot()),
                   loads.deck_working(station.deck_edge().z)};
  for (const vessel::Hold& hold : vessel.holds) {
    const Working cargo = loads.cargo_working(hold.density, hold.height);
    if (hold.x.holds(station.x, vessel::frame_tolerance) && (!frame.hold || cargo.value > frame.hold->value))
      frame.hold = cargo;
  }
  return frame;
}

std::vector<Requirement> requirements(const vessel::Vessel& vessel, const vessel::Layout& layout,
                                      const vessel::Station& station) {
  return FrameRules(vessel, layout, station).all();
}

}  // namespace mastori::rules
