#pragma once

#include "mastori/analysis/seaway.hpp"
#include "mastori/post/text/text_table.hpp"

// The words and tables of `seaway`, which the terminal and its report share.
namespace mastori::post {

std::string going_sentence(const analysis::SeaGoing& going, const Style& style);
std::string working_sentence(const analysis::Seaway& study, const Style& style);
std::string lifetime_sentence(const analysis::Seaway& study, const Style& style);

/// At every so many of the grid's headings.
Table headings_table(const analysis::WorkingSea& working, int step, const Style& style);
Table crew_table(const analysis::Seaway& study, const Style& style);
Table design_waves_table(const analysis::Seaway& study, const Style& style);
/// The highest first.
Table sea_stresses_table(const analysis::Seaway& study, size_t most, const Style& style);
Table fatigue_table(const analysis::Seaway& study, size_t most, const Style& style);

struct SeawayLimits {
  std::string theory, roll, climate, design_waves, fatigue;
};
SeawayLimits limits_of(const analysis::Seaway& study, const Style& style);

/// Its own name, or the word for a place that the file did not give.
std::string place_name(const vessel::CrewPlace& place, const Style& style);

std::string seaway_text(const analysis::Seaway& study, const Style& style);
std::string regular_waves_text(const std::string& name, const analysis::SeaGoing& going, const Style& style);

}  // namespace mastori::post
