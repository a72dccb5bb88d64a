#pragma once

#include <breptopo/core/entity.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo {

// One list gives both the enumerators and their names, which the command prints as `error`.
#define BREPTOPO_ERROR_CODES(CODE)                                                   \
  CODE(invalid_argument)    /* an argument is out of its range */                    \
  CODE(no_such_entity)      /* an id or name points at nothing */                    \
  CODE(ambiguous_entity)    /* several entities fit a description equally */         \
  CODE(invalid_topology)    /* the input, or the result, would break an invariant */ \
  CODE(invalid_geometry)    /* geometry is not finite or has no size */              \
  CODE(missing_geometry)    /* the operation needs a curve or surface */             \
  CODE(unsupported)         /* the operation is not defined on this input */         \
  CODE(wrong_body_type)     /* the operation needs another type of body */           \
  CODE(self_intersection)   /* the result would run through itself */                \
  CODE(whole_shape)         /* a shape cannot be extracted from itself */            \
  CODE(seam_edge)           /* a seam cannot be taken out of its face */             \
  CODE(degenerate_edge)     /* a degenerate edge cannot be taken out of its face */  \
  CODE(limit_exceeded)      /* a documented limit would be passed */                 \
  CODE(cancelled)           /* the progress callback asked to stop */                \
  CODE(kernel_failure)      /* a foreign kernel failed */                            \
  CODE(missing_dependency)  /* an optional package is not installed */               \
  CODE(unknown_format)      /* a file is of no format that we handle */              \
  CODE(unsupported_version) /* a file comes from a newer release */                  \
  CODE(cannot_read)         /* a file cannot be opened */                            \
  CODE(corrupt_file)        /* a file is cut off or malformed */                     \
  CODE(no_brep)             /* a file parses, but holds no B-Rep */                  \
  CODE(cannot_write)        /* a file cannot be written */

enum class ErrorCode : std::uint8_t {
#define BREPTOPO_ENUMERATOR(name) name,
  BREPTOPO_ERROR_CODES(BREPTOPO_ENUMERATOR)
#undef BREPTOPO_ENUMERATOR
};

constexpr std::string_view to_string(ErrorCode code) {
  switch (code) {
#define BREPTOPO_CASE(name) \
  case ErrorCode::name:     \
    return #name;
    BREPTOPO_ERROR_CODES(BREPTOPO_CASE)
#undef BREPTOPO_CASE
  }
  return {};
}

#undef BREPTOPO_ERROR_CODES

/// Why an operation gave no result.
struct Error {
  ErrorCode code = ErrorCode::invalid_argument;
  std::string message;
  std::vector<Entity> entities = {};  ///< those at fault, as ids of the input
};

}  // namespace breptopo
