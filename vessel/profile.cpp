#include "mastori/vessel/profile.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/base/vec3.hpp"
#include "mastori/vessel/stock.hpp"

namespace mastori::vessel {
namespace {

double cube(double value) { return value * value * value; }

double clear_web_height(const Profile& profile) { return profile.height - profile.flange_thickness; }

/// Fills in the area, centroid and inertia of a web with a flange on top.
Profile from_rectangles(Profile profile) {
  const double height = clear_web_height(profile);
  const double web_area = height * profile.web;
  const double flange_area = profile.flange * profile.flange_thickness;
  const double lever = profile.height / 2;  // between the two centres
  profile.area = web_area + flange_area;
  profile.centroid = height / 2 + lever * flange_area / profile.area;
  profile.inertia = (web_area * square(height) + flange_area * square(profile.flange_thickness)) / 12 +
                    web_area * flange_area / profile.area * square(lever);
  return profile;
}

Profile listed_or(const Profile& computed) {
  const auto listed = std::ranges::find(rolled_profiles(), computed.name, &Profile::name);
  return listed == rolled_profiles().end() ? computed : *listed;
}

std::string in_plain_letters(std::string_view text) {
  std::string plain = lower_case(text);
  for (const std::string_view times : {"×", "*"}) {
    for (size_t at = plain.find(times); at != std::string::npos; at = plain.find(times))
      plain.replace(at, times.size(), "x");
  }
  std::erase_if(plain, [](char letter) { return letter == ' ' || letter == '\t'; });
  return plain;
}

}  // namespace

double Profile::web_area() const { return kind == ProfileKind::pipe ? area / 2 : height * web; }

double Profile::lateral_inertia() const {
  if (kind == ProfileKind::pipe) return inertia;
  return (clear_web_height(*this) * cube(web) + flange_thickness * cube(flange)) / 12;
}

double Profile::least_inertia() const {
  if (kind != ProfileKind::angle && kind != ProfileKind::bulb) return std::min(inertia, lateral_inertia());
  const double reduced_area = 1 / (1 / (clear_web_height(*this) * web) + 1 / (flange * flange_thickness));
  const double outreach = (flange - web) / 2;
  const double sideways = lateral_inertia() + reduced_area * square(outreach);
  const double upright = from_rectangles(*this).inertia;
  return (upright + sideways) / 2 - std::hypot((upright - sideways) / 2, reduced_area * outreach * height / 2);
}

double Profile::torsion_constant() const {
  if (kind == ProfileKind::pipe) return 2 * inertia;
  const auto strip = [](double a, double b) {
    return (std::max(a, b) - 0.63 * std::min(a, b)) * cube(std::min(a, b)) / 3;
  };
  return strip(clear_web_height(*this), web) + strip(flange, flange_thickness);
}

double Profile::top_breadth() const { return kind == ProfileKind::pipe ? height : std::max(web, flange); }

Profile flat_bar(double height, double thickness) {
  return from_rectangles({ProfileKind::flat_bar, fmt::format("FB {:g}x{:g}", height, thickness), height, thickness});
}

Profile angle(double height, double flange, double thickness) {
  const std::string name = fmt::format("L {:g}x{:g}x{:g}", height, flange, thickness);
  return listed_or(from_rectangles({ProfileKind::angle, name, height, thickness, flange, thickness}));
}

Profile bulb_flat(double height, double thickness) {
  // The equivalent angle of the IACS Common Structural Rules.
  const double widening = height <= 120 ? 1.1 + square(120 - height) / 3000 : 1;
  return listed_or(from_rectangles({ProfileKind::bulb, fmt::format("HP {:g}x{:g}", height, thickness), height,
                                    thickness, widening * (thickness + height / 6.7 - 2), height / 9.2 - 2}));
}

Profile tee(double web_height, double web, double flange, double flange_thickness) {
  const std::string name = fmt::format("T {:g}x{:g}+{:g}x{:g}", web_height, web, flange, flange_thickness);
  return from_rectangles({ProfileKind::tee, name, web_height + flange_thickness, web, flange, flange_thickness});
}

Profile pipe(double diameter, double wall) {
  const double bore = diameter - 2 * wall;
  const double area = std::numbers::pi / 4 * (square(diameter) - square(bore));
  return {.kind = ProfileKind::pipe,
          .name = fmt::format("PIPE {:g}x{:g}", diameter, wall),
          .height = diameter,
          .web = wall,
          .area = area,
          .centroid = diameter / 2,
          .inertia = area * (square(diameter) + square(bore)) / 16};
}

Profile wire(double diameter) {
  return {.kind = ProfileKind::wire,
          .name = fmt::format("WIRE {:g}", diameter),
          .height = diameter,
          .web = diameter,
          .area = 0.46 * square(diameter),
          .centroid = diameter / 2};
}

Profile with_thicknesses(Profile profile, double web, double flange_thickness) {
  profile.web = web;
  profile.flange_thickness = flange_thickness;
  if (profile.kind != ProfileKind::pipe) return from_rectangles(profile);
  Profile tube = pipe(profile.height, web);
  tube.name = profile.name;
  return tube;
}

Profile parse_profile(std::string_view text, const Place& place) {
  // The form is the text with "#" for each number.
  const std::string plain = in_plain_letters(text);
  std::string form;
  std::vector<double> sizes;
  for (size_t at = 0; at < plain.size();) {
    const size_t end = std::min(plain.find_first_not_of("0123456789.", at), plain.size());
    if (end > at) sizes.push_back(parse_number(plain.substr(at, end - at)).value_or(0));
    const char letter = plain[at] == '#' ? '?' : plain[at];  // the text's own "#" is no number
    form += end > at ? '#' : letter;
    at = std::max(end, at + 1);
  }
  const auto require = [&](double breadth, double thickness, double least_breadth = 20) {
    if (breadth >= least_breadth && breadth <= 2500 && thickness >= 2 && thickness <= 100 && 2 * thickness <= breadth)
      return;
    throw InputError(place, message("the profile \"{}\" cannot be made", text),
                     message("Give sizes in mm: each breadth from {:g} to 2500, then its thickness from 2 to 100 "
                             "and at most half of it",
                             least_breadth));
  };
  if (form == "fb#x#" || form == "hp#x#" || form == "pipe#x#") {
    require(sizes[0], sizes[1], form[0] == 'h' ? 60 : 20);
    return (form[0] == 'f' ? flat_bar : form[0] == 'h' ? bulb_flat : pipe)(sizes[0], sizes[1]);
  }
  if (form == "l#x#x#") {
    require(sizes[0], sizes[2]);
    require(sizes[1], sizes[2]);
    return angle(sizes[0], sizes[1], sizes[2]);
  }
  if (form == "t#x#+#x#") {
    require(sizes[0], sizes[1]);
    require(sizes[2], sizes[3]);
    return tee(sizes[0], sizes[1], sizes[2], sizes[3]);
  }
  throw InputError(place, message("\"{}\" is not a profile", text),
                   R"(Write it like "FB 100x8", "L 75x50x6", "HP 100x6", "T 200x8+80x10" or "PIPE 88.9x6.3")");
}

Profile leaning(Profile profile, double angle) {
  if (profile.kind == ProfileKind::pipe) return profile;
  const double sine = std::sin(angle);
  const double cosine = std::abs(std::cos(angle));
  profile.inertia = profile.inertia * square(sine) + profile.lateral_inertia() * square(cosine);
  profile.height = profile.height * sine + profile.top_breadth() / 2 * cosine;
  profile.centroid *= sine;
  return profile;
}

PlatedSection with_plating(const Profile& profile, double breadth, double thickness) {
  const double plating = breadth * thickness;
  const double area = plating + profile.area;
  const double lever = thickness / 2 + profile.centroid;
  const double neutral_axis = thickness / 2 + lever * profile.area / area;  // from the plating's outer face
  const double inertia =
      profile.inertia + plating * square(thickness) / 12 + plating * profile.area / area * square(lever);
  const double fibre = std::max(neutral_axis, thickness + profile.height - neutral_axis);
  return {area / 1e2, inertia / 1e4, inertia / fibre / 1e3};
}

}  // namespace mastori::vessel
