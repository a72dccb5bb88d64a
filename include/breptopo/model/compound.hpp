#pragma once

#include <breptopo/model/annotations.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace breptopo {

/// The id of a child of a compound. It stays the same as others come and go, and is never given out
/// again.
using ChildBodyId = Id<struct ChildBodyTag>;

/// An entity of a child, or with a null entity the child itself.
struct ChildEntity {
  ChildBodyId child;   ///< The child that holds the entity.
  Entity entity = {};  ///< The id within the child's body, or null.
  /// Orders by child, and then by entity.
  friend constexpr auto operator<=>(const ChildEntity&, const ChildEntity&) = default;
};

namespace detail {

/// The storage of one child. `identifier` is its own, and those of its entities follow.
struct ChildRow {
  ChildBodyId id;
  std::uint64_t identifier = 0;
  std::shared_ptr<const AnnotatedBody> content;
};

/// The storage of a Compound.
struct CompoundTables {
  std::vector<ChildRow> children;  // by rising id, and so by rising identifier
  ChildBodyId next_id{0};
  std::uint64_t next_identifier = 1;
};

/// Gives a compound's storage to the code that edits, saves and loads it.
struct CompoundAccess {
  static auto& tables(auto& compound) { return compound.tables_; }
};

}  // namespace detail

class Compound;

/// One child, as seen through its compound, which must outlive it.
class ChildBody {
 public:
  /// Returns the id of the child in its compound.
  [[nodiscard]] ChildBodyId id() const { return row_->id; }
  /// Returns the compound that holds the child.
  [[nodiscard]] const Compound& parent() const { return *parent_; }
  /// Returns the child's body, whose geometry other children may share.
  [[nodiscard]] const Body& body() const { return row_->content->body; }
  /// Returns the body with its labels and annotations.
  [[nodiscard]] const AnnotatedBody& content() const { return *row_->content; }

  /// Returns a number above 0 that nothing else in the compound has or will have. A null entity
  /// stands for the child itself, and an entity that the child lacks gives 0.
  [[nodiscard]] std::uint64_t identifier(Entity entity = {}) const;

 private:
  friend class Compound;
  ChildBody(const Compound& parent, const detail::ChildRow& row) : parent_(&parent), row_(&row) {}

  const Compound* parent_;
  const detail::ChildRow* row_;
};

/// A set of bodies that stand in one place and share their equal geometry, such as the stages of
/// one part. It is an immutable value, made by the functions of compound_edits.hpp. It is not a
/// body, so an assembly cannot hold it.
class Compound {
 public:
  /// Returns the children, in the order of adding.
  [[nodiscard]] std::vector<ChildBody> children() const;

  /// Returns the child with this id, or nothing if there is none.
  [[nodiscard]] std::optional<ChildBody> child(ChildBodyId id) const;

  /// Returns the entities of one kind in all the children.
  [[nodiscard]] std::vector<ChildEntity> entities(EntityKind kind) const;

  /// Returns the child or entity that has this identifier, or nothing if none has it.
  [[nodiscard]] std::optional<ChildEntity> find(std::uint64_t identifier) const;

 private:
  friend struct detail::CompoundAccess;
  detail::CompoundTables tables_;
};

/// The relation of a body to compounds.
enum class BodyConfiguration : std::uint8_t {
  standard,  ///< a body on its own
  compound,  ///< a Compound
  child,     ///< a body within a Compound
};

///@{
/// Returns the configuration of the argument's type, for code that takes any of the three.
constexpr BodyConfiguration configuration(const Topology&) { return BodyConfiguration::standard; }
constexpr BodyConfiguration configuration(const Compound&) { return BodyConfiguration::compound; }
constexpr BodyConfiguration configuration(const ChildBody&) { return BodyConfiguration::child; }
///@}

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/compound/compound.ipp>
#endif
