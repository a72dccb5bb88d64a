#pragma once

#include <breptopo/core/result.hpp>

#include <Standard_ErrorHandler.hxx>
#include <Standard_Failure.hxx>
#include <Standard_OutOfMemory.hxx>

#include <concepts>
#include <exception>
#include <new>
#include <string>
#include <string_view>

namespace breptopo::occt {
namespace detail {

inline Error out_of_memory(std::string_view what) {
  return {ErrorCode::limit_exceeded, std::string(what) + " ran out of memory"};
}

/// From version 8 on, Open CASCADE's exceptions are standard ones.
template <class Failure>
std::string message_of(const Failure& failure) {
  if constexpr (std::derived_from<Failure, std::exception>) {
    return failure.what();
  } else {
    const std::string message = failure.GetMessageString();
    return message.empty() ? failure.DynamicType()->Name() : message;
  }
}

}  // namespace detail

/// Runs `work`, which returns a Result, and turns what it throws into `kernel_failure`. `what`
/// names the work, as in "reading part.stp". Where the program has called `OSD::SetSignal`, a crash
/// inside Open CASCADE comes back the same way.
template <std::invocable F>
auto guarded(std::string_view what, F work) -> decltype(work()) {
  std::string cause;
  try {
    OCC_CATCH_SIGNALS
    return work();
  } catch (const Standard_OutOfMemory&) {
    return detail::out_of_memory(what);
  } catch (const std::bad_alloc&) {
    return detail::out_of_memory(what);
  } catch (const Standard_Failure& failure) {
    cause = detail::message_of(failure);
  } catch (const std::exception& failure) {
    cause = failure.what();
  }
  return Error{ErrorCode::kernel_failure, std::string(what) + " failed in Open CASCADE: " + cause};
}

}  // namespace breptopo::occt
