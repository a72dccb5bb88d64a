#pragma once

#include <breptopo/model/compound.hpp>
#include <breptopo/model/model_history.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace breptopo {

/// The treatment of equal curves or surfaces whose attributes differ.
enum class AttributePolicy : std::uint8_t {
  keep,   ///< they stay apart, and nothing is lost
  merge,  ///< they become one with all the attributes; of two values, the earlier child's stays
};

/// The options for adding bodies to a compound.
struct CompoundOptions {
  /// Says whether equal geometry with different attributes is shared.
  AttributePolicy attributes = AttributePolicy::keep;
};

/// The faces that share one surface, or the edges that share one curve.
struct SharedGeometry {
  std::vector<ChildEntity> users;  ///< The faces or edges, in old and new children.
};

/// The result of adding bodies to a compound.
struct GrownCompound {
  Compound compound;                   ///< The compound with the old and the new children.
  std::vector<ChildBodyId> added;      ///< The new children, in the order of the bodies given.
  std::vector<SharedGeometry> shared;  ///< The geometry that this step combined.
  /// The history, which knows bodies by position: first the old children, then the added ones.
  ModelHistory history;
};

/// The result of removing children from a compound.
struct ReducedCompound {
  Compound compound;                   ///< The compound with the children that stay.
  std::vector<AnnotatedBody> removed;  ///< The bodies taken out, in the order given.
  /// The history, which knows bodies by position: first the children that stay, then those removed.
  ModelHistory history;
};

/// Adds bodies as children. Curves and surfaces with exactly equal data become one; construction
/// geometry stays as it is. Every entity keeps its id within its child. An error's first entity is
/// the position of the body at fault, as a definition.
Result<GrownCompound> add_to_compound(const Compound& compound,
                                      std::span<const AnnotatedBody> bodies,
                                      const CompoundOptions& options = {});

/// Returns a new compound of the given bodies. Works and fails as `add_to_compound` does.
Result<GrownCompound> make_compound(std::span<const AnnotatedBody> bodies,
                                    const CompoundOptions& options = {});

/// Takes children out as standard bodies, in the order given, with geometry of their own and with
/// the ids, labels and groups that they came with. A compound may be left empty. Fails if a child
/// does not exist or is named twice.
Result<ReducedCompound> remove_from_compound(const Compound& compound,
                                             std::span<const ChildBodyId> children);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/compound/compound_edits.ipp>
#endif
