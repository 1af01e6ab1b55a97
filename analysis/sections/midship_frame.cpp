#include "mastori/analysis/sections/midship_frame.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "mastori/rules/deck_girders.hpp"
#include "mastori/rules/loads.hpp"

namespace mastori::analysis {
namespace {

using structure::Duty;
using structure::Role;
using structure::Span;
using vessel::Member;
using vessel::Station;

constexpr int most_girders = 5;

/// The first span with such a duty that reaches to port. A station that has a wall across it has none for a ring.
const Span* ring_span(const structure::FieldsAndSpans& built, bool (*is_wanted)(Duty)) {
  const auto is_a_wall = [](const structure::PlateField& field) {
    return field.surface->sheet && field.surface->role == Role::bulkhead;
  };
  const auto span = std::ranges::find_if(built.spans, [&](const Span& each) {
    return is_wanted(each.duty) && !part_of(each.member) && each.line.back().y > 0;
  });
  return span != built.spans.end() && std::ranges::none_of(built.fields, is_a_wall) ? &*span : nullptr;
}

/// Builds the port half of a frame from the centreline outward, up the side and back along the deck.
class Ring {
 public:
  /// With `open_deck`, nothing holds the beam between its ends.
  Ring(const rules::Design& design, int station, bool open_deck = false)
      : design_(design),
        section_(cut(*design.structure, station)),
        built_((*design.by_station)[station]),
        loads_(design.vessel, section_.x),
        spacing_(design.vessel.structure.framing.bottom ? span_to_port(structure::is_a_frame).breadth
                                                        : design.layout.dimensions.frame_spacing) {
    const auto floor = std::ranges::find(section_.sheets, Role::floor, &structure::Surface::role);
    if (floor != section_.sheets.end()) {
      add_floor(**floor);
    } else {
      frame.frame.fixed.push_back(joint(0));  // the two sides meet at the keel
    }
    add_side();
    add_deck(open_deck);
  }

  CrossFrame frame;
  std::vector<FramePart> parts;

 private:
  static std::string joint(int number) {
    return number < 26 ? std::string(1, static_cast<char>('A' + number)) : fmt::format("J{}", number);
  }

  double thickness(Member plate) const { return design_.schedule.at(plate, section_.x).thickness; }

  vessel::PlatedSection plated(const Span& span, Member plate, double length) const {
    return with_plating(design_.schedule.at(span.member, section_.x).profile,
                        1000 * rules::plating_breadth(span, length), thickness(plate));
  }

  const Span& span_to_port(bool (*is_wanted)(Duty)) const {
    if (const Span* span = ring_span(built_, is_wanted); span != nullptr) return *span;
    throw InputError({design_.vessel.file}, message("at x = {:g} plating holds the frame all along", section_.x),
                     "Ask for another frame");
  }

  /// It starts at the joint where the last one ended.
  void add(const std::string& name, const FramePart& part, double length, const vessel::PlatedSection& section,
           bool symmetric, std::vector<solver::LineLoad> loads) {
    const std::string start = joint(joints_);
    frame.frame.members.push_back({name,
                                   {start, symmetric ? start + "'" : joint(++joints_)},
                                   length,
                                   section.inertia,
                                   symmetric,
                                   std::move(loads)});
    frame.moduli.emplace_back(section.modulus);
    parts.push_back(part);
  }

  /// An I beam of the bottom plating, the floor plate, and the inner bottom or the face bar.
  vessel::PlatedSection floor_section(const structure::Surface& floor, Member bottom, double height) const {
    const double web = thickness(floor.strakes.front());
    const auto top = std::ranges::find(section_.strakes, Role::inner_bottom,
                                       [](const structure::CrossSection::Strake& each) { return each.surface->role; });
    const vessel::Profile plate =
        top != section_.strakes.end()
            ? vessel::tee(1000 * height, web, 1000 * spacing_, thickness(top->member))
            : vessel::tee(1000 * height, web,
                          design_.schedule.face_bar_at(floor.strakes.front(), section_.x).area / web, web);
    return with_plating(plate, 1000 * spacing_, thickness(bottom));
  }

