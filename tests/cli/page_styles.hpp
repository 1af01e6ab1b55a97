#pragma once

#include <set>
#include <sstream>
#include <string>

namespace mastori::test {

/// The classes of a page's lines and shapes that its style sheet lacks. Those would all be drawn plain black.
inline std::set<std::string> unstyled_classes(const std::string& page) {
  std::set<std::string> classes;
  for (const std::string opening : {"<polyline class=\"", "<polygon class=\""}) {
    for (size_t at = page.find(opening); at != std::string::npos; at = page.find(opening, at + 1)) {
      const size_t from = at + opening.size();
      std::istringstream names(page.substr(from, page.find('"', from) - from));
      for (std::string name; names >> name;) classes.insert(name);
    }
  }
  std::erase_if(classes, [&](const std::string& name) {
    return page.find("svg ." + name + " ") != std::string::npos || page.find("svg ." + name + ",") != std::string::npos;
  });
  return classes;
}

}  // namespace mastori::test
