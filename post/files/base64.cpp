#include "mastori/post/files/base64.hpp"

#include <nettle/base64.h>

namespace mastori::post {

std::string base64(std::span<const unsigned char> bytes) {
  std::string text(BASE64_ENCODE_RAW_LENGTH(bytes.size()), '=');
  base64_encode_raw(text.data(), bytes.size(), bytes.data());
  return text;
}

}  // namespace mastori::post
