// Writes a first corpus for each parser, into the folder that it is given.

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "support/files.hpp"
#include "support/hull_forms.hpp"
#include "support/workbook.hpp"

using namespace mastori;

int main(int /*count*/, char** words) {  // NOLINT(bugprone-exception-escape): it is a tool for developers
  int number = 0;
  const auto add = [&](const std::string& parser, const std::string& bytes) {
    const std::filesystem::path folder = std::filesystem::path(words[1]) / parser;
    std::filesystem::create_directories(folder);
    write_text(folder / fmt::format("seed-{}", ++number), bytes);
  };
  for (const test::HullForm& form : test::hull_forms(1)) add(form.file.substr(form.file.find('.') + 1), form.bytes);
  add("xlsx",
      R"(<si><t>x</t></si><si><r><t>1</t></r></si>|<row r="1"><c r="A1" t="s"><v>0</v></c><c><v>0</v></c><c t="s"><v>1</v></c></row>)"
      R"(<row><c><v>0</v></c><c><v>1</v></c><c><f>B2</f><v>2</v></c></row><row><c><v>9</v></c><c t="inlineStr"><is><t>-</t></is></c><c><v>2</v></c></row>)");
  for (const char* name : {"starter", "barge", "gulet"}) {
    const std::string text = read_text(test::model(fmt::format("{}.toml", name)));
    add("toml", text.find("starter-") != std::string::npos ? test::replaced(text, "offsets =", "# offsets =") : text);
  }
  add("bdf",
      "SOL 101\nCEND\nSPC=1\nSUBCASE 1\nLOAD=2\nMETHOD=1\nBEGIN "
      "BULK\nCORD2R,1,,0.,0.,0.,0.,0.,1.\n,1.,0.,0.\nGRID,1,,0.,0.,0.\n"
      "GRID    2               1.      0.      0.\nGRID*   3                               1.              1.\n*       "
      "0.\n"
      "GRID,4,1,0.,1.,0.,1\nGRID,5,,0.,0.,1.\nGRID,6,,1.,0.,1.\nCQUAD4,1,1,1,2,3,4\nCTRIA3,2,1,1,2,3\nPSHELL,1,1,.1,1\n"
      "MAT1,1,2.+5,,.3,1.\nCBAR,3,2,1,2,0.,0.,1.\nPBARL,2,1,,T\n,1.,2.,.1,.1\nCBEAM,4,3,2,3,5\nPBEAM,3,1,1.,1.,1.,,1.\n"
      "CROD,5,4,1,3\nPROD,4,1,1.\nCELAS2,6,1.,1,1,2,1\nRBE2,7,1,123456,5\nRBE3,8,,6,123,1.,123,1,2\n,3\nCONM2,9,1,,1.\n"
      "SPC1,1,123456,1,THRU,2\nLOAD,2,1.,1.,3\nFORCE,3,3,,1.,0.,0.,1.\nPLOAD4,3,1,1.\nPLOAD1,3,3,FZ,FR,0.,1.,1.,1.\n"
      "EIGRL,1,,,3\nPARAM,AUTOSPC,YES\nENDDATA\n");
}
