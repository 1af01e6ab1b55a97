// Each card against a closed form.

#include <fmt/format.h>

#include "analysis/nastran/decks.hpp"

using namespace mastori;
using namespace mastori::test;

namespace {

/// Its x is the basic y, and its y the basic -x; through a second system that lies on the basic one, shifted.
const std::string turned_system =
    "CORD2R,7,6,0.,0.,0.,0.,0.,1.\n,0.,1.,0.\nCORD2R,6,,1000.,0.,0.,1000.,0.,5.\n,1009.,0.,3.\n";

std::string eigenproblem(int solution, const std::string& bulk) {
  const std::string subcases = solution == 105 ? "SUBCASE 1\nLOAD=1\nSUBCASE 2\nMETHOD=1\n" : "METHOD=1\n";
  return fmt::format("SOL {}\nCEND\n{}{}BEGIN BULK\n{}ENDDATA\n", solution,
                     bulk.find("SPC") == std::string::npos ? "" : "SPC=1\n", subcases, bulk);
}

/// The cantilever's section in `count` bars, without supports.
std::string bars(int count) {
  std::string bulk = "PBAR,1,1,5000.,4.+6,1.+6,3.+6\nMAT1,1,2.+5,,.25,8.-9\nBAROR,,1,,,0.,1.,0.\nGRID,1\n";
  for (int i = 1; i <= count; ++i)
    bulk += fmt::format("GRID,{0},,{1:.9f}\nCBAR,{2},,{2},{0}\n", i + 1, 1000.0 * i / count, i);
  return bulk;
}

/// 400 by 40 by 2 in ten elements, with no Poisson contraction, clamped at x = 0.
std::string strip(const std::string& property = "PSHELL,1,1,2.,1\n") {
  std::string bulk = property + "MAT1,1,2.+5,,0.,8.-9\nSPC1,1,123456,1,101\n";
  for (int i = 0; i <= 10; ++i)
    bulk += fmt::format("GRID,{0},,{2}.,0.,0.\nGRID,{1},,{2}.,40.,0.\n", i + 1, i + 101, 40 * i);
  for (int i = 1; i <= 10; ++i) bulk += fmt::format("CQUAD4,{0},1,{0},{1},{2},{3}\n", i, i + 1, i + 101, i + 100);
  return bulk;
}

}  // namespace

TEST_CASE("grids and loads and supports take their own coordinate systems") {
  const std::string bulk = replaced(cantilever, "GRID,2,,1000.,0.,0.", "GRID,2,7,0.,0.,0.,7") + turned_system;
  CHECK_THAT(Solved(statics(bulk + "FORCE,1,2,7,600.,1.\n")).moved(2, 2), closely(0.25));
  const Solved propped(statics(bulk + "SPC,1,2,1,2.\nMOMENT,1,2,7,0.,1.\n"));
  CHECK_THAT(propped.moved(2, 2), closely(2));
  CHECK_THAT(propped.reaction(2, 1), closely(3 * 8e11 * 2 / 1e9));
  CHECK(Solved(statics(cantilever + "GRDSET,,,,,,,3\nFORCE,1,2,,1.,0.,1.,1.\n")).moved(2, 3) == 0);
}

TEST_CASE("a bar's orientation and offsets follow OFFT") {
  const auto tip = [](const std::string& bar, const std::string& force, int freedom) {
    std::string bulk =
        replaced(replaced(cantilever, "CBAR,1,1,1,2,0.,1.,0.", bar), "GRID,1,,0.,0.,0.", "GRID,1,,0.,0.,0.,7");
    return Solved(statics(bulk + turned_system + "GRID,3,,5.,0.,9.\nFORCE,1,2,,600.," + force + "\n"))
        .moved(2, freedom);
  };
  CHECK_THAT(tip("CBAR,1,1,1,2,1.,0.,0.", "0.,1.", 2), closely(0.25));  // x of grid 1's system is the basic y
  CHECK_THAT(tip("CBAR,1,1,1,2,0.,1.,0.,BGG", "0.,1.", 2), closely(0.25));
  CHECK_THAT(tip("CBAR,1,1,1,2,3", "0.,1.", 2), closely(1));
  // An axial force 30 off the centroid bends the bar evenly.
  for (const char* bar :
       {"CBAR,1,1,1,2,1.,0.,0.\n,,,30.,0.,0.,0.,30.,0.", "CBAR,1,1,1,2,1.,0.,0.,GOO\n,,,0.,30.,0.,0.,30.,0."}) {
    CHECK_THAT(tip(bar, "1.", 2), closely(600 * 30 * 1e6 / (2 * 8e11)));
  }
}

