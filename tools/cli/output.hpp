#pragma once

#include "cli/command.hpp"

#include <breptopo/core/progress.hpp>

#include <string>
#include <vector>

namespace breptopo::cli {

enum ExitCode : int { exit_done = 0, exit_refused = 1, exit_bad_input = 2 };

/// Writes progress to standard error, once the work has taken a second.
Progress progress_printer();

/// Prints the report as JSON or as text, and its verdict and the warnings to standard error.
void print_report(Report report, const std::vector<std::string>& warnings, bool as_json);

}  // namespace breptopo::cli
