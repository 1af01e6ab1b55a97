#pragma once

#include <functional>
#include <optional>

#include "mastori/structure/structure.hpp"

// What the structure has at a point, or near it.
namespace mastori::structure {

struct OnPlating {
  int surface = 0;
  Vec3 at;
};

/// The nearest point within reach, on any surface that is wanted. Between two stations it is only about the nearest.
std::optional<OnPlating> nearest_plating(const Structure& structure, const Vec3& point, double reach,
                                         const std::function<bool(const Surface&)>& is_wanted = nullptr);

bool is_in_an_opening(const Structure& structure, const OnPlating& place);

/// Where a deck is at a station and y, if it reaches there.
std::optional<OnPlating> on_deck(const Structure& structure, int deck, int station, double y);

/// Over or under a point, or at the deck's edge beside it.
double main_deck_height(const Structure& structure, const Vec3& point);

/// Whether a profile or a second plate backs up the plating at a point. Those of the `loading` part do not count.
bool is_backed(const Structure& structure, const Vec3& point, double reach, std::optional<int> loading);

}  // namespace mastori::structure
