#include "mastori/vessel/stock.hpp"

#include <algorithm>
#include <cmath>

namespace mastori::vessel {
namespace {

std::vector<Profile> lightest_first(std::vector<Profile> profiles) {
  std::ranges::stable_sort(profiles, {}, &Profile::area);
  return profiles;
}

void add_flat_bars(std::vector<Profile>& profiles) {
  for (const double height : {40, 50, 60, 70, 80, 90, 100, 120, 140, 150, 160, 180, 200}) {
    for (const double thickness : {5, 6, 8, 10, 12, 15}) {
      // A slenderer bar trips before it yields.
      if (height <= 16 * thickness && height >= 6 * thickness) profiles.push_back(flat_bar(height, thickness));
    }
  }
}

std::vector<Profile> stock_face_bars() {
  std::vector<Profile> bars;
  add_flat_bars(bars);
  for (const double breadth : {200, 250, 300}) bars.insert(bars.end(), {flat_bar(breadth, 20), flat_bar(breadth, 25)});
  return lightest_first(bars);
}

std::vector<Profile> stock_keel_bars() {
  std::vector<Profile> bars;
  for (const double depth : {80, 100, 120, 150, 180, 200, 250, 300}) {
    for (const double thickness : {20, 25, 30, 40, 50, 60, 70}) {
      if (depth >= 3.5 * thickness && depth <= 7.5 * thickness) bars.push_back(flat_bar(depth, thickness));
    }
  }
  return lightest_first(bars);
}

std::vector<Profile> stock_spars() {
  std::vector<Profile> pipes = stock_pipes();
  for (const double diameter : {457, 508, 610}) pipes.insert(pipes.end(), {pipe(diameter, 16), pipe(diameter, 20)});
  return lightest_first(pipes);
}

std::vector<Profile> stock_wires() {
  std::vector<Profile> wires;
  for (int diameter = 8; diameter <= 60; diameter += 2) wires.push_back(wire(diameter));
  return wires;
}

std::vector<Scantling> as_scantlings(const std::vector<Profile>& profiles) {
  std::vector<Scantling> sizes(profiles.size());
  for (size_t i = 0; i < sizes.size(); ++i) sizes[i].profile = profiles[i];
  return sizes;
}

/// Webs no slenderer than 50 to 1, and flanges of about 10 to 1 that are a quarter to two thirds of the height.
void add_welded_tees(std::vector<Profile>& profiles) {
  for (const double height : {120, 150, 180, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 1000}) {
    const double web = std::max(6.0, std::ceil(height / 50));
    for (const double thickness : {8, 10, 12, 15, 20, 25, 30}) {
      for (const double flange : {8 * thickness, 10 * thickness, 12 * thickness}) {
        const double stock_flange = 10 * std::round(flange / 10);
        if (thickness < web || 4 * stock_flange < height || 3 * stock_flange > 2 * height) continue;
        profiles.push_back(tee(height, web, stock_flange, thickness));
      }
    }
  }
}

}  // namespace

double stock_plate(double thickness) {
  const double step = thickness <= 8 ? 0.5 : 1;
  return std::max(4.0, step * std::ceil(thickness / step - 1e-9));
}

const std::vector<Profile>& stock_stiffeners() {
  static const std::vector<Profile> profiles = [] {
    std::vector<Profile> all = rolled_profiles();
    add_flat_bars(all);
    add_welded_tees(all);
    return lightest_first(all);
  }();
  return profiles;
}

const std::vector<Scantling>& stock_sizes(Member member) {
  static const std::vector<Scantling> plates = [] {
    constexpr double thickest = 40;
    std::vector<Scantling> all{{stock_plate(0)}};
    while (all.back().thickness < thickest) all.push_back({stock_plate(all.back().thickness + 0.1)});
    return all;
  }();
  static const std::vector<Scantling> stiffeners = as_scantlings(stock_stiffeners());
  static const std::vector<Scantling> pipes = as_scantlings(stock_pipes());
  static const std::vector<Scantling> face_bars = as_scantlings(stock_face_bars());
  static const std::vector<Scantling> keel_bars = as_scantlings(stock_keel_bars());
  static const std::vector<Scantling> spars = as_scantlings(stock_spars());
  static const std::vector<Scantling> wires = as_scantlings(stock_wires());
  if (is_plate(member)) return plates;
  if (is_ordered_specially(member)) return !part_of(member) ? keel_bars : slot_of(member) == Slot::wire ? wires : spars;
  return slot_of(member) == Slot::pillar ? pipes : slot_of(member) == Slot::face_bar ? face_bars : stiffeners;
}

const std::vector<Profile>& stock_pipes() {
  static const std::vector<Profile> profiles = [] {
    std::vector<Profile> all;
    // EN 10220 sizes.
    for (const double diameter :
         {48.3, 60.3, 76.1, 88.9, 101.6, 114.3, 139.7, 168.3, 193.7, 219.1, 273.0, 323.9, 406.4}) {
      for (const double wall : {5.6, 6.3, 7.1, 8.0, 10.0, 12.5, 16.0}) {
        if (8 * wall <= diameter && 35 * wall >= diameter) all.push_back(pipe(diameter, wall));
      }
    }
    return lightest_first(all);
  }();
  return profiles;
}

}  // namespace mastori::vessel
