#pragma once

#include <breptopo/core/result.hpp>

#include <Standard_ErrorHandler.hxx>
#include <Standard_Failure.hxx>

#include <exception>
#include <string>
#include <string_view>

namespace breptopo::occt::detail {

/// Runs `work`, which returns a Result, and turns what it throws into `kernel_failure`. `what`
/// names the work, as in "reading part.stp". Where the program has called `OSD::SetSignal`, a crash
/// inside Open CASCADE comes back the same way.
template <class F>
auto guarded(std::string_view what, F work) -> decltype(work()) {
  std::string cause;
  try {
    OCC_CATCH_SIGNALS
    return work();
  } catch (const Standard_Failure& failure) {
    cause = failure.GetMessageString();
    if (cause.empty()) cause = failure.DynamicType()->Name();
  } catch (const std::exception& failure) {
    cause = failure.what();
  }
  return Error{ErrorCode::kernel_failure, std::string(what) + " failed in Open CASCADE: " + cause};
}

}  // namespace breptopo::occt::detail
