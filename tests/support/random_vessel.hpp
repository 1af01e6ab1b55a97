#pragma once

#include "support/files.hpp"

namespace mastori::test {

/// Writes a vessel file and its offsets. The seeds go round six hull forms: round bilge, single chine, double chine,
/// flat bottom, round bilge with a skeg, and a table of waterlines. Every other round is of double-enders.
std::filesystem::path random_vessel(const Scratch& folder, unsigned seed, bool with_parts = false);

}  // namespace mastori::test
