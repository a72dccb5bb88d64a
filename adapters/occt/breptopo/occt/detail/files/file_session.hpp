#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/occt/detail/files/crash_trap.hpp>

#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <Message_ProgressIndicator.hxx>
#include <Message_ProgressRange.hxx>
#include <Message_SequenceOfPrinters.hxx>
#include <Standard_CLocaleSentry.hxx>
#include <UnitsMethods.hxx>

#include <chrono>
#include <cstdio>
#include <exception>
#include <iostream>
#include <mutex>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#if __has_include(<unistd.h>)
#include <fcntl.h>
#include <unistd.h>
#endif

namespace breptopo::occt::detail {

/// Discards standard output while it lives. Open CASCADE prints through its messenger, `std::cout`
/// and `printf`, and only the file descriptor catches them all.
class MutedOutput {
 public:
  MutedOutput() { mute(); }
  MutedOutput(const MutedOutput&) = delete;
  MutedOutput& operator=(const MutedOutput&) = delete;
  ~MutedOutput() { unmute(); }

  void mute() {
    printers_.Append(Message::DefaultMessenger()->ChangePrinters());  // moves them
#if __has_include(<unistd.h>)
    flush();
    saved_ = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    const int sink = saved_ < 0 ? -1 : open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (sink < 0) return;
    dup2(sink, STDOUT_FILENO);
    close(sink);
#endif
  }

  void unmute() {
    Message::DefaultMessenger()->ChangePrinters().Append(printers_);
#if __has_include(<unistd.h>)
    if (saved_ < 0) return;
    flush();
    dup2(saved_, STDOUT_FILENO);
    close(std::exchange(saved_, -1));
#endif
  }

 private:
  static void flush() {
    std::cout.flush();
    std::fflush(stdout);
  }

  Message_SequenceOfPrinters printers_;
  int saved_ = -1;
};

/// Passes Open CASCADE's progress to a callback, which may print, and its answer back.
class ProgressRelay : public Message_ProgressIndicator {
 public:
  ProgressRelay(const Progress& progress, MutedOutput& output)
      : progress_(progress), output_(output) {}

  /// Reports the start of a stage.
  void announce(std::string_view stage) {
    stage_ = stage;
    report(0);
  }

  /// Reports the start of a stage, and returns the range in which Open CASCADE reports the rest.
  Message_ProgressRange begin(std::string_view stage) {
    announce(stage);
    return Start();
  }

  void report(double done) {
    if (!progress_ || cancelled_) return;
    output_.unmute();
    try {
      cancelled_ = !progress_(stage_, done);
    } catch (...) {  // Open CASCADE calls this from destructors
      thrown_ = std::current_exception();
      cancelled_ = true;
    }
    output_.mute();
    reported_ = done;
    reported_at_ = Clock::now();
  }

  [[nodiscard]] bool cancelled() const { return cancelled_; }
  /// Throws what the callback threw, if anything.
  void rethrow() const {
    if (thrown_) std::rethrow_exception(thrown_);
  }

 private:
  using Clock = std::chrono::steady_clock;

  bool UserBreak() override { return cancelled_; }
  void Show(const Message_ProgressScope&, const bool) override {
    // Each report costs system calls, so one is made only after this much progress.
    constexpr double min_step = 0.01;
    // A report is also made after this time, so that the user can cancel soon.
    constexpr std::chrono::milliseconds max_silence(100);
    const double done = GetPosition();
    if (done >= reported_ + min_step || Clock::now() - reported_at_ > max_silence) report(done);
  }

  const Progress& progress_;
  MutedOutput& output_;
  std::string_view stage_;
  double reported_ = 0;
  Clock::time_point reported_at_;
  bool cancelled_ = false;
  std::exception_ptr thrown_;
};

/// Holds the sole use of Open CASCADE's translators, whose state is global. It puts that state back
/// at the end.
class FileSession {
 public:
  explicit FileSession(const Progress& progress) : relay_(progress, output_) {}
  FileSession(const FileSession&) = delete;
  FileSession& operator=(const FileSession&) = delete;
  ~FileSession() {
    for (const auto& [name, value] : settings_) Interface_Static::SetCVal(name, value.c_str());
    UnitsMethods::SetCasCadeLengthUnit(length_unit_);
  }

  /// Changes a translator's setting, which its controller must have declared.
  void set(const char* name, const char* value) {
    if (!Interface_Static::IsPresent(name)) return;
    settings_.emplace(settings_.begin(), name, Interface_Static::CVal(name));
    Interface_Static::SetCVal(name, value);
  }

  void use_millimetres() {
    set("xstep.cascade.unit", "MM");
    UnitsMethods::SetCasCadeLengthUnit(1);
  }

  ProgressRelay& progress() { return relay_; }

 private:
  static std::recursive_mutex& mutex() {
    static std::recursive_mutex instance;
    return instance;
  }

  std::lock_guard<std::recursive_mutex> lock_{mutex()};
  Standard_CLocaleSentry locale_;
  CrashTrap trap_;
  MutedOutput output_;
  ProgressRelay relay_;
  double length_unit_ = UnitsMethods::GetCasCadeLengthUnit();
  std::vector<std::pair<const char*, std::string>> settings_;  ///< the latest first
};

}  // namespace breptopo::occt::detail
