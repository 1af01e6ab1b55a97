#pragma once

#include "mastori/rules/gl/formulas.hpp"

// The pressures on houses and flats at one x, for the rules and for the FE model alike.
namespace mastori::rules::gl {

/// At height z.
HouseWall wall_of(const vessel::Vessel& vessel, const vessel::House& house, vessel::Face face, double x, double z);

/// f is as in `GlLoads`.
double top_load(const vessel::Vessel& vessel, const vessel::House& house, double x, double f);

/// On the deck within a weathertight house: cargo if it goes from side to side, and else people.
double inner_load(const vessel::Vessel& vessel, const vessel::House& house, double x);

double flat_load(const vessel::Vessel& vessel, const vessel::Flat& flat, double x);

}  // namespace mastori::rules::gl
