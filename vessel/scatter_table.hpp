#pragma once

#include "mastori/vessel/seaway.hpp"

namespace mastori::vessel {

/// Columns of Hs, Tz and share; or a grid, with the periods across and the heights down. The shares may be counts.
std::vector<SeaState> read_scatter_table(const std::filesystem::path& file, const Place& named_at, Notices& warnings);

}  // namespace mastori::vessel
