#include "mastori/post/report/html.hpp"

#include <map>

#include <fmt/format.h>

#include "mastori/base/text.hpp"

namespace mastori::post::report {

std::string escaped(std::string_view text) {
  static const std::map<std::string_view, std::string_view> markup{{"&", "&amp;"},
                                                                   {"<", "&lt;"},
                                                                   {">", "&gt;"},
                                                                   {"\"", "&quot;"},
                                                                   {"'", "&#39;"},
                                                                   {"\x1b[1m", "<span class=\"strong\">"},
                                                                   {"\x1b[1;31m", "<span class=\"bad\">"},
                                                                   {"\x1b[1;32m", "<span class=\"good\">"},
                                                                   {"\x1b[0m", "</span>"}};
  std::string safe;
  while (!text.empty()) {
    const size_t length = text.front() == '\x1b' ? text.find('m') + 1 : 1;
    if (const auto found = markup.find(text.substr(0, length)); found != markup.end()) {
      safe += found->second;
      text.remove_prefix(length);
    } else {
      safe += static_cast<unsigned char>(text.front()) < ' ' ? ' ' : text.front();
      text.remove_prefix(1);
    }
  }
  return safe;
}

std::string as_typed(std::string_view text) {
  std::string lines;
  for (const std::string_view line : split(text, '\n')) {
    for (const std::string_view cell : split(line, '\t')) lines += escaped(cell) + '\t';
    lines.back() = '\n';
  }
  lines.pop_back();
  return "<pre>\n" + lines + "</pre>";  // a page drops the first line's end in a <pre>
}

std::string html_table(const Table& table, std::string_view classes, const std::vector<std::string>& attributes) {
  const auto cells = [&](std::string_view tag, const Row& row) {
    std::string html;
    for (size_t i = 0; i < table.rows.front().size(); ++i) {
      const bool is_a_number = table.alignment[std::min(i, table.alignment.size() - 1)] == '>';
      html += fmt::format("<{0}{1}>{2}</{0}>", tag, is_a_number ? " class=\"number\"" : "",
                          i < row.size() ? escaped(row[i]) : "");
    }
    return html;
  };
  std::string body;
  for (size_t i = 1; i < table.rows.size(); ++i)
    body +=
        fmt::format("<tr{}>{}</tr>\n", attributes.empty() ? "" : ' ' + attributes[i - 1], cells("td", table.rows[i]));
  return fmt::format("<div class=\"table {}\"><table><thead><tr>{}</tr></thead><tbody>\n{}</tbody></table></div>\n",
                     classes, cells("th", table.rows.front()), body);
}

std::string each_in(std::string_view tag, const std::vector<std::string>& texts) {
  std::string html;
  for (const std::string& text : texts) html += fmt::format("<{0}>{1}</{0}>\n", tag, escaped(text));
  return html;
}

}  // namespace mastori::post::report
