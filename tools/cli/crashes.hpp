#pragma once

namespace breptopo::cli {

/// Turns a crash inside Open CASCADE into an error. A fatal crash, such as a stack overflow or an
/// abort, is reported at once and ends the program.
void trap_crashes(bool as_json);

/// Sets the exit code that a later fatal crash gives.
void set_crash_exit_code(int code);

}  // namespace breptopo::cli
