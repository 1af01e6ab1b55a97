// Puts each formula to work at one frame, with that frame's loads and spans.

#include "mastori/rules/requirements.hpp"

#include <algorithm>

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/rules/spans.hpp"
#include "mastori/rules/tank_heads.hpp"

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
        k_(formula_factor(vessel.steel)),
        fraction_(vessel.particulars.length_fraction(station.x)) {}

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

  /// Where the published rule has formulas of its own for the shell.
  bool at_an_end() const { return fraction_ < 0.1 - 1e-9 || fraction_ > 0.95 + 1e-9; }

  GlLoads gl(double f) const { return {vessel_, station_.x, f}; }

  /// GL's formulas for girders and pillars were not made for a deck load as light as the published one.
  double girder_load() const {
    return std::max(loads_.deck.value, gl(GlLoads::on_girders).deck(station_.deck_edge().z));
  }

  Polyline shell_between(double from, double to) const { return Polyline(station_.shell.between(from, to)); }
  Polyline upright(double y, const vessel::Range& z) const {
    return Polyline({{station_.x, y, z.from}, {station_.x, y, z.to}});
  }

  /// Plating that bounds a tank meets the tank's rule too.
  Working as_tank_plating(Working required, double a, const std::vector<TankHead>& heads) const {
    std::optional<Working> most;
    for (const TankHead& head : heads) {
      const double z = head.heights.from;
      const Working own = tank_plating(a, head.p1(z), head.p2(z), vessel_.particulars.length, k_);
      if (!most || own.value > most->value) most = own;
    }
    return most ? larger_of(required, *most) : std::move(required);
  }

  Working as_tank_plating(Working required, const Polyline& line) const {
    return as_tank_plating(std::move(required), a_, tank_heads(vessel_, station_, line, true));
  }

  /// So does a profile, over the part of its span that is in the tank. A line of one point is a girder's.
  Working as_tank_stiffener(Working required, const Polyline& line, const Span& field) const {
    const bool is_a_girder = line.length() == 0;
    for (const TankHead& head : tank_heads(vessel_, station_, line, is_a_girder)) {
      const double l = std::min(field.length, is_a_girder ? head.tank->x.length() : head.length);
      const double z = head.heights.middle();
      required = at_least(required, tank_stiffener_modulus(field.breadth, l, head.p1(z), head.p2(z), k_));
    }
    return required;
  }

  void add_shell_and_deck() {
    const double L = vessel_.particulars.length;
    const Working least = at_an_end() ? least_shell_plating(L, k_) : from(sources::gl, least_shell_plating(L, k_));
    const double pB = loads_.bottom.value;
    const Working bottom =
        larger_of(under(loads_.bottom, at_an_end() ? end_plating(a_, pB, k_) : bottom_plating(a_, pB, k_)), least);
    const Working side = larger_of(at_an_end() ? under(loads_.side, end_plating(a_, loads_.side.value, k_))
                                               : side_plating(a_, vessel_.particulars.draught, k_),
                                   least);
    const Working deck = at_least(deck_plating(L, k_),
                                  loaded_deck_plating(a_, gl(GlLoads::on_plating).deck(station_.deck_edge().z), k_));
    const Working keel = keel_plating(bottom.value, std::abs(fraction_ - 0.5) <= 0.35 + 1e-9 || under_machinery());
    const auto has_coaming = [&](const vessel::Hatch& hatch) { return hatch.coaming > 0 && hatch.x.holds(station_.x); };

    const vessel::Station& at = station_;
    add(Member::keel, as_tank_plating(keel, shell_between(at.root, at.keel_seam)));
    add(Member::bottom, as_tank_plating(bottom, shell_between(at.keel_seam, at.bilge_seam)),
        at.bilge_seam > at.keel_seam);
    add(Member::side, as_tank_plating(side, shell_between(at.bilge_seam, at.sheer_seam)), !at.closed());
    add(Member::sheer_strake,
        as_tank_plating(sheer_strake_plating(deck.value, side.value), shell_between(at.sheer_seam, at.shell.length())),
        !at.closed());
    add(Member::deck, as_tank_plating(deck, at.deck), !at.closed());
    add(Member::bulwark, bulwark_plating(L), vessel_.bulwark > 0);
    add(Member::coaming, coaming_plating(deck.value), std::ranges::any_of(layout_.hatches, has_coaming));
  }

  void add_bottom_structure() {
    const auto& floor = station_.floor;
    const double h =
        std::max(floor ? 1000 * floor->height : 0, centre_girder_height(vessel_.particulars.breadth).value);
    const double sea = std::max(0.0, 10 * (vessel_.particulars.draught - h / 1000));
    const bool cargo_governs = loads_.hold && loads_.hold->value > sea;
    Working inner_bottom = cargo_governs ? under(*loads_.hold, inner_bottom_plating(a_, loads_.hold->value, k_))
                                         : inner_bottom_plating(a_, sea, k_);
    if (floor && floor->inner_bottom) {
      inner_bottom = as_tank_plating(
          inner_bottom, Polyline({{station_.x, 0, floor->top}, {station_.x, floor->half_breadth, floor->top}}));
    }
    add(Member::inner_bottom, inner_bottom, floor && floor->inner_bottom);
    add(Member::centre_girder, centre_girder_plating(h, k_), floor.has_value());
    add(Member::side_girder, side_girder_plating(h, k_), !station_.side_girders.empty());
    add(Member::floor, floor_plating(h, k_), floor && !station_.bulkhead);
    if (floor && !floor->inner_bottom && !station_.bulkhead) add_face_bar(*floor);
  }

  void add_face_bar(const vessel::Floor& floor) {
    const double l = 2 * std::max(floor.half_breadth, 0.7 * station_.shell.greatest_y());
    Requirement& bar = add(Member::face_bar, single_bottom_floor_modulus(vessel_.particulars.draught, a_, l));
    bar.floor_height = floor.height;
    bar.floor_spacing = a_;
  }

  /// A transom is shell as well.
  void add_bulkhead() {
    const double yield = vessel_.steel.yield;
    const double top = station_.flooding_level();
    const double foot = station_.shell.at(station_.root).z;
    const double spacing = stiffener_spacing(station_);
    Working plating = bulkhead_plating(spacing, top - foot, yield, station_.collision);
    if (station_.transom) {
      plating = at_least(plating, as_supplement(larger_of(end_plating(spacing, frame_load(foot), k_),
                                                          least_shell_plating(vessel_.particulars.length, k_))));
    }
    std::vector<TankHead> heads =
        tank_heads(vessel_, station_, shell_between(station_.root, station_.shell.length()), false);
    for (const double y : station_.stiffeners) {
      const vessel::Range height{stiffener_foot(station_, y), station_.deck_at(y)};
      const double l = span(Member::bulkhead_stiffener, height.length());
      Working required = bulkhead_stiffener_modulus(spacing, l, top - height.middle(), yield, station_.collision);
      if (station_.transom)
        required = at_least(required, as_supplement(frame_modulus(spacing, l, frame_load(height.from), k_)));
      add_profile(Member::bulkhead_stiffener, as_tank_stiffener(required, upright(y, height), {l, spacing}),
                  Member::bulkhead, {l, spacing});
      std::ranges::copy(tank_heads(vessel_, station_, upright(y, height), false), std::back_inserter(heads));
    }
    add(Member::bulkhead, as_tank_plating(plating, spacing, heads));
  }

  /// The published side load falls to nothing at the waterline, where a frame still has that of the topsides.
  double frame_load(double foot) const {
    const Loads loads(vessel_, station_.x);
    return std::max(loads.side(foot), loads.topsides(foot));
  }

  bool in_a_peak() const {
    const vessel::Station* collision = layout_.nearest(station_.x, &vessel::Station::collision);
    return at_an_end() || (collision != nullptr && station_.x > collision->x && fraction_ > 0.85);
  }

  /// Türk Loydu's formula, and the supplements that hold it up where its span or its load comes to little.
  Working frame_rule(Member member, const Span& field) const {
    const bool is_web = member == Member::web_frame;
    const double e = field.breadth;
    const auto published = [&](double l, double p) {
      return is_web ? web_frame_modulus(e, l, p) : frame_modulus(e, l, p, k_);
    };
    const double l = span(member, std::max(field.length, least_frame_span));
    Working required = at_least(under(loads_.side, published(field.length, loads_.side.value)),
                                as_supplement(published(l, frame_load(station_.frame_foot()))));
    const double L = vessel_.particulars.length;
    const double z = (station_.frame_foot() + station_.deck_edge().z) / 2;
    // Our own b is too light toward the ends, so the sister rules' frames stand behind it.
    if (!Loads(vessel_, station_.x).has_lighter_ends() && (fraction_ < 0.2 || fraction_ > 0.7)) {
      required = at_least(required, is_web ? gl_web_frame_modulus(e, l, gl(GlLoads::on_girders).side(z), k_)
                                           : gl_frame_modulus(L, e, l, gl(GlLoads::on_stiffeners).side(z), k_));
      const double level = fraction_ > 0.5 ? 0.12 * L : vessel_.particulars.draught + 0.044 * L - 0.54;
      if (in_a_peak() && !is_web) required = at_least(required, peak_frame_modulus(e, l, std::max(0.0, level - z)));
    }
    const double foot = station_.floor ? station_.floor->edge : station_.root;
    return as_tank_stiffener(required, shell_between(foot, station_.shell.length()), field);
  }

  void add_frame_and_beam() {
    const double height = station_.deck_edge().z - station_.frame_foot();
    const double pD = loads_.deck.value;
    const bool ordinary = station_.framed() && !station_.web;
    const Span frame{span(Member::frame, height), a_};
    const Span beam{span(Member::deck_beam, widest_gap(station_, station_.deck_girders)), a_};
    add_profile(Member::frame, frame_rule(Member::frame, frame), Member::side, frame, ordinary);
    add_profile(Member::deck_beam,
                as_tank_stiffener(under(loads_.deck, deck_beam_modulus(a_, beam.length, pD, k_)), station_.deck, beam),
                Member::deck, beam, ordinary);
    if (!station_.web) return;

    const double e = web_breadth(layout_, station_);
    const Span side{span(Member::web_frame, height), e};
    const Span deck{span(Member::web_beam, widest_gap(station_, station_.pillars)), e};
    add_profile(Member::web_frame, frame_rule(Member::web_frame, side), Member::side,
                {side.length, effective_breadth(e, side.length)});
    add_girder(Member::web_beam,
               as_tank_stiffener(under(loads_.deck, web_beam_modulus(e, deck.length, pD, k_)), station_.deck, deck),
               deck);
  }

  void add_girder(Member member, const Working& required, const Span& field) {
    Requirement& girder =
        add_profile(member, required, Member::deck, {field.length, effective_breadth(field.breadth, field.length)});
    girder.least_web_area = girder_web_area(field.breadth, field.length, girder_load(), k_);
    girder.least_height = 1000 * field.length / 25;
  }

  void add_deck_girder(double y) {
    if (layout_.in_hatch(station_.x, y) && layout_.in_hatch(station_.x, -y)) return;
    const auto has_it = [&](const vessel::Station& other) { return std::ranges::count(other.deck_girders, y) > 0; };
    if (std::ranges::count_if(layout_.stations, has_it) < 2) return;
    Span field = deck_girder_span(layout_, station_, y);
    field.length = span(Member::deck_girder, field.length);
    const Working required = deck_girder_modulus(field.breadth, field.length, girder_load(), k_);
    add_girder(Member::deck_girder,
               as_tank_stiffener(required, Polyline({{station_.x, y, station_.deck_at(y)}}), field), field);
  }

  void add_pillar(double y) {
    const Span field = pillar_field(layout_, station_, y);
    const double load = girder_load() * field.length * field.breadth;
    const double l = span(Member::pillar, station_.deck_at(y) - station_.bottom_at(y));
    found_
        .emplace_back(Member::pillar,
                      [load, l, steel = vessel_.steel](const vessel::Scantling& fitted) {
                        return pillar_area(load, pillar_stress_limit(fitted.profile, l, steel.yield, steel.young));
                      })
        .span = l;
  }

  void add_stay() {
    const double z = station_.deck_edge().z + vessel_.bulwark / 2;
    const double p = std::max(Loads(vessel_, station_.x).topsides(z), gl(GlLoads::on_stiffeners).bulwark(z));
    const double l = span(Member::bulwark_stay, vessel_.bulwark);
    add_profile(Member::bulwark_stay, bulwark_stay_modulus(2 * a_, l, p), Member::bulwark, {l, a_});
  }

  const vessel::Vessel& vessel_;
  const vessel::Layout& layout_;
  const vessel::Station& station_;
  FrameLoads loads_;
  double a_, k_, fraction_;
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
