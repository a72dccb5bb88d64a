#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/page/page.hpp"

namespace breptopo::cli {

Command view_command() {
  return {.name = "view",
          .summary = "Write one HTML page that shows the model beside its topology",
          .example = "part.step -o page.html",
          .writes = Writes::always,
          .other_outputs = {".html"},
          .writes_models = false,
          .run = [](Job& job) -> Result<Report> {
            if (Result<void> written = Page(job, "view").write(); !written) return written.error();
            return Report{};
          }};
}

}  // namespace breptopo::cli
