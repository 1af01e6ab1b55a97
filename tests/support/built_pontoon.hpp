#pragma once

#include <set>

#include "mastori/structure/build.hpp"
#include "mastori/structure/spaces.hpp"
#include "mastori/structure/spans.hpp"
#include "support/pontoon.hpp"

namespace mastori::test {

/// The structure of `pontoon`, with a flat deck.
struct BuiltPontoon {
  Notices warnings;
  structure::Structure structure;

  explicit BuiltPontoon(const std::string& keys) {
    const Scratch folder;
    const vessel::Vessel vessel = vessel::read_vessel(pontoon(folder, keys, "camber = 0"), warnings);
    structure = structure::build(vessel, lay_out(vessel, {0.5, 0.6, 0.9}, warnings));
    warnings.insert(warnings.end(), structure.notes.begin(), structure.notes.end());
  }

  /// To the millimetre.
  std::multiset<double> spans(vessel::Member member, double x) const {
    std::multiset<double> lengths;
    for (const structure::Span& span : spans_of(structure, cut(structure, structure.station_at(x)))) {
      if (span.member == member) lengths.insert(std::round(1000 * span.length) / 1000);
    }
    return lengths;
  }

  size_t compartments() const { return structure.spaces.size() - structure::outer_spaces; }
};

}  // namespace mastori::test
