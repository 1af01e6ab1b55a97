#include "support/files.hpp"

#include <cstdlib>
#include <stdexcept>

#include "mastori/base/text.hpp"

namespace mastori::test {

namespace fs = std::filesystem;

fs::path model(const std::string& name) { return fs::path(MASTORI_SOURCE_DIR) / "models" / name; }

fs::path public_data(const std::string& name) { return fs::path(MASTORI_SOURCE_DIR) / "../shared/data/public" / name; }

std::string deck_of_many_cards() {
  return R"(SOL 101
CEND
SPC=1
SUBCASE 1
LOAD=2
METHOD=1
BEGIN BULK
CORD2R,1,,0.,0.,0.,0.,0.,1.
,1.,0.,0.
GRID,1,,0.,0.,0.
GRID    2               1.      0.      0.
GRID*   3                               1.              1.
*       0.
GRID,4,1,0.,1.,0.,1
GRID,5,,0.,0.,1.
GRID,6,,1.,0.,1.
CQUAD4,1,1,1,2,3,4
CTRIA3,2,1,1,2,3
PSHELL,1,1,.1,1
MAT1,1,2.+5,,.3,1.
CBAR,3,2,1,2,0.,0.,1.
PBARL,2,1,,T
,1.,2.,.1,.1
CBEAM,4,3,2,3,5
PBEAM,3,1,1.,1.,1.,,1.
CROD,5,4,1,3
PROD,4,1,1.
CELAS2,6,1.,1,1,2,1
RBE2,7,1,123456,5
RBE3,8,,6,123,1.,123,1,2
,3
CONM2,9,1,,1.
SPC1,1,123456,1,THRU,2
LOAD,2,1.,1.,3
FORCE,3,3,,1.,0.,0.,1.
PLOAD4,3,1,1.
PLOAD1,3,3,FZ,FR,0.,1.,1.,1.
EIGRL,1,,,3
PARAM,AUTOSPC,YES
ENDDATA
)";
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  const size_t at = text.find(from);
  if (at == std::string::npos) throw std::logic_error("the text has no " + from);
  return text.replace(at, from.size(), to);
}

Scratch::Scratch() {
  std::string pattern = (fs::temp_directory_path() / "mastori-test-XXXXXX").string();
  if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("no scratch folder");
  folder_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  fs::remove_all(folder_, ignored);
}

fs::path Scratch::write(const std::string& name, const std::string& text) const {
  fs::create_directories((folder_ / name).parent_path());
  write_text(folder_ / name, text);
  return folder_ / name;
}

fs::path Scratch::changed_model(const std::string& name, const std::string& from, const std::string& to) const {
  const std::string offsets = name + "-offsets.csv";
  if (fs::exists(model(offsets))) write(offsets, read_text(model(offsets)));
  return write(name + ".toml", replaced(read_text(model(name + ".toml")), from, to));
}

}  // namespace mastori::test
