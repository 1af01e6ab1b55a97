#include "mastori/vessel/reading/entry.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <toml++/toml.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"

namespace mastori::vessel {

namespace {

constexpr int newest_format = 1;

/// toml++ bounds the nesting of values but not of dotted keys, and walks both by recursion.
void limit_key_depth(const std::vector<std::string_view>& lines, const std::string& file) {
  for (int i = 0; i < std::ssize(lines); ++i) {
    size_t dots = 0;
    char quote = 0;
    for (size_t at = 0; at < lines[i].size() && (quote != 0 || lines[i][at] != '#'); ++at) {
      const char letter = lines[i][at];
      if (quote != 0) {
        at += quote == '"' && letter == '\\' ? 1 : 0;
        quote = letter == quote ? '\0' : quote;
      } else if (letter == '"' || letter == '\'') {
        quote = letter;
      } else if (letter == ',') {
        dots = 0;
      } else if (letter == '.' && ++dots > limits::key_depth) {
        limits::refuse({file, i + 1}, "levels", limits::key_depth);
      }
    }
  }
}

/// The remedy for a text that starts with a number such as 8,5.
std::optional<std::string> remedy_for_comma(std::string_view text) {
  std::string number(trim(text).substr(0, trim(text).find_first_not_of("-0123456789,")));
  if (std::ranges::count(number, ',') != 1) return std::nullopt;
  std::ranges::replace(number, ',', '.');
  if (number.ends_with('.') || !parse_number(number)) return std::nullopt;
  return fmt::format("Use a decimal point and no quotes: write {}", number);
}

}  // namespace

struct Entry::Node {
  std::shared_ptr<const toml::table> document;
  const toml::node* value = nullptr;

