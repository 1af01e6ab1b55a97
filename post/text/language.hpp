#pragma once

#include <string>
#include <string_view>

#include "mastori/base/message.hpp"

namespace mastori::post {

enum class Language : unsigned char { english, turkish };

/// What the language's catalogue lacks stays English.
std::string worded(const Message& message, Language language);

/// One key's entry in the catalogue. The key may start with a context, as in "member|deck".
std::string_view translation(std::string_view key, Language language);

/// False if the language's catalogue cannot be found or read, so that all will be in English.
bool has_catalogue(Language language);

}  // namespace mastori::post
