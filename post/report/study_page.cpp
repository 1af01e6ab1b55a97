#include "mastori/post/report/study_page.hpp"

#include <fmt/format.h>
#include <kainjow/mustache.hpp>

#include "mastori/post/report/html.hpp"
#include "mastori/post/resource.hpp"
#include "mastori/post/text/decimal_marks.hpp"
#include "mastori/post/text/stamp.hpp"
#include "mastori/vessel/input_files.hpp"

namespace mastori::post::report {

std::string study_page(const vessel::Vessel& vessel, const std::string& title, const std::vector<Section>& sections,
                       Language language) {
  using Data = kainjow::mustache::data;
  Data list(Data::type::list);
  for (const auto& [heading, body] : sections) {
    Data one("heading", escaped(heading));
    one.set("body", body);
    list.push_back(one);
  }
  Data fields("sections", list);
  fields.set("language", language == Language::turkish ? "tr" : "en");
  fields.set("title", escaped(title));
  fields.set("name", escaped(vessel.name));
  fields.set("file", escaped(std::filesystem::path(vessel.file).filename().string()));
  fields.set("digest", digest_of(vessel).substr(0, 16));
  fields.set("version", MASTORI_VERSION);
  fields.set("date", today());
  fields.set("styles", fmt::format("{}{}", resource("report.css"), resource("figure.css")));
  kainjow::mustache::mustache layout{std::string(resource("study.html"))};
  layout.set_custom_escape([](const std::string& markup) { return markup; });
  return DecimalMarks(vessel, language).in_markup(layout.render(fields));
}

std::vector<std::string> worded_for_others(const vessel::Vessel& vessel, const Notices& warnings, const Style& style) {
  const std::string folder = (std::filesystem::path(vessel.file).parent_path() / "").string();
  std::vector<std::string> notes;
  for (Notice warning : warnings) {
    if (warning.place.file.starts_with(folder)) warning.place.file.erase(0, folder.size());
    notes.push_back(style.worded(warning));
  }
  return notes;
}

std::string notes_of(const vessel::Vessel& vessel, const Notices& warnings, const Style& style) {
  return warnings.empty()
             ? ""
             : R"(<ul class="notes">)" + each_in("li", worded_for_others(vessel, warnings, style)) + "</ul>";
}

std::string caution(const std::string& text) { return R"(<p class="caution">)" + escaped(text) + "</p>"; }

}  // namespace mastori::post::report
