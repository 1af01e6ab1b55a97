#include "mastori/post/text/decimal_marks.hpp"

#include <algorithm>

#include "mastori/post/report/html.hpp"

namespace mastori::post {
namespace {

constexpr std::string_view digits = "0123456789";

bool starts_with_a_number(std::string_view text) {
  return text.find_first_of(digits) == (text.starts_with('-') ? 1U : 0U);
}

/// The length of the digits, and of the points between them, that a text starts with.
size_t number_length(std::string_view text) {
  size_t length = std::min(text.find_first_not_of(digits), text.size());
  while (length > 0 && text.substr(length).starts_with('.') && text.find_first_of(digits, length) == length + 1)
    length = std::min(text.find_first_not_of(digits, length + 1), text.size());
  return length;
}

}  // namespace

DecimalMarks::DecimalMarks(const vessel::Vessel& vessel, Language language)
    : takes_commas_(language == Language::turkish) {
  std::vector<std::string> names = vessel.names;
  names.push_back(vessel.name);
  for (const vessel::InputFile& input : vessel.inputs) names.push_back(input.name);
  for (const std::string& name : names) {
    if (name.find_first_of(digits) != std::string::npos && name.find_first_of(".,") != std::string::npos)
      kept_.insert(kept_.end(), {name, report::escaped(name)});
  }
  std::ranges::sort(kept_, std::greater(), &std::string::size);
}

std::string DecimalMarks::in_text(std::string_view text) const {
  if (!takes_commas_) return std::string(text);
  std::string marked;
  while (!text.empty()) {
    const auto name = std::ranges::find_if(kept_, [&](const std::string& each) { return text.starts_with(each); });
    const size_t number = name == kept_.end() ? number_length(text) : 0;
    std::string piece(text.substr(0, name != kept_.end() ? name->size() : std::max<size_t>(number, 1)));
    text.remove_prefix(piece.size());
    if (number > 0 && std::ranges::count(piece, '.') == 1) std::ranges::replace(piece, '.', ',');  // not a version
    if (number > 0 && text.starts_with(", ") && starts_with_a_number(text.substr(2))) {
      piece += ';';
      text.remove_prefix(1);
    }
    marked += piece;
  }
  return marked;
}

std::string DecimalMarks::in_markup(std::string_view html) const {
  if (!takes_commas_) return std::string(html);
  std::string marked;
  while (!html.empty()) {
    const size_t tag = std::min(html.find('<'), html.size());
    marked += in_text(html.substr(0, tag));
    html.remove_prefix(tag);
    size_t end = html.find('>');
    for (const std::string verbatim : {"pre", "code", "style", "script"}) {
      if (html.starts_with('<' + verbatim)) end = html.find('>', html.find("</" + verbatim));
    }
    const std::string_view kept = html.substr(0, end == std::string_view::npos ? end : end + 1);
    marked += kept;
    html.remove_prefix(kept.size());
  }
  return marked;
}

}  // namespace mastori::post
