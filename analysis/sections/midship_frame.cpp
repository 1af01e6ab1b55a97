#include "mastori/analysis/sections/midship_frame.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/rules/formulas.hpp"
#include "mastori/rules/loads.hpp"
#include "mastori/rules/spans.hpp"

namespace mastori::analysis {
namespace {

using vessel::Member;
using vessel::Station;

constexpr int most_girders = 5;

/// Builds the port half of a frame from the centreline outward, up the side and back along the deck.
class Ring {
 public:
  Ring(const rules::Design& design, const Station& station)
      : design_(design),
        station_(station),
        loads_(design.vessel, station.x),
        spacing_(design.layout.dimensions.frame_spacing),
        breadth_(station.web ? rules::web_breadth(design.layout, station) : spacing_) {
    frame.name = fmt::format(fmt::runtime(station.web ? "{}, web frame at x = {:g}" : "{}, frame at x = {:g}"),
                             design.vessel.name, station.x);
    if (station.floor) {
      add_floor(*station.floor);
    } else {
      frame.frame.fixed.push_back(joint(0));  // the two sides meet at the keel
    }
    add_side();
    add_deck();
  }

  CrossFrame frame;
  std::vector<FramePart> parts;

 private:
  static std::string joint(int number) {
    return number < 26 ? std::string(1, static_cast<char>('A' + number)) : fmt::format("J{}", number);
  }

  double thickness(Member plate) const { return design_.schedule.at(plate, station_.x).thickness; }