  // Its stiffness is that of its mean height, and its stress is taken at its full height on the centreline.
  void add_floor(const structure::Surface& floor) {
    const std::vector<Vec3> outline = floor.sheet.value_or(structure::Sheet{}).outline.at(0).points();
    const Vec3& edge = outline.back();
    double area = 0;
    for (size_t i = 1; i < outline.size(); ++i)
      area += (outline[i].y - outline[i - 1].y) * (edge.z - (outline[i].z + outline[i - 1].z) / 2);
    const Member bottom = plating_beside(span_to_port(structure::is_a_frame).surface->strakes.front());
    const double height = design_.layout.stations[section_.station].floor.value_or(vessel::Floor{}).height;
    const vessel::PlatedSection section{.inertia = floor_section(floor, bottom, area / edge.y).inertia,
                                        .modulus = floor_section(floor, bottom, height).modulus};
    const double q = loads_.side(0) * spacing_;
    const double length = 2 * edge.y;
    add("floor", {floor.strakes.front(), outline.front(), edge}, length, section, true, {{{q, q}, {0, length}}});
  }

  std::vector<solver::LineLoad> sea_on(const Polyline& shell, double breadth, double from, double to) const {
    const double waterline = std::clamp(shell.reach_z(design_.vessel.particulars.draught), from, to);
    const auto q = [&](double girth) { return loads_.side(shell.at(girth).z) * breadth; };
    constexpr int pieces = 6;  // for a curved side
    std::vector<solver::LineLoad> loads;
    for (const auto& [low, high] : {std::pair(from, waterline), std::pair(waterline, to)}) {
      for (int i = 0; i < pieces && high > low; ++i) {
        const double start = low + (high - low) * i / pieces;
        const double end = low + (high - low) * (i + 1) / pieces;
        loads.push_back({{q(start), q(end)}, {start - from, end - from}});
      }
    }
    return loads;
  }

  void add_side() {
    const Span& span = span_to_port(structure::is_a_frame);
    const structure::Trace& trace = span.surface->traces.at(section_.station);
    const Polyline& shell = trace.line;
    const double room = design_.layout.dimensions.least_room();
    std::vector corners{structure::girth_on(shell, span.line.front()).value_or(0)};
    for (const structure::Mark& mark : trace.marks) {
      const bool has_room = mark.girth > corners.back() + room && mark.girth < shell.length() - room;
      if (mark.kind == structure::Mark::Kind::knuckle && has_room && shell.fold_at(mark.girth) > 30 * degree)
        corners.push_back(mark.girth);
    }
    corners.push_back(shell.length());
    for (size_t i = 1; i < corners.size(); ++i) {
      const double from = corners[i - 1];
      const double to = corners[i];
      const bool is_last = i + 1 == corners.size();
      const std::string name = is_last               ? "side frame"
                               : corners.size() == 3 ? "bilge frame"
                                                     : fmt::format("bilge frame {}", i);
      const Member plating = plating_beside(span.surface->strake_at(section_.station, shell.at((from + to) / 2)));
      add(name, {span.member, shell.at(from), shell.at(to)}, to - from, plated(span, plating, to - from), false,
          sea_on(shell, span.breadth, from, to));
    }
  }

  /// The y of what holds the beam on both sides alike, since the ring is symmetric. They rise.
  std::vector<double> beam_supports(const Span& beam, double edge) const {
    std::vector<double> both;
    for (const Span& span : built_.spans) {
      if (span.member == beam.member) both.insert(both.end(), {span.line.front().y, span.line.back().y});
    }
    std::vector<double> supports;
    for (const double y : std::set(both.begin(), both.end())) {
      const auto is_its_twin = [&](double other) { return std::abs(other + y) < structure::round_off; };
      const bool is_new = supports.empty() || y > supports.back() + structure::round_off;
      if (y > -structure::round_off && y < edge - structure::round_off && is_new &&
          std::ranges::any_of(both, is_its_twin))
        supports.push_back(y < structure::round_off ? 0 : y);
    }
    return supports;
  }

