#include "mastori/post/text/language.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

#include <fmt/args.h>
#include <fmt/format.h>
#include <toml++/toml.h>

#include "mastori/base/text.hpp"
#include "mastori/post/resource.hpp"

namespace mastori::post {
namespace {

/// The words before, between and after a key's "{}".
std::vector<std::string> words_round_fields(std::string_view key) {
  std::vector<std::string> words(1);
  for (size_t at = 0; at < key.size(); ++at) {
    if (key.substr(at, 2) == "{{" || key.substr(at, 2) == "}}") {
      words.back() += key[at++];
    } else if (key[at] == '{') {
      at = key.find('}', at);
      words.emplace_back();
    } else {
      words.back() += key[at];
    }
  }
  return words;
}

struct Pattern {
  std::vector<std::string> words;
  std::string_view turkish;

  size_t letters() const { return fmt::formatted_size("{}", fmt::join(words, "")); }

  std::optional<std::vector<std::string_view>> fields_in(std::string_view text) const {
    if (!text.starts_with(words.front())) return std::nullopt;
    text.remove_prefix(words.front().size());
    if (!text.ends_with(words.back())) return std::nullopt;
    text.remove_suffix(words.back().size());
    std::vector<std::string_view> fields;
    for (size_t i = 1; i + 1 < words.size(); ++i) {
      const size_t at = text.find(words[i]);
      if (at == std::string_view::npos) return std::nullopt;
      fields.push_back(text.substr(0, at));
      text.remove_prefix(at + words[i].size());
    }
    fields.push_back(text);
    return fields;
  }
};

struct Catalogue {
  std::map<std::string, std::string, std::less<>> turkish;
  std::vector<Pattern> patterns;  // the most particular first

  Catalogue() {
    const toml::table file = toml::parse(resource("messages.toml"));
    for (const auto& [section, entries] : file) {
      for (const auto& [key, value] : *entries.as_table()) {
        const std::string& text = turkish[std::string(key.str())] = value.value_or("");
        Pattern pattern{words_round_fields(key.str()), text};
        if (section.str() == "messages" && pattern.words.size() > 1) patterns.push_back(std::move(pattern));
      }
    }
    std::ranges::stable_sort(patterns, std::greater(), &Pattern::letters);
  }
};

const Catalogue& catalogue() {
  static const Catalogue entries;
  return entries;
}

// NOLINTNEXTLINE(misc-no-recursion): each field is shorter than the phrase that holds it
std::optional<std::string> in_turkish(std::string_view phrase) {
  if (const auto whole = catalogue().turkish.find(phrase); whole != catalogue().turkish.end()) return whole->second;
  for (const Pattern& pattern : catalogue().patterns) {
    const auto fields = pattern.fields_in(phrase);
    if (!fields) continue;
    fmt::dynamic_format_arg_store<fmt::format_context> values;
    for (size_t i = 0; i < fields->size(); ++i) {
      const std::string field((*fields)[i]);
      // One word may be a key of the user's file, which has to stay as it is typed.
      const bool is_a_phrase = field.find(' ') != std::string::npos && !pattern.words[i].ends_with('"');
      values.push_back(is_a_phrase ? in_turkish(field).value_or(field) : field);
    }
    return fmt::vformat(pattern.turkish, values);
  }
  return std::nullopt;
}

}  // namespace

std::string_view translation(std::string_view key, Language language) {
  if (language == Language::turkish) {
    if (const auto found = catalogue().turkish.find(key); found != catalogue().turkish.end()) return found->second;
  }
  return key.substr(key.find('|') + 1);
}

std::string translated_message(std::string_view english, Language language) {
  if (language == Language::english) return std::string(english);
  // A place ends at the first ": ". It is a file, whose name has a dot in it, or a card, whose name is in capitals.
  const size_t colon = english.find(": ");
  const std::string_view first_word = english.substr(0, english.find_first_of(" :"));
  const bool has_place =
      colon != std::string_view::npos && (english.find('.') < colon || first_word == upper_case(first_word));
  if (has_place) {
    if (const auto rest = in_turkish(english.substr(colon + 2)))
      return std::string(english.substr(0, colon + 2)) + *rest;
  }
  return in_turkish(english).value_or(std::string(english));
}

}  // namespace mastori::post
