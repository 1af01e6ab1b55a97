#include "mastori/mesh/gmsh_session.hpp"

#include <clocale>
#include <stdexcept>
#include <string>

#include <gmsh.h>

#include "mastori/base/parallel.hpp"

namespace mastori::mesh {
namespace {

/// Gmsh sets the locale and OpenMP's thread count for the whole process, so they are put back.
class Session {
 public:
  Session() {
    gmsh::initialize(0, nullptr, false);
    gmsh::option::setNumber("General.Terminal", 0);
    gmsh::option::setNumber("General.Verbosity", 1);
    gmsh::option::setNumber("General.NumThreads", 1);  // on more, the mesh differs from run to run
    gmsh::model::add("hull");
  }
  ~Session() {
    gmsh::clear();
    gmsh::finalize();
    (void)std::setlocale(LC_ALL, locale_.c_str());
    set_thread_count(threads_);
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

 private:
  std::string locale_ = std::setlocale(LC_ALL, nullptr);
  int threads_ = thread_count();
};

}  // namespace

void with_gmsh(const std::function<void()>& work) {
  const Session session;
  try {
    work();
  } catch (const std::string& message) {  // as Gmsh 4.8 throws them
    throw std::runtime_error("Gmsh failed: " + message);
  }
}

}  // namespace mastori::mesh
