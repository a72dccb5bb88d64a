#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/edited.hpp>

#include <optional>

namespace breptopo {

/// The options that say when one body is a copy of another.
struct RigidCopyOptions {
  /// The allowed error. A copy's geometry may be off by `linear`, plus `angular` times the size of
  /// the body.
  Tolerances tolerances = {};
  /// Whether a mirror image is a copy. A copy that a rotation also gives is never reported as
  /// mirrored.
  bool mirrored = false;
};

/// The options of `share_copies`.
struct ShareOptions {
  /// The rules by which two bodies are compared.
  RigidCopyOptions copies = {};
  /// The colours of the model, or null. If given, copies must also agree in their own colour and
  /// those of their faces, edges and vertices, since instances of one part cannot differ in them.
  const Labels* labels = nullptr;
  /// The callback that is told of each definition, and may cancel.
  Progress progress = {};
};

/// The motion and the pairing of entities by which one body is a copy of another.
struct RigidCopy {
  Placement placement = Placement::Identity();  ///< takes the original onto the copy
  History history = {};                         ///< from the copy's entities to the original's
};

/// Returns the rigid motion that takes one body onto another, if there is one.
///
/// The two must have the same faces, edges and vertices, but their order, their directions, their
/// parameters and the places of seams may all differ. Every curve and surface is compared.
std::optional<RigidCopy> find_rigid_copy(const Body& original, const Body& copy,
                                         const RigidCopyOptions& options = {});

/// Replaces each body that is a rigid copy of an earlier one with instances of that one. Instances
/// keep their ids. Only bodies that agree in counts and size are compared, so the time is near
/// linear in the size of the assembly's definitions.
Result<EditedAssembly> share_copies(const Assembly& assembly, const ShareOptions& options = {});

/// Returns the labels of `model` after `share_copies`, whose history is given. It works like
/// `carry`, with one addition. A part has one name, so a copy that had another name gives it to
/// those of its instances that have none.
Labels carry_shared(const Model& model, const ModelHistory& history);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/rigid_copies/rigid_copies.ipp>
#endif
