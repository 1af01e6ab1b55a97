#include "mastori/vessel/reading/parts/part.hpp"

#include <algorithm>

#include "mastori/base/text.hpp"

namespace mastori::vessel {
namespace {

std::optional<Steel> read_material(const Entry& table, const Vessel& vessel) {
  const std::optional<Entry> entry = table.find("material");
  if (!entry) return std::nullopt;
  const std::string name = entry->text();
  if (vessel.materials.contains(name)) return vessel.materials.at(name);
  if (name == aluminium().name) return aluminium();
  std::vector<std::string_view> names{"aluminium"};
  for (const auto& [own, material] : vessel.materials) names.emplace_back(own);
  entry->refuse(message("no material is named \"{}\"", name), suggestion(name, names));
}

void warn_of_idle_materials(const Vessel& vessel, Notices& warnings) {
  for (const auto& entry : vessel.materials) {
    const auto has_it = [&](const Part& part) { return part.material && part.material->name == entry.first; };
    if (std::ranges::none_of(vessel.parts, has_it))
      warn(warnings, vessel.place_of("materials." + entry.first), message("no part is made of \"{}\"", entry.first));
  }
}

}  // namespace

int add_sized_part(const Entry& table, Part part, Vessel& vessel) {
  const auto number = static_cast<int>(vessel.parts.size());
  if (number == most_parts) table.refuse(message("there are more than {} parts", most_parts), "Leave the smallest out");
  if (std::ranges::count(vessel.parts, part.name, &Part::name) > 0)
    table.refuse(message("two parts are named \"{}\"", part.name), "Give each a name of its own");
  part.material = read_material(table, vessel);
  const std::optional<Entry> sizes = part.slots.front() >= Slot::profile ? table : table.find("scantlings");
  std::vector<std::string_view> names;
  for (const Slot slot : part.slots) {
    const Member member = member_of(number, slot);
    names.push_back(name_of(member));
    if (const auto size = sizes ? sizes->find(name_of(member)) : std::nullopt)
      vessel.schedule.given[member] = read_size(*size, member);
    if (slot == Slot::wire || (part.material && !part.material->corrodes())) vessel.schedule.rustless.insert(member);
  }
  if (const auto own = table.find("scantlings")) own->allow_only(names);
  vessel.parts.push_back(std::move(part));
  return number;
}

int add_part(const Entry& table, std::vector<std::string_view> keys, const std::vector<Slot>& slots, Vessel& vessel) {
  keys.emplace_back("name");
  if (slots.front() != Slot::wire)
    keys.insert(keys.end(), {"material", slots.front() >= Slot::profile ? "profile" : "scantlings"});
  table.allow_only(keys);
  const auto index = static_cast<int>(std::ranges::count(vessel.parts, table.key(), &Part::kind));
  const std::optional<Entry> mirror = table.find("mirror");
  return add_sized_part(table,
                        {.name = read_name(table, table.key(), index),
                         .kind = table.key(),
                         .index = index,
                         .slots = slots,
                         .spacing = table.optional_number("spacing", {0.2, 2.4, "m"}),
                         .mirror = mirror && mirror->flag(),
                         .place = table.place()},
                        vessel);
}

Range read_length(const Entry& table, Vessel& vessel) {
  const std::optional<Entry> x = table.find("x");
  const Range range = x ? read_stretch(*x, vessel) : Range();
  vessel.parts.back().ends = {range.from, range.to};
  vessel.parts.back().length = range;
  return range;
}

Range read_breadth(const Entry& table, const Vessel& vessel) {
  const std::optional<Entry> y = table.find("y");
  const Range range = y ? read_range(*y) : Range();
  if (vessel.parts.back().mirror && range.holds(0, -1e-9)) refuse_its_twin(table, vessel.parts.back());
  return range;
}

void refuse_its_twin(const Entry& table, const Part& part) {
  table.refuse(message("\"{}\" would run into its own twin", part.name), "Leave mirror out, or keep it to one side");
}

void read_parts(const Entry& file, Vessel& vessel, Notices& warnings) {
  read_decks(file, vessel);
  for (const Entry& table : file.items_of("wall")) read_wall(table, vessel);
  for (const Entry& table : file.items_of("ramp")) read_ramp(table, vessel);
  for (const Entry& table : file.items_of("stringer")) read_stringer(table, vessel);
  for (const Entry& table : file.items_of("girder")) read_girder(table, vessel);
  for (const Entry& table : file.items_of("spar")) read_spar(table, vessel);
  warn_of_idle_materials(vessel, warnings);
}

}  // namespace mastori::vessel
