#pragma once

#include "mastori/rules/sites.hpp"

namespace mastori::rules {

/// The thinnest in stock, or else the thickest that there is.
double plate_of_at_least(double thickness, const vessel::Schedule& schedule);

/// Gives each member the lightest stock size that meets the rules wherever the file leaves it out.
void choose_sizes(const std::vector<Site>& sites, Design& design, Notices& warnings);

}  // namespace mastori::rules
