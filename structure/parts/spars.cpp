#include <algorithm>

#include "mastori/base/disjoint_sets.hpp"
#include "mastori/structure/parts/parts.hpp"
#include "mastori/structure/proximity.hpp"

namespace mastori::structure {
namespace {

/// A spar's point joins what is this near, in m.
constexpr double reach = 0.1;

class Rigger {
 public:
  explicit Rigger(const Slipway& slipway) : structure_(slipway.structure), parts_(slipway.vessel.parts) {}

  void add(const vessel::Spar& asked, double side) {
    Spar spar{.member = asked.member(), .pinned = asked.pinned};
    for (const Vec3& point : asked.points) spar.joints.push_back(joint_at(spar, side > 0 ? point : mirrored(point)));
    const auto is_the_same = [&](const Spar& other) { return std::ranges::is_permutation(other.joints, spar.joints); };
    const auto same = std::ranges::find_if(structure_.spars, is_the_same);
    if (same != structure_.spars.end() && same->member == spar.member) return;  // it is its own twin
    if (same != structure_.spars.end() || std::ranges::adjacent_find(spar.joints) != spar.joints.end())
      refuse(spar, message("\"{}\" lies along another spar, or on itself", name_of(spar)), "Keep their points apart");
    structure_.spars.push_back(spar);
  }

  /// A block on a spar is a joint of it. One on plating needs none.
  void hang(const vessel::Gear& gear) {
    const auto is_near = [&](const Spar& spar) {
      std::vector<Vec3> points(spar.joints.size());
      std::ranges::transform(spar.joints, points.begin(), [&](int joint) { return at(joint); });
      return slot_of(spar.member) != vessel::Slot::wire && girth_on(Polyline(points), gear.at, reach + round_off);
    };
    if (const auto spar = std::ranges::find_if(structure_.spars, is_near); spar != structure_.spars.end()) {
      hang_on(*spar, gear);
      return;
    }
    const std::optional<OnPlating> plating = nearest_plating(structure_, gear.at, reach);
    if (plating && !is_in_an_opening(structure_, *plating)) return;
    throw InputError(gear.place,
                     message("the block of \"{}\" is fast to nothing at x = {:g}, y = {:g}, z = {:.2f}", gear.name,
                             gear.at.x, gear.at.y, gear.at.z),
                     "Give the point that it hangs from, within 0.1 m of plating or of a spar with a profile");
  }

  /// A point that lies between two of another spar's parts that spar there.
  void join_along_spars() {
    for (int joint = 0; joint < std::ssize(structure_.joints); ++joint) {
      for (Spar& spar : structure_.spars) {
        if (std::ranges::count(spar.joints, joint) == 0 && slot_of(spar.member) != vessel::Slot::wire)
          join(spar, joint);
      }
    }
  }

  void require_held() const {
    const auto ground = static_cast<int>(structure_.joints.size());
    DisjointSets joined(ground + 1);
    std::vector<int> profiles(ground);
    std::vector<int> all(ground);
    for (const Spar& spar : structure_.spars) {
      for (const int joint : spar.joints) {
        joined.join(spar.joints.front(), structure_.joints[joint].on_plating ? ground : joint);
        joined.join(spar.joints.front(), joint);
        profiles[joint] += slot_of(spar.member) == vessel::Slot::wire ? 0 : 1;
        ++all[joint];
      }
    }
    for (const Spar& spar : structure_.spars) {
      if (joined.lowest(spar.joints.front()) != joined.lowest(ground))
        refuse(spar, message("\"{}\" stands on nothing", name_of(spar)),
               "Bring one of its points within 0.1 m of plating, or of a spar that is held");
      for (const int joint : spar.joints) {
        const auto& [at, on_plating] = structure_.joints[joint];
        if (on_plating || profiles[joint] > 0) continue;
        refuse(spar,
               message("\"{}\" is fast to nothing at x = {:g}, y = {:g}, z = {:.2f}", name_of(spar), at.x, at.y, at.z),
               "Bring each point of a wire within 0.1 m of plating, or of a spar with a profile");
      }
    }
  }

