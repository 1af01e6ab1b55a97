#include "mastori/post/files/deflate.hpp"

#include <memory>

#include <libdeflate.h>

namespace mastori::post {

namespace {

size_t deflate_at(int level, std::span<const unsigned char> bytes, std::span<unsigned char> room) {
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(level), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  return libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(), room.data(), room.size());
}

}  // namespace

size_t deflate(std::span<const unsigned char> bytes, std::span<unsigned char> room) {
  constexpr int stored = 0;
  constexpr int quickest = 1;
  // The digits of a result are nearly random, and take longest of all to pack. A sample shows whether it pays.
  constexpr size_t sample = 8192;
  const bool pays =
      bytes.size() < 8 * sample || deflate_at(quickest, bytes.subspan(bytes.size() / 2, sample), room) < sample * 4 / 5;
  return deflate_at(pays ? quickest : stored, bytes, room);
}

}  // namespace mastori::post
