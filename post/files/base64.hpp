#pragma once

#include <span>
#include <string>

namespace mastori::post {

std::string base64(std::span<const unsigned char> bytes);

}  // namespace mastori::post
