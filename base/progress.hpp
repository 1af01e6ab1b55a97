#pragma once

#include <chrono>
#include <functional>
#include <map>
#include <string>

namespace mastori {

/// Times the stages of a job, and tells a listener as each begins.
class Progress {
 public:
  using Listener = std::function<void(const std::string& stage)>;

  explicit Progress(Listener listener = {}) : listener_(std::move(listener)) {}

  /// Ends the running stage. A stage that comes again adds to its time.
  void begin(const std::string& stage);

  /// Wall time by stage so far, and the "total".
  std::map<std::string, double> seconds() const;

 private:
  using Clock = std::chrono::steady_clock;

  Listener listener_;
  std::map<std::string, double> finished_;
  std::string stage_;
  Clock::time_point job_start_ = Clock::now();
  Clock::time_point stage_start_ = job_start_;
};

}  // namespace mastori
