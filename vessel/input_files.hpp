#pragma once

#include "mastori/vessel/vessel.hpp"

namespace mastori::vessel {

InputFile input_file(const std::filesystem::path& file, const std::string& bytes);
/// Of a file that an entry names.
InputFile input_file(const std::filesystem::path& file);

/// One for all her files: the SHA-256 of their digests, each with a line's end after it.
std::string digest_of(const Vessel& vessel);

}  // namespace mastori::vessel
