// The slips of a hurried designer, each of which would otherwise flatter her in silence.

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "program.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using test::Run;

namespace {

std::string starter_with(const test::Scratch& folder, const std::string& tables) {
  return folder.changed_model("starter", "[lightship]", tables + "\n[lightship]");
}

std::string tank_at(const std::string& z) { return "[[tank]]\nname = \"day\"\nx = [4, 6]\ndensity = 1\nz = " + z; }

Run coarse_check(const test::Scratch& folder, const std::string& file) {
  return Run({"check", file, "--mesh-size", "0.5", "-o", folder / "out"});
}

}  // namespace

TEST_CASE("a tank on deck is refused, and one that reaches well above the deck is warned of") {
  const test::Scratch folder;
  const Run on_deck({"stability", starter_with(folder, tank_at("[2.3, 3.5]"))});
  CHECK(on_deck.code == 2);
  CHECK_THAT(on_deck.err, has("\"day\" stands on deck") && has("Give it as a weight"));
  CHECK_THAT(Run({"stability", starter_with(folder, tank_at("[1.8, 3.5]"))}).err, has("\"day\" ends at the deck"));
  CHECK_THAT(Run({"stability", starter_with(folder, tank_at("[0, 9]"))}).err,
             !has("at the deck") && has("no condition fills \"day\""));
}

TEST_CASE("a shallow tank that reaches up under the sheer is not taken for one on deck") {
  const test::Scratch folder;
  folder.write("box.csv",
               "x,y,z\n0,0,0\n0,2.5,0\n0,2.5,2.5\n14,0,0\n14,2.5,0\n14,2.5,2.5\n20,0,0\n20,2.5,0\n20,2.5,4\n");
  const auto file = folder.write("box.toml",
                                 "[particulars]\nlength = 20\nbreadth = 5\ndepth = 2.5\ndraught = 1\nspeed = 6\n"
                                 "[hull]\noffsets = \"box.csv\"\n[[tank]]\nx = [8, 20]\nz = [2.4, 9]\ndensity = 1\n");
  CHECK(Run({"stability", file, "--tanks"}).code == 0);
}

TEST_CASE("stability says which houses never flood her") {
  const test::Scratch folder;
  const std::string house = "[[house]]\nname = \"casing\"\nx = [1.5, 3]\ny = [-1, 1]\nheight = 1.5\n";
  const std::string vent = "[[opening]]\nname = \"air\"\nin = \"casing\"\nat = [2.25, 1, 3]\nsize = [0.15, 0.15]\n";
  const auto said = [&](const std::string& tables) { return Run({"stability", starter_with(folder, tables)}).err; };
  CHECK_THAT(said(house + vent), has("\"air\" floods nothing, since \"casing\" is not weathertight"));
  CHECK_THAT(said(house + "weathertight = true"), has("\"casing\" has no [[opening]]"));
  CHECK(said(house + vent + "closed = true").empty());
  CHECK(said(house + "weathertight = true\n" + vent).empty());
}

TEST_CASE("a part's girders that are taken to be mirrored are warned of") {
  const std::string part = GENERATE("[[deck]]\nz = 1.5", "[[house]]\ny = [-1.5, 1.5]\nheight = 1.5");
  const test::Scratch folder;
  const auto said = [&](const std::string& girders) {
    return coarse_check(folder, starter_with(folder, part + "\nx = [1.5, 3]\ngirders = " + girders)).err;
  };
  CHECK_THAT(said("[0, 0.8]"), has("girders on one side only"));
  CHECK_THAT(said("[-0.8, 0.8]"), !has("one side") && !has("error"));
}

TEST_CASE("a value that is likely a slip is warned of") {
  const auto [from, to, words] = GENERATE(table<std::string, std::string, std::string>(
      {{"flooding_angle = 45.0", "flooding_angle = 180", "before she is on her side"},
       {"flooding_angle = 45.0", "weights = [{ name = \"nets\", mass = 1, centre = [7, 0, 0.9] }]",
        "\"nets\" is taken to be on the bottom"},
       {"[material]", "bilge_keel_area = 70\n[material]", "70 m² of keels is unlikely"},
       {"[lightship]",
        "[rules]\nstandard_conditions = true\n[[condition]]\nname = \"full catch\"\nfill = { fuel = 0 }\n[lightship]",
        "\"full catch\" has no fill for \"fish hold\", which is then empty: the standard one has 1"},
       {"[lightship]", "[[gear]]\nkind = \"warp\"\nat = [1.5, 0, \"main\"]\nforce = 9\nwinch = \"engine\"\n[lightship]",
        "\"engine\" stands on the bottom"}}));
  const test::Scratch folder;
  CHECK_THAT(Run({"stability", folder.changed_model("starter", from, to)}).err, has(words));
}

TEST_CASE("the summary counts the warnings, and names a list and what is checked only in part") {
  const test::Scratch folder;
  const auto lift = [](const std::string& x) {
    return "[[gear]]\nkind = \"lift\"\nat = [" + x + ", 0.8, \"main\"]\nmass = 0.1\n";
  };
  std::string text = read_text(starter_with(folder, tank_at("[0, 1]\n") + lift("3.5") + lift("1.5")));
  text = test::replaced(text, "flooding_angle = 45.0", "flooding_angle = 45.0\nicing = true");
  // 4.4 t·m on the 46 t of her departure, with a GM of about 1.9 m, is some 3°.
  const Run run =
      coarse_check(folder, folder.write("starter.toml", test::replaced(text, "6.9, 0.0, 1.7", "6.9, 0.1, 1.0")));
  std::string words = run.out;
  std::ranges::replace(words, '\n', ' ');
  std::erase(words, ' ');
  CHECK_THAT(words, has(fmt::format("Warnings:{}.", std::ranges::count(run.err, '\n'))) &&
                        has("°toportin\"departure\"") && has("filledtanksafloat") && has("iceinsomeconditions") &&
                        has("liftshoistingtogether"));
  CHECK_THAT(run.err, has("does it allow for all her equipment?") && !has("earlier run"));

  CHECK_THAT(coarse_check(folder, starter_with(folder, "misspelt = 1")).err,
             has("out: these results are of an earlier run") && has("error:"));
}

TEST_CASE("a block on bare plating is what to mend next") {
  const test::Scratch folder;
  const std::string block = "[[gear]]\nkind = \"lift\"\nat = [4.25, 1.5, \"main\"]\nmass = 0.02\n";
  CHECK_THAT(coarse_check(folder, starter_with(folder, block)).out, has("Next: support what the findings"));
}
