// Which sheets a vessel has, and the scale of each.

#include "mastori/post/drawing/sheets.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/parallel.hpp"
#include "mastori/post/drawing/title_block.hpp"
#include "mastori/post/text/decimal_marks.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::drawing {
namespace {

using structure::Role;
using structure::Surface;

struct Subject {
  std::string name;
  std::function<View()> view;
};

/// Amidships, a web frame, and each station with a bulkhead, a wall or something else of its own.
void add_sections(const rules::Design& design, const Style& style, std::vector<Subject>& subjects) {
  const structure::Structure& built = *design.structure;
  const double amidships = design.vessel.particulars.amidships();
  std::set<int> drawn;
  const auto add = [&](const std::string& name, int station) {
    const bool is_first = drawn.empty();
    if (drawn.insert(station).second)
      subjects.push_back(
          {name, [&design, &style, station, is_first] { return section_view(design, station, is_first, style); }});
  };
  const vessel::Station* frame =
      design.layout.nearest(amidships, [](const auto& each) { return each.framed() && !each.web; });
  add("midship-section", built.station_at(frame != nullptr ? frame->x : amidships));
  if (const auto* web = design.layout.nearest(amidships, [](const auto& each) { return each.framed() && each.web; }))
    add("web-frame", built.station_at(web->x));

  std::set<int> walled;
  for (const Surface& surface : built.surfaces) {
    if (surface.sheet && surface.role != Role::floor && surface.role != Role::coaming)
      walled.insert(surface.sheet->station);
  }
  // What is cut in a floor, or let into a profile, shows nowhere else.
  for (const vessel::Opening& opening : design.vessel.openings) {
    const Range repeated{opening.at.x, opening.repeat_to.value_or(opening.at.x)};
    const bool is_shown =
        std::ranges::any_of(drawn, [&](int station) { return repeated.holds(built.stations[station]); });
    if (std::ranges::count(opening.in, vessel::Member::floor) > 0 && !is_shown)
      walled.insert(built.station_at(opening.at.x));
  }
  for (const vessel::Insert& insert : design.vessel.inserts) {
    if (insert.in == vessel::Member::floor || !is_plate(insert.in)) walled.insert(built.station_at(insert.at.x));
  }
  for (const int station : walled) {
    std::string number = frame_text(design, built.stations[station]);
    std::ranges::replace(number, '/', '_');
    add("frame-" + number, station);
  }
}

/// Each plane with a wall, a girder or a house's side that the profile does not show. Twins are drawn once.
void add_elevations(const rules::Design& design, const Style& style, std::vector<Subject>& subjects) {
  const structure::Structure& built = *design.structure;
  struct Held {
    std::set<vessel::Member> members;
    Range x{1e9, -1e9};
    bool is_wanted = false;
    std::vector<std::string> openings;
  };
  std::map<double, Held, std::greater<>> planes;
  for (int i = 0; i < std::ssize(built.surfaces); ++i) {
    const Surface& surface = built.surfaces[i];
    const std::optional<structure::Plane> plane = surface.plane();
    if (!plane || plane->axis != 1 || plane->at == 0) continue;
    Held& held = planes[plane->at];
    held.members.insert(surface.strakes.front());
    held.x = {std::min(held.x.from, built.stations[surface.traces.begin()->first]),
              std::max(held.x.to, built.stations[surface.traces.rbegin()->first])};
    for (const structure::Opening& opening : built.openings) {
      if (opening.is_in(i)) held.openings.push_back(opening.name);
    }
    held.is_wanted |=
        surface.role == Role::bulkhead || surface.role == Role::girder || (plane->at < 0 && !held.openings.empty());
  }
  for (const auto& [y, held] : planes) {
    const auto twin = planes.find(-y);
    const bool is_a_twin =
        y < 0 && twin != planes.end() && twin->second.members == held.members && twin->second.openings == held.openings;
    if (!held.is_wanted || is_a_twin) continue;
    subjects.push_back({fmt::format("section-{:.0f}-{}", 1000 * std::abs(y), y > 0 ? "port" : "starboard"),
                        [&design, &style, at = y, x = held.x] { return elevation_view(design, at, x, style); }});
  }
}

/// A house or an opening may stand on one side alone.
bool sides_differ(const rules::Design& design, const Style& style) {
  const auto words_on = [&](int side) {
    const View view = expansion_view(design, side, style);
    std::set<std::string> words;
    for (const Label& label : view.labels) words.insert(label.words);
    return words;
  };
  return words_on(1) != words_on(-1);
}

std::vector<Subject> subjects_of(const rules::Design& design, const Style& style) {
  std::vector<Subject> subjects;
  add_sections(design, style, subjects);
  subjects.push_back({"profile", [&] { return profile_view(design, style); }});
  if (!design.structure->spars.empty()) subjects.push_back({"spars", [&] { return rig_view(design, style); }});
  add_elevations(design, style, subjects);
  std::set<int> decks;
  for (const Surface& surface : design.structure->surfaces) {
    if (is_a_deck(surface.role)) decks.insert(surface.part().value_or(vessel::main_deck));
  }
  for (const int deck : decks)
    subjects.push_back({deck == vessel::main_deck ? "main-deck" : fmt::format("deck-of-part{}", deck + 1),
                        [&design, &style, deck] { return deck_view(design, deck, style); }});
  subjects.push_back({"bottom", [&] { return bottom_view(design, style); }});
  subjects.push_back({"shell-expansion", [&] { return expansion_view(design, 1, style); }});
  if (sides_differ(design, style))
    subjects.push_back({"shell-expansion-starboard", [&] { return expansion_view(design, -1, style); }});
  subjects.push_back(
      {"lines-plan", [&] {
         const vessel::Particulars& ship = design.vessel.particulars;
         const Range perpendiculars{ship.aft_perpendicular, ship.aft_perpendicular + ship.length};
         return lines_views(lines_plan(design.vessel.hull, perpendiculars, ship.draught), ship.draught, style).whole;
       }});
  return subjects;
}

/// The largest of the usual scales at which it fits.
std::pair<double, Figure> fitted_in(const Box& room, const View& view) {
  constexpr std::array scales{10, 15, 20, 25, 30, 35, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 400, 500};
  const Box bare = view.box();
  const auto fits = [&](const Box& box, double factor) {
    return factor * box.x.length() <= room.x.length() && factor * box.y.length() <= room.y.length();
  };
  for (const double scale : scales) {
    if (!fits(bare, 1000 / scale)) continue;
    if (Figure figure = lettered(view, scale, room.x.length()); fits(figure.box(), 1))
      return {scale, std::move(figure)};
  }
  return {scales.back(), lettered(view, scales.back(), room.x.length())};
}

}  // namespace

std::vector<Sheet> sheets_of(const rules::Design& design, const Style& style) {
  const std::vector<Subject> subjects = subjects_of(design, style);
  const TitleBlock block(design, style);
  const DecimalMarks marks(design.vessel, style.language);
  std::vector<Sheet> sheets(subjects.size());
  parallel_for(static_cast<int>(sheets.size()), [&](int i) {
    View view = subjects[i].view();
    for (Label& label : view.labels) label.words = marks.in_text(label.words);
    const Box room = block.room_for(view);
    const auto [scale, figure] = fitted_in(room, view);
    const Point origin{room.x.middle() - figure.box().x.middle(), room.y.middle() - figure.box().y.middle()};
    sheets[i] = {fmt::format("{:02}-{}", i + 1, subjects[i].name),
                 view.title,
                 block.drawn(view, scale, i + 1, sheets.size()),
                 {origin, scale}};
    for (Text& text : sheets[i].figure.texts) text.words = marks.in_text(text.words);
    sheets[i].figure.add(figure, origin);
  });
  return sheets;
}

}  // namespace mastori::post::drawing
