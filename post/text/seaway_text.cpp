#include "mastori/post/text/seaway_text.hpp"

#include <fmt/format.h>

#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

using analysis::Seaway;
namespace seaway = hydro::seaway;

std::string stop_text(const analysis::WorkStop& stop, const Style& style) {
  return style.term("stop", name_of(stop.cause));
}

std::string sea_case_text(const std::string& name, const Style& style) {
  const size_t space = name.rfind(' ');
  if (space == std::string::npos) return style.term("case", name);
  return style.term("response", name.substr(0, space)) + ' ' + style.term("response", name.substr(space + 1));
}

}  // namespace

std::string place_name(const vessel::CrewPlace& place, const Style& style) {
  return place.place.file.empty() ? style.term("place", place.name) : place.name;
}

std::string going_sentence(const analysis::SeaGoing& going, const Style& style) {
  return style.say(
      "In \"{}\", at {:.1f} t, on {} panels. Her radii of gyration are {:.2f}, {:.2f} and {:.2f} m. She rolls in "
      "{:.1f} s, "
      "with a viscous damping of {:.3f} of the critical.",
      going.condition, going.upright.weight.mass, going.panels, going.radii.x, going.radii.y, going.radii.z,
      going.roll_period, going.roll_damping);
}

std::string working_sentence(const Seaway& study, const Style& style) {
  const auto height = [](const analysis::InASea& in) { return in.stop.height; };
  const auto& all = study.working.by_heading;
  const auto best = std::ranges::max_element(all, {}, height) - all.begin();
  return style.say(
      "In a sea of Hs {:g} m and Tp {:g} s, at {:g} knots, the values are rms. Work must stop at an Hs of {:.1f} m on "
      "her worst "
      "heading ({}), and of {:.1f} m on her best ({}°).",
      study.sea.working_height, study.sea.working_period, study.sea.working_speed, study.working.worst.stop.height,
      stop_text(study.working.worst.stop, style), height(all[best]), 360 * best / std::ssize(all));
}

std::string lifetime_sentence(const Seaway& study, const Style& style) {
  using Climate = vessel::Seaway::Climate;
  const vessel::Seaway& sea = study.sea;
  const std::string climate = sea.climate == Climate::table            ? style.say("the seas of her own table")
                              : sea.climate == Climate::north_atlantic ? style.say("the North Atlantic")
                                                                       : style.say("the eastern Mediterranean");
  return style.say("In {:g} years in {}, {:.0f} % of them at sea, she meets {:.0f} million waves.", sea.years, climate,
                   100 * sea.at_sea, study.cycles / 1e6) +
         (sea.max_height ? ' ' + style.bold(style.say("Limit of service: she must seek shelter from an Hs over {:g} m.",
                                                      *sea.max_height))
                         : "");
}

Table headings_table(const analysis::WorkingSea& working, int step, const Style& style) {
  Table table{">>>>>>>><",
              {style.words({"Heading, °", "Heave, m", "Pitch, °", "Roll, °", "Mw, kN·m", "Deck wet", "Slams",
                            "Stop at Hs, m", "Why"})}};
  for (int i = seaway::WaveGrid::headings / 2; i >= 0; i -= step) {
    const analysis::InASea& in = working.by_heading[i];
    table.rows.push_back({std::to_string(360 * i / seaway::WaveGrid::headings), fixed(in.heave, 2), fixed(in.pitch, 1),
                          fixed(in.roll, 1), fixed(in.bending_moment, 0), fixed(in.deck_wetness, 3),
                          fixed(in.slamming, 3), fixed(in.stop.height, 1), stop_text(in.stop, style)});
  }
  return table;
}

Table crew_table(const Seaway& study, const Style& style) {
  Table table{"<<>>>><",
              {style.words({"Place", "Work", "x, y, z", "Vertical, g", "Lateral, g", "Stop at Hs, m", "Why"})}};
  for (size_t i = 0; i < study.sea.places.size(); ++i) {
    const vessel::CrewPlace& place = study.sea.places[i];
    const auto& [vertical, lateral, stop] = study.working.worst.places[i];
    table.rows.push_back({place_name(place, style), style.term("work", name_of(place.kind)), point_text(place.centre),
                          fixed(vertical, 3), fixed(lateral, 3), fixed(stop.height, 1), stop_text(stop, style)});
  }
  return table;
}

Table design_waves_table(const Seaway& study, const Style& style) {
  Table table{"<><>>>>>><",
              {style.words({"Design wave", "Extreme", "", "rad/s", "Heading, °", "Height, m", "Short, %", "Roll, °",
                            "Splash, g", "Past the theory"})}};
  for (const analysis::DesignSea& sea : study.design_seas) {
    Row past;
    if (sea.wets_the_deck) past.push_back(style.say("deck under"));
    if (sea.bares_the_keel) past.push_back(style.say("keel out"));
    table.rows.push_back({style.term("response", sea.name), fixed(sea.extreme, sea.extreme < 10 ? 2 : 0), sea.unit,
                          fixed(sea.wave.omega, 2), fixed(sea.wave.heading, 0), fixed(2 * sea.choice.amplitude, 1),
                          fixed(100 * sea.choice.shortfall, 0), fixed(sea.roll, 0), fixed(sea.splash_acceleration, 2),
                          fmt::format("{}", fmt::join(past, ", "))});
  }
  return table;
}

