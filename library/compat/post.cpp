// Turkish for finished English, by matching it against the keys of the catalogue.

#include <algorithm>
#include <optional>

#include <fmt/args.h>
#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/post/language.hpp"

asm(".pushsection .rodata\nmastori_catalogue: .incbin \"" MASTORI_CATALOGUE "\"\n.byte 0\n.popsection");
extern "C" [[gnu::visibility("hidden")]] const char mastori_catalogue[];  // NOLINT(modernize-avoid-c-arrays)

namespace mastori::post {
namespace {

struct Pattern {
  std::string key;
  std::vector<std::string> words{""};  // before, between and after its fields

  explicit Pattern(std::string_view quoted) {
    std::ranges::remove_copy(quoted.substr(1, quoted.size() - 2), std::back_inserter(key), '\\');
    for (size_t at = 0; at < key.size(); ++at) {
      if (key[at] == '{') {
        at = key.find('}', at);
        words.emplace_back();
      } else {
        words.back() += key[at];
      }
    }
  }

  /// Those that it starts with count twice, since they cannot be a part of some field.
  size_t letters() const { return fmt::formatted_size("{}", fmt::join(words, "")) + words.front().size(); }

  std::optional<std::vector<std::string>> fields_in(std::string_view text) const {
    if (!text.starts_with(words.front())) return std::nullopt;
    text.remove_prefix(words.front().size());
    if (!text.ends_with(words.back())) return std::nullopt;
    text.remove_suffix(words.back().size());
    std::vector<std::string> fields;
    for (size_t i = 1; i + 1 < words.size(); ++i) {
      const size_t at = text.find(words[i]);
      if (at == std::string_view::npos) return std::nullopt;
      fields.emplace_back(text.substr(0, at));
      text.remove_prefix(at + words[i].size());
    }
    fields.emplace_back(text);
    return fields;
  }
};

/// The most particular first.
std::vector<Pattern> read_patterns() {
  std::vector<Pattern> patterns;
  for (const std::string_view line : split(mastori_catalogue, '\n')) {
    if (line.starts_with("msgid ") && line.find('{') != std::string_view::npos) patterns.emplace_back(line.substr(6));
  }
  std::ranges::stable_sort(patterns, std::greater(), &Pattern::letters);
  return patterns;
}

/// The fields of finished text are strings, which a number's format does not suit.
std::string with_plain_fields(std::string format) {
  for (size_t at = format.find('{'); at != std::string::npos; at = format.find('{', at + 1)) {
    const size_t colon = format.find_first_of(":}", at);
    format.erase(colon, format.find('}', at) - colon);
  }
  return format;
}

}  // namespace

// NOLINTNEXTLINE(misc-no-recursion): each field is shorter than the phrase that holds it
std::string translated_message(std::string_view english, Language language) {
  if (language == Language::english) return std::string(english);
  if (std::string whole = worded({{std::string(english)}, {}}, language); whole != english) return whole;
  static const std::vector<Pattern> patterns = read_patterns();
  for (const Pattern& pattern : patterns) {
    const auto fields = pattern.fields_in(english);
    if (!fields) continue;
    fmt::dynamic_format_arg_store<fmt::format_context> values;
    for (size_t i = 0; i < fields->size(); ++i) {
      const std::string& field = (*fields)[i];
      // One word may be a key of the user's file, which has to stay as it is typed.
      const bool is_a_phrase = field.find(' ') != std::string::npos && !pattern.words[i].ends_with('"');
      values.push_back(is_a_phrase ? translated_message(field, language) : field);
    }
    return fmt::vformat(with_plain_fields(std::string(translation(pattern.key, language))), values);
  }
  // A place or a card's name stands before a colon.
  const size_t colon = english.find(": ");
  if (colon == std::string_view::npos) return std::string(english);
  return std::string(english.substr(0, colon + 2)) + translated_message(english.substr(colon + 2), language);
}

std::string Style::message(std::string_view english) const { return translated_message(english, language); }

}  // namespace mastori::post
