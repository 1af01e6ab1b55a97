#include "analysis/nastran/decks.hpp"
#include "mastori/solver/nastran/card.hpp"

using namespace mastori;
using namespace mastori::test;

namespace {

const std::string tip_force = "FORCE,1,2,,600.,0.,1.,0.\n";
constexpr double tip_deflection = 600 * 1e9 / (3 * 8e11);

}  // namespace

TEST_CASE("the public decks give MSC Nastran's results") {
  if (!std::filesystem::exists(public_data("plate.bdf"))) {
    WARN("SKIPPED: the public decks are not here");
    return;
  }
  const Solved bar(public_data("svanberg_bar/static.dat"));
  for (const auto& [freedom, value] :
       {std::pair(1, 5.787037e-6), {2, 5.787037e-4}, {3, -1.157407e-2}, {5, 3.472222e-3}, {6, 1.736111e-4}}) {
    CHECK_THAT(bar.moved(6, freedom), WithinRel(value, 1e-6));
  }
  CHECK_THAT(bar.moved(4, 3), WithinRel(-5e-3, 1e-6));
  const std::vector<double> frequencies = Solved(public_data("svanberg_bar/modes.dat")).eigenvalues();
  const std::array printed{46.46440, 146.9333, 279.0229, 752.9903, 815.3514};
  for (size_t i = 0; i < printed.size(); ++i) CHECK_THAT(frequencies.at(i), WithinRel(printed[i], 1e-6));
  const Solved plate(public_data("plate.bdf"));
  CHECK_THAT(plate.moved(6, 1), WithinRel(3.683496e-5, 3e-5));
  CHECK_THAT(plate.moved(6, 2), WithinRel(9.305489e-6, 3e-5));
  CHECK_THAT(plate.moved(12, 1), WithinRel(2.663531e-5, 3e-5));
  CHECK_THAT(plate.moved(18, 1), WithinRel(2.542402e-5, 3e-5));
}

TEST_CASE("reals are read in all their spellings") {
  using solver::nastran::parse_real;
  CHECK(parse_real("1.5+3") == 1500);
  for (const char* seven : {"70.-1", ".7E1", "7.0D0", "+7.", ".7d+1"}) CHECK(parse_real(seven) == 7);
  for (const char* other : {"7", "", "THRU", "1.2.3", "E"}) CHECK_FALSE(parse_real(other));
}

TEST_CASE("the three field forms and their continuations may mix") {
  const Solved mixed(
      std::string("sol sestatic\ncend\nspc=1\nload = 1 $ a comment\nbegin bulk\n"
                  "GRID    1               0.      0.      0.\n"
                  "GRID*   2                               1000.00000000000.000000000000000*G2\n"
                  "*G2     0.\n"
                  "cbar\t1\t1\t1\t2\t0.\t1.\t0.\n"
                  "PBAR    1       1       5000.0004.0000+61.0000+63.+6                    +P1\n"
                  "$ between its lines\n"
                  "+P1,50.,25.\n"
                  "        .5\n"
                  "MAT1*,1,2.D5,,.25\n"
                  "SPC1,1,123456,1,THRU,1\r\n"
                  "FORCE,1,2,,600.,,1.\nenddata\nnot read"));
  CHECK_THAT(mixed.moved(2, 2), closely(tip_deflection + 600 * 1000 / (0.5 * 5000 * 8e4)));
  CHECK_THAT(mixed.reaction(1, 6), closely(-6e5));
  CHECK_THAT(mixed.solution.subcases[0].cells[0].von_mises, WithinRel(6e5 * 50 / 4e6, 1e-6));
}

TEST_CASE("an INCLUDE is relative to its own file and may span lines") {
  const Scratch folder;
  folder.write("Parts/Bar.bdf", cantilever + "include load.bdf\n");
  folder.write("Parts/load.bdf", tip_force);
  const auto deck = folder.write("main.bdf", statics("INCLUDE 'Parts/\n   Bar.bdf'\n"));
  CHECK_THAT(Solved(deck).moved(2, 2), closely(tip_deflection));
  folder.write("Parts/load.bdf", "INCLUDE 'Bar.bdf'\n");
  CHECK_THAT(refusal([&] { const Solved looped(deck); }), has("load.bdf:1:") && has("includes itself"));
  folder.write("Parts/load.bdf", "INCLUDE " + std::string(300, '6'));
  CHECK_THAT(refusal([&] { const Solved unnamed(deck); }), has("load.bdf:1:") && has("name too long"));
}