  void add_deck(bool is_open) {
    const Span& beam = span_to_port(structure::is_a_beam);
    const Vec3 edge = design_.layout.stations[section_.station].deck_edge();
    std::vector<double> supports = is_open ? std::vector<double>() : beam_supports(beam, edge.y);
    // A beam that a hatch cuts ends on the coaming, as on a pin.
    double cut = -1;
    for (const structure::Opening& hatch : design_.structure->openings) {
      if (design_.structure->surfaces[hatch.surfaces.front()].role == Role::deck &&
          hatch.x.holds(section_.x, -vessel::frame_tolerance))
        cut = std::max({cut, hatch.y.to, -hatch.y.from});
    }
    if (cut > 0) {
      std::erase_if(supports, [&](double y) { return y < cut + design_.layout.dimensions.least_room() / 2; });
      supports.insert(supports.begin(), cut);
    }
    std::ranges::reverse(supports);
    const bool held_in_the_middle = !supports.empty() && supports.back() == 0;
    if (cut < 0 && !held_in_the_middle) supports.push_back(-(supports.empty() ? edge.y : supports.back()));

    const double q = loads_.deck(edge.z) * beam.breadth;
    double outer = edge.y;
    for (size_t i = 0; i < supports.size(); outer = supports[i++]) {
      const double length = outer - supports[i];
      add(supports.size() == 1 ? "deck beam" : fmt::format("deck beam {}", i + 1),
          {beam.member, {section_.x, outer, 0}, {section_.x, supports[i], 0}}, length,
          plated(beam, beam.plating, length), supports[i] < 0, {{{q, q}, {0, length}}});
    }
    if (held_in_the_middle) frame.frame.fixed.push_back(joint(joints_));  // by symmetry it does not turn
  }

