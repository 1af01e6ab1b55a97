// Offsets as people bring them.

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offset_layouts.hpp"
#include "mastori/vessel/vessel.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/hull_forms.hpp"
#include "support/workbook.hpp"

using namespace mastori;
using namespace mastori::vessel;

namespace {

Hull hull_from(const test::HullForm& form, Notices& warnings) {
  const test::Scratch folder;
  folder.write(form.file, form.bytes);
  const std::string ship = "[particulars]\nlength = 20\nbreadth = 6\ndepth = 3\ndraught = 2\nspeed = 9\n";
  return read_vessel(
             folder.write("Çağrı.toml", fmt::format("{}[hull]\noffsets = \"{}\"\n{}", ship, form.file, form.keys)),
             warnings)
      .hull;
}

std::string refusal_of(const std::string& bytes, const std::string& file = "a.csv", const std::string& keys = "") {
  Notices warnings;
  return refusal([&] { hull_from({"", file, bytes, keys}, warnings); });
}

std::string warnings_of(const std::string& bytes) {
  Notices warnings;
  hull_from({"", "a.csv", bytes}, warnings);
  return fmt::format("{}", fmt::join(in_english(warnings), "\n"));
}

}  // namespace

TEST_CASE("one hull is the same in every form") {
  const unsigned seed = GENERATE(range(0U, 5U));
  const test::RuledHull ruled(seed);
  for (const test::HullForm& form : test::hull_forms(seed)) {
    INFO(form.name << ", seed " << seed);
    Notices warnings;
    const Hull hull = hull_from(form, warnings);
    CAPTURE(in_english(warnings));
    CHECK(warnings.empty());
    CHECK_THAT(hull.volume_below(2), WithinRel(2 * 20 * 2 * ruled.half_breadth(10, 1), 1e-3));
    for (const double x : {0.5, 7.3, 19.5}) {
      const Polyline side = hull.section(x).line;
      CHECK_THAT(side.back().z, WithinAbs(3, 1e-3));
      for (const double z : {0.1, 2.2})
        CHECK_THAT(side.at(side.reach_z(z)).y, WithinAbs(ruled.half_breadth(x, z), 3e-3));
    }
  }
}

TEST_CASE("a table that can mean two things names the key that settles it") {
  CHECK_THAT(refusal_of("x,WL-1,WL-2,WL-3\n0,3,3,3\n20,2,2,2\n"), has("a.csv:1") && has("waterline_spacing"));
  CHECK_THAT(refusal_of(",0,1,3\n0,3,3,3\n1,3,3,3\n3,3,3,3\n"), has("transposed"));
  CHECK_THAT(refusal_of("x,0,3\n0,6,6\n20,5,5\n"), has("breadth of 12 m") && has("breadths = \"full\""));
  CHECK_THAT(refusal_of("x,0,3\n0,1,1\n20,0.5,0.5\n"), has("breadths = \"fractions\""));
  CHECK_THAT(refusal_of("x,0,3\n0,3000,3000\n20000,2000,2000\n"), has("unit = \"mm\""));
  CHECK_THAT(refusal_of("x,y (mm),z\n0,1,0\n", "a.csv", "unit = \"ft\""), has("the table is in mm, but unit says ft"));
  CHECK_THAT(refusal_of("x;0;3\n0;2,950;2.950\n20;2;2\n"), has("one decimal mark"));
  CHECK_THAT(warnings_of("station,0,3\n0,3,3\n10,2,2\n"), has("numbers 2 m apart; station_spacing"));
  CHECK_THAT(warnings_of("x,WL0,WL1,WL3\n0,3,3,3\n20,2,2,2\n"), has("waterline_spacing"));
  CHECK_THAT(warnings_of("x,0,3\n0,0.1,0.1\n20,3,3\n"), has("from_the_bow"));
}

TEST_CASE("marks for thousands are read where a number shows them") {
  const auto half_breadth = [](const std::string& table) {
    Notices warnings;
    return hull_from({"", "a.csv", table, "unit = \"mm\""}, warnings).section(0).line.back().y;
  };
  CHECK_THAT(half_breadth("x;0;3.000\n0;2.950,5;2.950,5\n20.000;2.000;2.000\n"), WithinAbs(2.9505, 1e-9));
  CHECK_THAT(half_breadth("x\t0\t3,000\n0\t2,950.5\t2,950.5\n20,000\t2,000\t2,000\n"), WithinAbs(2.9505, 1e-9));
  CHECK_THAT(half_breadth("x;0;3 000\n0;2 950,5;2 950,5\n20 000;2 000;2 000\n"), WithinAbs(2.9505, 1e-9));
  CHECK_THAT(refusal_of("x,0,1.5,3\n0,2.950,2.950.100,3\n20,2,2,2\n"), has("column 3 holds \"2.950.100\""));
}

