#include <algorithm>

#include "mastori/base/text.hpp"
#include "mastori/vessel/parts/decks.hpp"
#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

Hatch read_hatch(const Entry& table, const Vessel& vessel) {
  table.allow_only({"name", "x", "y", "coaming", "load_cover", "on", "radius"});
  Hatch hatch{.name = read_name(table, "hatch", vessel.hatches.size()),
              .x = read_stretch(table.at("x"), vessel),
              .y = read_range(table.at("y")),
              .place = table.place()};
  if (const auto on = table.find("on")) hatch.on = read_deck(*on, vessel);
  if (const auto coaming = table.find("coaming"); coaming && coaming->number({0, 3, "m"}) > 0)
    hatch.coaming = coaming->number({0.05, 3, "m"});
  if (const auto load_cover = table.find("load_cover")) hatch.load_cover = load_cover->flag();
  if (std::min(hatch.x.length(), hatch.y.length()) < 0.3) {
    table.refuse(message("\"{}\" is less than 0.3 m across", hatch.name), "Leave so small an opening out");
  }
  hatch.radius =
      table.optional_number("radius", {0, std::min(hatch.x.length(), hatch.y.length()) / 2, "m"}).value_or(0);
  for (const Hatch& other : vessel.hatches) {
    if (hatch.on == other.on && hatch.x.overlap(other.x) > -0.25 && hatch.y.overlap(other.y) > -0.25) {
      table.refuse(message(R"("{}" overlaps "{}", or is within 0.25 m of it)", hatch.name, other.name),
                   "Part them, or make them one hatch");
    }
  }
  for (const double bulkhead : vessel.structure.bulkheads) {
    if (house_of(vessel, hatch.on) == nullptr && hatch.x.holds(bulkhead, -frame_tolerance)) {
      table.refuse(message("\"{}\" crosses the bulkhead at x = {:g}", hatch.name, bulkhead),
                   "End it at or before the bulkhead");
    }
  }
  return hatch;
}

/// The plating of a part, or one of the hull's plates.
std::vector<Member> read_plating(const Entry& entry, const Vessel& vessel) {
  const std::string name = entry.text();
  std::vector<Member> plates;
  std::vector<std::string_view> names;
  for (const Member member : members_of(vessel.parts)) {
    const std::optional<int> part = part_of(member);
    if (!is_plate(member)) continue;
    const std::string_view own = part ? std::string_view(vessel.parts[*part].name) : name_of(member);
    if (std::ranges::count(names, own) == 0) names.push_back(own);
    if (own == name || (member == Member::deck && name == "main")) plates.push_back(member);
  }
  if (plates.empty()) entry.refuse(message("no plating is named \"{}\"", name), suggestion(name, names));
  return plates;
}

Opening read_opening(const Entry& table, const Vessel& vessel) {
  table.allow_only({"name", "in", "at", "size", "radius", "repeat_to", "mirror", "closed"});
  const std::vector<Entry> at = table.at("at").items(3, "[x, y, z]");
  const std::vector<Entry> size = table.at("size").items(2, "[width, height]");
  constexpr Limits across{0.02, 10, "m"};
  const auto flag = [&](std::string_view key) {
    const std::optional<Entry> entry = table.find(key);
    return entry && entry->flag();
  };
  Opening opening{.name = read_name(table, "opening", vessel.openings.size()),
                  .in = read_plating(table.at("in"), vessel),
                  .at = {at[0].number(any_position), at[1].number(any_position), at[2].number(any_position)},
                  .size = {size[0].number(across), size[1].number(across)},
                  .mirror = flag("mirror"),
                  .closed = flag("closed"),
                  .place = table.place()};
  opening.repeat_to = table.optional_number("repeat_to", {opening.at.x, vessel.hull.extent().to, "m"});
  const double lesser = std::min(opening.size[0], opening.size[1]);
  opening.radius = table.optional_number("radius", {0, lesser / 2, "m"}).value_or(lesser / 10);
  return opening;
}

Insert read_insert(const Entry& table, const Vessel& vessel) {
  table.allow_only({"in", "at", "size", "thickness", "mirror"});
  const std::string name = table.at("in").text();
  const std::vector<Member> members = members_of(vessel.parts);
  std::vector<std::string> names;
  for (const Member member : members) names.push_back(full_name(vessel.parts, member));
  const auto found = std::ranges::find(names, name);
  if (found == names.end())
    table.at("in").refuse(message("no member is named \"{}\"", name),
                          suggestion(name, std::vector<std::string_view>(names.begin(), names.end())));
  const std::vector<Entry> at = table.at("at").items(3, "[x, y, z]");
  const std::optional<Entry> mirror = table.find("mirror");
  return {members[found - names.begin()],
          {at[0].number(any_position), at[1].number(any_position), at[2].number(any_position)},
          table.at("size").number({0.1, 1, "m"}),
          table.at("thickness").number({3, 60, "mm"}),
          mirror && mirror->flag(),
          table.place()};
}

}  // namespace

void read_openings(const Entry& file, Vessel& vessel) {
  for (const Entry& table : file.items_of("hatch")) vessel.hatches.push_back(read_hatch(table, vessel));
  for (const Entry& table : file.items_of("opening")) vessel.openings.push_back(read_opening(table, vessel));
  for (const Entry& table : file.items_of("insert")) vessel.inserts.push_back(read_insert(table, vessel));
}

}  // namespace mastori::vessel
