// Tables that look like another hull than they hold. Most are of a prism whose half-breadth is 2 + 0.4 z.

#include <fmt/ranges.h>

#include "mastori/vessel/hull.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/workbook.hpp"

using namespace mastori;
using namespace mastori::vessel;

namespace {

constexpr double prism = 10 * 2 * 2.2;  // m³ under 1 m

struct Table {
  Notices warnings;
  double volume = 0;

  explicit Table(const std::string& bytes, const OffsetsReading& reading = {}, const std::string& file = "a.txt") {
    const test::Scratch folder;
    volume = Hull(read_offsets(folder.write(file, bytes), reading, {}, warnings), Curve::linear({0}, {2}), 0, 1)
                 .volume_below(1);
  }

  std::string said() const { return fmt::format("{}", fmt::join(in_english(warnings), "\n")); }
};

std::string ghs_shape(const std::string& name, double from, double to, const std::string& points) {
  const auto count = std::ranges::count(points, '\n');
  return fmt::format("*\n{0}\n2\n{1},{3}\n{4}{2},{3}\n{4}0,0,0\n**\n{0}.C\n0\n1\n0,0,0\n{0}\n", name, -to, -from, count,
                     points);
}

}  // namespace

TEST_CASE("a table is read as its writer meant it") {
  const auto [bytes, words] = GENERATE(table<std::string, std::string>(
      {{"x,0.5,1,2\n0,2.2,2.4,2.8\n10,2.2,2.4,2.8\n", "carried straight on down"},
       {"Full breadths\nx,0,2\n0,4,5.6\n10,4,5.6\n", "halved"},
       {"Offsets in millimetres\nx,0,2000\n0,2000,2800\n10000,2000,2800\n", ""},
       {"Half-breadths (mm)\nx;0;2.000\n0;2.000;2.800\n10.000;2.000;2.800\n", "part thousands"},
       {"Half-breadths (mm)\nx,0,2\n0,2000,2800\n10,2000,2800\n", "taken to be in m"},
       {"WL 2.0,WL 0.5,WL 0,x\n2.8,2.2,2,0\n2.8,2.2,2,10\n", ""},
       {"No,Distance (m),0,2\n1,0,2,2.8\n2,10,2,2.8\n", ""},
       {"WL,1,2\nHeight (mm),0,2000\n1,2,2.8\n11,2,2.8\n", "stations' numbers"},
       {"x,0,2\n0-10,2,2.8\n", ""},
       {"x,y,z\n0,-2.8,2\n0,-2,0\n0,2,0\n0,2.8,2\n10,-2.8,2\n10,-2,0\n10,2,0\n10,2.8,2\n", ""},
       {"stn_no,stn_x,wl_z,half_breadth_y\n1,0,0,2\n1,0,2,2.8\n2,10,0,2\n2,10,2,2.8\n", ""},
       {"0 2 0\n0 2.8 2\n10 2 0\n10 2.8 2\n", "no heading"},
       {"Section 0\n0 0 0\n0 2 0 KNUCKLE\n0 2.8 2\nSection 10\n10 0 0\n10 2 0 KNUCKLE\n10 2.8 2\n", "no heading"},
       {"x,Keel height,Chine half-breadth,Chine height,Deck y,Deck z\n0,0,2,0,2.8,2\n10,0,2,0,2.8,2\n", ""},
       {"x,,0,5,10\nheights,deck,2,2,2\n,rail,x,1,1\n,chine,0,0,0\nhalf-breadths,deck,2.8,2.8,2.8\n,rail,x,2.4,2.4\n,"
        "chine,2,2,2\n",
        ""},
       {"2\n2\n1\n0\n0\n0\n0\n10\n5.6\n1\n0.5 1\n0 2.2 2.4 2 2.8\n10 2.2 2.4 2 2.8\n", "carried straight on down"}}));
  INFO(bytes);
  const Table read(bytes);
  CHECK_THAT(read.volume, WithinRel(prism, 1e-4));
  CHECK((words.empty() ? read.said().empty() : read.said().find(words) != std::string::npos));
}

