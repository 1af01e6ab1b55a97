#include "mastori/base/text.hpp"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <fstream>
#include <numeric>

#include <fmt/format.h>
#include <iconv.h>

#include "mastori/base/file_error.hpp"
#include "mastori/base/limits.hpp"

namespace mastori {
namespace {

std::optional<std::string> to_utf8(std::string bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string text(3 * bytes.size(), '\0');
  char* from = bytes.data();
  char* to = text.data();
  size_t unread = bytes.size();
  size_t room = text.size();
  iconv(converter, &from, &unread, &to, &room);
  iconv_close(converter);
  if (unread > 0) return std::nullopt;
  text.resize(text.size() - room);
  return text;
}

std::optional<std::string> decode(const std::string& bytes) {
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) return to_utf8(bytes, "UTF-16");
  if (bytes.starts_with("\xEF\xBB\xBF")) return to_utf8(bytes.substr(3), "UTF-8");
  // Without its mark, UTF-16 shows in the zero beside the first letter.
  if (bytes.size() > 1 && (bytes[0] == 0) != (bytes[1] == 0))
    return to_utf8(bytes, bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE");
  for (const char* encoding : {"UTF-8", "WINDOWS-1254", "WINDOWS-1252"}) {
    if (auto text = to_utf8(bytes, encoding)) return text;
  }
  return std::nullopt;
}

std::string replaced(std::string_view text, std::initializer_list<std::pair<std::string_view, char>> letters) {
  std::string plain;
  while (!text.empty()) {
    const bool is_ascii = static_cast<unsigned char>(text.front()) < 0x80;  // as none of the letters is
    const auto* letter =
        is_ascii ? letters.end()
                 : std::ranges::find_if(letters, [&](const auto& each) { return text.starts_with(each.first); });
    plain += letter == letters.end() ? text.front() : letter->second;
    text.remove_prefix(letter == letters.end() ? 1 : letter->first.size());
  }
  return plain;
}

std::string with_plain_line_ends(const std::string& text) {
  std::string plain;
  plain.reserve(text.size());
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') {
      plain += text[i];
    } else if (text[i + 1] != '\n') {
      plain += '\n';
    }
  }
  return plain;
}

size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    size_t diagonal = row[0]++;
    for (size_t j = 0; j < b.size(); ++j) {
      const size_t replaced = diagonal + (letter == b[j] ? 0 : 1);
      diagonal = row[j + 1];
      row[j + 1] = std::min({replaced, row[j] + 1, diagonal + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string read_bytes(const std::filesystem::path& file, const Place& named_at, size_t limit) {
  const Place place = named_at.file.empty() ? Place{file.string()} : named_at;
  const Message name = named_at.file.empty() ? message("the file") : Message::verbatim('"' + file.string() + '"');
  std::error_code ignored;
  if (std::filesystem::is_directory(file, ignored))
    throw InputError(place, message("{} is a folder", name), "Name a file in it");
  std::ifstream stream(file, std::ios::binary);
  if (!stream) {
    throw InputError(place, message("cannot open {}: {}", name, reason_for({errno, std::generic_category()})),
                     named_at.file.empty() ? message("Check its name and folder")
                                           : message("Check its name; a path is relative to the file that gives it"));
  }
  if (std::filesystem::is_regular_file(file, ignored) && std::filesystem::file_size(file, ignored) > limit)
    limits::refuse({file.string()}, "bytes", limit);
  std::string bytes;
  std::string block(1 << 16, '\0');
  while (stream.read(block.data(), std::ssize(block)).gcount() > 0) {
    bytes.append(block, 0, stream.gcount());
    if (bytes.size() > limit) limits::refuse({file.string()}, "bytes", limit);  // a pipe or a device has no size
  }
  if (stream.bad())
    throw InputError(place, message("cannot open {}: {}", name, reason_for({errno, std::generic_category()})),
                     "Check its name and folder");
  return bytes;
}

std::string decoded(const std::string& bytes, const std::filesystem::path& file) {
  const auto text = decode(bytes);
  if (!text || text->find('\0') != std::string::npos) {
    throw InputError({file.string()}, "this is not a text file", "Save it as plain text in UTF-8");
  }
  return with_plain_line_ends(*text);
}

std::string read_text(const std::filesystem::path& file, const Place& named_at) {
  return decoded(read_bytes(file, named_at, limits::deck_bytes), file);
}

void write_text(const std::filesystem::path& file, std::string_view text) {
  std::ofstream stream(file, std::ios::binary);
  stream << text;
  stream.close();
  if (!stream) throw FileError(errno, message("cannot write {}", file.string()));
}

std::string_view trim(std::string_view text) {
  constexpr std::string_view blanks = " \t\n";
  const size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return lower;
}

std::string upper_case(std::string_view text) {
  std::string upper(text);
  for (char& letter : upper) {
    if (letter >= 'a' && letter <= 'z') letter = static_cast<char>(letter - 'a' + 'A');
  }
  return upper;
}

std::string folded(std::string_view text) {
  return lower_case(replaced(text, {{"ç", 'c'},
                                    {"Ç", 'c'},
                                    {"ğ", 'g'},
                                    {"Ğ", 'g'},
                                    {"ı", 'i'},
                                    {"İ", 'i'},
                                    {"ö", 'o'},
                                    {"Ö", 'o'},
                                    {"ş", 's'},
                                    {"Ş", 's'},
                                    {"ü", 'u'},
                                    {"Ü", 'u'}}));
}

std::string with_plain_signs(std::string_view text) {
  return replaced(text, {{"−", '-'}, {"–", '-'}, {"—", '-'}, {"\u00A0", ' '}});
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::optional<double> parse_number(std::string_view text) {
  text = trim(text);
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
  if (error != std::errc() || end != text.end() || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::optional<std::string_view> near_miss(std::string_view word, std::span<const std::string_view> known) {
  if (known.empty()) return std::nullopt;
  const std::string lower = lower_case(word);
  const auto miss = [&](std::string_view candidate) { return edit_distance(lower, lower_case(candidate)); };
  const std::string_view nearest = *std::ranges::min_element(known, {}, miss);
  return 2 * miss(nearest) <= std::max(word.size(), nearest.size()) ? std::optional(nearest) : std::nullopt;
}

Message suggestion(std::string_view word, std::span<const std::string_view> known) {
  if (known.empty()) return message("None is defined");
  const std::string list = fmt::to_string(fmt::join(known, ", "));
  const auto nearest = near_miss(word, known);
  return nearest ? message("Did you mean \"{}\"? Known here: {}", *nearest, list) : message("Known here: {}", list);
}

}  // namespace mastori
