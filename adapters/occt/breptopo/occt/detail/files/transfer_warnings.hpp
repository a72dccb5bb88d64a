#pragma once

#include <breptopo/io/utf8.hpp>

#include <Interface_Check.hxx>
#include <Interface_CheckIterator.hxx>
#include <Interface_InterfaceModel.hxx>
#include <TCollection_HAsciiString.hxx>
#include <Transfer_TransientProcess.hxx>

#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Collects the faults of a STEP or IGES transfer: a line per cause, with the first entities that
/// it hit.
class TransferWarnings {
 public:
  explicit TransferWarnings(const Handle(Transfer_TransientProcess) & process)
      : model_(process->Model()) {
    add("parsing failed: ", model_->GlobalCheck(), nullptr);
    const Interface_CheckIterator checks = process->CheckList(true);
    for (checks.Start(); checks.More(); checks.Next())
      add("transfer failed: ", checks.Value(), checks.Value()->Entity());
  }

  void add(const std::string& cause, const Handle(Standard_Transient) & entity) {
    Hits& hits = causes_[io::to_valid_utf8(cause)];
    if (entity.IsNull() || model_->Number(entity) == 0 || ++hits.count > max_named) return;
    if (hits.count > 1) hits.names += ", ";
    hits.names += model_->StringLabel(entity)->ToCString();
  }

  void add(const std::string& prefix, const Handle(Interface_Check) & check,
           const Handle(Standard_Transient) & entity) {
    for (int i = 1; i <= check->NbFails(); ++i) add(prefix + check->CFail(i), entity);
  }

  /// Returns the first `max_lines` causes in alphabetical order, which has what was left out first.
  [[nodiscard]] std::vector<std::string> lines() const {
    std::vector<std::string> result;
    for (const auto& [cause, hits] : causes_) {
      if (result.size() == max_lines) {
        result.push_back(std::to_string(causes_.size() - max_lines) +
                         " more faults are not listed");
        break;
      }
      std::string& line = result.emplace_back(cause);
      if (hits.count == 0) continue;
      line += " (" + hits.names;
      if (hits.count > max_named)
        line += " and " + std::to_string(hits.count - max_named) + " more";
      line += ')';
    }
    return result;
  }

 private:
  /// The most entities in a line, and the most lines, which keep the warnings readable.
  static constexpr std::size_t max_named = 5;
  static constexpr std::size_t max_lines = 20;
  struct Hits {
    std::size_t count = 0;
    std::string names;
  };

  Handle(Interface_InterfaceModel) model_;
  std::map<std::string, Hits> causes_;
};

}  // namespace breptopo::occt::detail
