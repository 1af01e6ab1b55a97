#include "mastori/post/text/gear_text.hpp"

#include <cmath>

#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

using analysis::GreatestPull;

/// Rounded down, since a skipper will work to it.
std::string amount(const GreatestPull& pull, double value) {
  const double steps = pull.is_a_lift ? 100 : 10;
  return fixed(std::floor(steps * value + 1e-6) / steps, pull.is_a_lift ? 2 : 1) + (pull.is_a_lift ? " t" : " kN");
}

std::string limit_text(const GreatestPull& pull, const std::optional<GreatestPull::Limit>& limit, const Style& style) {
  if (!limit) return style.say("not checked");
  return style.flagged(limit->value >= pull.given * (1 - 1e-9),
                       (limit->is_beyond ? "> " : "") + amount(pull, limit->value));
}

std::string what_governs(const GreatestPull& pull, const vessel::Parts& parts, const Style& style) {
  if (pull.stability_governs() && pull.stability)
    return pull.stability->is_beyond ? "" : style.say("stability, in \"{}\"", pull.stability->where);
  if (pull.line_is_weakest) return style.say("the line's breaking load");
  return pull.weakest ? style.say("structure: {}", member_text(parts, *pull.weakest, style)) : "";
}

}  // namespace

Table pulls_table(const std::vector<GreatestPull>& pulls, const vessel::Parts& parts, const Style& style) {
  Table table{"<>>><", {style.words({"Gear", "Pulls", "Structure allows", "Stability allows", "Governs"})}};
  for (const GreatestPull& pull : pulls) {
    table.rows.push_back({pull.gear, amount(pull, pull.given), limit_text(pull, pull.structure, style),
                          limit_text(pull, pull.stability, style), what_governs(pull, parts, style)});
  }
  return table;
}

}  // namespace mastori::post
