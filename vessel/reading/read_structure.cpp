#include <algorithm>

#include "mastori/vessel/reading/read_tables.hpp"

namespace mastori::vessel {
namespace {

double read_distance_off_centre(const Entry& item, const Vessel& vessel) {
  const double y = item.number(any_position);
  const double side = vessel.particulars.breadth / 2;
  if (y < 0) item.refuse(message("{} = {:g} is negative", item.key(), y), "Give the port side only; it is mirrored");
  if (y >= side) {
    item.refuse(message("{} = {:g} is outside the hull", item.key(), y),
                message("Keep it under {:g} m, half the breadth", side));
  }
  return y;
}

std::vector<double> read_girders(const std::vector<Entry>& items, const Vessel& vessel) {
  std::vector<double> girders;
  for (const Entry& item : items) {
    const double y = read_distance_off_centre(item, vessel);
    const auto near = [&](double other) { return std::abs(y - other) < 0.25; };
    const bool is_side_girder = item.key() == "side_girders";
    if (std::ranges::any_of(girders, near) || (near(0) && (y > 0 || is_side_girder))) {
      item.refuse(message("the girder at y = {:g} is within 0.25 m of another, or of the centreline", y),
                  is_side_girder ? message("Move it or leave it out; the centre girder is always there")
                                 : message("Move it or leave it out"));
    }
    girders.push_back(y);
  }
  std::ranges::sort(girders);
  return girders;
}

Framing read_framing(const Entry& table, const Structure& structure) {
  Framing framing{.spacing = table.optional_number("longitudinal_spacing", {0.25, 1.2, "m"})};
  if (const auto entry = table.find("framing")) {
    if (entry->is_table()) entry->allow_only({"bottom", "side", "deck"});
    const auto is_lengthwise = [&](std::string_view key) {
      const std::optional<Entry> word = entry->is_table() ? entry->find(key) : entry;
      return word && read_choice(*word, {"transverse", "longitudinal"}) == 1;
    };
    framing = {is_lengthwise("bottom"), is_lengthwise("side"), is_lengthwise("deck"), framing.spacing};
    if (framing.any() && structure.web_frames.empty() && structure.web_frame_every == 0)
      entry->refuse("longitudinals span between web frames, and she has none", "Give web_frames or web_frame_every");
  }
  if (framing.spacing && !framing.any())
    table.at("longitudinal_spacing")
        .refuse("she has no longitudinals", R"(Write framing = "longitudinal", or leave this out)");
  return framing;
}

void read_brackets(const Entry& table, Structure& structure) {
  table.allow_only({bracket_names.begin(), bracket_names.end()});
  for (size_t kind = 0; kind < bracket_names.size(); ++kind) {
    const std::optional<Entry> entry = table.find(bracket_names[kind]);
    if (!entry) continue;
    BracketSize& size = structure.brackets[static_cast<BracketKind>(kind)];
    if (entry->is_text()) {
      size.by_rule = read_choice(*entry, {"rule"}) == 0;
    } else {
      entry->allow_only({"arm", "thickness"});
      size = {entry->at("arm").number({50, 1500, "mm"}), entry->at("thickness").number({3, 40, "mm"})};
      if (size.arm > 100 * size.thickness)
        entry->refuse("so thin a bracket would buckle", "Keep its arm within 100 times its thickness");
    }
  }
}

Structure read_arrangement(const Entry& table, const Vessel& vessel) {
  table.allow_only({"frame_spacing", "bulkheads", "web_frames", "web_frame_every", "double_bottom", "floor_height",
                    "side_girders", "deck_girders", "pillars", "framing", "longitudinal_spacing", "skeg"});
  const double depth = vessel.particulars.depth;
  Structure structure{.frame_spacing = table.optional_number("frame_spacing", {0.2, 1.2, "m"}),
                      .floor_height = table.optional_number("floor_height", {0.1, depth, "m"}),
                      .bulkheads = read_stations(table.items_of("bulkheads"), message("a bulkhead"), vessel),
                      .web_frames = read_stations(table.items_of("web_frames"), message("a web frame"), vessel),
                      .side_girders = read_girders(table.items_of("side_girders"), vessel),
                      .deck_girders = read_girders(table.items_of("deck_girders"), vessel),
                      .place = table.place()};
  if (const auto every = table.find("web_frame_every")) {
    if (table.find("web_frames")) every->refuse("web_frames and web_frame_every are both given", "Keep one of them");
    structure.web_frame_every = every->whole_number({1, 100, ""});
  }
  if (const auto bottom = table.find("double_bottom")) {
    bottom->allow_only({"x", "top"});
    structure.double_bottom = {read_stretch(bottom->at("x"), vessel), bottom->at("top").number({0.2, depth / 2, "m"})};
  }
  structure.framing = read_framing(table, structure);
  if (const auto skeg = table.find("skeg")) {
    skeg->allow_only({"x", "sole"});
    structure.skeg = {read_stretch(skeg->at("x"), vessel), skeg->at("sole").number({-depth, depth, "m"})};
  }
  for (const Entry& row : table.items_of("pillars")) {
    row.allow_only({"x", "y"});
    for (const Entry& y : row.at("y").items()) {
      structure.pillars.push_back({read_stations(row.items_of("x"), message("a pillar"), vessel),
                                   read_distance_off_centre(y, vessel), row.place()});
    }
  }
  return structure;
}

Scantlings read_scantlings(const Entry& table) {
  Scantlings scantlings;
  for (const Entry& entry : table.entries()) {
    if (const auto member = member_named(entry.key())) scantlings[*member] = read_size(entry, *member);
  }
  return scantlings;
}

}  // namespace

std::vector<double> read_stations(const std::vector<Entry>& items, const Message& what, const Vessel& vessel) {
  const Range& hull = vessel.hull.extent();
  std::vector<double> stations;
  for (const Entry& item : items) {
    const double x = item.number(any_position);
    if (!hull.holds(x, frame_tolerance)) {
      item.refuse(message("{} at x = {:g} is outside the hull", what, x),
                  message("Keep it between {:g} and {:g} m", hull.from, hull.to));
    }
    stations.push_back(x);
  }
  std::ranges::sort(stations);
  return stations;
}

Scantling read_size(const Entry& entry, Member member) {
  if (is_plate(member)) return {entry.number({2, 100, "mm"})};
  if (!entry.is_text())
    entry.refuse(message("{} is a profile, not a plate", entry.key()), "Name one in quotes, such as \"L 75x50x6\"");
  const Profile profile = parse_profile(entry.text(), entry.place());
  if ((member == Member::bar_keel || member == Member::stem) && profile.kind != ProfileKind::flat_bar)
    entry.refuse(message("{} is a flat bar", entry.key()), "Write it like \"FB 150x25\"");
  return {.profile = profile};
}

void read_structure(const Entry& file, Vessel& vessel) {
  vessel.structure.place = file.place();
  if (const auto table = file.find("structure")) vessel.structure = read_arrangement(*table, vessel);
  if (const auto table = file.find("spans")) {
    table->allow_only(
        {"frame", "web_frame", "deck_beam", "web_beam", "deck_girder", "bulkhead_stiffener", "bulwark_stay", "pillar"});
    for (const Member member : all_members()) {
      if (const auto span = table->optional_number(name_of(member), {0.1, 50, "m"})) vessel.spans[member] = *span;
    }
  }
  std::vector<std::string_view> keys;
  std::ranges::transform(hull_members(), std::back_inserter(keys), [](Member member) { return name_of(member); });
  if (const auto table = file.find("scantlings")) vessel.schedule.given = read_scantlings(table->allow_only(keys));
  keys.emplace_back("x");
  for (const Entry& zone : file.items_of("zone")) {
    zone.allow_only(keys);
    vessel.schedule.zones.push_back({read_stretch(zone.at("x"), vessel), read_scantlings(zone)});
  }
  if (const auto table = file.find("brackets")) read_brackets(*table, vessel.structure);
}

}  // namespace mastori::vessel
