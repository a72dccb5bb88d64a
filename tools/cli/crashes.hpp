#pragma once

namespace breptopo::cli {

/// Makes a crash inside Open CASCADE come back as an error. One that nothing can return from, such
/// as a stack overflow or an abort, is reported at once and ends the program.
void trap_crashes(bool as_json);

/// The exit code of such an end, from now on.
void set_crash_exit_code(int code);

}  // namespace breptopo::cli