TEST_CASE("rows that a program holds are read in a layout that it names") {
  Notices warnings;
  const std::vector<TableRow> wide{{{}, {"x", "0", "10"}}, {{}, {"0", "5", "10"}}, {{}, {"50", "5", "10"}}};
  const std::vector<TableRow> points{{{}, {"x", "y", "z"}}, {{}, {"50", "0", "0"}}, {{}, {"50", "10", "10"}}};
  for (const Offsets& offsets : {wide_offsets(wide, LengthUnit::foot, [](double) { return 3; }),
                                 long_offsets(points, LengthUnit::foot, warnings)})
    CHECK(distance(offsets.stations.back().line.back(), {15.24, 3.048, 3.048}) < 1e-9);
}

TEST_CASE("a form that is refused is named") {
  CHECK_THAT(refusal_of("\xD0\xCF\x11\xE0\xA1", "a.xls"), has("old .xls"));
  CHECK_THAT(refusal_of("x", "a.3dm"), has("does not read Rhino files"));
  CHECK_THAT(refusal_of("PK\x03\x04 and no more", "a.xlsx"), has("damaged"));
  CHECK_THAT(refusal_of(test::workbook_of(""), "a.xlsx", "sheet = \"Offset\""), has("Did you mean \"Ofset\""));
  CHECK_THAT(refusal_of("solid\nfacet\nvertex 0 0 0\nvertex 1 0 0\nvertex 1 1 1\n", "a.stl"), has("cut short"));
  CHECK_THAT(refusal_of("solid\nfacet\nvertex 0 1 0\nvertex 9 1 0\nvertex 9 2 0\nendsolid", "a.stl"), has("is flat"));
  CHECK_THAT(refusal_of("a\nb\nc\nd\n20\n1\n0\n3\n0 0\n", "a.mgf"), has("ends within a section"));
  CHECK_THAT(refusal_of("a,b,0,20\nHeights,butt 1,1,1\nWidths,sheer,3,3\n"),
             has("\"butt 1\" lacks its heights or its half-breadths"));
  CHECK_THAT(refusal_of("x,0,1.O,3\n0,3,3,3\n20,2,2,2\n"), has("column 3 holds \"1.O\""));
  CHECK_THAT(refusal_of("x,n/a,1,2,3\n0,3,3,3,3\n20,2,2,2,2\n"), has("column 2 holds \"n/a\""));
}

TEST_CASE("a dropped digit is a warning that names its cell") {
  Notices warnings;
  const test::Scratch folder;
  const auto file = folder.changed_model("trawler22", "", "");
  folder.write("trawler22-offsets.csv",
               test::replaced(read_text(test::model("trawler22-offsets.csv")), "6,3.201,", "6,2.01,"));
  read_vessel(file, warnings);
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0].english(), has("trawler22-offsets.csv:21: column 2 holds \"2.01\""));
  CHECK_THAT(warnings_of("x,0,3\n0,2,2.6\n4,2.2,2.9\n8,2.3,3\n12,0.3,3\n16,2,2.7\n20,1,2\n"),
             has("a.csv:5: column 2 holds \"0.3\""));
}

TEST_CASE("a bulb may close below the deck at the ends") {
  Notices warnings;
  const Hull hull =
      hull_from({"", "a.csv", "x,0,1,2,3\n0,2,2,2,2\n5,3,3,3,3\n10,3,3,3,3\n15,2,2,2,2\n20,0,0.5,0,0.4\n"}, warnings);
  // Each half is a cubic from 0 to 0.5, level at its top and as steep as 1 or 0 at its foot: 1/3 + 1/4 for a side.
  CHECK_THAT(hull.area_below(20, 2), WithinRel(2 * (1 / 3.0 + 1 / 4.0), 1e-3));
}

TEST_CASE("a decimal comma in a vessel file is answered with the number to write") {
  for (const char* value : {"8,5", "\"8,5\""}) {
    const test::Scratch folder;
    Notices warnings;
    CHECK_THAT(refusal([&] {
                 read_vessel(folder.changed_model("barge", "keel = 8", std::string("keel = ") + value), warnings);
               }),
               has("write 8.5"));
  }
}

TEST_CASE("a file past a limit is refused") {
  const auto repeated = [](const std::string& text, size_t count) {
    return fmt::format("{}", fmt::join(std::vector(count, text), ""));
  };
  std::string stations = "x,0,3\n";
  for (int i = 0; i < 2001; ++i) stations += fmt::format("{},3,3\n", i);
  CHECK_THAT(refusal_of(stations), has("more than 2000 stations"));
  CHECK_THAT(refusal_of(test::workbook_of(repeated(std::string(1'000'000, ' '), 65)), "a.xlsx"), has("bytes unpacked"));
  CHECK_THAT(refusal_of("", "a.csv", repeated("a.", 5000) + "a = 1"), has("more than 32 levels"));
  CHECK_THAT(refusal_of("", "a.csv", "a = " + repeated("[", 5000)), has("depth of 256"));
  CHECK_THAT(refusal_of("", "a.csv", "waterlines = [" + repeated("1,", 1001) + "]"), has("more than 1000 items"));
  CHECK_THAT(refusal([] { read_bytes("/dev/zero", {}, 100'000); }), has("more than 100000 bytes"));
}
