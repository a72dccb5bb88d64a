#pragma once

#include <breptopo/model/assembly.hpp>

#include <any>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace breptopo::bench {

/// What a workload makes.
struct Sample {
  Assembly assembly;
  /// Summed over the definitions, where the way of making them tells.
  std::optional<std::size_t> maximal_faces = {};
};

/// The one model that all the cases of a run work on.
struct Input : Sample {
  std::string file = {};  ///< set if it is that file, in the file's own order
  std::function<Assembly()> make_again = {};
  /// The same model in other kernels' forms, each made on first use.
  std::map<std::string, std::any> forms = {};

  template <class Make>
  const auto& form(const std::string& name, Make make) {
    std::any& held = forms[name];
    if (!held.has_value()) held = make();
    return std::any_cast<const decltype(make())&>(held);
  }
  [[nodiscard]] bool is_one_body() const { return assembly.definitions().size() == 1; }
};

/// The results of `work(body)`, once per definition.
template <class Work>
auto each_body(const Assembly& assembly, Work work) {
  std::vector<decltype(work(Body()))> results;
  for (const DefinitionId id : assembly.definitions()) {
    if (assembly.body(id)) results.push_back(work(*assembly.body(id)));
  }
  return results;
}

template <class Range, class Count>
std::size_t total(const Range& range, Count count) {
  std::size_t sum = 0;
  for (const auto& item : range) sum += count(item);
  return sum;
}

/// The sum of `count(body)`, once per definition.
template <class Count>
std::size_t total(const Assembly& assembly, Count count) {
  return total(each_body(assembly, count), [](std::size_t own) { return own; });
}

inline std::size_t face_count(const Body& body) { return body.faces().size(); }

}  // namespace breptopo::bench