TEST_CASE("bar loads and pins give the beam formulas") {
  const auto tip = [](const std::string& load) { return Solved(statics(cantilever + load + "\n")).moved(2, 2); };
  CHECK_THAT(tip("PLOAD1,1,1,FY,FR,0.,2.,1.,2."), closely(2e12 / (8 * 8e11)));
  CHECK_THAT(tip("PLOAD1,1,1,FYE,LE,0.,2.,1000.,0."), closely(2e12 / (30 * 8e11)));
  CHECK_THAT(tip("PLOAD1,1,1,FY,LE,400.,600."), closely(600 * 16e4 * 2600 / (6 * 8e11)));
  CHECK_THAT(tip("PLOAD1,1,1,MZ,FR,.5,8.+5"), closely(8e5 * 500 * 750 / 8e11));
  const Solved pinned(statics(replaced(cantilever, "0.,1.,0.\n", "0.,1.,0.\n,,6\n") +
                              "SPC1,1,123456,2\nPLOAD1,1,1,FY,FR,0.,2.,1.,2.\n"));
  CHECK_THAT(pinned.reaction(2, 2), closely(-750));
  CHECK_THAT(pinned.reaction(1, 6), closely(-2e6 / 8));
  const Solved sloping(
      statics(replaced(cantilever, "1000.,0.,0.", "600.,0.,800.") + "PLOAD1,1,1,FZ,FRPR,0.,2.,1.,2.\n"));
  CHECK_THAT(sloping.reaction(1, 3), closely(-1200));
}

TEST_CASE("the library's sections have their tabled properties") {
  const auto section = [](const std::string& type, const std::string& sizes) {
    const std::string bulk =
        replaced(cantilever, "PBAR,1,1,5000.,4.+6,1.+6,3.+6", "PBARL,1,1,," + type + "\n," + sizes);
    return Solved(statics(bulk + "FORCE,1,2,,1.,1.\n")).solution.deck.model.beam_sections.at(0);
  };
  const auto check = [](const solver::BeamSection& found, double area, double i1, double i2, double i12 = 0) {
    CHECK_THAT(found.area, WithinRel(area, 1e-6));
    CHECK_THAT(found.i1, WithinRel(i1, 1e-6));
    CHECK_THAT(found.i2, WithinRel(i2, 1e-6));
    CHECK_THAT(found.i12, WithinAbs(i12, 0.5));
  };
  check(section("T", "100.,200.,10.,8."), 2520, 1.061275e7, 841440);
  check(section("L", "75.,100.,8.,6."), 1152, 1111294, 625103, -495938);
  check(section("I", "200.,120.,80.,8.,12.,10."), 3664, 2.281295e7, 2162261);
  check(section("BOX", "100.,200.,10.,6."), 4160, 2.389867e7, 6444587);
  check(section("BAR", "50.,100."), 5000, 4166667, 1041667);
  check(section("TUBE", "20.,10."), 942.4778, 117809.7, 117809.7);
  check(section("CHAN", "80.,200.,8.,10."), 3040, 18341333,
        (20 * 512e3 + 180 * 512.0) / 3 - (square(64000 + 5760) / 3040));
  CHECK_THAT(section("T", "80.,210.,10.,8.").shear_centre.y, closely(70));
  CHECK_THAT(section("T2", "80.,210.,10.,8.").shear_centre.y, closely(-70));
  CHECK_THAT(section("T", "80.,210.,10.,8.").wagner.y,
             closely((8 * (std::pow(65, 4) - std::pow(135, 4)) / 4) - (35 * 200 * 512.0 / 12) +
                     (80 * (std::pow(75, 4) - std::pow(65, 4)) / 4) + (70 * 10 * 512e3 / 12)));
  // With thin walls and a web of twice its flanges, it is 3/8 of a flange behind the web, and the centroid 1/4 before.
  CHECK_THAT(section("CHAN", "100.,200.,.01,.01").shear_centre.z, WithinRel(-62.5, 1e-3));
  CHECK_THAT(section("L", "100.,100.,.01,.01").shear_centre.y, WithinRel(-25, 1e-3));
  CHECK_THAT(section("BAR", "50.,100.").unit_shear.shear2, WithinRel(1.5 / 5000, 1e-9));
  CHECK_THAT(section("BAR", "50.,100.").unit_shear.torque, WithinRel(1 / (0.246 * 100 * 2500), 0.01));
  CHECK_THAT(section("BOX", "100.,200.,10.,6.").unit_shear.torque, closely(1.0 / (2 * 94 * 190 * 6)));
  CHECK_THAT(section("BAR", "50.,100.").torsion, WithinRel(0.229 * 100 * 125e3, 2e-3));
}

