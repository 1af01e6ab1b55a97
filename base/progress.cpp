#include "mastori/base/progress.hpp"

namespace mastori {

void Progress::begin(const std::string& stage) {
  finished_ = seconds();
  stage_ = stage;
  stage_start_ = Clock::now();
  if (listener_) listener_(stage);
}

std::map<std::string, double> Progress::seconds() const {
  using Seconds = std::chrono::duration<double>;
  const auto now = Clock::now();
  auto all = finished_;
  if (!stage_.empty()) all[stage_] += Seconds(now - stage_start_).count();
  all["total"] = Seconds(now - job_start_).count();
  return all;
}

}  // namespace mastori
