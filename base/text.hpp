#pragma once

#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "mastori/base/error.hpp"

namespace mastori {

/// A whole file, unless it has more bytes than the limit.
std::string read_bytes(const std::filesystem::path& file, const Place& named_at, size_t limit);

/// The bytes of a file as `read_text` gives them.
std::string decoded(const std::string& bytes, const std::filesystem::path& file);

/// A text file as UTF-8 with "\n" line ends. It may be saved as UTF-8, UTF-16, or Windows-1254 (Turkish) or 1252.
/// `named_at` is where the file's name was given, if that was in another file.
std::string read_text(const std::filesystem::path& file, const Place& named_at = {});

/// Writes a whole file, or throws.
void write_text(const std::filesystem::path& file, std::string_view text);

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);
/// In lower case, and with the Turkish letters as their nearest in ASCII.
std::string folded(std::string_view text);
/// With a typesetter's dashes and spaces as a typewriter's.
std::string with_plain_signs(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// A finite number with a decimal point, whatever the locale. Nothing if any of the text is left over.
std::optional<double> parse_number(std::string_view text);

/// The known word that was probably meant, if one is near enough.
std::optional<std::string_view> near_miss(std::string_view word, std::span<const std::string_view> known);

/// `Did you mean "x"? ` for a near miss, then the list of known words: the remedy for an unknown one.
Message suggestion(std::string_view word, std::span<const std::string_view> known);

}  // namespace mastori
