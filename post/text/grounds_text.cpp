#include "mastori/post/text/grounds_text.hpp"

#include <fmt/ranges.h>

#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

struct AsInTheFile {
  std::string operator()(bool flag) const { return flag ? "true" : "false"; }
  std::string operator()(double number) const {
    return std::abs(number) < 1000 ? fmt::format("{:.4g}", number) : fixed(number, 0);
  }
  std::string operator()(const std::string& text) const { return text; }
  std::string operator()(const std::vector<std::array<double, 2>>& points) const {
    std::vector<std::string> pairs;
    pairs.reserve(points.size());
    for (const auto& [x, value] : points) pairs.push_back(fmt::format("[{:g}, {:.2g}]", x, value));
    return fmt::format("[{}]", fmt::join(pairs, ", "));
  }
};

}  // namespace

std::string text_of(const analysis::KeyValue& value) { return std::visit(AsInTheFile(), value); }

std::string finding_sentence(const analysis::VesselFinding& finding, const Style& style) {
  return fmt::format("{}: {}.", style.bold(style.term("finding", finding.kind)), style.worded(finding.message));
}

std::vector<std::string> finding_sentences(const analysis::Check& check, bool failing, const Style& style) {
  std::vector<std::string> sentences;
  for (const analysis::VesselFinding& finding : check.grounds.findings) {
    if (finding.fails == failing) sentences.push_back(finding_sentence(finding, style));
  }
  return sentences;
}

std::vector<std::string> grounds_sentences(const analysis::Check& check, const Style& style) {
  std::vector<std::string> names;
  names.reserve(check.grounds.not_checked.size());
  for (const std::string& name : check.grounds.not_checked) {
    const bool names_them = name == "tank walls" && !check.open_tanks.empty();
    names.push_back(style.term("unchecked", name) +
                    (names_them ? fmt::format(" ({})", fmt::join(check.open_tanks, ", ")) : ""));
  }
  std::vector sentences{fmt::format("{} {}.", style.bold(style.say("Not checked:")), fmt::join(names, ", "))};
  if (!check.grounds.overrides.empty()) sentences.push_back(overrides_sentence(check.grounds.overrides, style));
  return sentences;
}

std::string overrides_sentence(const std::vector<analysis::Override>& overrides, const Style& style) {
  std::vector<std::string> changed;
  changed.reserve(overrides.size());
  for (const auto& [key, value, usual] : overrides)
    changed.push_back(style.say("{} = {} in place of {}", key, text_of(value), text_of(usual)));
  return fmt::format("{} {}.", style.bold(style.say("Overrides:")), fmt::join(changed, "; "));
}

std::string assumptions_sentence(const analysis::Check& check, bool sizes_only, const Style& style) {
  std::vector<std::string> values;
  for (const auto& [key, value, member] : check.grounds.assumed) {
    if (member) {
      values.push_back(fmt::format("{} {}", member_text(check.design.vessel.parts, *member, style), text_of(value)));
    } else if (!sizes_only) {
      values.push_back(fmt::format("{} = {}", key, text_of(value)));
    }
  }
  return values.empty()
             ? ""
             : fmt::format("{} {}.", style.bold(style.say("Not given, so taken as:")), fmt::join(values, "; "));
}

}  // namespace mastori::post
