// Every line and field of a deck is used, is known to change nothing, or is refused.

#include <set>

#include <fmt/format.h>

#include "analysis/nastran/decks.hpp"
#include "mastori/base/text.hpp"
#include "mastori/solver/nastran/vocabulary.hpp"

using namespace mastori;
using namespace mastori::test;
namespace vocabulary = solver::nastran::vocabulary;

namespace {

const std::string sound_deck = statics(cantilever + "FORCE,1,2,,1.,1.\n");

std::string said(const Solved& solved) { return fmt::format("{}", fmt::join(in_english(solved.warnings), "\n")); }

using Names = std::set<std::string>;

Names names_in(std::string_view list) {
  const auto names = split(list, ' ');
  return {names.begin(), names.end()};
}

/// What is read, ignored and refused, in one row of the manual's table.
std::array<Names, 3> row_of(const std::string& part) {
  const std::string page = read_text(model("../docs/decks.md"));
  const size_t start = page.find("\n| " + part + " |") + 1;
  const std::string row = page.substr(start, page.find('\n', start) - start);
  std::array<Names, 3> cells;
  for (size_t i = 0; i < 3; ++i) {
    const auto pieces = split(split(row, '|').at(i + 2), '`');
    for (size_t j = 1; j < pieces.size(); j += 2) cells.at(i).emplace(pieces[j]);
  }
  return cells;
}

}  // namespace

TEST_CASE("the manual's table is what the reader reads, ignores and refuses") {
  struct Part {
    const char* name;
    vocabulary::Names names;
    std::string before, opening, ending;
  };
  for (const auto& [name, names, before, opening, ending] :
       {Part{"Executive", vocabulary::executive, "CEND", "", " 9"},
        Part{"Case control", vocabulary::commands, "BEGIN", "", " = 9"},
        Part{"Cards", vocabulary::cards, "ENDDATA", "", ",1"},
        Part{"`PARAM`", vocabulary::parameters, "ENDDATA", "PARAM,", ",1"}}) {
    const auto [read, ignored, refused] = row_of(name);
    CHECK(read == names_in(names.read));
    CHECK(ignored == names_in(names.ignored));
    REQUIRE_FALSE(refused.empty());
    for (const std::string& word : ignored) {
      const std::string line = opening + word + (word == "MDLPRM" ? ",HDF5,1" : ending);
      const Solved solved(replaced(sound_deck, before, fmt::format("{}\n{}", line, before)));
      CHECK_THAT(said(solved), has("passed over") && has(word));
      CHECK_THAT(solved.moved(2, 1), closely(1e-6));
    }
    for (const std::string& word : refused)
      CHECK_THAT(deck_refusal(replaced(sound_deck, before, fmt::format("{}{}{}\n{}", opening, word, ending, before))),
                 has(word) && has("not supported"));
  }
}

