#pragma once

#include "cli/command.hpp"

#include <breptopo/core/progress.hpp>

#include <string>
#include <vector>

namespace breptopo::cli {

/// The exit codes: success, a refusal or a failed check, and wrong usage or unreadable input.
enum ExitCode : int { exit_done = 0, exit_refused = 1, exit_bad_input = 2 };

/// Returns a Progress that writes to standard error, at most once a second.
Progress progress_printer();

/// Prints the report as JSON or as text, and its verdict and the warnings to standard error.
void print_report(Report report, const std::vector<std::string>& warnings, bool as_json);

}  // namespace breptopo::cli
