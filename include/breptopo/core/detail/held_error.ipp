#pragma once

#include <breptopo/core/detail/held_error.hpp>
#include <breptopo/detail/linkage.hpp>

#include <cstdio>
#include <cstdlib>
#include <memory>
#include <utility>

namespace breptopo::detail {

BREPTOPO_INLINE HeldError::HeldError(const Error& error) : HeldError(Error(error)) {}

BREPTOPO_INLINE HeldError::HeldError(Error&& error)
    : error_(std::make_shared<const Error>(std::move(error))) {}

BREPTOPO_INLINE const Error& HeldError::get() const {
  static const Error blank;
  return error_ ? *error_ : blank;
}

BREPTOPO_INLINE void HeldError::abort() const {
  std::fprintf(stderr, "breptopo: used the value of a failed result: %s\n", get().message.c_str());
  std::abort();
}

}  // namespace breptopo::detail
