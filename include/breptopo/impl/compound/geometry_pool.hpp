#pragma once

#include <breptopo/detail/geometry/fields.hpp>
#include <breptopo/detail/topology/geometry_cloner.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/model/compound.hpp>

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// A hash that is equal for geometry that is `identical`.
struct GeometryHash {
  std::size_t value = 0;

  void add(double number) { mix(std::hash<double>()(number + 0.0)); }  // -0 equals 0
  void add(const std::string& text) { mix(std::hash<std::string>()(text)); }
  void add(const Vec3& vector) {
    for (const double number : {vector.x(), vector.y(), vector.z()}) add(number);
  }
  template <class T>
  void add(const std::vector<T>& list) {
    for (const T& item : list) add(item);
  }
  template <OneOf<Curve, Surface> Handle>
  void add(const Handle& handle) {
    handle.visit([this](const auto& held) {
      geo::for_each_field(held, [this](const char*, const auto& field) { this->add(field); });
    });
  }
  void mix(std::size_t more) {
    // The multiplier carries low bits up, and the shift carries high bits down.
    constexpr std::size_t multiplier = 0x9e37'79b1;
    constexpr int shift = 29;
    value = (value ^ more) * multiplier + (value >> shift);
  }
};

/// Holds the distinct curves, or surfaces, of a compound's children, with the users of each.
template <OneOf<Curve, Surface> Handle>
class GeometryPool {
 public:
  /// One curve or surface, with its attributes and users.
  struct Entry {
    Handle handle;
    Attributes attributes;
    std::vector<ChildEntity> users = {};
    bool joined = false;   ///< a new child's geometry was combined with it
    bool changed = false;  ///< some of its users had other attributes
  };

  explicit GeometryPool(bool merges_attributes) : merges_(merges_attributes) {}

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

  /// Notes the geometry of a child that is in the compound already, and stays as it is.
  void note(ChildBodyId child, const AnnotatedBody& content) {
    for (Entry& own : entries_of(child, content)) {
      if (const auto known = by_identity_.find(own.handle.identity());
          known != by_identity_.end()) {
        std::vector<ChildEntity>& users = entries_[known->second].users;
        users.insert(users.end(), own.users.begin(), own.users.end());
      } else {
        insert(std::move(own));
      }
    }
  }

  /// Gives a new child the pool's geometry wherever that equals its own.
  Result<void> share(ChildBodyId child, AnnotatedBody& content) {
    for (Entry& own : entries_of(child, content)) {
      if (const auto defect = defect_of(own.handle))
        return Error{ErrorCode::invalid_geometry, std::string(*defect), {own.users[0].entity}};
      Entry* const equal = find(own);
      // Copies of a body share a handle. If their attributes differ, each needs its own.
      if (equal == nullptr && by_identity_.contains(own.handle.identity()))
        own.handle = GeometryCloner()(own.handle);
      for (const ChildEntity& user : own.users) {
        handles_of(content.body)[user.entity.as<Owner>()] = (equal ? *equal : own).handle;
      }
      if (equal == nullptr) {
        insert(std::move(own));
        continue;
      }
      equal->joined = true;
      equal->changed = equal->changed || equal->attributes != own.attributes;
      equal->attributes.merge(own.attributes);
      equal->users.insert(equal->users.end(), own.users.begin(), own.users.end());
    }
    return {};
  }

 private:
  using Owner = std::conditional_t<std::same_as<Handle, Curve>, EdgeId, FaceId>;

  static auto& handles_of(auto& body) {
    if constexpr (std::same_as<Handle, Curve>) {
      return Access::geometry(body).curves;
    } else {
      return Access::geometry(body).surfaces;
    }
  }

  /// Returns one entry for each distinct handle of a child.
  static std::vector<Entry> entries_of(ChildBodyId child, const AnnotatedBody& content) {
    std::vector<Entry> entries;
    std::unordered_map<const void*, std::size_t> positions;
    const std::map<Entity, Attributes>& attributes = content.annotations.geometry_attributes;
    for (const Owner owner : ids_of<Owner>(content.body)) {
      const Handle& handle = handles_of(content.body)[owner];
      if (!handle) continue;
      const auto [position, is_new] = positions.try_emplace(handle.identity(), entries.size());
      if (is_new) entries.push_back({handle, {}});
      Entry& entry = entries[position->second];
      entry.users.push_back({child, owner});
      if (const auto found = attributes.find(owner); found != attributes.end())
        entry.attributes.insert(found->second.begin(), found->second.end());
    }
    return entries;
  }

  [[nodiscard]] std::size_t key_of(const Entry& entry) const {
    GeometryHash hash;
    hash.add(entry.handle);
    if (merges_) return hash.value;
    for (const auto& [name, value] : entry.attributes) hash.add(std::vector{name, value});
    return hash.value;
  }

  /// Returns the entry that `wanted` can be combined with, or null.
  Entry* find(const Entry& wanted) {
    for (const std::size_t position : by_content_[key_of(wanted)]) {
      Entry& entry = entries_[position];
      if ((merges_ || entry.attributes == wanted.attributes) &&
          identical(entry.handle, wanted.handle)) {
        return &entry;
      }
    }
    return nullptr;
  }

  void insert(Entry entry) {
    by_identity_[entry.handle.identity()] = entries_.size();
    by_content_[key_of(entry)].push_back(entries_.size());
    entries_.push_back(std::move(entry));
  }

  bool merges_;
  std::vector<Entry> entries_;
  std::unordered_map<const void*, std::size_t> by_identity_;
  std::unordered_map<std::size_t, std::vector<std::size_t>> by_content_;
};

}  // namespace breptopo::detail
