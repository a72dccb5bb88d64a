#pragma once

#include <breptopo/model/annotations.hpp>

#include <algorithm>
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
inline std::uint64_t identifier_count(const Topology& body, int kinds = body_entity_kinds) {
  std::uint64_t count = 1;
  for (int kind = 0; kind < kinds; ++kind)
    count += count_of_kind(body, static_cast<EntityKind>(kind));
  return count;
}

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
  [[nodiscard]] std::uint64_t identifier(Entity entity = {}) const {
    if (!entity) return row_->identifier;
    if (!detail::has_entity(body(), entity)) return 0;
    return row_->identifier + detail::identifier_count(body(), static_cast<int>(entity.kind())) +
           entity.index();
  }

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
  [[nodiscard]] std::vector<ChildBody> children() const {
    std::vector<ChildBody> all;
    all.reserve(tables_.children.size());
    for (const detail::ChildRow& row : tables_.children) all.push_back({*this, row});
    return all;
  }

  [[nodiscard]] std::optional<ChildBody> child(ChildBodyId id) const {
    const auto row = std::ranges::lower_bound(tables_.children, id, {}, &detail::ChildRow::id);
    if (row == tables_.children.end() || row->id != id) return std::nullopt;
    return ChildBody(*this, *row);
  }

  /// The entities of one kind in all the children.
  [[nodiscard]] std::vector<ChildEntity> entities(EntityKind kind) const {
    std::vector<ChildEntity> all;
    for (const detail::ChildRow& row : tables_.children) {
      for (std::uint32_t i = 0; i < detail::count_of_kind(row.content->body, kind); ++i)
        all.push_back({row.id, {kind, i}});
    }
    return all;
  }

  /// What has this identifier, if anything still does.
  [[nodiscard]] std::optional<ChildEntity> find(std::uint64_t identifier) const {
    auto row =
        std::ranges::upper_bound(tables_.children, identifier, {}, &detail::ChildRow::identifier);
    if (row == tables_.children.begin()) return std::nullopt;
    --row;
    if (identifier == row->identifier) return ChildEntity{row->id};
    std::uint64_t index = identifier - row->identifier - 1;
    for (int number = 0; number < detail::body_entity_kinds; ++number) {
      const auto kind = static_cast<EntityKind>(number);
      const std::size_t count = detail::count_of_kind(row->content->body, kind);
      if (index < count) return ChildEntity{row->id, {kind, static_cast<std::uint32_t>(index)}};
      index -= count;
    }
    return std::nullopt;
  }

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
