#include "cli/crashes.hpp"

#include <OSD.hxx>

#include <csignal>

#if __has_include(<unistd.h>)
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <cstdint>
#include <string_view>
#endif

namespace breptopo::cli {
namespace crashes {

// A signal handler takes no argument of ours, so its state is global.
volatile std::sig_atomic_t exit_code = 1;

#if __has_include(<unistd.h>)
int json_output = -1;  // a copy, since standard output is muted while a file is read
std::uintptr_t stack_top = 0;
std::uintptr_t stack_size = 0;
struct sigaction kernel_handler;
std::array<char, 1 << 18> spare_stack;  // for the handler, when the real stack is full

/// Reports a crash and ends the program. It is safe in a signal handler.
[[noreturn]] void report_and_exit(std::string_view cause) {
  const auto print = [](int file, std::initializer_list<std::string_view> pieces) {
    for (const std::string_view piece : pieces)
      if (write(file, piece.data(), piece.size()) < 0) return;
  };
  print(json_output, {R"({"seconds":{"read":0,"run":0,"write":0},"error":"kernel_failure",)",
                      R"("message":")", cause, "\"}\n"});
  print(STDERR_FILENO, {"breptopo: ", cause, "\n"});
  _exit(exit_code);
}

/// Reports a stack overflow, and passes any other bad access to Open CASCADE's handler.
void on_bad_access(int number, siginfo_t* info, void* context) {
  constexpr std::uintptr_t largest_frame = 1 << 20;  // how far past its end a stack may be touched
  if (stack_top - reinterpret_cast<std::uintptr_t>(info->si_addr) < stack_size + largest_frame)
    report_and_exit("the stack overflowed: the model nests too deep, or refers to itself");
  kernel_handler.sa_sigaction(number, info, context);
}

/// Installs the handlers for an abort and a stack overflow.
void trap_fatal_signals(bool as_json) {
  if (as_json) json_output = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  std::signal(SIGABRT, [](int) { report_and_exit("the work crashed and was aborted"); });

  rlimit limit{};
  sigaction(SIGSEGV, nullptr, &kernel_handler);
  if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY ||
      (kernel_handler.sa_flags & SA_SIGINFO) == 0)
    return;
  stack_top = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  stack_size = limit.rlim_cur;
  stack_t spare{};
  spare.ss_sp = spare_stack.data();
  spare.ss_size = spare_stack.size();
  sigaltstack(&spare, nullptr);
  struct sigaction ours = kernel_handler;
  ours.sa_sigaction = on_bad_access;
  ours.sa_flags |= SA_ONSTACK;
  sigaction(SIGSEGV, &ours, nullptr);
}
#endif

}  // namespace crashes

void trap_crashes([[maybe_unused]] bool as_json) {
  OSD::SetSignal(false);
  // Open CASCADE takes these too, and would leave the user unable to interrupt.
  std::signal(SIGINT, SIG_DFL);
#if __has_include(<unistd.h>)
  std::signal(SIGHUP, SIG_DFL);
  std::signal(SIGQUIT, SIG_DFL);
  std::signal(SIGXFSZ, SIG_IGN);  // so a write beyond the size limit fails like any other
  crashes::trap_fatal_signals(as_json);
#endif
}

void set_crash_exit_code(int code) { crashes::exit_code = code; }

}  // namespace breptopo::cli
