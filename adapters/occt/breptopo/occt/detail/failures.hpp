#pragma once

#include <breptopo/core/result.hpp>

#include <concepts>
#include <exception>
#include <string>
#include <string_view>

namespace breptopo::occt::detail {

inline Error out_of_memory(std::string_view what) {
  return {ErrorCode::limit_exceeded, std::string(what) + " ran out of memory"};
}

/// Returns the message of an Open CASCADE exception. From version 8 on, these are standard
/// exceptions.
template <class Failure>
std::string message_of(const Failure& failure) {
  if constexpr (std::derived_from<Failure, std::exception>) {
    return failure.what();
  } else {
    const std::string message = failure.GetMessageString();
    return message.empty() ? failure.DynamicType()->Name() : message;
  }
}

}  // namespace breptopo::occt::detail
