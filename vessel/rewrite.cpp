// toml++ keeps no comments, so the file's text is edited at the places where it found each value.

#include "mastori/vessel/rewrite.hpp"

#include <algorithm>
#include <fstream>

#include <fmt/format.h>
#include <toml++/toml.h>

#include "mastori/base/text.hpp"

namespace mastori::vessel {
namespace {

namespace fs = std::filesystem;

std::string value_text(const Scantling& size) {
  return size.thickness > 0 ? fmt::format("{:g}", size.thickness) : toml_string(size.profile.name);
}

std::vector<std::string> entries_text(const Scantlings& sizes) {
  std::vector<std::string> entries;
  for (const auto& [member, size] : sizes) entries.push_back(fmt::format("{} = {}", name_of(member), value_text(size)));
  return entries;
}

Scantlings sizes_of(std::optional<int> part, Scantlings sizes) {
  std::erase_if(sizes, [&](const auto& size) { return part_of(size.first) != part; });
  return sizes;
}

/// One of a list of tables, or a table that stands alone.
const toml::table* table_in(const toml::node_view<toml::node>& list, size_t index) {
  return index == 0 && list.is_table() ? list.as_table() : list[index].as_table();
}

class Editor {
 public:
  explicit Editor(std::string text) : text_(std::move(text)) {
    if (!text_.ends_with('\n')) text_ += '\n';
    root = toml::parse(text_);
  }

  /// A comment after the value keeps its column where there is room.
  void replace(const toml::node& node, std::string value) {
    const size_t from = offset_of(node.source().begin);
    size_t to = offset_of(node.source().end);
    if (const size_t next = text_.find_first_not_of(' ', to); text_[next] == '#') {
      value.resize(std::max(value.size() + 1, next - from), ' ');
      to = next;
    }
    edits_.push_back({from, to, std::move(value)});
  }

  void set(const toml::table& table, std::string_view name, const Scantlings& sizes) {
    Scantlings missing;
    for (const auto& [member, size] : sizes) {
      if (const toml::node* node = table.get(name_of(member)); node == nullptr) {
        missing[member] = size;
      } else if (!says(*node, size)) {
        replace(*node, value_text(size));
      }
    }
    if (!missing.empty()) add(table, name, entries_text(missing));
  }

  void set_in_part(const toml::table& part, std::string_view kind, const Scantlings& sizes) {
    if (!sizes.empty() && slot_of(sizes.begin()->first) == Slot::wire) {
      const double diameter = sizes.begin()->second.profile.height;
      if (part["wire"].value<double>() != diameter) replace(*part.get("wire"), fmt::format("{:g}", diameter));
    } else if (!sizes.empty() && slot_of(sizes.begin()->first) >= Slot::profile) {
      set(part, kind, sizes);
    } else if (const toml::table* own = part["scantlings"].as_table(); own != nullptr) {
      set(*own, "scantlings", sizes);
    } else if (!sizes.empty()) {
      add(part, kind, {fmt::format("scantlings = {{ {} }}", fmt::join(entries_text(sizes), ", "))});
    }
  }

  void add(const toml::table& table, std::string_view name, const std::vector<std::string>& entries) {
    if (table.is_inline()) {
      insert(offset_of(table.source().begin) + 1,
             fmt::format(" {}{}", fmt::join(entries, ", "), table.empty() ? "" : ","));
      return;
    }
    const bool has_heading = text_[offset_of(table.source().begin)] == '[';
    for (const std::string& entry : entries)
      insert(end_of(table), has_heading ? entry + '\n' : fmt::format("{}.{}\n", name, entry));
  }

  void add_zone(const Zone& zone) {
    std::vector<std::string> entries = entries_text(zone.scantlings);
    entries.insert(entries.begin(), fmt::format("x = [{}, {}]", zone.x.from, zone.x.to));
    const toml::node* zones = root.get("zone");
    if (zones != nullptr && zones->is_table() && zones->as_table()->is_inline()) {
      insert(offset_of(zones->source().begin), fmt::format("{{ {} }}, ", fmt::join(entries, ", ")));
    } else if (zones != nullptr && zones->is_array() && text_.substr(offset_of(zones->source().begin), 2) != "[[") {
      insert(offset_of(zones->source().begin) + 1, fmt::format("{{ {} }}, ", fmt::join(entries, ", ")));
    } else {
      insert(place_for_zones(), fmt::format("\n[[zone]]\n{}\n", fmt::join(entries, "\n")));
    }
  }

  /// One zone may stand alone as [zone] or as zone = { … }. For more, it must be in a list.
  void make_a_list_of(const toml::table& zone) {
    const size_t from = offset_of(zone.source().begin);
    insert(from, "[");
    insert(zone.is_inline() ? offset_of(zone.source().end) : text_.find(']', from), "]");
  }

  void append(std::string text) { insert(text_.size(), std::move(text)); }

