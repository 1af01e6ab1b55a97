#pragma once

#include "mastori/vessel/layout.hpp"

namespace mastori::vessel {

/// Says wherever the layout is not what the file describes: what was moved, added, lowered or left out.
void warn_of_changes(const Vessel& vessel, const Layout& layout, Notices& warnings);

}  // namespace mastori::vessel
