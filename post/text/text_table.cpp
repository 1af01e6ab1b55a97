#include "mastori/post/text/text_table.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/text.hpp"

namespace mastori::post {
namespace {

constexpr size_t line_width = 100;

/// In letters, not bytes, and without colour codes.
size_t width_of(std::string_view text) {
  size_t width = 0;
  bool in_code = false;
  for (const unsigned char byte : text) {
    in_code |= byte == '\x1b';
    if (!in_code && (byte & 0xC0U) != 0x80U) ++width;
    in_code &= byte != 'm';
  }
  return width;
}

}  // namespace

std::string Style::worded(const Message& text) const { return post::worded(text, language); }

Row Style::words(std::initializer_list<std::string_view> english) const {
  Row row;
  for (const std::string_view word : english) row.emplace_back(translation(word, language));
  return row;
}

std::string Style::term(std::string_view list, std::string_view name) const {
  return post::worded(Message::term(list, name), language);
}

std::string Style::dressed(std::string_view code, std::string_view text) const {
  return colour ? fmt::format("\x1b[{}m{}\x1b[0m", code, text) : std::string(text);
}

std::string table(std::string_view alignment, const std::vector<Row>& rows) {
  std::vector<size_t> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
  }
  std::string text;
  for (const Row& row : rows) {
    std::string line;
    for (size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - width_of(row[i]), ' ');
      line += alignment[std::min(i, alignment.size() - 1)] == '<' ? row[i] + padding : padding + row[i];
      line += "  ";
    }
    text += line.erase(line.find_last_not_of(' ') + 1) + '\n';
  }
  return text;
}

std::string paragraph(std::string_view text) {
  std::string lines;
  size_t used = 0;
  for (const std::string_view word : split(text, ' ')) {
    const bool fits = used + 1 + width_of(word) <= line_width;
    if (used > 0) lines += fits ? ' ' : '\n';
    used = (used > 0 && fits ? used + 1 : 0) + width_of(word);
    lines += word;
  }
  return lines + '\n';
}

std::string paragraphs(const std::vector<std::string>& sentences) {
  std::string text;
  for (const std::string& sentence : sentences) text += paragraph(sentence);
  return text;
}

std::string fixed(double value, int decimals) {
  const std::string text = fmt::format("{:.{}f}", value, decimals);
  return text.starts_with('-') && text.find_first_of("123456789") == std::string::npos ? text.substr(1) : text;
}

}  // namespace mastori::post
