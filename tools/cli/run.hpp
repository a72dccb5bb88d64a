#pragma once

#include "cli/command.hpp"

#include <string>

namespace breptopo::cli {

/// The arguments that all commands share.
struct Invocation {
  std::string input;
  std::string output;
  bool json = false;
  unsigned threads = 1;
};

/// Reads the input, runs the command, prints its report and returns the exit code.
int run_command(const Command& command, const Invocation& invocation);

/// Reports wrong usage, and returns the exit code.
int refuse_usage(const std::string& message, bool as_json);

}  // namespace breptopo::cli
