// What stands in the plane of one frame.

#include <algorithm>
#include <set>

#include "mastori/mesh/frame.hpp"

namespace mastori::mesh {
namespace {

using vessel::Member;

/// Plating between a lower and an upper chain that both run outboard and meet there, parted by uprights.
class Strips {
 public:
  Strips(Chain lower, Chain upper) : lower_(std::move(lower)), upper_(std::move(upper)) {}

  /// Whether an upright between these nodes stays clear of the others.
  bool has_room(int foot, int head) const {
    if (place(lower_, foot) + 1 >= std::ssize(lower_) || place(upper_, head) + 1 >= std::ssize(upper_)) return false;
    return std::ranges::all_of(uprights_, [&](const auto& other) {
      return (place(lower_, foot) - other.first) * (place(upper_, head) - place(upper_, other.second.back())) > 0;
    });
  }

  void add(const Chain& upright) { uprights_[place(lower_, upright.front())] = upright; }

  /// The upright that ends at `head`, if there is one.
  Chain ending_at(int head) const {
    const auto found = std::ranges::find_if(uprights_, [&](const auto& entry) { return entry.second.back() == head; });
    return found == uprights_.end() ? Chain() : found->second;
  }

  void plate(HalfHull& half, const Plating& plating) const {
    for (auto inner = uprights_.begin(); inner != uprights_.end(); ++inner) {
      const Chain outer = std::next(inner) == uprights_.end() ? Chain{lower_.back()} : std::next(inner)->second;
      half.add_wall({part(lower_, inner->second.front(), outer.front()), outer,
                     reversed(part(upper_, inner->second.back(), outer.back())), reversed(inner->second)},
                    plating);
    }
  }

 private:
  static long place(const Chain& chain, int node) { return std::ranges::find(chain, node) - chain.begin(); }
  static Chain part(const Chain& chain, int from, int to) {
    return {chain.begin() + place(chain, from), chain.begin() + place(chain, to) + 1};
  }

  Chain lower_, upper_;
  std::map<long, Chain> uprights_;  // by the place of the foot
};

class Transverse {
 public:
  Transverse(const vessel::Vessel& vessel, const vessel::Layout& layout, Frame& frame, HalfHull& half)
      : vessel_(vessel),
        layout_(layout),
        frame_(frame),
        station_(*frame.station),
        half_(half),
        inward_{station_.x < vessel.hull.extent().middle() ? 1.0 : -1.0, 0, 0} {}

  void add_all() {
    FrameEdges& edges = half_.frames.emplace_back(edges_of(frame_.shell.nodes()));
    if (frame_.shell.length() == 0) edges.shell.push_back({frame_.shell.node(0), frame_.shell.node(0)});
    if (station_.closed()) return;
    if (frame_.floor_top) edges.floor_top = edges_of(frame_.floor_top->nodes());
    if (station_.bulkhead) {
      add_bulkhead();
    } else {
      add_floor();
      add_along_shell(station_.web ? Member::web_frame : Member::frame, frame_.shell.girth(names::frame_foot));
      add_deck_beam();
      add_pillars();
    }
    add_hatch_ends();
    if (station_.stay) add_stay();
    if (station_.transom && vessel_.bulwark > 0) add_transom_bulwark();
  }

 private:
  void add_bars(const Chain& chain, Member member, Member plating, const Vec3& web) {
    for (const Edge& edge : edges_of(chain)) half_.bars.push_back({edge, member, plating, frame_.index, web});
  }

  /// To the left of an edge that runs outboard or up, as seen from ahead: into the hull from the shell.
  Vec3 left_of(const Edge& edge) const { return cross({1, 0, 0}, half_.points[edge[1]] - half_.points[edge[0]]); }

  Strips floor_strips(const Rail& top) const {
    Strips strips(frame_.shell.nodes(frame_.shell.girth(names::root), frame_.shell.girth(names::floor_edge)),
                  top.nodes());
    for (const auto& [y, end] : frame_.girder_ends) strips.add(end.nodes());
    return strips;
  }

