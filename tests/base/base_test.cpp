#include "mastori/base/curve.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/base/text.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;

TEST_CASE("text is read in the encodings and line ends that people save") {
  const test::Scratch folder;
  CHECK(read_text(folder.write("a", "\xEF\xBB\xBFğ\r\nb\rc")) == "ğ\nb\nc");
  CHECK(read_text(folder.write("b", std::string("\xFF\xFE\x1F\x01\r\0\n\0", 8))) == "ğ\n");
  CHECK(read_text(folder.write("c", "\xF0\xFE")) == "ğş");
  CHECK_THAT(refusal([&] { read_text(folder.write("d", std::string("PK\3\4\0\0", 6))); }), has("not a text file"));
  CHECK_THAT(refusal([&] { read_text(folder / "none"); }), has("none: cannot open"));
}

TEST_CASE("a number is all of its text and finite") {
  CHECK(parse_number(" +1.5e2 ") == 150);
  for (const char* text : {"", "1,5", "1.5 m", "nan", "inf", "1e999", "+-1"}) CHECK_FALSE(parse_number(text));
}

TEST_CASE("only a near miss is suggested") {
  constexpr std::array<std::string_view, 2> known{"draught", "depth"};
  CHECK_THAT(suggestion("draft", known).english(), has("Did you mean \"draught\"?"));
  CHECK(suggestion("colour", known).english() == "Known here: draught, depth");
}

TEST_CASE("the shape-preserving curve follows Fritsch and Butland") {
  // By hand: the slopes are 0 at x = 0, 2 * 1 * 3/(1 + 3) = 1.5 at x = 1, and 0 where the data level off.
  const Curve curve = Curve::shape_preserving({0, 1, 2, 3}, {0, 1, 4, 4});
  CHECK_THAT(curve(0.5), WithinAbs(0.5 - 1.5 / 8, 1e-12));
  CHECK_THAT(curve(1.5), WithinAbs(2.5 + 1.5 / 8, 1e-12));
  CHECK(curve(2.5) == 4);
  CHECK(curve(9) == 4);
}

TEST_CASE("a parallel loop passes on its first exception") {
  const auto fail_from_seven = [](int index) {
    if (index >= 7) throw InputError({}, std::to_string(index), "x");
  };
  CHECK(refusal([&] { parallel_for(100, fail_from_seven); }) == "7. x.");
}
