#include "cli/page/template.hpp"

// The build makes this header from tools/viewer/, if it finds three.js.
#if defined(BREPTOPO_WITH_VIEWER) || __has_include("viewer_page.hpp")
#include "viewer_page.hpp"
#endif

namespace breptopo::cli {

Result<std::string> page_template() {
#if defined(BREPTOPO_WITH_VIEWER) || __has_include("viewer_page.hpp")
  std::string page;
  for (const char* piece : viewer_page) page += piece;
  return page;
#else
  return Error{ErrorCode::unknown_format,
               "this build cannot write pages, as it found no three.js; install Debian's "
               "libjs-three, or set BREPTOPO_THREE_DIR in CMake, and build again"};
#endif
}

}  // namespace breptopo::cli
