#pragma once

#include <breptopo/model/compound.hpp>
#include <breptopo/model/model_history.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace breptopo {

/// What becomes of equal curves or surfaces whose attributes differ.
enum class AttributePolicy : std::uint8_t {
  keep,   ///< they stay apart, and nothing is lost
  merge,  ///< they become one with all the attributes; of two values, the earlier child's stays
};

struct CompoundOptions {
  AttributePolicy attributes = AttributePolicy::keep;
};

/// The faces that now share one surface, or the edges that now share one curve.
struct SharedGeometry {
  std::vector<ChildEntity> users;
};

/// The history knows bodies by position: first the old children, and then the added ones.
struct GrownCompound {
  Compound compound;
  std::vector<ChildBodyId> added;
  std::vector<SharedGeometry> shared;  ///< what this step combined
  ModelHistory history;
};

/// The history knows bodies by position: first the children that stay, and then those removed.
struct ReducedCompound {
  Compound compound;
  std::vector<AnnotatedBody> removed;
  ModelHistory history;
};

namespace detail {

AnnotatedBody unshared(AnnotatedBody content);

}  // namespace detail

/// Adds bodies as children. Curves and surfaces with exactly equal data become one; construction
/// geometry stays as it is. Every entity keeps its id within its child. An error's first entity is
/// the position of the body at fault, as a definition.
Result<GrownCompound> add_to_compound(const Compound& compound,
                                      std::span<const AnnotatedBody> bodies,
                                      const CompoundOptions& options = {});

/// A new compound of the given bodies; see `add_to_compound`.
Result<GrownCompound> make_compound(std::span<const AnnotatedBody> bodies,
                                    const CompoundOptions& options = {});

/// Takes children out as standard bodies, in the order given, with geometry of their own and with
/// the ids, labels and groups that they came with. A compound may be left empty.
Result<ReducedCompound> remove_from_compound(const Compound& compound,
                                             std::span<const ChildBodyId> children);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/compound/compound_edits.ipp>
#endif