  std::shared_ptr<const Node> child(const toml::node& inner) const { return std::make_shared<Node>(document, &inner); }
};

Entry Entry::read(const std::filesystem::path& file) {
  const std::string text = decoded(read_bytes(file, {}, limits::vessel_bytes), file);
  const std::vector<std::string_view> lines = split(text, '\n');
  limit_key_depth(lines, file.string());
  std::shared_ptr<const toml::table> document;
  try {
    document = std::make_shared<toml::table>(toml::parse(text, file.string()));
  } catch (const toml::parse_error& error) {
    const size_t number = std::clamp<size_t>(error.source().begin.line, 1, lines.size());
    const std::string_view line = lines[number - 1];
    throw InputError(
        {file.string(), static_cast<int>(number)}, fmt::format("this is not valid TOML: {}", error.description()),
        remedy_for_comma(line.substr(line.find('=') + 1))
            .value_or("Write key = value once for each key, with text in straight quotes and numbers with a point"));
  }
  Entry root(std::make_shared<Node>(document, document.get()), "");
  if (const auto format = root.find("format"); format && format->whole_number({1, 1000, ""}) > newest_format) {
    format->refuse("the file is in a format newer than this mastori reads",
                   fmt::format("Install a newer mastori, or write the file in format {}", newest_format));
  }
  return root;
}

Place Entry::place() const {
  const auto& file = node_->document->source().path;
  return {file ? *file : "", key_.empty() ? 0 : static_cast<int>(node_->value->source().begin.line)};
}

void Entry::refuse(Message problem, Message remedy) const {
  throw InputError(place(), std::move(problem), std::move(remedy));
}

bool Entry::is_text() const { return node_->value->is_string(); }

bool Entry::is_list() const { return node_->value->is_array(); }

bool Entry::is_table() const { return node_->value->is_table(); }

double Entry::number(const Limits& limits) const {
  const std::string in_unit = limits.unit.empty() ? "" : fmt::format(" {}", limits.unit);
  const auto value = node_->value->is_number() ? node_->value->value<double>() : std::nullopt;
  if (const auto remedy = is_text() ? remedy_for_comma(text()) : std::nullopt)
    refuse(key_ + " is not a number", *remedy);
  if (!value || !std::isfinite(*value)) {
    refuse(key_ + " is not a number", fmt::format("Write a plain number{}{}, with a decimal point and without quotes",
                                                  limits.unit.empty() ? "" : " in", in_unit));
  }
  const auto fits = [&](double candidate) { return candidate >= limits.least && candidate <= limits.most; };
  if (fits(*value)) return *value;

  std::string remedy = "Give a value in that range";
  for (const double factor : {1e-3, 1e3, 1e-6}) {
    if (limits.unit.empty() || *value <= 0 || !fits(*value * factor)) continue;
    remedy = fmt::format("Its unit is {}: did you mean {:g}? If not, give a value in that range", limits.unit,
                         *value * factor);
    break;
  }
  refuse(fmt::format("{} = {:g} is outside {:g} to {:g}{}", key_, *value, limits.least, limits.most, in_unit), remedy);
}

int Entry::whole_number(const Limits& limits) const {
  const double value = number(limits);
  if (value != std::round(value)) refuse(fmt::format("{} = {:g} is not a whole number", key_, value), "Round it");
  return static_cast<int>(value);
}

std::string Entry::text() const {
  if (!is_text()) refuse(key_ + " is not text", "Put it in quotes");
  return node_->value->as_string()->get();
}

bool Entry::flag() const {
  if (!node_->value->is_boolean()) refuse(key_ + " is neither true nor false", "Write one of the two, without quotes");
  return node_->value->as_boolean()->get();
}

std::vector<Entry> Entry::items() const {
  if (!is_list()) return {*this};
  if (node_->value->as_array()->size() > limits::list_items) limits::refuse(place(), "items", limits::list_items);
  std::vector<Entry> items;
  for (const toml::node& item : *node_->value->as_array()) items.push_back({node_->child(item), key_});
  return items;
}

std::vector<Entry> Entry::items(size_t count, std::string_view example) const {
  if (items().size() != count)
    refuse(fmt::format("{} needs {} values", key_, count), fmt::format("Write it as {}", example));
  return items();
}

std::vector<Entry> Entry::entries() const {
  if (!node_->value->is_table()) {
    refuse(key_ + " is not a table", fmt::format("Write [{0}] with its keys below, or {0} = {{ key = value }}", key_));
  }
  if (node_->value->as_table()->size() > limits::list_items) limits::refuse(place(), "items", limits::list_items);
  std::vector<Entry> entries;
  for (const auto& [key, value] : *node_->value->as_table())
    entries.push_back({node_->child(value), std::string(key.str())});
  return entries;
}

const Entry& Entry::allow_only(const std::vector<std::string_view>& keys) const {
  for (const Entry& entry : entries()) {
    if (std::ranges::find(keys, entry.key_) != keys.end()) continue;
    entry.refuse(message("unknown key \"{}\"{}", entry.key_, key_.empty() ? "" : " in " + key_),
                 suggestion(entry.key_, keys));
  }
  return *this;
}

std::optional<Entry> Entry::find(std::string_view key) const {
  for (const Entry& entry : entries()) {
    if (entry.key_ == key) return entry;
  }
  return std::nullopt;
}

Entry Entry::at(std::string_view key) const {
  if (auto entry = find(key)) return *entry;
  refuse(fmt::format("{} has no \"{}\"", key_.empty() ? "the file" : key_, key), "Add it");
}

std::vector<Entry> Entry::items_of(std::string_view key) const {
  const auto entry = find(key);
  return entry ? entry->items() : std::vector<Entry>();
}

std::optional<double> Entry::optional_number(std::string_view key, const Limits& limits) const {
  const auto entry = find(key);
  return entry ? std::optional(entry->number(limits)) : std::nullopt;
}

std::filesystem::path path_in(const Entry& entry) {
  std::string name = entry.text();
  const std::filesystem::path folder = std::filesystem::path(entry.place().file).parent_path();
  std::error_code ignored;
  if (!std::filesystem::exists(folder / name, ignored)) std::ranges::replace(name, '\\', '/');  // as written on Windows
  return folder / name;
}

}  // namespace mastori::vessel
