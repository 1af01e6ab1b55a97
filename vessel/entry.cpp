#include "mastori/vessel/entry.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <toml++/toml.h>

#include "mastori/base/text.hpp"

namespace mastori::vessel {

constexpr int newest_format = 1;

struct Entry::Node {
  std::shared_ptr<const toml::table> document;
  const toml::node* value = nullptr;

  std::shared_ptr<const Node> child(const toml::node& inner) const { return std::make_shared<Node>(document, &inner); }
};

Entry Entry::read(const std::filesystem::path& file) {
  std::shared_ptr<const toml::table> document;
  try {
    document = std::make_shared<toml::table>(toml::parse(read_text(file), file.string()));
  } catch (const toml::parse_error& error) {
    throw InputError({file.string(), static_cast<int>(error.source().begin.line)},
                     fmt::format("this is not valid TOML: {}", error.description()),
                     "Write key = value once for each key, with text in straight quotes and numbers with a point");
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

void Entry::refuse(const std::string& problem, const std::string& remedy) const {
  throw InputError(place(), problem, remedy);
}

bool Entry::is_text() const { return node_->value->is_string(); }

bool Entry::is_list() const { return node_->value->is_array(); }

double Entry::number(const Limits& limits) const {
  const std::string in_unit = limits.unit.empty() ? "" : fmt::format(" {}", limits.unit);
  const auto value = node_->value->is_number() ? node_->value->value<double>() : std::nullopt;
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
  std::vector<Entry> entries;
  for (const auto& [key, value] : *node_->value->as_table())
    entries.push_back({node_->child(value), std::string(key.str())});
  return entries;
}

const Entry& Entry::allow_only(const std::vector<std::string_view>& keys) const {
  for (const Entry& entry : entries()) {
    if (std::ranges::find(keys, entry.key_) != keys.end()) continue;
    entry.refuse(fmt::format("unknown key \"{}\"{}", entry.key_, key_.empty() ? "" : " in " + key_),
                 suggest(entry.key_, keys));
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

}  // namespace mastori::vessel
