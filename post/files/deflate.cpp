#include "mastori/post/files/deflate.hpp"

#include <memory>

#include <libdeflate.h>

namespace mastori::post {

size_t deflate(std::span<const unsigned char> bytes, std::span<unsigned char> room) {
  constexpr int quickest = 1;
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(quickest), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  return libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(), room.data(), room.size());
}

}  // namespace mastori::post