  std::string text() {
    std::ranges::stable_sort(edits_, {}, &Edit::from);
    std::string edited;
    size_t copied = 0;
    for (const Edit& edit : edits_) {
      edited += text_.substr(copied, edit.from - copied) + edit.text;
      copied = edit.to;
    }
    return edited + text_.substr(copied);
  }

  toml::table root;

 private:
  struct Edit {
    size_t from, to;
    std::string text;
  };

  static bool says(const toml::node& node, const Scantling& size) {
    return node.is_string() ? parse_profile(node.value_or("")).name == size.profile.name
                            : node.value<double>() == size.thickness;
  }

  void insert(size_t at, std::string text) { edits_.push_back({at, at, std::move(text)}); }

  /// toml++ counts columns in letters.
  size_t offset_of(const toml::source_position& position) const {
    size_t at = 0;
    for (size_t line = 1; line < position.line; ++line) at = text_.find('\n', at) + 1;
    for (size_t column = 1; column < position.column; ++column) {
      ++at;
      while ((static_cast<unsigned char>(text_[at]) & 0xC0U) == 0x80U) ++at;
    }
    return at;
  }

  /// Just after the line of its last value.
  size_t end_of(const toml::table& table) const {
    size_t last = offset_of(table.source().begin);
    for (const auto& [key, value] : table) last = std::max(last, offset_of(value.source().end));
    return text_.find('\n', last) + 1;
  }

  /// After the other zones or the scantlings, if these have headings of their own.
  size_t place_for_zones() const {
    if (root["zone"].is_table()) return text_.size();
    const toml::array* zones = root["zone"].as_array();
    const toml::table* last =
        zones != nullptr && !zones->empty() ? zones->back().as_table() : root["scantlings"].as_table();
    return last != nullptr && text_[offset_of(last->source().begin)] == '[' ? end_of(*last) : text_.size();
  }

  std::string text_;
  std::vector<Edit> edits_;
};

void mend_offsets_path(Editor& editor, const fs::path& file, const fs::path& destination) {
  const toml::node* offsets = editor.root["hull"]["offsets"].node();
  if (offsets == nullptr) offsets = editor.root["form"]["parent"].node();
  const fs::path from = fs::weakly_canonical(fs::absolute(file).parent_path());
  const fs::path to = fs::weakly_canonical(fs::absolute(destination).parent_path());
  if (offsets == nullptr || from == to) return;
  std::string given = offsets->value_or("");
  if (fs::path(given).is_absolute()) return;
  if (!fs::exists(from / given)) std::ranges::replace(given, '\\', '/');
  editor.replace(*offsets, toml_string(fs::proximate(from / given, to).generic_string()));
}

/// Those of the file's first line.
std::string with_line_ends_of(const fs::path& file, const std::string& text) {
  std::string line;
  std::ifstream stream(file, std::ios::binary);
  std::getline(stream, line);
  return line.find('\r') == std::string::npos ? text : fmt::format("{}", fmt::join(split(text, '\n'), "\r\n"));
}

}  // namespace

std::string toml_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) {
    const auto byte = static_cast<unsigned char>(letter);
    if (letter == '"' || letter == '\\') quoted += '\\';
    quoted += byte < ' ' || byte == 127 ? ' ' : letter;
  }
  return quoted + '"';
}

std::string with_scantlings(const fs::path& file, const Schedule& schedule, const fs::path& destination,
                            const Parts& parts) {
  Editor editor(read_text(file));
  mend_offsets_path(editor, file, destination);
  const Scantlings of_the_hull = sizes_of(std::nullopt, schedule.given);
  if (const toml::table* table = editor.root["scantlings"].as_table(); table != nullptr)
    editor.set(*table, "scantlings", of_the_hull);
  for (int i = 0; i < std::ssize(parts); ++i) {
    if (const toml::table* table = table_in(editor.root[parts[i].kind], parts[i].index); table != nullptr)
      editor.set_in_part(*table, parts[i].kind, sizes_of(i, schedule.given));
  }
  if (const toml::table* lone = editor.root["zone"].as_table(); lone != nullptr && schedule.zones.size() > 1)
    editor.make_a_list_of(*lone);
  for (size_t i = 0; i < schedule.zones.size(); ++i) {
    if (const toml::table* own = table_in(editor.root["zone"], i); own != nullptr) {
      editor.set(*own, "zone", schedule.zones[i].scantlings);
    } else {
      editor.add_zone(schedule.zones[i]);
    }
  }
  if (!editor.root.contains("scantlings"))
    editor.append(fmt::format("\n[scantlings]\n{}\n", fmt::join(entries_text(of_the_hull), "\n")));
  const std::string text = editor.text();
  try {
    (void)toml::parse(text);
  } catch (const toml::parse_error&) {
    throw InputError({file.string()}, "its scantlings are laid out in a way that cannot be rewritten",
                     "Give them under [scantlings] and [[zone]] headings");
  }
  return with_line_ends_of(file, text);
}

}  // namespace mastori::vessel
