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
std::optional<Message> remedy_for_comma(std::string_view text) {
  std::string number(trim(text).substr(0, trim(text).find_first_not_of("-0123456789,")));
  if (std::ranges::count(number, ',') != 1) return std::nullopt;
  std::ranges::replace(number, ',', '.');
  if (number.ends_with('.') || !parse_number(number)) return std::nullopt;
  return message("Use a decimal point and no quotes: write {}", number);
}

}  // namespace

struct Entry::Node {
  std::shared_ptr<const toml::table> document;
  const toml::node* value = nullptr;

  std::shared_ptr<const Node> child(const toml::node& inner) const { return std::make_shared<Node>(document, &inner); }
};

Entry Entry::read(const std::filesystem::path& file) { return read(file, read_bytes(file, {}, limits::vessel_bytes)); }

Entry Entry::read(const std::filesystem::path& file, const std::string& bytes) {
  const std::string text = decoded(bytes, file);
  const std::vector<std::string_view> lines = split(text, '\n');
  limit_key_depth(lines, file.string());
  std::shared_ptr<const toml::table> document;
  try {
    document = std::make_shared<toml::table>(toml::parse(text, file.string()));
  } catch (const toml::parse_error& error) {
    const size_t number = std::clamp<size_t>(error.source().begin.line, 1, lines.size());
    const std::string_view line = lines[number - 1];
    throw InputError(
        {file.string(), static_cast<int>(number)}, message("this is not valid TOML: {}", error.description()),
        remedy_for_comma(line.substr(line.find('=') + 1))
            .value_or(
                message("Write key = value once for each key, with text in straight quotes and numbers with a point")));
  }
  Entry root(std::make_shared<Node>(document, document.get()), "");
  if (const auto format = root.find("format"); format && format->whole_number({1, 1000, ""}) > newest_format) {
    format->refuse("the file is in a format newer than this mastori reads",
                   message("Install a newer mastori, or write the file in format {}", newest_format));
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
  const auto value = node_->value->is_number() ? node_->value->value<double>() : std::nullopt;
  if (const auto remedy = is_text() ? remedy_for_comma(text()) : std::nullopt)
    refuse(message("{} is not a number", key_), *remedy);
  if (!value || !std::isfinite(*value)) {
    refuse(message("{} is not a number", key_),
           limits.unit.empty()
               ? message("Write a plain number, with a decimal point and without quotes")
               : message("Write a plain number in {}, with a decimal point and without quotes", limits.unit));
  }
  const auto fits = [&](double candidate) { return candidate >= limits.least && candidate <= limits.most; };
  if (fits(*value)) return *value;

  Message remedy = message("Give a value in that range");
  for (const double factor : {1e-3, 1e3, 1e-6}) {
    if (limits.unit.empty() || *value <= 0 || !fits(*value * factor)) continue;
    remedy =
        message("Its unit is {}: did you mean {:g}? If not, give a value in that range", limits.unit, *value * factor);
    break;
  }
  const std::string most = fmt::format("{:g}{}{}", limits.most, limits.unit.empty() ? "" : " ", limits.unit);
  refuse(message("{} = {:g} is outside {:g} to {}", key_, *value, limits.least, most), remedy);
}

int Entry::whole_number(const Limits& limits) const {
  const double value = number(limits);
  if (value != std::round(value)) refuse(message("{} = {:g} is not a whole number", key_, value), "Round it");
  return static_cast<int>(value);
}

std::string Entry::text() const {
  if (!is_text()) refuse(message("{} is not text", key_), "Put it in quotes");
  return node_->value->as_string()->get();
}

bool Entry::flag() const {
  if (!node_->value->is_boolean())
    refuse(message("{} is neither true nor false", key_), "Write one of the two, without quotes");
  return node_->value->as_boolean()->get();
}

std::vector<Entry> Entry::items() const {
  if (!is_list()) return {*this};
  if (node_->value->as_array()->size() > limits::list_items) limits::refuse(place(), "items", limits::list_items);
  std::vector<Entry> items;
  for (const toml::node& item : *node_->value->as_array()) items.push_back({node_->child(item), key_});
  return items;
}

std::vector<Entry> Entry::items(size_t count, const Message& example) const {
  if (items().size() != count) refuse(message("{} needs {} values", key_, count), message("Write it as {}", example));
  return items();
}

std::vector<Entry> Entry::entries() const {
  if (!node_->value->is_table()) {
    refuse(message("{} is not a table", key_),
           message("Write [{0}] with its keys below, or {0} = {{ key = value }}", key_));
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
    entry.refuse(key_.empty() ? message("unknown key \"{}\"", entry.key_)
                              : message("unknown key \"{}\" in {}", entry.key_, key_),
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
  refuse(message("{} has no \"{}\"", key_.empty() ? message("the file") : Message::verbatim(key_), key), "Add it");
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
