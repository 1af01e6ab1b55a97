#include "mastori/cli/console.hpp"

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <thread>

#include <semaphore.h>
#include <unistd.h>

#include "mastori/post/staging.hpp"

namespace mastori::cli {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool is_terminal(int stream) { return isatty(stream) != 0 && environment("TERM") != "dumb"; }

sem_t signalled;
std::atomic<int> received;

// A handler may do next to nothing, so it wakes a thread.
void wake_the_cleaner(int signal) {
  received = signal;
  sem_post(&signalled);
}

}  // namespace

Console standard_console() {
  return {std::cout, std::cerr, is_terminal(STDOUT_FILENO) && environment("NO_COLOR").empty(),
          is_terminal(STDERR_FILENO)};
}

void stop_cleanly_on_signals() {
  sem_init(&signalled, 0, 0);
  std::thread([] {
    while (sem_wait(&signalled) != 0) {
    }
    post::Staging::abandon_all();
    (void)std::signal(received, SIG_DFL);
    (void)std::raise(received);
  }).detach();
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, wake_the_cleaner) == SIG_IGN) (void)std::signal(signal, SIG_IGN);
  }
  (void)std::signal(SIGXFSZ, SIG_IGN);  // a file that outgrows its limit is an error like a full disk
}

}  // namespace mastori::cli
