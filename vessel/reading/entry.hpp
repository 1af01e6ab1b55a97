#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "mastori/base/error.hpp"

namespace mastori::vessel {

/// What a number may be. The bounds are wide enough for any real vessel, and catch a wrong unit.
struct Limits {
  double least = 0, most = 0;
  std::string_view unit;
};

/// A value or a table in a TOML file. Whatever is not as asked for is refused with its line.
class Entry {
 public:
  /// The whole file. Its `format` must be one that this release reads.
  static Entry read(const std::filesystem::path& file);
  static Entry read(const std::filesystem::path& file, const std::string& bytes);

  const std::string& key() const { return key_; }
  Place place() const;
  [[noreturn]] void refuse(Message problem, Message remedy) const;

  bool is_text() const;
  bool is_list() const;
  bool is_table() const;

  double number(const Limits& limits) const;
  int whole_number(const Limits& limits) const;
  std::string text() const;
  bool flag() const;
  /// A lone value counts as a list of one.
  std::vector<Entry> items() const;
  /// A list of exactly `count` items, which looks like `example`.
  std::vector<Entry> items(size_t count, const Message& example) const;

  /// Refuses a table that has any other key.
  const Entry& allow_only(const std::vector<std::string_view>& keys) const;
  std::vector<Entry> entries() const;
  std::optional<Entry> find(std::string_view key) const;
  Entry at(std::string_view key) const;
  /// The items under a key; none if it is left out.
  std::vector<Entry> items_of(std::string_view key) const;
  std::optional<double> optional_number(std::string_view key, const Limits& limits) const;

 private:
  struct Node;
  Entry(std::shared_ptr<const Node> node, std::string key) : node_(std::move(node)), key_(std::move(key)) {}

  std::shared_ptr<const Node> node_;
  std::string key_;
};

/// The file that an entry names, from the folder of the file that holds the entry.
std::filesystem::path path_in(const Entry& entry);

}  // namespace mastori::vessel
