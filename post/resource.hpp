#pragma once

#include <map>
#include <string_view>

namespace mastori::post {

/// By file name: what is in post/resources, the starter vessel, and three.js. The build puts them inside the program.
std::map<std::string_view, std::string_view> embedded_files();

inline std::string_view resource(std::string_view name) { return embedded_files().at(name); }

}  // namespace mastori::post
