#include "support/files.hpp"

#include <cstdlib>
#include <stdexcept>

#include "mastori/base/text.hpp"

namespace mastori::test {

namespace fs = std::filesystem;

fs::path model(const std::string& name) { return fs::path(MASTORI_SOURCE_DIR) / "models" / name; }

fs::path public_data(const std::string& name) { return fs::path(MASTORI_SOURCE_DIR) / "../shared/data/public" / name; }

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
