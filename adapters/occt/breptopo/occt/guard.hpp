#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/failures.hpp>

#include <Standard_ErrorHandler.hxx>
#include <Standard_Failure.hxx>
#include <Standard_OutOfMemory.hxx>

#include <concepts>
#include <exception>
#include <new>
#include <string>
#include <string_view>

namespace breptopo::occt {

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
