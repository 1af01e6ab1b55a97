#pragma once

#include "mastori/structure/structure.hpp"
#include "mastori/vessel/layout.hpp"

namespace mastori::structure {

/// The hull's own structure and that of each part, on the stations of a layout.
Structure build(const vessel::Vessel& vessel, const vessel::Layout& layout);

}  // namespace mastori::structure
