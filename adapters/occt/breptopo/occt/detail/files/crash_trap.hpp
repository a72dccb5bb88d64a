#pragma once

#include <OSD.hxx>

#include <cfenv>
#include <csignal>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Installs Open CASCADE's signal handlers while it lives, unless the program has. The translators
/// follow the null references of a damaged file, and count on these handlers to skip that entity.
class CrashTrap {
 public:
  CrashTrap(const CrashTrap&) = delete;
  CrashTrap& operator=(const CrashTrap&) = delete;

#if __has_include(<unistd.h>)
  CrashTrap() {
    if (OSD::SignalMode() != OSD_SignalMode_AsIs) return;
    std::fegetenv(&floating_point_);
    for (const int number : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGSYS, SIGHUP, SIGINT, SIGQUIT})
      sigaction(number, nullptr, &saved_.emplace_back(number, Action{}).second);
    OSD::SetSignal(OSD_SignalMode_Set, false);
    for (const auto& [number, action] : saved_)  // only bad memory accesses are its business
      if (number != SIGSEGV && number != SIGBUS) sigaction(number, &action, nullptr);
  }

  ~CrashTrap() {
    if (saved_.empty()) return;
    OSD::SetSignal(OSD_SignalMode_AsIs, false);
    for (const auto& [number, action] : saved_) sigaction(number, &action, nullptr);
    std::fesetenv(&floating_point_);
  }

 private:
  using Action = struct sigaction;
  std::vector<std::pair<int, Action>> saved_;
  std::fenv_t floating_point_{};
#else
  CrashTrap() = default;
#endif
};

}  // namespace breptopo::occt::detail