  vessel::PlatedSection plated(Member profile, Member plate, double span) const {
    const double breadth = station_.web ? rules::effective_breadth(breadth_, span) : spacing_;
    return with_plating(design_.schedule.at(profile, station_.x).profile, 1000 * breadth, thickness(plate));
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
  vessel::PlatedSection floor_section(const vessel::Floor& floor, double height) const {
    const double web = thickness(Member::floor);
    const vessel::Profile face = design_.schedule.face_bar_at(Member::floor, station_.x);
    const vessel::Profile plate =
        floor.inner_bottom ? vessel::tee(1000 * height, web, 1000 * spacing_, thickness(Member::inner_bottom))
                           : vessel::tee(1000 * height, web, face.area / web, web);
    return with_plating(plate, 1000 * spacing_, thickness(Member::bottom));
  }

  // Its stiffness is that of its mean height, and its stress is taken at its full height on the centreline.
  void add_floor(const vessel::Floor& floor) {
    const std::vector<Vec3> outline = station_.shell.between(station_.root, floor.edge);
    double area = 0;
    for (size_t i = 1; i < outline.size(); ++i)
      area += (outline[i].y - outline[i - 1].y) * (floor.top - (outline[i].z + outline[i - 1].z) / 2);
    const vessel::PlatedSection section{.inertia = floor_section(floor, area / floor.half_breadth).inertia,
                                        .modulus = floor_section(floor, floor.height).modulus};
    const double q = loads_.side(0) * spacing_;
    const double length = 2 * floor.half_breadth;
    add("floor", {Member::floor, outline.front(), outline.back()}, length, section, true, {{{q, q}, {0, length}}});
  }

  std::vector<solver::LineLoad> sea_on(double from, double to) const {
    const Polyline& shell = station_.shell;
    const double waterline = std::clamp(shell.reach_z(design_.vessel.particulars.draught), from, to);
    const auto q = [&](double girth) { return loads_.side(shell.at(girth).z) * breadth_; };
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
    const Polyline& shell = station_.shell;
    const double room = design_.layout.dimensions.least_room();
    std::vector<double> corners{station_.floor ? station_.floor->edge : station_.root};
    for (const vessel::Knuckle& knuckle : station_.knuckles) {
      const bool has_room = knuckle.girth > corners.back() + room && knuckle.girth < shell.length() - room;
      if (has_room && shell.fold_at(knuckle.girth) > 30 * degree) corners.push_back(knuckle.girth);
    }
    corners.push_back(shell.length());
    const Member member = station_.web ? Member::web_frame : Member::frame;
    for (size_t i = 1; i < corners.size(); ++i) {
      const double from = corners[i - 1];
      const double to = corners[i];
      const bool is_last = i + 1 == corners.size();
      const std::string name = is_last               ? "side frame"
                               : corners.size() == 3 ? "bilge frame"
                                                     : fmt::format("bilge frame {}", i);
      add(name, {member, shell.at(from), shell.at(to)}, to - from,
          plated(member, to <= station_.bilge_seam + 1e-9 ? Member::bottom : Member::side, to - from), false,
          sea_on(from, to));
    }
  }

  void add_deck() {
    std::vector<double> supports = station_.web ? station_.pillars : station_.deck_girders;
    // A beam that a hatch cuts ends on the coaming, as on a pin.
    double cut = -1;
    for (const vessel::Hatch& hatch : design_.layout.hatches) {
      if (hatch.x.holds(station_.x, -vessel::frame_tolerance)) cut = std::max({cut, hatch.y.to, -hatch.y.from});
    }
    if (cut > 0) {
      std::erase_if(supports, [&](double y) { return y < cut + design_.layout.dimensions.least_room() / 2; });
      supports.insert(supports.begin(), cut);
    }
    std::ranges::reverse(supports);
    const bool held_in_the_middle = !supports.empty() && supports.back() == 0;
    if (cut < 0 && !held_in_the_middle)
      supports.push_back(-(supports.empty() ? station_.deck_edge().y : supports.back()));

    const Member member = station_.web ? Member::web_beam : Member::deck_beam;
    const double q = loads_.deck(station_.deck_edge().z) * breadth_;
    double outer = station_.deck_edge().y;
    for (size_t i = 0; i < supports.size(); outer = supports[i++]) {
      const double length = outer - supports[i];
      add(supports.size() == 1 ? "deck beam" : fmt::format("deck beam {}", i + 1),
          {member, {station_.x, outer, 0}, {station_.x, supports[i], 0}}, length, plated(member, Member::deck, length),
          supports[i] < 0, {{{q, q}, {0, length}}});
    }
    if (held_in_the_middle) frame.frame.fixed.push_back(joint(joints_));  // by symmetry it does not turn
  }

  const rules::Design& design_;
  const Station& station_;
  rules::Loads loads_;
  double spacing_, breadth_;
  int joints_ = 0;
};

std::vector<GirderOption> girder_study(const rules::Design& design, Station station) {
  const vessel::Vessel& vessel = design.vessel;
  const double span = vessel.spans.contains(Member::deck_girder) ? vessel.spans.at(Member::deck_girder)
                                                                 : rules::web_gap(design.layout, station);
  station.web = false;
  station.deck_girders.clear();
  const Ring open(design, station);
  const MemberMoments beam = solve_frame(open.frame).members.back();
  std::vector<GirderOption> study{{0, beam.largest, beam.stress.value_or(0)}};

  DeckField deck{.pressure = rules::Loads(vessel, station.x).deck(station.deck_edge().z),
                 .frame_spacing = design.layout.dimensions.frame_spacing,
                 .breadth = 2 * station.deck_edge().y,
                 .girder_span = span,
                 .beam_modulus = open.frame.moduli.back().value_or(0)};
  const bool has_a_size =
      !vessel.structure.deck_girders.empty() || design.schedule.given_at(Member::deck_girder, station.x);
  for (int girders = 1; girders <= most_girders; ++girders) {
    if (has_a_size) {
      deck.girder_modulus = with_plating(design.schedule.at(Member::deck_girder, station.x).profile,
                                         1000 * rules::effective_breadth(deck.breadth / (girders + 1), span),
                                         design.schedule.at(Member::deck, station.x).thickness)
                                .modulus;
    }
    study.push_back(girder_option(deck, girders));
  }
  return study;
}

double default_frame(const rules::Design& design) {
  const vessel::Layout& layout = design.layout;
  const double amidships = design.vessel.particulars.amidships();
  const Station* frame =
      layout.nearest(amidships, [](const Station& station) { return station.framed() && !station.web; });
  if (frame == nullptr) frame = layout.nearest(amidships, &Station::framed);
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

VesselFrame vessel_frame(const rules::Design& design, std::optional<double> x) {
  const Station station = rules::station_at(design, x.value_or(default_frame(design)));
  if (station.closed()) {
    throw InputError({design.vessel.file},
                     fmt::format("at x = {:g} the hull is a single plate, and has no frame", station.x),
                     "Ask for a frame farther from the end");
  }
  if (station.deck_edge().y < 1e-3) {
    throw InputError({design.vessel.file},
                     fmt::format("at x = {:g} the deck has no breadth, so the frame has no beam", station.x),
                     "End each section at the deck edge: mastori adds the deck");
  }
  const Ring ring(design, station);
  VesselFrame result{solve_frame(ring.frame), ring.parts};
  result.cross.x = station.x;
  result.cross.girder_study = girder_study(design, station);
  return result;
}

}  // namespace mastori::analysis
