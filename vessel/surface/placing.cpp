// Finds how a hull lies in its file. Whatever is not as mastori has it, and no key says, draws a warning.

#include <algorithm>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/cells.hpp"
#include "mastori/vessel/surface/views.hpp"

namespace mastori::vessel {
namespace {

int index_of(const Vec3& axis) { return axis.x != 0 ? 0 : axis.y != 0 ? 1 : 2; }

std::string name_of(int axis, double sign) { return std::string(sign < 0 ? "-" : "") + static_cast<char>('x' + axis); }

class Placer {
 public:
  Placer(Surface surface, const OffsetsReading& reading, const Place& place, Notices& warnings)
      : facets_(std::move(surface.facets)),
        reading_(reading),
        keys_(reading.placing),
        place_(place),
        warnings_(warnings),
        box_(box_of(facets_)),
        along_(long_axis()),
        metres_(metres_for(surface.metres)),
        view_(best_view()) {}

  Original placed() {
    settle_the_centreline();
    const double up = sign_of_up();
    const double forward = sign_of_forward();
    const Vec3 origin = keys_.origin.value_or(Vec3{});
    const bool lies_to_starboard = !view_.is_whole() && view_.centreline() > box_[view_.across()].middle();
    for (Facet& facet : facets_) {
      for (Vec3& corner : facet) {
        corner = metres_ * Vec3{forward * (corner[along_] - origin[along_]),
                                (lies_to_starboard ? -1 : 1) * (corner[view_.across()] - view_.centreline()),
                                up * (corner[view_.up()] - origin[view_.up()])};
      }
    }
    const Vec3 shift = keys_.origin ? Vec3{} : Vec3{shift_along(forward), 0, shift_up(up)};
    for (Facet& facet : facets_) {
      for (Vec3& corner : facet) corner += shift;
    }
    return {{}, std::move(facets_), !view_.is_whole()};
  }

 private:
  void say(const Message& text) const { warn(warnings_, place_, text); }

  int long_axis() const {
    if (keys_.up && keys_.forward && dot(*keys_.up, *keys_.forward) != 0)
      throw InputError(place_, "up and forward are along one axis", "Correct one of them");
    if (std::ranges::any_of(box_, [](const Range& side) { return side.length() < 1e-9; }))
      throw InputError(place_, "the surface is flat, so it is no hull", "Export the whole hull, or one side of it");
    if (keys_.forward) return index_of(*keys_.forward);
    return std::ranges::max(
        {0, 1, 2}, {}, [&](int axis) { return keys_.up && axis == index_of(*keys_.up) ? 0 : box_.at(axis).length(); });
  }

  /// With the scale.
  double metres_for(std::optional<double> of_the_file) const {
    reading_.note_use("unit");
    const double scale = keys_.scale.value_or(1);
    const double length = scale * box_.at(along_).length();
    const double usual = reading_.unit ? metres_in(*reading_.unit) : of_the_file.value_or(1);
    const Range likely =
        reading_.ship ? Range{0.7 * reading_.ship->length, 1.5 * reading_.ship->length} : Range{0.3, 500};
    if (likely.holds(usual * length)) return scale * usual;
    using enum LengthUnit;
    for (const LengthUnit unit :
         reading_.unit ? std::vector<LengthUnit>() : std::vector{metre, millimetre, centimetre, inch, foot}) {
      const double found = metres_in(unit) * length;
      if (reading_.ship ? !Range{0.95, 1.25}.holds(found / reading_.ship->length)
                        : !likely.holds(found) || (unit != metre && unit != millimetre))
        continue;
      say(message("the file is taken to be in {}, which makes her {:.4g} m long; unit settles it",
                  length_unit_names.at(static_cast<size_t>(unit)), found));
      return scale * metres_in(unit);
    }
    if (!reading_.ship)
      throw InputError(place_, message("the hull is {:g} m long", usual * length),
                       "Give --unit, or --scale for a model");
    throw InputError(place_,
                     message("the offsets give a length of {:.4g} m, and the particulars {:g} m", usual * length,
                             reading_.ship->length),
                     message("If it is a model, give its scale under [hull]: about {:.3g}. Or else give its unit",
                             1.05 * scale * reading_.ship->length / (usual * length)));
  }

  bool is_zero(double value, int axis) const { return std::abs(value) < 0.005 * box_.at(axis).length(); }

  bool has_her_breadth(double breadth) const {
    return reading_.ship && std::abs(metres_ * breadth / reading_.ship->breadth - 1) < 0.05;
  }

  /// No one sign is sure, so they vote.
  double votes_for(const View& view, const View& rival) const {
    const double centreline = view.centreline() - keys_.origin.value_or(Vec3{})[view.across()];
    return (view.is_whole() ? 3 : 0) + (is_zero(centreline, view.across()) ? 1 : 0) +
           (has_her_breadth(view.breadth()) ? 2 : 0) + std::clamp(20 * (rival.fullness() - view.fullness()), 0.0, 2.0);
  }

  View best_view() const {
    if (keys_.up) return {facets_, along_, 3 - along_ - index_of(*keys_.up), place_};
    View usual(facets_, along_, along_ == 0 ? 1 : 0, place_);
    View other(facets_, along_, usual.up(), place_);
    const double lead = 1.5 + votes_for(usual, other) - votes_for(other, usual);
    if (lead >= 0 && lead < 1)
      say(message("{} may be up, and not {}; the key up settles it", name_of(other.up(), 1), name_of(usual.up(), 1)));
    return lead < 0 ? other : usual;
  }