TEST_CASE("a CBEAM is flexible in shear unless told otherwise and may not taper") {
  const std::string bulk = replaced(replaced(cantilever, "CBAR", "CBEAM"), "PBAR,1,1,5000.,4.+6,1.+6,3.+6",
                                    "PBEAM,1,1,5000.,4.+6,1.+6,,3.+6\n#") +
                           "FORCE,1,2,,600.,0.,1.\n";
  CHECK_THAT(Solved(statics(replaced(bulk, "#", ""))).moved(2, 2), closely(0.25 + 6e5 / (5000 * 8e4)));
  CHECK_THAT(Solved(statics(replaced(bulk, "#", ",1.\n,YESA,1.,5000.\n,0.,0."))).moved(2, 2), closely(0.25));
  CHECK_THAT(refusal([&] { Solved(statics(replaced(bulk, "#", ",NO,1.,4000."))); }),
             has(":10: PBEAM 1: a tapered beam is not supported"));
}

TEST_CASE("rods and springs carry a load and AUTOSPC lists what it holds") {
  const std::string truss =
      "GRID,1\nGRID,2,,600.,800.\nGRID,3,,1200.\nCROD,1,1,1,2\nCROD,2,1,2,3\nPROD,1,1,10.\nMAT1,1,2.+5\nSPC1,1,123,1,"
      "3\n";
  const Solved solved(
      statics(truss + "FORCE,1,2,,1.,0.,-3200.\nCELAS2,3,440.,2,2\nCELAS1,4,9,2,2,1,2\nPELAS,8,1.,,,9,200.\n"));
  CHECK_THAT(solved.moved(2, 2), closely(-3200 / (2 * 2000 * 0.64 + 640)));
  CHECK_THAT(solved.warnings.at(0).english(), has("AUTOSPC") && has("2 (3456)"));
  CHECK_THAT(refusal([&] { Solved(statics(truss + "FORCE,1,2,,1.,0.,0.,1.\n")); }),
             has("a load acts on node 2") && has("freedom 3"));
  CHECK_THAT(refusal([&] { Solved(statics(truss + "FORCE,1,2,,1.,1.\nPARAM,AUTOSPC,NO\n")); }),
             has("nothing stiffens node 1"));
}

TEST_CASE("rigid elements carry a load on an arm") {
  const Solved armed(statics(
      cantilever + "GRID,3,,1500.\nGRID,4,,2000.\nRBE2,8,3,123456,4\nRBE2,9,2,123456,3,1.-5\nFORCE,1,4,,600.,0.,1.\n"));
  CHECK_THAT(armed.moved(4, 2), closely(600 * (8e9 - 1e9) / (3 * 8e11)));
  const std::string pad =
      "GRID,1\nGRID,2,,100.\nGRID,3,,0.,100.\nGRID,9,,20.,30.,50.\nSPC1,1,123,1,2,3\nFORCE,1,9,,10.,0.,0.,1.\n"
      "CELAS2,1,1.,1,4\nRBE3,5,,9,123456,1.,123,1,2\n,2.,123,3\n";
  const Solved spread(statics(pad));
  CHECK_THAT(spread.reaction(2, 3), closely(-2));
  CHECK_THAT(spread.reaction(3, 3), closely(-3));
  CHECK_THAT(refusal([&] { Solved(statics(replaced(pad, ",2.,123,3\n", ""))); }),
             has("RBE3 5: its grids cannot settle"));
}

