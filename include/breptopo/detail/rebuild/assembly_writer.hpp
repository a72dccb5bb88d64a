#pragma once

#include <breptopo/model/edited.hpp>

#include <optional>

namespace breptopo::detail {

/// Declares the definitions and instances of an assembly as the old ones of a history.
void declare_old(const Assembly& assembly, ModelHistory& history);

/// Writes a new assembly from the leaves up, with new definitions that replace the old ones.
class AssemblyWriter {
 public:
  explicit AssemblyWriter(const Assembly& old)
      : old_(old), replacements_(old.definitions().size()) {
    declare_old(old, result_.history);
  }

  /// Makes later uses of `old` into uses of a new definition. The placement of `use` is applied
  /// first.
  void set_replacement(DefinitionId old, const Instance& use) { replacements_[old] = use; }
  /// Returns the new definition that replaces an old one.
  [[nodiscard]] DefinitionId replacement(DefinitionId old) const {
    return replacements_[old].definition;
  }

  /// Copies a definition, all of whose children have replacements. `arc`, if given, leads to
  /// `child` instead.
  DefinitionId add(DefinitionId old, InstanceId arc = {}, DefinitionId child = {});

  /// Returns the last copy that was made of an old arc.
  [[nodiscard]] InstanceId latest_image(InstanceId arc) const {
    return result_.history.instances().images(arc).back();
  }
  ModelHistory& history() { return result_.history; }

  /// Sets the root and returns the assembly, or the first error that occurred.
  Result<EditedAssembly> finish() &&;

 private:
  [[nodiscard]] Instance redirected(Instance use) const;

  const Assembly& old_;
  IdArray<DefinitionId, Instance> replacements_;
  EditedAssembly result_;
  std::optional<Error> failure_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/assembly_writer.ipp>
#endif