TEST_CASE("no field of any card can hold a word that nothing reads") {
  const std::vector<std::string> cards{"GRID,3,5,0.,0.,900.",
                                       "CORD2R,5,,0.,0.,0.,0.,0.,1.,1.",
                                       "CBAR,2,2,1,3,0.,1.,0.",
                                       "PBARL,2,1,,CHAN,,,,,80.,200.,8.,10.",
                                       "CBEAM,3,3,2,3,0.,1.,0.",
                                       "PBEAM,3,1,5000.,4.+6,1.+6,,3.+6",
                                       "CROD,4,4,2,3",
                                       "PROD,4,1,10.",
                                       "CTRIA3,5,5,1,2,3",
                                       "PSHELL,5,1,5.,1,1.,1,.8",
                                       "CELAS2,6,1.,2,1",
                                       "CMASS2,7,1.,2,1",
                                       "CONM2,8,2,,1.",
                                       "FORCE,1,3,,1.,1.",
                                       "DAREA,1,3,1,1.",
                                       "PLOAD1,1,1,FY,FR,0.,2.,1.,2.",
                                       "PLOAD2,1,1.,5",
                                       "PLOAD4,1,5,1.",
                                       "SPC,1,3,3",
                                       "RBE2,9,3,123456,4",
                                       "GRID,4",
                                       "PARAM,WTMASS,1."};
  const auto deck_with = [&](size_t changed, size_t field) {
    std::string bulk = cantilever;
    for (size_t i = 0; i < cards.size(); ++i) {
      std::vector<std::string_view> fields = split(cards[i], ',');
      if (i == changed) fields.resize(std::max(fields.size(), field + 1));
      if (i == changed) fields[field] = "XX";
      for (size_t j = 0; j < fields.size(); ++j)
        bulk.append(j > 1 && j % 8 == 1 ? "\n," : j > 0 ? "," : "").append(fields[j]);
      bulk += '\n';
    }
    return statics(bulk);
  };
  const Scratch folder;
  const auto said_of = [&](const std::string& text) {
    Notices warnings;
    try {
      solver::nastran::read_deck(folder.write("a.bdf", text), warnings);
    } catch (const InputError& error) {
      return std::string(error.what());
    }
    return fmt::format("{}", fmt::join(in_english(warnings), "\n"));
  };
  REQUIRE(said_of(deck_with(cards.size(), 0)).empty());
  for (size_t card = 0; card < cards.size(); ++card) {
    for (size_t field = 1; field <= 40; ++field) {
      CAPTURE(cards[card], field);
      CHECK_THAT(said_of(deck_with(card, field)), has(cards[card].substr(0, cards[card].find(','))));
    }
  }
}

TEST_CASE("one run names all that is unsupported") {
  const std::string more =
      "CHEXA,9,1,1,2\nCHEXA,10,1,1,2\nRFORCE,1,1\nSPCD,1,2,1,1.\nPARAM,ALPHA1,1.\nGRID,3,,0.,9.\nPCOMP,4\nCTRIA3,2,4,1,"
      "2,3\n"
      "CTRIA3,3,5,1,2,3\nPSHELL,5,1,1.,1\n,,,1\nCROD,4,6,1,2,7\nPROD,6,1,1.\nENDDATA";
  const std::string error =
      deck_refusal(replaced(replaced(sound_deck, "ENDDATA", more), "BEGIN", "MPC = 1\nTEMP(LOAD) = 2\nBEGIN"));
  for (const char* name : {"MPC (deck.bdf:5)", "TEMP", "CHEXA (deck.bdf:15, and more)", "RFORCE", "SPCD",
                           "PARAM ALPHA1", "PCOMP", "PSHELL: MID4", "CROD: \"7\" in field 6"})
    CHECK_THAT(error, has(name));
}

TEST_CASE("only the commands of a plot end the case control") {
  const std::string cases = "SUBCASE 1\nSUBCASE 2\n";
  const auto with = [&](const std::string& lines) { return replaced(sound_deck, "BEGIN", lines + "BEGIN"); };
  CHECK(Solved(with("OUTPUT\n" + cases)).solution.subcases.size() == 2);
  CHECK(Solved(with(cases + "OUTPUT(XYPLOT)\nSUBCASE 1\nXYPLOT DISP / 2(T1)\n")).solution.subcases.size() == 2);
  CHECK_THAT(deck_refusal(with("OUTPUT(PLOT)\nSUBCASE 2\nLOAD = 1\n")),
             has("LOAD stands among the commands for plots"));
  CHECK_THAT(deck_refusal(with("LOAD = 1\n")), has("LOAD comes twice"));
  CHECK_THAT(deck_refusal(with(cases + "PARAM WTMASS 2.\n")), has("one subcase alone"));
  CHECK_THAT(deck_refusal("NASTRAN BUFFSIZE=65537, BARMASS=1\n" + sound_deck), has("NASTRAN BARMASS"));
  CHECK_THAT(said(Solved(replaced(sound_deck, "ENDDATA", "MOMENT,2,2,,1.,1.\nENDDATA"))),
             has("MOMENT that nothing uses"));
}