TEST_CASE("pressure acts along the normal and gravity on every mass") {
  CHECK_THAT(Solved(statics(strip() + "PLOAD2,1,1.-4,1,THRU,10\n")).moved(11, 3),
             WithinRel(4e-3 * 256e8 / (8 * 2e5 * 40 * 8 / 12), 0.005));
  const auto total = [](const std::string& bulk, int freedom) {
    const Solved solved(statics(bulk));
    return solved.reaction(1, freedom) + solved.reaction(101, freedom);
  };
  CHECK_THAT(total(strip() + "PLOAD4,1,3,1.,2.,3.,6.\n", 3), closely(-4800));
  CHECK_THAT(total(strip() + "PLOAD4,1,3,2.,,,,THRU,4\n,,3.,0.,4.\n", 1), closely(-0.6 * 6400));
  CHECK_THAT(
      total(strip("PSHELL,1,1,2.,1,,,,4.-9\n") + "CONM2,20,5,,1.-4\nPARAM,WTMASS,.5\nGRAV,1,,10.,0.,0.,-2.\n", 3),
      closely(10 * (16000 * 2e-8 + 1e-4)));
}

TEST_CASE("holding every drilling rotation does not lock a plate in its plane") {
  const std::string bulk = strip("PSHELL,1,1,2.\n") + "FORCE,1,11,,50.,0.,1.\nFORCE,1,111,,50.,0.,1.\n";
  const double exact = 100 * 64e6 / (3 * 2e5 * 2 * 64e3 / 12) + 100 * 400 / (80 * 1e5 * 5 / 6);
  CHECK_THAT(Solved(statics(bulk + "GRDSET,,,,,,,3456\n")).moved(11, 2), WithinRel(exact, 0.01));
  CHECK_THAT(Solved(statics(strip() + "MOMENT,1,5,,1.,0.,0.,1.\n")).warnings.at(0).english(), has("nearly a hinge"));
}

TEST_CASE("inertia relief balances a free bar") {
  const std::string deck =
      replaced(statics(bars(4) + "PARAM,COUPMASS,1\nFORCE,1,3,,1.+4,0.,1.\nPARAM,INREL,#\n"), "SPC = 1", "");
  for (const char* choice : {"-2", "-1\nSUPORT,2,123456"}) {
    const Solved free(replaced(deck, "#", choice));
    CHECK_THAT(free.moved(3, 2) - (free.moved(1, 2) + free.moved(5, 2)) / 2, WithinRel(1e4 * 1e9 / (128 * 8e11), 1e-8));
  }
  CHECK_THAT(refusal([&] { Solved(replaced(deck, "#", "-2\nMOMENT,1,3,,1.+5,1.")); }), has("inertia cannot balance"));
}

TEST_CASE("a mass on a spring has its frequencies and no others") {
  const auto found =
      Solved(eigenproblem(
                 103,
                 "GRID,1\nCELAS2,1,8.,1,1\nCELAS2,2,900.,1,4\nCONM2,3,1,,2.,0.,3.\n,7.\nSPC1,1,2356,1\nEIGRL,1,,,5\n"))
          .eigenvalues();
  REQUIRE(found.size() == 2);
  CHECK_THAT(2 * std::numbers::pi * found[0], closely(2));
  CHECK_THAT(2 * std::numbers::pi * found[1], closely(6));
}

TEST_CASE("EIGRL takes a range and finds both of a pair") {
  const std::string square_bar = replaced(bars(20), "4.+6", "1.+6") + "PARAM,COUPMASS,1\nSPC1,1,123456,1\n";
  const double second = square(4.69409) * std::sqrt(2e11 / 4e-5) / (2e6 * std::numbers::pi);
  const auto in_range = Solved(eigenproblem(103, square_bar + "EIGRL,1,100.,500.\n")).eigenvalues();
  REQUIRE(in_range.size() == 2);
  for (const double frequency : in_range) CHECK_THAT(frequency, WithinRel(second, 1e-4));
  CHECK(Solved(eigenproblem(103, square_bar + "EIGRL,1,100.\n")).eigenvalues().size() == 1);
}

