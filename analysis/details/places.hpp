#pragma once

#include "mastori/analysis/details/details.hpp"

namespace mastori::analysis {

struct DetailPlace {
  DetailKind kind{};
  Vec3 at;
  double score = 0;
};

/// The user's places, each on the nearest plating. Then the worst by the whole hull's own peaks, of several kinds.
std::vector<DetailPlace> places_for(const CoarseResult& hull, const mesh::Fittings& fittings,
                                    const DetailOptions& options);

/// The elements' results in a case, which is numbered as it will be once the gear's are settled.
const CellResults& cells_in(const CoarseResult& hull, int load_case);
const CaseSummary& summary_of(const FloatingSolution& solution, int load_case);

}  // namespace mastori::analysis