TEST_CASE("blanks stay in their columns, and a table may hold nothing but breadths") {
  CHECK(Table("x   0   1   2\n0           2.8\n5   2   2.4 2.8\n10  2   2.4 2.8\n").volume ==
        Table("x,0,1,2\n0,,,2.8\n5,2,2.4,2.8\n10,2,2.4,2.8\n").volume);
  CHECK_THAT(Table("2 2.8\n2 2.8\n2 2.8\n", {.station_spacing = 5, .waterlines = {0, 2}}).volume,
             WithinRel(prism, 1e-9));
}

TEST_CASE("numbers that may be in another unit, or have lost a digit, draw a warning") {
  CHECK_THAT(Table("x,0,1,2,3,4\n0,2,2,2,2,2\n30,2,2,2,2,2\n").said(), has("waterline_spacing"));
  CHECK_THAT(Table("frame,0,2\n0,2,2\n30,2,2\n").said(), has("station_spacing"));
  CHECK_THAT(Table("x,0,2\n0,2,2.8\n5,0.2,2.8\n10,2,2.8\n").said(), has("\"0.2\""));
  CHECK_THAT(Table("x,y,z\n0,0,0\n0,2.55,0.6\n0,3,2\n9,0,0\n9,2.55,0.6\n9,3,2\n").said(), has("name a knuckle"));
  const Table inches(
      "station,,0,120\nheights,sheer,4-0-0,4-0-0\n,chine,0-0-0,0-0-0\nhalf-breadths,sheer,2-0-0,2-0-0\n,chine,2-0-0,2-"
      "0-0\n");
  CHECK_THAT(inches.volume, WithinRel(10 * 4 * square(0.3048), 1e-9));
  CHECK_THAT(inches.said(), has("station (in)"));
}

TEST_CASE("a workbook's merged cells, formulas and dates are what they show") {
  const auto book = [](const std::string& top, const std::string& bottom) {
    return test::workbook_of(R"(<row><c t="inlineStr"><is><t>x</t></is></c><c><v>0</v></c>)" + top +
                                 "</row><row><c><v>0</v></c>" + bottom +
                                 "<c><v>2.8</v></c></row><row><c><v>10</v></c><c><f>$B$2</f><v>0</v></c><c/></row>",
                             "", R"(<mergeCells><mergeCell ref="C2:C3"/></mergeCells>)");
  };
  const std::string two = "<c><v>2</v></c>";
  CHECK_THAT(Table(book(two, "<c><f>(C2-0.8)*1</f><v>0</v></c>"), {}, "a.xlsx").volume, WithinRel(prism, 1e-9));
  CHECK_THAT(refusal([&] { const Table read(book(two, "<c><f>SUM(C2:C3)</f><v>0</v></c>"), {}, "a.xlsx"); }),
             has("\"=SUM(C2:C3)\""));
  CHECK_THAT(refusal([&] { const Table read(book(two, "<c><f>B3</f></c>"), {}, "a.xlsx"); }), has("\"=B3\""));
  CHECK_THAT(refusal([&] { const Table read(book(R"(<c r="C1" s="1"><v>46144</v></c>)", two), {}, "a.xlsx"); }),
             has("C1 holds a date"));
}

TEST_CASE("a GHS hull is its part's components, whatever comes first") {
  const std::string box = "0,0\n5,0\n5,10\n0,10\n";
  const std::string both_sides = "0,0\n5,0\n5,10\n-5,10\n-5,0\n0,0\n";
  const std::string tank = ghs_shape("T", 0, 3, "0,1\n1,1\n1,2\n0,2\n") + "***\nFUEL\nOIL\n4\n0.85\n0,0,0\n1\nT.C\n";
  const auto hull = [](const std::string& components) {
    return "***\nBODY\nSEA\n1\n1.025\n0,0,0\n" + components + "****\n";
  };
  const Table two(
      "A\n" + tank + ghs_shape("A", 0, 20, box) + ghs_shape("B", 20, 50, both_sides) + hull("2\nA.C\nB.C\n"), {},
      "a.gf");
  CHECK_THAT(two.volume, WithinRel(50 * 10 * square(0.3048), 1e-3));
  CHECK_THAT(refusal([&] {
               const Table read("A\n" + ghs_shape("A", 0, 20, "4,0\n5,0\n5,9\n4,9\n4,0\n") + hull("1\nA.C\n"), {},
                                "a.gf");
             }),
             has("twin"));
}