TEST_CASE("a free body has six modes at zero and a hinge in it is refused") {
  const std::string free = bars(20) + "PARAM,COUPMASS,1\nCONM2,99,1,,0.\n,1.-3\nEIGRL,1,,,7\n";
  const auto found = Solved(eigenproblem(103, free)).eigenvalues();
  CHECK(found.at(5) == 0);
  CHECK_THAT(found.at(6), WithinRel(square(4.73004) * std::sqrt(2e11 / 4e-5) / (2e6 * std::numbers::pi), 1e-4));
  CHECK_THAT(refusal([&] { Solved(eigenproblem(103, replaced(free, "CBAR,9,,9,10", "CBAR,9,,9,10\n,6"))); }),
             has("mechanism or a loose part: node"));
}

TEST_CASE("a column buckles in compression and not in tension") {
  const std::string column = bars(10) + "SPC1,1,123456,1\nEIGRL,1,,,2\nFORCE,1,11,,#,1.\n";
  const auto factors = Solved(eigenproblem(105, replaced(column, "#", "-100."))).eigenvalues();
  CHECK_THAT(factors.at(0), WithinRel(square(std::numbers::pi) * 2e11 / 4e6 / 100, 1e-4));
  CHECK_THAT(factors.at(1), WithinRel(square(std::numbers::pi) * 8e11 / 4e6 / 100, 1e-4));
  const Solved pulled(eigenproblem(105, replaced(column, "#", "100.")));
  CHECK(pulled.eigenvalues().empty());
  CHECK_THAT(pulled.warnings.at(0).english(), has("0 positive buckling factors"));
}

TEST_CASE("each way to ask for modes finds them") {
  const std::string masses =
      "GRID,1\nCELAS2,1,1.,1,1\nCELAS2,2,4.,1,2\nCELAS2,3,9.,1,3\nCMASS2,4,1.,1,1\nCMASS1,5,8,1,2\n"
      "CMASS1,6,7,1,3\nPMASS,7,2.,8,1.\nPARAM,WTMASS,.25\nSPC1,1,456,1\n";
  const auto circular = [&](const std::string& method) {
    std::vector<long> squares;
    for (const double frequency : Solved(eigenproblem(103, masses + method + '\n')).eigenvalues())
      squares.push_back(std::lround(square(2 * std::numbers::pi * frequency)));
    return squares;
  };
  CHECK(circular("EIGRL,1\n,ND=3,NORM=MAX") == std::vector<long>{4, 16, 18});
  CHECK(circular("EIGRL   1\n        NORM=MASS V1=.5 V2=.65") == std::vector<long>{16});
  CHECK(circular("EIGR,1,LAN,.5,,,2\n,MASS") == std::vector<long>{16, 18});
  CHECK(circular("EIGR,1,MGIV,.5,,,2") == std::vector<long>{4, 16});
  CHECK_THAT(refusal([&] { circular("EIGRL,1\n,NB=3"); }), has("NB=3 is not supported"));
}

TEST_CASE("STATSUB preloads a column, which must not have buckled") {
  constexpr double euler = 2e11 * std::numbers::pi * std::numbers::pi / 1e6;
  const auto solved = [&](int solution, const std::string& last, double share) {
    return Solved(
        fmt::format("SOL {}\nCEND\nSPC=1\nSUBCASE 1\nLOAD=1\n{}\nBEGIN BULK\n{}SPC1,1,1234,1\nSPC1,1,23,11\nEIGRL,1\n"
                    "FORCE,1,11,,{:.1f},-1.\nDAREA,2,6,3,1.\nDAREA,3,11,1,-1.\nENDDATA\n",
                    solution, last, bars(10), share * euler));
  };
  const double u = std::numbers::pi / 2 * std::sqrt(0.75);
  CHECK_THAT(solved(101, "SUBCASE 2\nSTATSUB=1\nLOAD=2", 0.75).moved(6, 3, 1),
             WithinRel(1e9 / (48 * 2e11) * 3 * (std::tan(u) - u) / (u * u * u), 1e-3));
  CHECK_THAT(solved(103, "SUBCASE 2\nSTATSUB(PRELOAD)=1\nMETHOD=1", 0.75).eigenvalues().at(0),
             WithinRel(std::numbers::pi / 4e6 * std::sqrt(2e11 / 4e-5), 1e-3));
  CHECK_THAT(solved(105, "SUBCASE 2\nLOAD=3\nSUBCASE 3\nSTATSUB(PRELOAD)=1\nSTATSUB(BUCKLING)=2\nMETHOD=1", 0.75)
                 .eigenvalues()
                 .at(0),
             WithinRel(euler / 4, 1e-3));
  CHECK_THAT(refusal([&] { solved(101, "SUBCASE 2\nSTATSUB=1\nLOAD=2", 2); }), has("buckles under 0.5 of the preload"));
  CHECK_THAT(refusal([&] { solved(101, "SUBCASE 2\nSTATSUB=7\nLOAD=2", 1); }), has("STATSUB is 7"));
}

