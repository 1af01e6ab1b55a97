#pragma once

#include <span>

namespace mastori::post {

/// In zlib's format, by libdeflate, which is three times as quick. Returns the size, or 0 if there is no room.
size_t deflate(std::span<const unsigned char> bytes, std::span<unsigned char> room);

}  // namespace mastori::post
