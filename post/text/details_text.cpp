#include "mastori/post/text/details_text.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {

std::string detail_name(const analysis::Check& check, size_t detail, const Style& style) {
  return fmt::format("{} {}", detail + 1, style.term("detail", name_of(check.details[detail].kind)));
}

std::string detail_file(const analysis::Check& check, size_t detail) {
  std::string kind(name_of(check.details[detail].kind));
  std::ranges::replace(kind, ' ', '-');
  return fmt::format("details/{:02}-{}", detail + 1, kind);
}

Table details_table(const analysis::Check& check, const Style& style) {
  Table all{"<<<>>>><>",
            {style.words({"Detail", "Member", "x, y, z", "Coarse", "N/mm²", "Limit", "FE", "Case", "Edge forces"})}};
  for (size_t i = 0; i < check.details.size(); ++i) {
    const analysis::Detail& detail = check.details[i];
    const analysis::Finding& found = detail.finding;
    all.rows.push_back(
        detail.is_solved ? Row{detail_name(check, i, style), member_text(check.mesh.parts, detail.member, style),
                               point_text(found.at), fixed(detail.coarse_stress, 0), fixed(found.value, 0),
                               fixed(found.limit, 0), utilisation_text(found.utilisation(), style),
                               case_text(check, found.load_case, style), fixed(100 * detail.edge_force_error, 0) + " %"}
                         : Row{detail_name(check, i, style), "", point_text(found.at), "", "", "", "", "", ""});
  }
  return all;
}

std::string detail_sentence(const analysis::Check& check, size_t detail, const Style& style) {
  const analysis::Detail& own = check.details[detail];
  if (own.passed()) return "";
  if (!own.is_solved) return style.say("Detail {} could not be solved.", detail + 1);
  const std::string failure =
      style.say("Detail {} fails ({}).", detail + 1, utilisation_text(own.finding.utilisation(), style));
  if (!own.cure)
    return failure + ' ' +
           style.say(
               "No radius, insert or bracket that was tried cures it: spread the load, or stiffen what bears it.");
  const std::string mass = fixed(std::max(1000 * own.cure->mass, 0.1), 1);
  const std::string after = utilisation_text(own.cure->utilisation, style);
  return failure + ' ' +
         (own.cure->kind == analysis::Cure::Kind::radius
              ? style.say("For {} kg of steel it has {}, with this in the table of \"{}\":", mass, after,
                          own.cure->opening)
              : style.say("For {} kg of steel it has {}, with this in the vessel file:", mass, after));
}

std::string details_text(const analysis::Check& check, const Style& style) {
  std::string text = table(details_table(check, style)) + '\n';
  for (size_t i = 0; i < check.details.size(); ++i) {
    if (!check.details[i].passed()) text += paragraph(detail_sentence(check, i, style));
    if (const auto& cure = check.details[i].cure) text += fmt::format("\n{}\n\n", cure->keys);
  }
  if (std::ranges::any_of(check.details, [](const analysis::Detail& detail) { return detail.cure.has_value(); }))
    text += paragraph(style.say(
        "A cure was tried in its detail alone. Run again with it, and look at the places that are built alike."));
  return text;
}

}  // namespace mastori::post
