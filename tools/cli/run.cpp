#include "cli/run.hpp"

#include "cli/crashes.hpp"
#include "cli/job.hpp"
#include "cli/output.hpp"
#include "cli/page/template.hpp"
#include "cli/summary.hpp"

#include <breptopo/core/thread_executor.hpp>
#include <breptopo/io/format.hpp>
#include <breptopo/occt/guard.hpp>

#include <iostream>

namespace breptopo::cli {
namespace {

Json seconds_json(const Job::Seconds& seconds) {
  return {{"read", seconds.read}, {"run", seconds.run}, {"write", seconds.write}};
}

/// Checks the numbers and the output's format. It runs first, so that no work is wasted on an
/// output that cannot be written.
Result<void> check_usage(const Command& command, const Job& job) {
  for (const Argument& argument : command.arguments) {
    const auto* const* number = std::get_if<double*>(&argument.value);
    if (number != nullptr && !(std::isfinite(**number) && **number >= 0)) {
      return Error{ErrorCode::invalid_argument,
                   argument.name + " needs a finite number, not below 0"};
    }
  }
  if (job.output().empty() || (command.writes_models && io::format_of(job.output())) ||
      std::ranges::count(command.other_outputs, job.output_extension()) > 0) {
    if (job.output_extension() != ".html") return {};
    const Result<std::string> page = page_template();
    return page ? Result<void>() : page.error();
  }
  std::vector<std::string> known = command.other_outputs;
  if (command.writes_models) known.insert(known.begin(), {".step", ".iges", ".brep", ".json"});
  return Error{ErrorCode::unknown_format, "cannot tell the format of " + job.output().string() +
                                              "; end its name in one of " + listed(known)};
}

}  // namespace

int run_command(const Command& command, const Invocation& invocation) {
  set_crash_exit_code(exit_bad_input);
  trap_crashes(invocation.json);
  Job job(invocation.output, progress_printer(),
          invocation.threads == 1 ? Executor() : thread_executor(invocation.threads));
  bool ready = false;
  const Result<Report> result = occt::guarded(command.name, [&]() -> Result<Report> {
    if (Result<void> usable = check_usage(command, job); !usable) return usable.error();
    if (command.reads_file) {
      if (Result<void> read = job.read(invocation.input); !read) return read.error();
    }
    ready = true;
    set_crash_exit_code(exit_refused);
    return command.run(job);
  });

  Report report = result ? *result : Report{.verdict = result.error()};
  report.json["seconds"] = seconds_json(job.seconds());
  if (result && !report.verdict && !job.output().empty())
    report.text += "Wrote " + printable(invocation.output) + '\n';
  const bool misused =
      report.verdict && (!ready || report.verdict->code == ErrorCode::invalid_argument);
  const int code = misused ? exit_bad_input : report.verdict ? exit_refused : exit_done;
  print_report(std::move(report), job.warnings(), invocation.json);
  if (std::cout || code != exit_done) return code;
  std::cerr << "breptopo: cannot write to standard output\n";
  return exit_refused;
}

int refuse_usage(const std::string& message, bool as_json) {
  Report report{.verdict = Error{ErrorCode::invalid_argument, message + "; see --help"}};
  report.json["seconds"] = seconds_json({});
  print_report(std::move(report), {}, as_json);
  return exit_bad_input;
}

}  // namespace breptopo::cli