  bool under_inner_bottom() const {
    const auto has_one = [&](int index) {
      return index >= 0 && index < std::ssize(layout_.stations) &&
             layout_.stations[index].floor.value_or(vessel::Floor{}).inner_bottom;
    };
    return has_one(frame_.index) && (has_one(frame_.index - 1) || has_one(frame_.index + 1));
  }

  void add_floor() {
    if (!frame_.floor_top) return;
    floor_strips(*frame_.floor_top).plate(half_, {{Member::floor, Part::floor, frame_.index}});
    if (!under_inner_bottom()) add_bars(frame_.floor_top->nodes(), Member::face_bar, Member::floor, {0, 0, 1});
  }

  void leave_out_stiffener(int foot, int head) {
    half_.left_out.push_back({Member::bulkhead_stiffener, lerp(half_.points[foot], half_.points[head], 0.5)});
  }

  void add_bulkhead() {
    const Rail& shell = frame_.shell;
    const std::optional<Rail>& top = frame_.floor_top;
    std::optional<Strips> below;
    Chain sill = shell.nodes(shell.girth(top ? names::floor_edge : names::root), shell.length());
    if (top) {
      below = floor_strips(*top);
      sill.insert(sill.begin(), top->nodes().begin(), top->nodes().end() - 1);
    }
    Strips above(sill, frame_.deck.nodes());
    above.add(upright(half_, sill.front(), frame_.deck.node(0)).nodes());

    for (const double y : station_.stiffeners) {
      const std::string name = names::stiffener(y);
      const int foot = shell.node(shell.girth(name));
      const bool over_floor = top && shell.girth(name) < shell.girth(names::floor_edge);
      const int middle = over_floor ? top->node(top->girth(name)) : foot;
      const int head = frame_.deck.node(frame_.deck.girth(name));
      if (above.has_room(middle, head)) above.add(upright(half_, middle, head).nodes());
      const Chain upper = above.ending_at(head);
      if (upper.empty() || upper.front() != middle) {
        leave_out_stiffener(foot, head);
        continue;
      }
      if (below && over_floor) {
        const bool tall_enough =
            distance(half_.points[foot], half_.points[middle]) > 0.1 * layout_.dimensions.frame_spacing;
        if (tall_enough && below->has_room(foot, middle)) below->add(upright(half_, foot, middle).nodes());
        const Chain lower = below->ending_at(middle);
        const bool stands_on_the_shell = middle == top->nodes().back();
        if (tall_enough && lower.empty() && !stands_on_the_shell) leave_out_stiffener(foot, middle);
        add_bars(lower, Member::bulkhead_stiffener, Member::bulkhead, inward_);
      }
      add_bars(upper, Member::bulkhead_stiffener, Member::bulkhead, inward_);
    }
    const Plating plating{
        {Member::bulkhead, station_.transom ? Part::transom : Part::bulkhead, frame_.index}, {}, inward_.x > 0};
    if (below) below->plate(half_, plating);
    above.plate(half_, plating);
  }

  void add_along_shell(Member member, double from) {
    const Rail& shell = frame_.shell;
    for (int i = shell.index(from); i + 1 < std::ssize(shell.nodes()); ++i) {
      const Edge edge{shell.nodes()[i], shell.nodes()[i + 1]};
      const double girth = (shell.girths()[i] + shell.girths()[i + 1]) / 2;
      half_.bars.push_back({edge, member,
                            strake_at(girth, station_.keel_seam, station_.bilge_seam, station_.sheer_seam),
                            frame_.index, left_of(edge)});
    }
  }

  void add_deck_beam() {
    const Rail& deck = frame_.deck;
    for (size_t i = 1; i < deck.nodes().size(); ++i) {
      const double girth = (deck.girths()[i - 1] + deck.girths()[i]) / 2;
      Sides sides;
      for (const auto& [hatch, opening] : frame_.openings) {
        if (!layout_.hatches[hatch].x.holds(station_.x, -1e-6)) continue;
        sides = {sides.port && !opening.holds(girth), sides.starboard && !opening.holds(-girth)};
      }
      const Edge edge{deck.nodes()[i - 1], deck.nodes()[i]};
      half_.bars.push_back({edge, station_.web ? Member::web_beam : Member::deck_beam, Member::deck, frame_.index,
                            -left_of(edge), sides});
    }
  }

