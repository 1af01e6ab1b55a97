#include "mastori/post/files/steps.hpp"

#include <map>
#include <mutex>
#include <thread>

#include "mastori/base/parallel.hpp"
#include "mastori/base/text.hpp"
#include "mastori/post/files/replacement.hpp"
#include "mastori/post/resource.hpp"

namespace mastori::post {

void write_collection(const solver::Model& model, const std::vector<Step>& steps, const Staging& staging,
                      const std::string& collection, const std::string& state, size_t first, Outlook outlook,
                      Tasks others) {
  std::vector<std::string> names;
  std::mutex turn;
  std::map<std::thread::id, VtuMemory> last_files;
  for (const Step& step : steps) {
    const size_t index = names.size();
    const std::filesystem::path file = staging / names.emplace_back(step_file(first + index, step.name));
    others.emplace_back([&, index, file] {
      const VtkContent content = step.content();
      std::unique_lock held(turn);
      outlook.take(index, content);
      VtuMemory& last_file = last_files[std::this_thread::get_id()];
      held.unlock();
      write_vtu(model, content, file, last_file);
      Descriptor(file).start_flush();
    });
  }
  parallel_for(static_cast<int>(others.size()), [&](int i) { others[i](); });
  write_pvd(names, staging / collection);
  write_text(staging / state, paraview_state(model, outlook, absolute(staging.folder() / collection)));
}

void write_steps(const solver::Model& model, const std::vector<Step>& steps, const Staging& staging, Tasks others) {
  write_collection(model, steps, staging, "results.pvd", "view.pvsm", 0, {}, std::move(others));
  write_text(staging / "view.py", resource("view.py"));
}

std::string finish(const Staging& staging, std::string json) {
  write_text(staging / "results.json", json);
  staging.commit();
  return json;
}

}  // namespace mastori::post
