#pragma once

#include <breptopo/core/executor.hpp>
#include <breptopo/model/assembly.hpp>

#include <algorithm>
#include <atomic>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail {

/// Gives `T` for both `T` and `Result<T>`.
template <class T>
struct ValueOf {
  using Type = T;
};
template <class T>
struct ValueOf<Result<T>> {
  using Type = T;
};

/// Returns the definitions that are bodies, in rising order.
template <BodyGeometry G>
std::vector<DefinitionId> body_definitions(const BasicAssembly<G>& assembly) {
  std::vector<DefinitionId> all;
  for (const DefinitionId id : assembly.definitions()) {
    if (assembly.body(id)) all.push_back(id);
  }
  return all;
}

}  // namespace detail

/// Runs `work(definition, body)` once per body definition, however often each is used. It returns a
/// value or a Result of one; a sub-assembly gets the default value. With an executor, `work` must
/// be safe to call from several threads at once.
///
/// The answer is the same on any executor. So is the error: it is that of the lowest definition
/// that fails, which leads its entities.
template <BodyGeometry G, std::invocable<DefinitionId, const BasicBody<G>&> Work,
          class T = typename detail::ValueOf<
              std::invoke_result_t<Work&, DefinitionId, const BasicBody<G>&>>::Type>
Result<IdArray<DefinitionId, T>> map_bodies(const BasicAssembly<G>& assembly, Work work,
                                            const Executor& executor = {}) {
  std::vector<DefinitionId> order = detail::body_definitions(assembly);
  IdArray<DefinitionId, std::optional<Result<T>>> results(assembly.definitions().size());
  std::atomic<std::size_t> failed = results.size();
  const auto task = [&](std::size_t index) {
    const DefinitionId id = order[index];
    if (id.index() > failed) return;
    if (!results[id].emplace(work(id, *assembly.body(id)))) failed = id.index();
  };
  if (executor) {
    std::ranges::sort(order, std::greater(), [&](DefinitionId id) {
      return std::pair(assembly.body(id)->fins().size(), id);
    });
    executor(order.size(), task);
  } else {
    for (std::size_t index = 0; index < order.size(); ++index) task(index);
  }

  // Only definitions above a failed one were skipped, so this meets an error before any of them.
  IdArray<DefinitionId, T> values(results.size());
  for (const DefinitionId id : results.ids()) {
    if (!assembly.body(id)) continue;
    if (!results[id])
      return Error{ErrorCode::invalid_argument, "the executor left out a task", {id}};
    if (!*results[id]) {
      Error error = results[id]->error();
      error.entities.insert(error.entities.begin(), id);
      return error;
    }
    values[id] = *std::move(*results[id]);
  }
  return values;
}

}  // namespace breptopo
