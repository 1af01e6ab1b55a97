#include "mastori/solver/export.hpp"

namespace mastori::solver {

Export in_mm_and_newtons(Export job) {
  constexpr double length = 1000;
  constexpr double force = 1000;
  job.model = in_other_units(std::move(job.model), length, force);
  for (Support& support : job.supports) support.displacement *= support.freedom.component < 3 ? length : 1;
  for (auto& [name, loads] : job.cases) {
    for (size_t i = 0; i < loads.values.size(); ++i) loads.values[i] *= i % node_freedoms < 3 ? force : force * length;
  }
  return job;
}

}  // namespace mastori::solver