  void add_pillars() {
    for (const double y : station_.pillars) {
      const std::string name = names::pillar(y);
      const Rail& base = frame_.floor_top && !frame_.shell.find(name) ? *frame_.floor_top : frame_.shell;
      add_bars({base.node(base.girth(name)), frame_.deck.node(frame_.deck.girth(name))}, Member::pillar, Member::deck,
               {1, 0, 0});
    }
  }

  void add_stay() {
    // With no frame below it, it runs on down the bulkhead's edge.
    if (const auto foot = frame_.shell.find(names::stay_foot)) add_along_shell(Member::bulwark_stay, *foot);
    add_bars(frame_.post(half_, frame_.deck.length(), vessel_.bulwark).nodes(), Member::bulwark_stay, Member::bulwark,
             {0, -1, 0});
  }

  /// Upright plating on a stretch of the deck. Returns its top edge.
  Chain add_upstand(double from, double to, double height, const Plating& plating) {
    const Chain inner = frame_.post(half_, from, height).nodes();
    const Chain outer = frame_.post(half_, to, height).nodes();
    const Chain base = frame_.deck.nodes(from, to);
    Chain top{inner.back()};
    for (size_t i = 1; i + 1 < base.size(); ++i) {
      top.push_back(static_cast<int>(half_.points.size()));
      half_.points.push_back(half_.points[base[i]] + Vec3{0, 0, height});
    }
    top.push_back(outer.back());
    half_.add_wall({base, outer, reversed(top), reversed(inner)}, plating);
    return top;
  }

  void add_hatch_ends() {
    for (const auto& [number, opening] : frame_.openings) {
      const vessel::Hatch& hatch = layout_.hatches[number];
      if (hatch.x.holds(station_.x, -1e-6)) continue;
      const std::set<double> cuts{0, std::abs(opening.from), std::abs(opening.to)};
      for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); ++from, ++to) {
        const Sides sides{opening.holds((*from + *to) / 2), opening.holds(-(*from + *to) / 2)};
        if (!sides.port && !sides.starboard) continue;
        for (const Edge& edge : edges_of(frame_.deck.nodes(*from, *to)))
          half_.hatch_rims[number].emplace_back(edge, sides);
        if (hatch.coaming == 0) continue;
        const Chain top =
            add_upstand(*from, *to, hatch.coaming, {{Member::coaming, Part::coaming, frame_.index}, sides});
        for (const Edge& edge : edges_of(top)) half_.coaming_tops.emplace_back(edge, sides);
      }
    }
  }

  /// Its stays go on from every second stiffener of the transom.
  void add_transom_bulwark() {
    std::set<double> cuts{0, frame_.deck.length()};
    for (size_t i = 0; i < station_.stiffeners.size(); i += 2) {
      const double girth = frame_.deck.girth(names::stiffener(station_.stiffeners[i]));
      cuts.insert(girth);
      add_bars(frame_.post(half_, girth, vessel_.bulwark).nodes(), Member::bulwark_stay, Member::bulwark, inward_);
    }
    for (auto from = cuts.begin(), to = std::next(from); to != cuts.end(); ++from, ++to) {
      const Chain top =
          add_upstand(*from, *to, vessel_.bulwark, {{Member::bulwark, Part::bulwark, frame_.index}, {}, inward_.x > 0});
      add_bars(top, Member::rail, Member::bulwark, inward_);
    }
  }

  const vessel::Vessel& vessel_;
  const vessel::Layout& layout_;
  Frame& frame_;
  const vessel::Station& station_;
  HalfHull& half_;
  Vec3 inward_;  // fore or aft, toward the middle of the ship
};

}  // namespace

void add_transverse_structure(const vessel::Vessel& vessel, const vessel::Layout& layout, Frame& frame,
                              HalfHull& half) {
  Transverse(vessel, layout, frame, half).add_all();
}

}  // namespace mastori::mesh
