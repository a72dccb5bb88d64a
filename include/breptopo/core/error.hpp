#pragma once

#include <breptopo/core/entity.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace breptopo {

/// The cause of an Error, for programs to test.
enum class ErrorCode : std::uint8_t {
  invalid_argument,     ///< an argument is out of its range
  no_such_entity,       ///< an id or name points at nothing
  ambiguous_entity,     ///< several entities fit a description equally
  invalid_topology,     ///< the input, or the result, would break an invariant
  invalid_geometry,     ///< geometry is not finite or has no size
  missing_geometry,     ///< the operation needs a curve or surface
  unsupported,          ///< the operation is not defined on this input
  wrong_body_type,      ///< the operation needs another type of body
  self_intersection,    ///< the result would run through itself
  whole_shape,          ///< a shape cannot be extracted from itself
  seam_edge,            ///< a seam cannot be taken out of its face
  degenerate_edge,      ///< a degenerate edge cannot be taken out of its face
  limit_exceeded,       ///< a documented limit would be passed
  cancelled,            ///< the progress callback asked to stop
  kernel_failure,       ///< a foreign kernel failed
  missing_dependency,   ///< an optional package is not installed
  unknown_format,       ///< a file is of no format that we handle
  unsupported_version,  ///< a file comes from a newer release
  cannot_read,          ///< a file cannot be opened
  corrupt_file,         ///< a file is cut off or malformed
  no_brep,              ///< a file parses, but holds no B-Rep
  cannot_write,         ///< a file cannot be written
};

/// Returns the name of the enumerator, which the command prints as `error`.
constexpr std::string_view to_string(ErrorCode code) {
  switch (code) {
    case ErrorCode::invalid_argument:
      return "invalid_argument";
    case ErrorCode::no_such_entity:
      return "no_such_entity";
    case ErrorCode::ambiguous_entity:
      return "ambiguous_entity";
    case ErrorCode::invalid_topology:
      return "invalid_topology";
    case ErrorCode::invalid_geometry:
      return "invalid_geometry";
    case ErrorCode::missing_geometry:
      return "missing_geometry";
    case ErrorCode::unsupported:
      return "unsupported";
    case ErrorCode::wrong_body_type:
      return "wrong_body_type";
    case ErrorCode::self_intersection:
      return "self_intersection";
    case ErrorCode::whole_shape:
      return "whole_shape";
    case ErrorCode::seam_edge:
      return "seam_edge";
    case ErrorCode::degenerate_edge:
      return "degenerate_edge";
    case ErrorCode::limit_exceeded:
      return "limit_exceeded";
    case ErrorCode::cancelled:
      return "cancelled";
    case ErrorCode::kernel_failure:
      return "kernel_failure";
    case ErrorCode::missing_dependency:
      return "missing_dependency";
    case ErrorCode::unknown_format:
      return "unknown_format";
    case ErrorCode::unsupported_version:
      return "unsupported_version";
    case ErrorCode::cannot_read:
      return "cannot_read";
    case ErrorCode::corrupt_file:
      return "corrupt_file";
    case ErrorCode::no_brep:
      return "no_brep";
    case ErrorCode::cannot_write:
      return "cannot_write";
  }
  return {};
}

/// The reason why an operation gave no result.
struct Error {
  ErrorCode code = ErrorCode::invalid_argument;  ///< the cause, for programs
  std::string message;                           ///< the cause, for people
  std::vector<Entity> entities = {};             ///< the entities at fault, as ids of the input
};

}  // namespace breptopo
