// The parts that are little more than a profile.

#include "mastori/vessel/parts/decks.hpp"
#include "mastori/vessel/reading/parts/part.hpp"

namespace mastori::vessel {

Vec3 read_point(const Entry& entry, const Vessel& vessel) {
  const std::vector<Entry> items = entry.items(3, R"([x, y, z] or [x, y, "main"])");
  const Range& hull = vessel.hull.extent();
  const double reach = hull.length();
  const double x = items[0].number({hull.from - reach, hull.to + reach, "m"});
  const double y = items[1].number({-reach, reach, "m"});
  if (!items[2].is_text()) return {x, y, items[2].number({-vessel.particulars.depth, 60, "m"})};
  const int deck = read_deck(items[2], vessel);
  if (!covers(vessel, deck, x, y, 0.1))
    entry.refuse(message("x = {:g}, y = {:g} is not on \"{}\"", x, y, items[2].text()),
                 "Move it onto that deck, or give its z");
  return {x, y, height_of(vessel, deck, x, y)};
}

void read_stringer(const Entry& table, Vessel& vessel) {
  Stringer stringer{.part = add_part(table, {"x", "z"}, {Slot::stringer}, vessel), .x = read_length(table, vessel)};
  const Entry z = table.at("z");
  const auto [xs, zs] = z.is_list() ? read_points(z, any_position, any_position)
                                    : std::array{std::vector{0.0}, std::vector{z.number(any_position)}};
  stringer.z = Curve::linear(xs, zs);
  vessel.stringers.push_back(stringer);
}

void read_girder(const Entry& table, Vessel& vessel) {
  Girder girder;
  if (const Entry on = table.at("on"); on.text() != "bottom") girder.under = read_deck(on, vessel);
  girder.part = girder.under ? add_part(table, {"on", "x", "y", "mirror"}, {Slot::profile}, vessel)
                             : add_part(table, {"on", "x", "y", "top", "mirror"},
                                        {Slot::plate, Slot::stiffener, Slot::face_bar}, vessel);
  girder.x = read_length(table, vessel);
  girder.y = table.at("y").number(any_position);
  girder.top = table.optional_number("top", any_position);
  if (vessel.parts.back().mirror && std::abs(girder.y) < 0.15) refuse_its_twin(table, vessel.parts.back());
  vessel.girders.push_back(girder);
}

void read_spar(const Entry& table, Vessel& vessel) {
  Spar spar{.is_a_wire = table.find("wire").has_value()};
  if (spar.is_a_wire == table.find("profile").has_value())
    table.refuse("a spar has a profile or is a wire",
                 R"(Give one of the two, as in profile = "PIPE 168.3x8" or wire = 18)");
  spar.part = spar.is_a_wire ? add_part(table, {"points", "wire", "mirror"}, {Slot::wire}, vessel)
                             : add_part(table, {"points", "ends", "mirror"}, {Slot::spar}, vessel);
  if (spar.is_a_wire) {
    vessel.schedule.given[spar.member()].profile = wire(table.at("wire").number({4, 100, "mm"}));
    vessel.parts.back().material = wire_rope();
  }
  const std::optional<Entry> ends = table.find("ends");
  spar.pinned = spar.is_a_wire || (ends && read_choice(*ends, {"fixed", "pinned"}) == 1);
  for (const Entry& point : table.at("points").items()) {
    spar.points.push_back(read_point(point, vessel));
    if (spar.points.size() > 1 && distance(spar.points.back(), spar.points[spar.points.size() - 2]) < 0.25)
      point.refuse("this point is within 0.25 m of the one before it", "Leave one of them out");
  }
  if (spar.points.size() < 2)
    table.at("points").refuse("a spar needs two points or more", "List them from one end to the other");
  vessel.spars.push_back(spar);
}

}  // namespace mastori::vessel
