#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/summary.hpp"

namespace breptopo::cli {

Command convert_command() {
  const auto run = [](Job& job) -> Result<Report> {
    if (Result<void> written = job.write(job.model()); !written) return written.error();
    const std::size_t bodies = body_count(job.model().assembly);
    return Report{{{"body_count", bodies}}, "Read " + counted(bodies, "body", "bodies") + '\n'};
  };
  return {.name = "convert",
          .summary = "Read a file into the native model, and write it in another format",
          .example = "part.step -o part.brep",
          .writes = Writes::optionally,
          .run = run};
}

}  // namespace breptopo::cli
