#include <clocale>
#include <cstdlib>

#include "mastori/base/file_error.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/cli/console.hpp"
#include "support/catch.hpp"

using namespace mastori;
using post::Language;

TEST_CASE("one process words a message in both languages, on any thread") {
  const Message text = message("{} = {:g} is not a whole number", Message::term("member", "deck"), 2.5);
  std::vector<std::string> said(200);
  parallel_for(200, [&](int i) { said[i] = post::worded(text, i % 2 == 0 ? Language::english : Language::turkish); });
  for (size_t i = 0; i < said.size(); ++i)
    CHECK(said[i] == (i % 2 == 0 ? "deck = 2.5 is not a whole number" : "güverte = 2.5 bir tam sayı değil"));
}

TEST_CASE("a context tells two meanings apart, and what the catalogue lacks stays English") {
  const post::Style turkish{.language = Language::turkish};
  CHECK(turkish.term("item", "shell") == "kabuk");
  CHECK(turkish.term("member", "shell") == "shell");
  CHECK(turkish.say("warning: {}", message("the file")) == "uyarı: dosya");
  CHECK(turkish.words({""}) == post::Row{""});
  CHECK(turkish.worded(plural_message("{} oar", "{} oars", 2, 2)) == "2 oars");
}

TEST_CASE("a plural has its Turkish") {
  const Message slivers = plural_message("the mesh has {} sliver, where stresses are less sure: {}",
                                         "the mesh has {} slivers, where stresses are less sure: {}", 3, 3, "x = 1");
  CHECK_THAT(post::worded(slivers, Language::turkish), has("3") && has("x = 1") && !has("sliver"));
}

TEST_CASE("wording leaves the caller's locale and language as they were") {
  setenv("LANGUAGE", "de", 1);
  CHECK(post::worded("the file", Language::turkish) == "dosya");
  CHECK(std::string(std::getenv("LANGUAGE")) == "de");
  CHECK(uselocale(nullptr) == LC_GLOBAL_LOCALE);
}

TEST_CASE("a file that cannot be written is told of in either language") {
  const FileError full(ENOSPC, message("cannot write {}", "the file"));
  CHECK(std::string(full.what()) == "cannot write the file: No space left on device");
  CHECK_THAT(post::worded(cli::reason_of(std::make_exception_ptr(full)), Language::turkish),
             has("the file yazılamıyor: ") && !has("space"));
}
