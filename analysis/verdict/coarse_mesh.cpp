#include "mastori/analysis/verdict/coarse_mesh.hpp"

namespace mastori::analysis {

std::optional<Message> doubt_of_the_mesh(const Check& check) {
  const double usual = mesh_size_for(check.design, {});
  if (check.mesh.is_frame_model || check.mesh.size <= 1.05 * usual) return std::nullopt;
  return message(
      "a mesh of {:g} m is too coarse for a verdict, since a utilisation can be {} % low or more: confirm it at "
      "the default {:g} m",
      check.mesh.size, check.mesh.size <= 2.05 * usual ? 10 : 30, usual);
}

}  // namespace mastori::analysis
