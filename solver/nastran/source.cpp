#include "mastori/solver/nastran/source.hpp"

#include <algorithm>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"

namespace mastori::solver::nastran {
namespace {

namespace fs = std::filesystem;

bool opens_with(std::string_view text, std::string_view word) {
  return upper_case(trim(text).substr(0, word.size())) == word;
}

/// The name after INCLUDE, which may go on over the next lines; `at` is left on the last of them.
std::string included_name(const std::vector<std::string_view>& lines, size_t& at, const Place& place) {
  std::string_view rest = trim(trim(lines[at]).substr(std::string_view("INCLUDE").size()));
  if (!rest.starts_with('\'') && !rest.starts_with('"')) return std::string(trim(rest.substr(0, rest.find('$'))));
  const char quote = rest.front();
  std::string name;
  for (rest.remove_prefix(1); rest.find(quote) == std::string_view::npos; rest = trim(lines[at])) {
    name += rest;
    if (++at == lines.size()) throw InputError(place, "the name after INCLUDE has no closing quote", "Add it");
  }
  return name.append(rest.substr(0, rest.find(quote)));
}

}  // namespace

Source::Source(const fs::path& file) { read(file, {}); }

std::string_view Source::without_tabs(const Line& line) {
  const std::string_view used = line.text.substr(0, line.text.find_last_not_of(" \t") + 1);
  if (used.find('\t') == std::string_view::npos || used.find(',') != std::string_view::npos) return used;
  std::string& spaced = kept_.emplace_back();
  for (const char letter : used)
    spaced.append(letter == '\t' ? 8 - spaced.size() % 8 : 1, letter == '\t' ? ' ' : letter);
  return spaced;
}

void Source::read(const fs::path& file, const Place& named_at) {  // NOLINT(misc-no-recursion): as deep as the includes
  const std::string& name = kept_.emplace_back(file.string());
  if (open_.size() > limits::include_depth) limits::refuse(named_at, "levels", limits::include_depth);
  if (files_read_++ > limits::includes) limits::refuse(named_at, "files", limits::includes);
  const std::vector<std::string_view> lines = split(kept_.emplace_back(read_text(file, named_at)), '\n');
  bytes_read_ += kept_.back().size();
  if (bytes_read_ > limits::deck_bytes) limits::refuse(named_at, "bytes", limits::deck_bytes);
  std::error_code ignored;  // reading the file says what is wrong with its name
  const auto is_this = [&](const fs::path& other) { return fs::equivalent(other, file, ignored); };
  if (std::ranges::any_of(open_, is_this))
    throw InputError(named_at, message("\"{}\" includes itself", name), "Remove this INCLUDE");
  open_.push_back(file);
  for (size_t at = 0; at < lines.size() && !ended_; ++at) {
    Line line{lines[at].substr(0, lines[at].find('$')), &name, static_cast<int>(at) + 1};
    if (opens_with(line.text, "INCLUDE")) {
      std::string included = included_name(lines, at, line.place());
      std::ranges::replace(included, '\\', '/');
      const fs::path beside_main = open_.front().parent_path() / included;
      const fs::path beside_this = file.parent_path() / included;
      read(!fs::exists(beside_this, ignored) && fs::exists(beside_main, ignored) ? beside_main : beside_this,
           line.place());
    } else if (!trim(line.text).empty()) {
      ended_ = opens_with(line.text, "ENDDATA");
      line.text = without_tabs(line);
      lines_.push_back(line);
    }
  }
  open_.pop_back();
}

}  // namespace mastori::solver::nastran
