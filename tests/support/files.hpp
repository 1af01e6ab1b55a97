#pragma once

#include <filesystem>
#include <string>

namespace mastori::test {

/// A file in models/.
std::filesystem::path model(const std::string& name);

/// A file of outsiders' data, which is kept beside the project and may be missing.
std::filesystem::path public_data(const std::string& name);

/// A small deck that holds most kinds of card, in all three field forms.
std::string deck_of_many_cards();

/// `text` with its first `from` replaced. It throws if there is none.
std::string replaced(std::string text, const std::string& from, const std::string& to);

/// A folder that lasts as long as this does.
class Scratch {
 public:
  Scratch();
  ~Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::filesystem::path operator/(const std::string& name) const { return folder_ / name; }
  std::filesystem::path write(const std::string& name, const std::string& text) const;
  /// Copies "<name>.toml" and its offsets from models/, with one change to the first.
  std::filesystem::path changed_model(const std::string& name, const std::string& from, const std::string& to) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace mastori::test
