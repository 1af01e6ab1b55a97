#include "mastori/base/message.hpp"

#include "support/catch.hpp"

using namespace mastori;

namespace {

std::string_view backwards(const Message::Key& key) {
  if (key.english == "{} is {:g} m") return "{1:.1f} m is {0}";
  if (key.english == "deck") return key.context == "member" ? "kced" : "DECK";
  return {};
}

}  // namespace

TEST_CASE("a message is worded late, with the messages in it but not the user's text") {
  CHECK(message("{} is {:g} m", "deck", 2.5).english() == "deck is 2.5 m");
  CHECK(message("{} is {:g} m", "deck", 2.0).worded(backwards) == "2.0 m is deck");
  CHECK(message("{} is {:g} m", Message::term("member", "deck"), 2.0).worded(backwards) == "2.0 m is kced");
  CHECK(Message::joined({"deck", Message::verbatim("deck")}, ", ").worded(backwards) == "DECK, deck");
}

TEST_CASE("braces are a format only in a key that has values") {
  CHECK(message("{{{}}} is unknown", "{:g} {").english() == "{{:g} {} is unknown");
  CHECK(Message("Write { x = 1 }").english() == "Write { x = 1 }");
}

TEST_CASE("a count chooses the English form") {
  CHECK(plural_message("{} card", "{} cards", 1, 1).english() == "1 card");
  CHECK(plural_message("{} card", "{} cards", 0, 0).english() == "0 cards");
}

TEST_CASE("an error keeps its values beside its English") {
  const InputError error({"boat", 3}, message("{} is {:g} m", "keel", 2.0), "deck");
  CHECK(std::string(error.what()) == "boat:3: keel is 2 m. deck.");
  CHECK(error.problem() == "keel is 2 m");
  CHECK(error.fault().place.line == 3);
  CHECK(error.advice().worded(backwards) == "DECK");
  CHECK(InputError({}, std::string("{"), std::string("deck")).advice().worded(backwards) == "deck");
}

TEST_CASE("a warning that reads the same is given once") {
  Notices warnings;
  warn(warnings, {"a"}, message("{:.1f} m", 1.01));
  warn(warnings, {"a"}, message("{:.1f} m", 1.02));
  warn(warnings, {"a", 2}, message("{:.1f} m", 1.02));
  CHECK(in_english(warnings) == Warnings{"a: 1.0 m", "a:2: 1.0 m"});
}