  void settle_the_centreline() {
    const int across = view_.across();
    const Range& extent = box_.at(across);
    if (keys_.origin) {
      const double at = (*keys_.origin)[across];
      view_.take_as(extent.holds(at, -0.05 * extent.length()), at);
      if (view_.is_whole() ? std::abs(at - extent.middle()) > 0.02 * extent.length()
                           : !extent.holds(at, 0.02 * extent.length()))
        say(message("the origin is off the hull's centreline: she reaches from {0} = {1:g} to {2:g}",
                    name_of(across, 1), extent.from, extent.to));
      return;
    }
    const bool ends_at_zero = is_zero(extent.from, across) || is_zero(extent.to, across);
    if (is_zero(view_.centreline(), across) || (ends_at_zero && has_her_breadth(2 * extent.length()))) {
      view_.take_as(view_.is_whole() && !ends_at_zero, 0);
    } else {
      say(view_.is_whole()
              ? message("this is taken for a whole hull, with its centreline at {} = {:g}; the key origin settles it",
                        name_of(across, 1), view_.centreline())
              : message("this is taken for half a hull, with its centreline at {} = {:g}; the key origin settles it",
                        name_of(across, 1), view_.centreline()));
    }
  }

  double sign_of_up() const {
    if (keys_.up) return (*keys_.up)[view_.up()];
    const double flare = view_.flare();
    const double sign = flare < -0.3 ? -1 : 1;
    if (sign < 0 || view_.up() != 2) {
      say(message("{} is taken to be up; the key up settles it", name_of(view_.up(), sign)));
    } else if (flare < -0.1) {
      say(message("{} may be up, and not {}; the key up settles it", "-z", "z"));
    }
    return sign;
  }

  double sign_of_forward() const {
    if (keys_.forward) return (*keys_.forward)[along_];
    const auto [low, high] = view_.breadths_at_the_ends();
    const bool is_open = !reading_.from_the_bow;
    const double sign = is_open && low < 0.6 * high && high > 0.3 ? -1 : 1;
    if (sign < 0 || along_ != 0) {
      say(message("the bow is taken to be toward {}; the key forward settles it", name_of(along_, sign)));
    } else if (is_open && low < 0.9 * high) {
      say("the hull is finer aft than forward; if her bow is toward -x, the key forward says so");
    }
    return sign;
  }

  double shift_along(double forward) const {
    const Range x = box_of(facets_)[0];
    const std::optional<MainDimensions>& ship = reading_.ship;
    const bool fits =
        ship ? std::abs(x.middle() - ship->aft_perpendicular - ship->length / 2) <= 0.2 * ship->length : forward > 0;
    if (fits || reading_.from_the_bow.value_or(false)) return 0;
    const double aft = ship.value_or(MainDimensions()).aft_perpendicular;
    say(message("her aft end is put at x = {:g}; the key origin settles it", aft));
    return aft - x.from;
  }

  /// A keel or a skeg may hang a little under the baseline.
  double shift_up(double up) const {
    const Box box = box_of(facets_);
    const Rays amidships(facets_,
                         {0, {std::lerp(box[0].from, box[0].to, 0.4), std::lerp(box[0].from, box[0].to, 0.6)}, 5},
                         {1, {0, 0.02 * box[1].to}, 1}, place_);
    double keel = box[2].to;
    for (int i = 0; i < amidships.columns(); ++i)
      keel = amidships.at(i, 0).empty() ? keel : std::min(keel, amidships.at(i, 0).front());
    const double depth = reading_.ship ? reading_.ship->depth : box[2].length();
    const bool is_the_baseline = std::abs(box[2].from) < 1e-3 * depth ||
                                 (up > 0 && Range{-0.12 * depth, 0.12 * depth}.overlap(
                                                {box[2].from, keel < box[2].to ? keel : box[2].from}) >= 0);
    if (is_the_baseline && box[2].from > 0.01 * depth)
      say(
          message("her lowest point is {:.3g} m above the file's zero, which is taken for the baseline; the key origin "
                  "settles it",
                  box[2].from));
    if (is_the_baseline) return 0;
    say(message("the baseline is put at her lowest point, {:.3g} m from the file's zero; the key origin settles it",
                std::abs(box[2].from)));
    return -box[2].from;
  }

  std::vector<Facet> facets_;
  const OffsetsReading& reading_;
  const Placing& keys_;
  const Place& place_;
  Notices& warnings_;
  Box box_;
  int along_;
  double metres_;
  View view_;
};

}  // namespace

std::optional<Vec3> axis_named(std::string_view name) {
  const double sign = name.starts_with('-') ? -1 : 1;
  const std::string letter = lower_case(name.substr(name.starts_with('-') || name.starts_with('+') ? 1 : 0));
  if (letter != "x" && letter != "y" && letter != "z") return std::nullopt;
  Vec3 axis;
  axis[letter.front() - 'x'] = sign;
  return axis;
}

Original placed(Surface surface, const OffsetsReading& reading, const Place& place, Notices& warnings) {
  for (const char* key : {"scale", "up", "forward", "origin"}) reading.note_use(key);
  return Placer(std::move(surface), reading, place, warnings).placed();
}

}  // namespace mastori::vessel