TEST_CASE("a subcase takes the defaults and never the subcase before") {
  const Solved solved("SOL 101\nCEND\nSPC=1\nLOAD=1\nSUBCASE 5\nLOAD=2\nSUBCASE 7\nSUBCASE 9\nSPC=3\nBEGIN BULK\n" +
                      cantilever + tip_force +
                      "LOAD,2,2.,3.,1,-1.,4\nFORCE,4,2,,600.,0.,1.\nSPCADD,3,1,8\nSPC,8,2,2,-.5\nENDDATA\n");
  CHECK_THAT(solved.moved(2, 2, 0), closely(4 * tip_deflection));
  CHECK_THAT(solved.moved(2, 2, 1), closely(tip_deflection));
  CHECK(solved.moved(2, 2, 2) == -0.5);
  CHECK_THAT(solved.moved(2, 6, 2), closely(-1.5 * 0.5 / 1000));
}

TEST_CASE("what cannot change the answer is listed once") {
  const Solved solved(
      statics(cantilever + "FORCE,1,2,,1.,1.\nPLOTEL,1,1,2\nPLOTEL,2,1,2\nRFORCE,9,1\nPCOMP,7\nPARAM,POST,-1\n"));
  REQUIRE(solved.warnings.size() == 1);
  CHECK_THAT(solved.warnings[0].english(), has("PLOTEL, RFORCE, PCOMP, PARAM POST"));
}

TEST_CASE("a bad card is refused by name and line") {
  const auto [card, problem] = GENERATE(table<std::string, std::string>({
      {"CHEXA,9,1,1,2", "CHEXA 9: this card is not supported"},
      {"RFORCE,1,1", "RFORCE 1: this card is not supported"},
      {"PARAM,ALPHA1,1.", "PARAM ALPHA1: this parameter is not supported"},
      {"FORCE,1,2,,600,0.,1.", "FORCE 1: the scale is \"600\". Give a real number with a decimal point"},
      {"FORCE,1,3,,1.,1.", "there is no such GRID"},
      {"FORCE,1,2,4,1.,1.", "CID is 4, and no card has that number"},
      {"FORCE,1,\t2,,1.,1.", "both tabs and commas"},
      {"FORCE 1 2 0 1.", "is not the name of a card"},
      {"GRID,2,,5.", "line 7 has the same number"},
      {"CBAR,1,1,1,2,0.,0.,1.", "the CBAR on line 8 has the same number"},
      {"CBAR,2,1,1,2,1.,0.,0.", "CBAR 2: it has no orientation vector, or one along itself"},
      {"CBAR,2,1,2,2,0.,1.,0.", "CBAR 2: it has no length"},
      {"CROD,2,1,1,2", "its property is a PBAR"},
      {"PCOMP,4\nCTRIA3,2,4,1,2,2", "PCOMP 4: this card is not supported"},
      {"PSHELL,4,1,0.,1\nCTRIA3,2,4,1,2,2", "PSHELL 4: it has no thickness"},
      {"CTRIA3,2,4,1,2,2\nPSHELL,4,1,5.,1", "CTRIA3 2: it is collapsed"},
      {"SPC1,1,127,2", "C is \"127\""},
      {"SPC1,1,1,2,2,2,2,2,2,2", "more than 8 data fields"},
      {"SPC,1,1,1,.5", "held at two values"},
      {"GRAV,1,,9.8,0.,0.,1.", "Give it a number of its own"},
      {"CORD2R,4,4,0.,0.,0.,0.,0.,1.\n,1.\nGRID,3,4", "defined in itself"},
      {"RBE2,5,1,1,2,2", "dependent twice"},
  }));
  CHECK_THAT(deck_refusal(statics(cantilever + tip_force + card + "\n")), has("deck.bdf:13: ") && has(problem));
}

TEST_CASE("bad control is refused") {
  const std::string deck = statics(cantilever + tip_force);
  CHECK_THAT(deck_refusal(replaced(deck, "101", "106")), has(":1: SOL 106 is not supported"));
  CHECK_THAT(deck_refusal(replaced(deck, "SPC = 1", "MPC = 1")), has(":3: the command MPC"));
  CHECK_THAT(deck_refusal(replaced(deck, "LOAD = 1", "LOAD = 2")), has(":4: LOAD is 2, and no card"));
  CHECK_THAT(deck_refusal(replaced(deck, "SPC = 1", "")), has("the model has no supports: node"));
  CHECK_THAT(deck_refusal(replaced(deck, "123456", "12345")), has("is a mechanism: node") && has("freedom"));
  CHECK_THAT(deck_refusal(cantilever), has("no BEGIN BULK"));
  CHECK_THAT(deck_refusal(""), has("no BEGIN BULK"));
}
