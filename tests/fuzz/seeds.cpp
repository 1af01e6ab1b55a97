// Writes a first corpus for each parser, into the folder that it is given.

#include <fmt/format.h>
#include <gmsh.h>

#include "mastori/base/text.hpp"
#include "support/files.hpp"
#include "support/hull_forms.hpp"
#include "support/surfaces.hpp"
#include "support/workbook.hpp"

using namespace mastori;

namespace {

std::string as_step(const std::filesystem::path& iges) {
  const test::Scratch folder;
  gmsh::initialize(0, nullptr, false);
  gmsh::option::setNumber("General.Terminal", 0);
  gmsh::open(iges.string());
  gmsh::write(std::string(folder / "hull.step"));
  gmsh::finalize();
  return read_text(folder / "hull.step");
}

}  // namespace

int main(int /*count*/, char** words) {  // NOLINT(bugprone-exception-escape): it is a tool for developers
  int number = 0;
  const auto add = [&](const std::string& parser, const std::string& bytes) {
    const std::filesystem::path folder = std::filesystem::path(words[1]) / parser;
    std::filesystem::create_directories(folder);
    write_text(folder / fmt::format("seed-{}", ++number), bytes);
  };
  for (const test::HullForm& form : test::hull_forms(1)) add(form.file.substr(form.file.find('.') + 1), form.bytes);
  add("stl", test::binary_stl(test::ChineBoat(1).faces(false, true)));
  add("stl", test::binary_stl(test::box_faces({0, 0, 0}, {20, 6, 3})));
  add("csv", "x,Keel height,Chine half-breadth,Chine height,Deck y,Deck z\n0-5,0,2,0,2.8,2\n20,0,2,0,2.8,2\n");
  add("csv", "Section 0\n0 0 0\n0 2 0 KNUCKLE\n0 2.8 2\nSection 20\n20 -2 0\n20 2 0\n20 2.8 2\n");
  add("csv", "Full breadths in mm\nWL  1    2    3\nz   0.5  1    2\n0        2.4  2.8\n20  2.2  2.4  2.8\n");
  add("gf",
      "A\n*\nS\n2\n0,2\n5,0\n5,9\n60,2\n5,0\n5,9\n**\nC\n0\n1\n0,0,0\nS\n***\nHULL\nSEA\n1\n1\n0,0,0\n2\nC\nC\n****\n");
  add("xlsx",
      R"(<si><t>x</t></si><si><r><t>1</t></r></si>|<row r="1"><c r="A1" t="s"><v>0</v></c><c><v>0</v></c><c t="s"><v>1</v></c></row>)"
      R"(<row><c><v>0</v></c><c><v>1</v></c><c><f>(B2+1)*2</f><v>0</v></c></row><row><c><v>9</v></c><c t="inlineStr"><is><t>-</t></is></c><c><v>2</v></c></row>)");
  const auto model = [](const std::string& name) { return read_text(test::model(name)); };
  for (const std::string name : {"starter", "barge", "gulet", "form", "stern-trawler24", "girgir36", "scalloper12"})
    add("toml", model(name + ".toml"));
  add("igs", model("../docs/marti.igs"));
  add("step", as_step(test::model("../docs/marti.igs")));
  add("survey", model("survey.toml"));
  add("hydrostatics", model("bulker-hydrostatics.csv"));
  add("frame", model("half-frame.toml"));
  add("scatter", "Hs,Tz,share\n0.5,4.5,0.6\n1.5,5.5,0.3\n2.5,6.5,0.1\n");
  add("scatter", "Hs/Tz;4,5;5,5;6,5\n0,5;60;20;5\n1,5;10;30;8\n");
  add("json",
      R"({"digest": "a", "fatigue": [{"at": [1, 0, 2.5], "on_plating": true}, {"at": [4, 1, 6], "on_plating": false}]})");
  add("bdf", test::deck_of_many_cards());
}
