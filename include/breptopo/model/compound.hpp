#pragma once

#include <breptopo/model/annotations.hpp>

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace breptopo {

/// A child of a compound. It stays the same as others come and go, and is never given out again.
using ChildBodyId = Id<struct ChildBodyTag>;

/// An entity of a child, or with a null entity the child itself.
struct ChildEntity {
  ChildBodyId child;
  Entity entity = {};
  friend constexpr auto operator<=>(const ChildEntity&, const ChildEntity&) = default;
};

namespace detail {

inline constexpr int body_entity_kinds = static_cast<int>(EntityKind::container) + 1;

/// A child takes one identifier for itself, and then one per entity, kind by kind.
std::uint64_t identifier_count(const Topology& body, int kinds = body_entity_kinds);

struct ChildRow {
  ChildBodyId id;
  std::uint64_t identifier = 0;
  std::shared_ptr<const AnnotatedBody> content;
};

struct CompoundTables {
  std::vector<ChildRow> children;  // by rising id, and so by rising identifier
  ChildBodyId next_id{0};
  std::uint64_t next_identifier = 1;
};

struct CompoundAccess {
  static auto& tables(auto& compound) { return compound.tables_; }
};

}  // namespace detail

class Compound;

/// One child, as seen through its compound, which must outlive it.
class ChildBody {
 public:
  [[nodiscard]] ChildBodyId id() const { return row_->id; }
  [[nodiscard]] const Compound& parent() const { return *parent_; }
  [[nodiscard]] const Body& body() const { return row_->content->body; }
  [[nodiscard]] const AnnotatedBody& content() const { return *row_->content; }

  /// A number above 0 that nothing else in the compound has or will have. A null entity stands for
  /// the child itself, and one that it lacks gives 0.
  [[nodiscard]] std::uint64_t identifier(Entity entity = {}) const;

 private:
  friend class Compound;
  ChildBody(const Compound& parent, const detail::ChildRow& row) : parent_(&parent), row_(&row) {}

  const Compound* parent_;
  const detail::ChildRow* row_;
};

/// Bodies that stand in one place and share their equal geometry, such as the stages of one part.
/// It is an immutable value, made by the functions of compound_edits.hpp. It is no body, so an
/// assembly cannot hold it.
class Compound {
 public:
  /// In the order of adding.
  [[nodiscard]] std::vector<ChildBody> children() const;

  [[nodiscard]] std::optional<ChildBody> child(ChildBodyId id) const;

  /// The entities of one kind in all the children.
  [[nodiscard]] std::vector<ChildEntity> entities(EntityKind kind) const;

  /// What has this identifier, if anything still does.
  [[nodiscard]] std::optional<ChildEntity> find(std::uint64_t identifier) const;

 private:
  friend struct detail::CompoundAccess;
  detail::CompoundTables tables_;
};

enum class BodyConfiguration : std::uint8_t { standard, compound, child };

/// For code that takes any of the three.
constexpr BodyConfiguration configuration(const Topology&) { return BodyConfiguration::standard; }
constexpr BodyConfiguration configuration(const Compound&) { return BodyConfiguration::compound; }
constexpr BodyConfiguration configuration(const ChildBody&) { return BodyConfiguration::child; }

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/compound/compound.ipp>
#endif