  void note_what_passes_through_plating() const {
    constexpr double step = 0.05;
    for (const Spar& spar : structure_.spars) {
      for (size_t i = 1; i < spar.joints.size(); ++i) {
        const Polyline line = straight(at(spar.joints[i - 1]), at(spar.joints[i]));
        for (int passed = 6; (passed + 6) * step < line.length(); ++passed) {
          const std::optional<OnPlating> met = nearest_plating(structure_, line.at(passed * step), 0.6 * step);
          if (!met || is_in_an_opening(structure_, *met)) continue;
          note(spar, message("\"{}\" passes through {} at x = {:.2f}, y = {:.2f}, z = {:.2f}, and is not joined to it: "
                             "a spar joins only at its points",
                             name_of(spar), title_of(parts_, structure_.surfaces[met->surface].strakes.front()),
                             met->at.x, met->at.y, met->at.z));
          break;
        }
      }
    }
  }

 private:
  const Vec3& at(int joint) const { return structure_.joints[joint].at; }
  const vessel::Part& part(const Spar& spar) const { return parts_[part_of(spar.member).value_or(0)]; }
  const std::string& name_of(const Spar& spar) const { return part(spar).name; }
  void note(const Spar& spar, const Message& text) const { warn(structure_.notes, part(spar).place, text); }

  [[noreturn]] void refuse(const Spar& spar, const Message& problem, const Message& remedy) const {
    throw InputError(part(spar).place, problem, remedy);
  }

  void note_a_move(const Spar& spar, const Vec3& from, const Vec3& to) const {
    if (distance(from, to) < vessel::frame_tolerance) return;
    note(spar, message("a point at x = {:g}, y = {:g}, z = {:.2f} is moved {:.2f} m, for \"{}\" to join there", from.x,
                       from.y, from.z, distance(from, to), name_of(spar)));
  }

  int joint_at(const Spar& spar, const Vec3& point) {
    for (int joint = 0; joint < std::ssize(structure_.joints); ++joint) {
      if (distance(at(joint), point) > reach + round_off) continue;
      note_a_move(spar, point, at(joint));
      return joint;
    }
    std::optional<OnPlating> plating = nearest_plating(structure_, point, reach);
    if (plating && is_in_an_opening(structure_, *plating)) plating.reset();
    if (plating) note_a_move(spar, point, plating->at);
    structure_.joints.push_back({plating ? plating->at : point, plating.has_value()});
    return static_cast<int>(structure_.joints.size()) - 1;
  }

  void hang_on(Spar& spar, const vessel::Gear& gear) {
    const auto gap = [&](int joint) { return distance(at(joint), gear.at); };
    int joint = std::ranges::min(spar.joints, {}, gap);
    if (gap(joint) > 1.5 * reach) {
      joint = static_cast<int>(structure_.joints.size());
      structure_.joints.push_back({gear.at});
      join(spar, joint);
    } else if (gap(joint) > vessel::frame_tolerance) {
      warn(
          structure_.notes, gear.place,
          message("the block of \"{}\" is moved {:.2f} m, to a point of \"{}\"", gear.name, gap(joint), name_of(spar)));
    }
  }

  void join(Spar& spar, int joint) {
    for (size_t i = 1; i < spar.joints.size(); ++i) {
      const Polyline line = straight(at(spar.joints[i - 1]), at(spar.joints[i]));
      const double girth = girth_on(line, at(joint), reach + round_off).value_or(0);
      if (!Range{0, line.length()}.holds(girth, -reach / 10)) continue;
      note_a_move(spar, at(joint), line.at(girth));
      if (!structure_.joints[joint].on_plating) structure_.joints[joint].at = line.at(girth);
      spar.joints.insert(spar.joints.begin() + static_cast<long>(i), joint);
      return;
    }
  }

  Structure& structure_;
  const vessel::Parts& parts_;
};

}  // namespace

void add_spars(const Slipway& slipway) {
  Rigger rigger(slipway);
  for (const vessel::Spar& spar : slipway.vessel.spars) {
    rigger.add(spar, 1);
    if (slipway.vessel.parts[spar.part].mirror) rigger.add(spar, -1);
  }
  rigger.join_along_spars();
  rigger.require_held();
  rigger.note_what_passes_through_plating();
  for (const vessel::Gear& gear : slipway.vessel.gear) rigger.hang(gear);
}

}  // namespace mastori::structure
