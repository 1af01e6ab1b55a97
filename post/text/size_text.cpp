#include <fmt/format.h>

#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {

std::string sizing_text(const analysis::Sizing& sizing, const Style& style) {
  std::vector<Row> rows{style.words({"Member", "Was", "Now", "Was, t", "Now, t"})};
  const auto before = analysis::by_member(sizing.before);
  for (const auto& [member, now] : analysis::by_member(sizing.after)) {
    const auto sizes = [](const std::vector<analysis::SteelItem>& items) {
      std::vector<std::string> names;
      for (const analysis::SteelItem& item : analysis::by_size(items)) names.push_back(item.size.name());
      return fmt::format("{}", fmt::join(names, ", "));
    };
    rows.push_back({member_text(sizing.parts, member, style), sizes(before.at(member)), sizes(now),
                    fixed(total_mass(before.at(member)), 2), fixed(total_mass(now), 2)});
  }
  for (std::string& heading : rows.front()) heading = style.bold(heading);
  const double was = total_mass(sizing.before);
  const double saved = was - total_mass(sizing.after);
  std::string text = table("<<<>", rows) + '\n' +
                     (saved >= 0 ? style.say("Steel saved: {:.2f} t of {:.2f} t ({:.1f} %), in {} trials.", saved, was,
                                             100 * saved / was, sizing.analyses)
                                 : style.say("Steel added: {:.2f} t to {:.2f} t ({:.1f} %), in {} trials.", -saved, was,
                                             -100 * saved / was, sizing.analyses)) +
                     '\n';
  for (const vessel::Member member : sizing.beyond_stock)
    text += paragraph(
        fmt::format("{}: {}", style.bold(member_text(sizing.parts, member, style)), layout_advice(member, style)));
  return text;
}

}  // namespace mastori::post
