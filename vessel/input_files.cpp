#include "mastori/vessel/input_files.hpp"

#include <fmt/format.h>
#include <nettle/sha2.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"

namespace mastori::vessel {
namespace {

std::string sha256(std::string_view bytes) {
  sha256_ctx state{};
  sha256_init(&state);
  sha256_update(&state, bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data()));
  std::array<uint8_t, SHA256_DIGEST_SIZE> digest{};
  sha256_digest(&state, digest.size(), digest.data());
  return fmt::format("{:02x}", fmt::join(digest, ""));
}

}  // namespace

InputFile input_file(const std::filesystem::path& file, const std::string& bytes) {
  return {file.filename().string(), sha256(bytes), decoded(bytes, file)};
}

InputFile input_file(const std::filesystem::path& file) {
  constexpr size_t longest_table = 100'000;
  const std::string bytes = read_bytes(file, {}, limits::surface_bytes);
  const std::string ending = lower_case(file.extension().string());
  const bool is_a_table = (ending == ".csv" || ending == ".txt" || ending == ".tsv") && !bytes.starts_with("PK");
  if (is_a_table && bytes.size() <= longest_table) return input_file(file, bytes);
  return {file.filename().string(), sha256(bytes)};
}

std::string digest_of(const Vessel& vessel) {
  std::string digests;
  for (const InputFile& input : vessel.inputs) digests += input.digest + '\n';
  return sha256(digests);
}

}  // namespace mastori::vessel
