#pragma once

#include "mastori/rules/design.hpp"

namespace mastori::analysis {

/// The rules' design, with what they must know of how she floats: her least draught forward, if the file gives her
/// lightship.
rules::Design designed(const vessel::Vessel& vessel, Notices& warnings);

}  // namespace mastori::analysis