Table sea_stresses_table(const Seaway& study, size_t most, const Style& style) {
  std::vector<std::pair<vessel::Member, analysis::SeaStress>> members(study.members.begin(), study.members.end());
  std::ranges::stable_sort(members, std::greater(),
                           [](const auto& each) { return each.second.at_sea.stress / each.second.yield; });
  members.resize(std::min(most, members.size()));
  Table table{
      "<>>>>>><",
      {style.words({"Member", "Rule's cases", "At sea", "Of yield", "Buckling, rule", "At sea", "Frame", "Wave"})}};
  for (const auto& [member, own] : members) {
    const auto ratio = [&](double value) { return style.flagged(value <= 1, fixed(value, 2)); };
    table.rows.push_back({member_label(study.design.vessel.parts, member, style), fixed(own.by_rule.stress, 0),
                          fixed(own.at_sea.stress, 0), ratio(own.at_sea.stress / own.yield),
                          ratio(own.by_rule.buckling), ratio(own.at_sea.buckling),
                          frame_text(study.design, own.at_sea.at.x), sea_case_text(own.at_sea.load_case, style)});
  }
  return table;
}

Table fatigue_table(const Seaway& study, size_t most, const Style& style) {
  Table table{"><>", {style.words({"No.", "Member", "Damage", "Weld factor", "Frame", "x, y, z"})}};
  for (const analysis::FatiguePlace& place :
       std::span(study.fatigue.ranked).first(std::min(most, study.fatigue.ranked.size())))
    table.rows.push_back({std::to_string(table.rows.size()),
                          member_label(study.design.vessel.parts, place.member, style),
                          style.flagged(place.damage <= 1, fixed(place.damage, place.damage < 1 ? 4 : 1)),
                          fixed(place.factor, 2), frame_text(study.design, place.at.x), point_text(place.at)});
  return table;
}

SeawayLimits limits_of(const Seaway& study, const Style& style) {
  return {
      style.say("This is linear theory. It is fair in waves up to 1 in 30, a roll of about 15°, and while the chine is "
                "wet and the deck dry. "
                "It knows nothing of slamming pressure, green water, broaching or parametric roll. It fails no check."),
      style.say("Roll near resonance can be wrong by half, since its damping is a guess. The limits for work are "
                "NORDFORSK's (second-hand), "
                "and the criterion for slamming is recalled."),
      study.sea.climate == vessel::Seaway::Climate::table
          ? style.say("Each sea is lowered to the steepest that its period can have (recalled). Every heading is as "
                      "likely, at rest.")
          : style.say("The climate is recalled, and not seen in its source: a table of her own grounds is better. Each "
                      "sea is lowered to the "
                      "steepest that its period can have (recalled). Every heading is as likely, at rest."),
      style.say("The design waves are far past linear theory, so their stresses are an estimate. They have no gear, "
                "and no tank is pressed up."),
      style.say("Fatigue only ranks places: the mesh has no welds or bracket toes, and a stress that is 25 % off makes "
                "the damage threefold. "
                "The curve is D of DNV-RP-C203 (second-hand), and the weld factors are our choice. Gear and slamming "
                "are not in it.")};
}

std::string seaway_text(const Seaway& study, const Style& style) {
  const SeawayLimits limits = limits_of(study, style);
  return style.bold(study.design.vessel.name) + '\n' + paragraph(going_sentence(study.going, style)) +
         paragraph(limits.theory) + '\n' + paragraph(working_sentence(study, style)) +
         table(headings_table(study.working, 3, style)) + '\n' + table(crew_table(study, style)) +
         paragraph(limits.roll) + '\n' + paragraph(lifetime_sentence(study, style) + ' ' + limits.climate) +
         table(design_waves_table(study, style)) + '\n' + style.say("The highest stresses, in N/mm²:") + '\n' +
         table(sea_stresses_table(study, 6, style)) + paragraph(limits.design_waves) + '\n' +
         table(fatigue_table(study, 5, style)) + paragraph(limits.fatigue);
}

std::string regular_waves_text(const std::string& name, const analysis::SeaGoing& going, const Style& style) {
  std::vector<Row> rows{
      style.words({"rad/s", "Heading, °", "Surge", "Sway", "Heave, m", "Roll, °", "Pitch, °", "Yaw", "Mw, kN·m"})};
  for (const analysis::InAWave& wave : going.waves) {
    const auto& [own, motions, sums, centre] = wave.response;
    Row& row = rows.emplace_back(Row{fixed(own.omega, 2), fixed(own.heading, 0)});
    for (int k = 0; k < 6; ++k)
      row.push_back(k < 3 ? fixed(std::abs(motions[k]), 3) : fixed(std::abs(motions[k]) / degree, 2));
    row.push_back(fixed(std::abs(sums[seaway::bending]), 1));
  }
  return style.bold(name) + '\n' + paragraph(going_sentence(going, style)) + '\n' + table(">", rows) + '\n' +
         paragraph(style.say("Amplitudes in a wave of 1 m amplitude, by linear theory. 180° is a head sea. Roll near "
                             "resonance can be wrong by half."));
}

}  // namespace mastori::post
