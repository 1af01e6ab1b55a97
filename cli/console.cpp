#include "mastori/cli/console.hpp"

#include <array>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <thread>

#include <unistd.h>

#include "mastori/base/file_error.hpp"
#include "mastori/post/files/staging.hpp"

namespace mastori::cli {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool is_terminal(int stream) { return isatty(stream) != 0 && environment("TERM") != "dumb"; }

constexpr std::array stopping_signals{SIGINT, SIGTERM, SIGHUP};

bool is_ignored(int signal) {
  struct sigaction action{};
  sigaction(signal, nullptr, &action);
  return action.sa_handler == SIG_IGN;
}

void stop_at(const sigset_t& awaited) {
  int signal = 0;
  while (sigwait(&awaited, &signal) != 0) {
  }
  post::Staging::abandon_all();
  (void)std::signal(signal, SIG_DFL);
  (void)std::raise(signal);
  pthread_sigmask(SIG_UNBLOCK, &awaited, nullptr);
}

/// For what is thrown where no catch can reach it, as within a library's own threads.
[[noreturn]] void end_as_failed() {
  post::Staging::abandon_all();
  std::cerr << "error: " << reason_of(std::current_exception()).english() << '\n';
  std::_Exit(run_failed);
}

}  // namespace

Console standard_console() {
  return {std::cout, std::cerr, is_terminal(STDOUT_FILENO) && environment("NO_COLOR").empty(),
          is_terminal(STDERR_FILENO)};
}

Message reason_of(const std::exception_ptr& failure) {
  try {
    if (failure) std::rethrow_exception(failure);
  } catch (const std::bad_alloc&) {
    return message("the machine has too little memory for this model. Use a larger --mesh-size.");
  } catch (const RunError& error) {
    return error.reason();
  } catch (const FileError& error) {
    return error.reason();
  } catch (const std::exception& error) {
    return Message::verbatim(error.what());
  } catch (const std::string& text) {
    return Message::verbatim(text);
  } catch (const char* text) {
    return Message::verbatim(text);
  } catch (...) {  // NOLINT(bugprone-empty-catch): it says no more than no exception does
  }
  return message("a library failed, and gave no reason");
}

void block_stopping_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : stopping_signals) sigaddset(&signals, signal);
  pthread_sigmask(SIG_BLOCK, &signals, nullptr);
}

// A thread waits for the signals, since a handler would not stay ours: METIS puts its own on SIGTERM while it orders.
void stop_cleanly_on_signals() {
  block_stopping_signals();
  sigset_t awaited;
  sigemptyset(&awaited);
  for (const int signal : stopping_signals) {
    if (!is_ignored(signal)) sigaddset(&awaited, signal);
  }
  std::thread(stop_at, awaited).detach();
  (void)std::signal(SIGXFSZ, SIG_IGN);  // a file that outgrows its limit is an error like a full disk
  std::set_terminate(end_as_failed);
}

}  // namespace mastori::cli
