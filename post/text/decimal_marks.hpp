#pragma once

#include "mastori/post/text/language.hpp"
#include "mastori/vessel/vessel.hpp"

namespace mastori::post {

/// Gives finished text the decimal mark of its language. The terminal does without it, as what it prints is typed back
/// into files.
class DecimalMarks {
 public:
  /// Her names, and those of her files, stay as they were typed.
  DecimalMarks(const vessel::Vessel& vessel, Language language);

  /// Where commas come in, a comma between two numbers becomes a semicolon.
  std::string in_text(std::string_view text) const;
  /// Only between the tags, and not within <pre>, <code>, <style> or <script>.
  std::string in_markup(std::string_view html) const;

 private:
  bool takes_commas_;
  std::vector<std::string> kept_;
};

}  // namespace mastori::post
