#pragma once

#include "mastori/post/text/text_table.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::post::report {

struct Section {
  std::string heading;
  std::string body;  ///< as markup
};

/// The report of a study that judges nothing.
std::string study_page(const vessel::Vessel& vessel, const std::string& title, const std::vector<Section>& sections,
                       Language language);

/// Each as markup.
std::string notes_of(const vessel::Vessel& vessel, const Notices& warnings, const Style& style);
/// A limit of the method, to stand beside a result.
std::string caution(const std::string& text);

/// Each warning, without the folders of this machine.
std::vector<std::string> worded_for_others(const vessel::Vessel& vessel, const Notices& warnings, const Style& style);

}  // namespace mastori::post::report
