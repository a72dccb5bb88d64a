#include "cli/output.hpp"

#include "cli/summary.hpp"

#include <chrono>
#include <cmath>
#include <iostream>

namespace breptopo::cli {

Progress progress_printer() {
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::seconds interval(1);  // so that quick work prints nothing
  auto latest = std::make_shared<Clock::time_point>(Clock::now());
  return [latest](std::string_view stage, double done) {
    if (Clock::now() - *latest >= interval) {
      *latest = Clock::now();
      std::cerr << printable(stage) << ": " << std::lround(100 * done) << "%\n";
    }
    return true;
  };
}

void print_report(Report report, const std::vector<std::string>& warnings, bool as_json) {
  for (const std::string& warning : warnings)
    std::cerr << "breptopo: warning: " << printable(warning) << '\n';
  if (as_json) {
    if (report.verdict) {
      report.json["error"] = to_string(report.verdict->code);
      report.json["message"] = report.verdict->message;
    }
    if (!warnings.empty()) report.json["warnings"] = warnings;
    // A file's name may be any bytes, and must not stop the report from being valid UTF-8.
    std::cout << report.json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
  } else {
    std::cout << report.text;
  }
  std::cout.flush();
  if (report.verdict) std::cerr << "breptopo: " << printable(report.verdict->message) << '\n';
}

}  // namespace breptopo::cli
