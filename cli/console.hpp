#pragma once

#include "mastori/base/parallel.hpp"
#include "mastori/cli/commands.hpp"

// What both programs do as they start.
namespace mastori::cli {

/// Colour and progress are for a terminal only.
Console standard_console();

/// On Ctrl-C or a request to end, half-written files are removed. Results that are being put in place are finished.
void stop_cleanly_on_signals();

}  // namespace mastori::cli