TEST_CASE("an element's forces are in its own axes, and its stress is its peak") {
  const std::string tube = replaced(cantilever, "PBAR,1,1,5000.,4.+6,1.+6,3.+6", "PBARL,1,1,,TUBE\n,50.,45.");
  const auto bar =
      Solved(statics(tube + "FORCE,1,2,,1.,10.,3000.,4000.\nMOMENT,1,2,,5.+6,1.\n")).solution.subcases[0].elements[0];
  const std::array<double, 12> forces{10, 3000, 4000, 5e6, -4e6, 3e6, 10, 3000, 4000, 5e6, 0, 0};
  for (size_t i = 0; i < forces.size(); ++i) CHECK_THAT(bar.forces.at(i), WithinAbs(forces.at(i), 1e-4));
  const double inertia = std::numbers::pi / 4 * (std::pow(50, 4) - std::pow(45, 4));
  CHECK_THAT(bar.stress, WithinRel(5e6 * 50 / inertia * std::sqrt(1.75), 5e-4));

  const std::string tip = "FORCE,1,11,,1.,40.,0.,2.\nFORCE,1,111,,1.,40.,0.,2.\n";
  const auto shell = Solved(statics(strip("PSHELL,1,1,2.,1,3.\n,-4.,1.\n") + tip)).solution.subcases[0].elements[0];
  CHECK_THAT(shell.forces[0], WithinRel(2, 1e-7));
  CHECK_THAT(shell.forces[3], WithinRel(0.1 * 380, 1e-7));
  CHECK_THAT(shell.forces[6], WithinRel(0.1, 1e-7));
  CHECK_THAT(shell.stress, WithinRel(1 + (40 * 4 / 2.0), 1e-7));

  const Solved pointless(statics(cantilever + "FORCE,1,2,,1.,0.,1.\nMOMENT,1,2,,1.+6,1.\n"));
  CHECK_FALSE(pointless.solution.subcases[0].most_stressed());
  CHECK_THAT(pointless.warnings.at(0).english(), has("no stress points"));
  CHECK_THAT(pointless.warnings.at(1).english(), has("leaves out their torque"));
}

TEST_CASE("a shell's offset and a beam's centroid are read") {
  const std::string offset = replaced(strip(), "CQUAD4,1,1,1,2,102,101", "CQUAD4,1,1,1,2,102,101,30.,1.");
  CHECK_THAT(Solved(statics(offset + "FORCE,1,11,,50.,1.\nFORCE,1,111,,50.,1.\n")).moved(11, 5),
             WithinRel(-100 * 40 / (2e5 * 40 * 8 / 12), 1e-7));
  const std::string beam = replaced(cantilever, "CBAR", "CBEAM") + "FORCE,1,2,,1.,1.\n";
  const auto turned = [&](const std::string& property) {
    return Solved(statics(replaced(beam, "PBAR,1,1,5000.,4.+6,1.+6,3.+6", property))).moved(2, 6);
  };
  CHECK_THAT(turned("PBEAML,1,1,,T\n,80.,210.,10.,8."), WithinRel(-70 * 1000 / (2e5 * 11.22e6), 1e-7));
  CHECK_THAT(turned("PBEAM,1,1,5000.,4.+6,1.+6,,3.+6\n,1.\n,1.\n,,,,,-70."), WithinRel(-70 * 1000 / 8e11, 1e-7));
}

TEST_CASE("a strut of one pinned element is said to buckle") {
  const Solved strut(eigenproblem(105, replaced(cantilever, "0.,1.,0.\n", "0.,1.,0.\n,56,56\n") +
                                           "SPC1,1,23456,2\nEIGRL,1\nFORCE,1,2,,1.+6,-1.\n"));
  CHECK_THAT(strut.warnings.at(0).english(), has("the bar 1 buckles sooner, at a factor of 1.974"));
}
