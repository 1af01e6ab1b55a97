#pragma once

#include <string>
#include <string_view>

namespace mastori::post {

enum class Language : unsigned char { english, turkish };

/// From the catalogue, post/resources/messages.toml, whose keys are the English. A key may start with a context, as in
/// "member|deck", to tell two meanings apart. What the catalogue lacks stays English.
std::string_view translation(std::string_view key, Language language);

/// For English that a lower layer has put together already, such as a warning. It is matched against the keys that have
/// "{}" in them. A file and line before it, and names in quotes, stay as they are.
std::string translated_message(std::string_view english, Language language);

}  // namespace mastori::post
