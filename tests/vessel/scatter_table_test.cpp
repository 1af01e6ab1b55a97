#include "mastori/vessel/scatter_table.hpp"

#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;

TEST_CASE("a scatter table is the same in columns and as a grid, however it is saved") {
  const test::Scratch folder;
  for (const char* text : {"Hs,Tz,share\n0.5,4.5,0.6\n1.5,4.5,0.1\n1.5,5.5,0.3\n",
                           "adet;Tz (s);Hs (m)\r\n600;4,5;0,5\r\n100;4,5;1,5\r\n300;5,5;1,5\r\n",
                           "Hs/Tz,4.5,5.5\n0.5,60,\n1.5,10,30\n", ",4.5,5.5\n0.5,60,0\n1.5,10,30\n"}) {
    INFO(text);
    Notices warnings;
    const std::vector<vessel::SeaState> states =
        vessel::read_scatter_table(folder.write("seas.csv", text), {}, warnings);
    CHECK(warnings.empty());
    REQUIRE(states.size() == 3);
    CHECK(states[0].share == Approx(0.6));
    CHECK(std::tuple(states[2].height, states[2].period) == std::tuple(1.5, 5.5));
  }
}

TEST_CASE("a scatter table that would be misread is refused at its line") {
  const test::Scratch folder;
  Notices warnings;
  for (const auto& [text, said] : std::vector<std::pair<const char*, const char*>>{
           {"Hs,Tp,share\n1,6,1\n", "seas.csv:1: \"Tp\" is not the zero-crossing period"},
           {"Hs (ft),Tz,share\n3,6,1\n", "is in ft"},
           {"Hs,Tz\n1,6\n", "just one column of share"},
           {"1,5,0.5\n2,6,0.5\n", "has no heading"},
           {"Hs,Tz,share\n1,6,0.5\n2,6,-0.5\n", "seas.csv:3: column 3"},
           {"Hs,Tz,share\n1,6,0.5\n1,6,0.5\n", "comes twice"},
           {"Hs,Tz,share\n5,1.5,0.5\n6,2.5,0.5\n", "swapped"},
           {"Hs,Tz,share\n1,6,0\n", "no sea state has a share"},
           {"Hs,4.5,5.5\n0.5,60,0\nsum,60,0\n", "seas.csv:3: column 1"}})
    CHECK_THAT(refusal([&, own = text] { vessel::read_scatter_table(folder.write("seas.csv", own), {}, warnings); }),
               has(said));

  vessel::read_scatter_table(folder.write("seas.csv", "Hs,Tz,share\n1,6,0.5\n2,6,0.3\n"), {}, warnings);
  CHECK_THAT(in_english(warnings).at(0), has("sum to 0.8"));
}
