#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>

#include <functional>
#include <span>

namespace breptopo::detail {

/// The bodies that one Boolean works on.
using Operands = std::span<const Body* const>;

/// A Boolean kernel with its type erased, so that `decompose` is compiled once.
struct AnyKernel {
  std::function<Result<Body>(Operands, const Progress&)> unite;
  std::function<Result<Body>(const Body&, Operands, const Progress&)> subtract;
  std::function<Result<Body>(const Body&, const Body&, const Progress&)> carve;
};

/// A kernel's `fragment` with its type erased, so that `idealize` is compiled once.
using Fragmenter = std::function<Result<Body>(std::span<const Body* const>, double tolerance)>;

}  // namespace breptopo::detail
