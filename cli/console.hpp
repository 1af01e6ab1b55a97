#pragma once

#include <exception>

#include "mastori/base/parallel.hpp"
#include "mastori/cli/commands.hpp"

// What both programs do as they start.
namespace mastori::cli {

/// Colour and progress are for a terminal only.
Console standard_console();

/// On Ctrl-C or a request to end, half-written files are removed. Results that are being put in place are finished.
/// An exception that nothing catches ends the program in the same way, with `run_failed`.
void stop_cleanly_on_signals();

/// Keeps those signals from this thread and from all that it starts. A program whose libraries start threads as they
/// load calls it before that.
void block_stopping_signals();

/// For whatever was thrown.
Message reason_of(const std::exception_ptr& failure);

}  // namespace mastori::cli
