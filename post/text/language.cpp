#include "mastori/post/text/language.hpp"

#include <clocale>
#include <cstdlib>
#include <filesystem>
#include <mutex>

#include <libintl.h>

namespace mastori::post {
namespace {

namespace fs = std::filesystem;

constexpr const char* domain = "mastori";

/// Found from the program's own folder, so that a build or an installation may be moved.
fs::path catalogue_folder() {
  std::error_code ignored;
  fs::path folder = fs::read_symlink("/proc/self/exe", ignored);
  for (int up = 0; up < 3; ++up) {  // from libexec/mastori/mastori-full to the prefix
    folder = folder.parent_path();
    if (fs::is_directory(folder / MASTORI_LOCALE_FOLDER, ignored)) return folder / MASTORI_LOCALE_FOLDER;
  }
  return fs::path(MASTORI_BUILD_FOLDER) / MASTORI_LOCALE_FOLDER;  // for a caller that links this build's libraries
}

/// While one lives, gettext answers this thread in the given language, whatever the user's locale. gettext takes the
/// language from LANGUAGE, which needs no locale of that name, but it ignores that variable in the locale "C".
class InLanguage {
 public:
  explicit InLanguage(const char* code) : turn_(mutex()), users_locale_(uselocale(own_locale())) {
    if (const char* value = std::getenv("LANGUAGE"); value != nullptr) users_language_ = value;
    setenv("LANGUAGE", code, 1);
  }
  InLanguage(const InLanguage&) = delete;
  InLanguage& operator=(const InLanguage&) = delete;
  ~InLanguage() {
    // Empty means the same as unset. Removing it would shift the environment under another thread's getenv.
    setenv("LANGUAGE", users_language_.c_str(), 1);
    uselocale(users_locale_);
  }

 private:
  static std::mutex& mutex() {
    static std::mutex one;
    return one;
  }

  static locale_t own_locale() {
    static auto* const locale = [] {
      bindtextdomain(domain, catalogue_folder().c_str());
      bind_textdomain_codeset(domain, "UTF-8");
      return newlocale(LC_MESSAGES_MASK, "C.UTF-8", nullptr);
    }();
    return locale;
  }

  std::scoped_lock<std::mutex> turn_;
  locale_t users_locale_;
  std::string users_language_;
};

/// Empty if the catalogue lacks it, for which gettext hands back the very pointer that it was given.
std::string_view in_turkish(const Message::Key& key) {
  const std::string id = key.context.empty() ? key.english : key.context + '\4' + key.english;
  const InLanguage turkish("tr");
  const char* found =
      key.plural.empty() ? dgettext(domain, id.c_str()) : dngettext(domain, id.c_str(), id.c_str(), key.count);
  return found == id.c_str() ? std::string_view() : found;
}

}  // namespace

std::string worded(const Message& message, Language language) {
  return language == Language::turkish ? message.worded(in_turkish) : message.english();
}

std::string_view translation(std::string_view key, Language language) {
  const size_t bar = key.find('|');
  const std::string_view english = key.substr(bar + 1);
  if (language == Language::english || english.empty()) return english;
  const std::string_view context = bar == std::string_view::npos ? "" : key.substr(0, bar);
  const std::string_view found = in_turkish({std::string(english), std::string(context)});
  return found.empty() ? english : found;
}

// The empty key's entry is the catalogue's heading.
bool has_catalogue(Language language) { return language == Language::english || !in_turkish({}).empty(); }

}  // namespace mastori::post
