#pragma once

#include <breptopo/model/edited.hpp>

#include <optional>

namespace breptopo::detail {

void declare_old(const Assembly& assembly, ModelHistory& history);

/// Writes an assembly anew, from the leaves up, with other definitions standing in for the old.
class AssemblyWriter {
 public:
  explicit AssemblyWriter(const Assembly& old) : old_(old), stand_ins_(old.definitions().size()) {
    declare_old(old, result_.history);
  }

  /// From now on, uses of `old` become uses of a new definition, placed within them as given.
  void stand_in(DefinitionId old, const Instance& use) { stand_ins_[old] = use; }
  [[nodiscard]] DefinitionId stand_in(DefinitionId old) const { return stand_ins_[old].definition; }

  /// Copies a definition, all of whose children have stand-ins. `arc`, if any, leads to `child`.
  DefinitionId add(DefinitionId old, InstanceId arc = {}, DefinitionId child = {});

  [[nodiscard]] InstanceId latest_image(InstanceId arc) const {
    return result_.history.instances().images(arc).back();
  }
  ModelHistory& history() { return result_.history; }

  Result<EditedAssembly> finish() &&;

 private:
  [[nodiscard]] Instance redirected(Instance use) const;

  const Assembly& old_;
  IdArray<DefinitionId, Instance> stand_ins_;
  EditedAssembly result_;
  std::optional<Error> failure_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/assembly_writer.ipp>
#endif
