#include "mastori/rules/requirements.hpp"

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/frame.hpp"
#include "mastori/rules/korea/formulas.hpp"
#include "mastori/rules/loads.hpp"

namespace mastori::rules {
namespace {

using structure::Duty;
using structure::Role;
using vessel::Member;

/// Whatever meets the first meets the second.
bool outdoes(const Requirement& one, const Requirement& other) {
  const auto setting = [](const Requirement& rule) { return std::tuple(rule.member, rule.plating, rule.bays); };
  const auto is_at_most = [](double a, double b) { return a <= b + 1e-9; };
  if (setting(one) != setting(other) || !is_at_most(one.plating_breadth, other.plating_breadth) ||
      !is_at_most(one.lean, other.lean) || !is_at_most(other.span, one.span) ||
      !is_at_most(other.least_web_area, one.least_web_area))
    return false;
  static const vessel::Scantling any_pillar{.profile = vessel::pipe(100, 6)};
  return is_at_most(other.required(any_pillar).value, one.required(any_pillar).value);
}

void add(const Requirement& rule, std::vector<Requirement>& found) {
  if (std::ranges::any_of(found, [&](const Requirement& kept) { return outdoes(kept, rule); })) return;
  std::erase_if(found, [&](const Requirement& kept) { return outdoes(rule, kept); });
  found.push_back(rule);
}

/// So that a designer sees what they would need.
void add_absent_plates(const Frame& frame, const std::array<bool, 2>& bays, std::vector<Requirement>& found) {
  constexpr std::array<std::pair<Member, Role>, 11> plates{{{Member::keel, Role::shell},
                                                            {Member::bottom, Role::shell},
                                                            {Member::side, Role::shell},
                                                            {Member::sheer_strake, Role::shell},
                                                            {Member::deck, Role::deck},
                                                            {Member::bulwark, Role::bulwark},
                                                            {Member::inner_bottom, Role::inner_bottom},
                                                            {Member::centre_girder, Role::girder},
                                                            {Member::side_girder, Role::girder},
                                                            {Member::floor, Role::floor},
                                                            {Member::coaming, Role::coaming}}};
  for (const auto& [member, role] : plates) {
    if (std::ranges::count(found, member, &Requirement::member) > 0) continue;
    const structure::Surface surface{.role = role, .strakes = {member}};
    found.push_back({.member = member,
                     .required = always(plating_rule(frame, {&surface, member, frame.layout.dimensions.frame_spacing})),
                     .present = false,
                     .bays = role == Role::floor ? std::array<bool, 2>{} : bays});
  }
}

}  // namespace

double plating_breadth(const structure::Span& span, double l) {
  if (is_a_web(span.duty) || is_a_girder(span.duty)) return effective_breadth(span.breadth, l);
  return span.duty == Duty::stay ? span.breadth / 2 : span.breadth;
}

FrameLoads frame_loads(const vessel::Vessel& vessel, const vessel::Station& station) {
  const Loads loads(vessel, station.x);
  FrameLoads frame{loads.p0_working(), loads.bottom_working(), loads.side_working(station.frame_foot()),
                   loads.deck_working(station.deck_edge().z)};
  if (const std::string& set = vessel.rules.set.text; set != vessel::usual_rule_set) {
    const GlLoads gl(vessel, station.x, GlLoads::on_plating);
    const vessel::Particulars& ship = vessel.particulars;
    const double z = station.deck_edge().z;
    frame = {gl.p0_working(), gl.side_working(0), gl.side_working(station.frame_foot()),
             set == "gl" ? gl.deck_working(z)
                         : korea::deck_load(ship.length, ship.length_fraction(station.x), z - ship.draught,
                                            korea::DeckMember::plating)};
    if (set == "gl") frame.p0.basis = frame.bottom.basis = frame.side.basis = Basis::gl;
    frame.deck.basis = set == "gl" ? Basis::gl : Basis::korea;
  }
  for (const vessel::Hold& hold : vessel.holds) {
    const Working cargo = loads.cargo_working(hold.density, hold.height);
    if (hold.x.holds(station.x, vessel::frame_tolerance) && (!frame.hold || cargo.value > frame.hold->value))
      frame.hold = cargo;
  }
  return frame;
}

std::vector<Requirement> requirements(const vessel::Vessel& vessel, const vessel::Layout& layout, int station,
                                      const structure::FieldsAndSpans& built) {
  const FrameLoads loads = frame_loads(vessel, layout.stations[station]);
  const Frame frame{vessel, layout, layout.stations[station], built, loads, vessel.steel};
  std::vector<Requirement> found;
  for (const structure::PlateField& field : built.fields)
    add({.member = field.member, .required = always(plating_rule(frame.of(field.member), field)), .bays = field.bays},
        found);
  for (const structure::Span& span : built.spans) {
    if (const std::optional<Requirement> rule = profile_rule(frame.of(span.member), span)) add(*rule, found);
  }
  add_absent_plates(frame, {station > 0, station + 1 < std::ssize(layout.stations)}, found);
  return found;
}

}  // namespace mastori::rules