  const rules::Design& design_;
  structure::CrossSection section_;
  const structure::FieldsAndSpans& built_;
  rules::Loads loads_;
  double spacing_;
  int joints_ = 0;
};

/// The design with a frame at x. Unless `ordinary`, a web frame that is there stays.
rules::Design framed_at(const rules::Design& design, double x, bool ordinary) {
  const Station& own = design.layout.stations[design.structure->station_at(x)];
  if (own.x == x && own.framed() && !(ordinary && own.web)) return design;
  return with_station(design, ordinary_station(design.vessel, design.layout.dimensions, x));
}

/// Between the web frames or bulkheads on either side; at one of them, the longer gap.
double web_gap(const rules::Design& design, int station) {
  const structure::Structure& structure = *design.structure;
  const vessel::Range reach =
      between_webs(structure, *std::ranges::find(structure.surfaces, Role::shell, &structure::Surface::role), station);
  const Station& at = design.layout.stations[station];
  return at.web || at.bulkhead ? std::max(at.x - reach.from, reach.to - at.x) : reach.length();
}

std::vector<GirderOption> girder_study(const rules::Design& design, const Station& station, double gap) {
  const vessel::Vessel& vessel = design.vessel;
  const double span = rules::given_girder_span(vessel).value_or(gap);
  const rules::Design ordinary = framed_at(design, station.x, true);
  const Ring open(ordinary, ordinary.structure->station_at(station.x), true);
  const MemberMoments beam = solve_frame(open.frame).members.back();
  std::vector<GirderOption> study{{0, beam.largest, beam.stress.value_or(0)}};

  DeckField deck{.pressure = rules::Loads(vessel, station.x).deck(station.deck_edge().z),
                 .frame_spacing = design.layout.dimensions.frame_spacing,
                 .breadth = 2 * station.deck_edge().y,
                 .girder_span = span,
                 .beam_modulus = open.frame.moduli.back().value_or(0)};
  for (int girders = 1; girders <= most_girders; ++girders) {
    deck.girder_modulus = rules::deck_girder_section_modulus(design, station.x, deck.breadth / (girders + 1), span);
    study.push_back(girder_option(deck, girders));
  }
  return study;
}

double default_frame(const rules::Design& design) {
  const vessel::Layout& layout = design.layout;
  const double amidships = design.vessel.particulars.amidships();
  const auto has_a_ring = [&](const Station& station) {
    const structure::FieldsAndSpans& built = (*design.by_station)[design.structure->station_at(station.x)];
    return ring_span(built, structure::is_a_frame) != nullptr && ring_span(built, structure::is_a_beam) != nullptr;
  };
  const Station* frame = layout.nearest(amidships, [&](const Station& station) {
    return has_a_ring(station) && station.web == design.vessel.structure.framing.any();
  });
  if (frame == nullptr) frame = layout.nearest(amidships, has_a_ring);
  return frame != nullptr ? frame->x : amidships;
}

}  // namespace

GirderOption girder_option(const DeckField& deck, int girders) {
  const double s = deck.breadth / (girders + 1);
  const double beam = deck.pressure * deck.frame_spacing * s * s / 10;
  const double girder = deck.pressure * s * square(deck.girder_span) / 8;
  GirderOption option{girders, beam, bending_stress(beam, deck.beam_modulus), girder};
  if (deck.girder_modulus) option.girder_stress = bending_stress(girder, *deck.girder_modulus);
  return option;
}

void warn_of_walls_in_the_frame(const rules::Design& design, double x, Notices& warnings) {
  for (const auto& [surface, member, line] : cut(*design.structure, design.structure->station_at(x)).strakes) {
    const std::optional<int> number = part_of(member);
    if (!number) continue;
    const vessel::Part& part = design.vessel.parts[*number];
    if (surface->role == Role::flat)
      warn(warnings, part.place, message("the frame by Cross is the hull's own, without \"{}\"", part.name));
    if (surface->role != Role::bulkhead || !surface->bears || part.mirror || line.front().y == 0) continue;
    warn(warnings, part.place,
         message("the frame by Cross is symmetric, so \"{}\" holds its beam only if it has a twin", part.name));
  }
}

VesselFrame vessel_frame(const rules::Design& design, std::optional<double> x) {
  const Station station = rules::station_at(design, x.value_or(default_frame(design)));
  const bool is_lengthwise = design.vessel.structure.framing.any();
  if (const Station* web = design.layout.nearest(station.x, &Station::web);
      x && is_lengthwise && !station.web && web != nullptr) {
    throw InputError({design.vessel.file},
                     message("she has longitudinals, so the frame at x = {:g} is no closed ring", station.x),
                     message("Ask for a web frame, such as that at x = {:g}", web->x));
  }
  if (station.closed()) {
    throw InputError({design.vessel.file},
                     message("at x = {:g} the hull is a single plate, and has no frame", station.x),
                     "Ask for a frame farther from the end");
  }
  if (station.deck_edge().y < 1e-3) {
    throw InputError({design.vessel.file},
                     message("at x = {:g} the deck has no breadth, so the frame has no beam", station.x),
                     "End each section at the deck edge: mastori adds the deck");
  }
  const rules::Design framed = framed_at(design, station.x, false);
  const int index = framed.structure->station_at(station.x);
  Ring ring(framed, index);
  const Message title = station.web ? message("{}, web frame at x = {:g}", design.vessel.name, station.x)
                                    : message("{}, frame at x = {:g}", design.vessel.name, station.x);
  ring.frame.name = title.english();
  VesselFrame result{solve_frame(ring.frame), ring.parts};
  result.cross.x = station.x;
  result.cross.title = title;
  if (is_lengthwise) return result;
  result.cross.girder_study = girder_study(
      design, station,
      station.bulkhead ? web_gap(design, design.structure->station_at(station.x)) : web_gap(framed, index));
  return result;
}

}  // namespace mastori::analysis
