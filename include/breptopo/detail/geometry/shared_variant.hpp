#pragma once

#include <atomic>
#include <cassert>
#include <concepts>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace breptopo::detail {

/// A type that is one of `Ts`.
template <class T, class... Ts>
concept OneOf = (std::same_as<T, Ts> || ...);

/// A nullable, shared handle to one immutable value of any of the types `Ts`.
///
/// `shared_ptr<const variant>` would do the same, but it doubles the handle and pads every line to
/// the size of an ellipse, which nearly doubles the memory of a typical body.
template <class... Ts>
class SharedVariant {
 public:
  SharedVariant() = default;
  template <OneOf<Ts...> T>
  SharedVariant(T value) : node_(new Holder<T>(std::move(value))) {}
  SharedVariant(const SharedVariant& other) : node_(other.node_) {
    if (node_ != nullptr) node_->uses.fetch_add(1, std::memory_order_relaxed);
  }
  SharedVariant(SharedVariant&& other) noexcept : node_(std::exchange(other.node_, nullptr)) {}
  SharedVariant& operator=(SharedVariant other) noexcept {
    std::swap(node_, other.node_);
    return *this;
  }
  ~SharedVariant() {
    // Only the last user acquires. If all did, a race detector would see all readers as ordered.
    if (node_ != nullptr && node_->uses.fetch_sub(1, std::memory_order_release) == 1) {
      destroy(node_);
    }
  }

  explicit operator bool() const { return node_ != nullptr; }

  /// Returns the value if it is a `T`, else null.
  template <OneOf<Ts...> T>
  [[nodiscard]] const T* get_if() const {
    return node_ != nullptr && node_->type == type_of<T>() ? &value<T>() : nullptr;
  }

  /// Calls `visitor` with the value. The handle must not be null.
  template <class Visitor>
  decltype(auto) visit(Visitor&& visitor) const {
    assert(node_ != nullptr);
    return visit_from<Ts...>(visitor);
  }

  /// Returns a key for maps, which is equal for handles that share one value.
  [[nodiscard]] const void* identity() const { return node_; }

  /// Returns whether another handle holds the same value. One that does not needs no entry in such
  /// a map.
  [[nodiscard]] bool is_shared() const {
    return node_ != nullptr && node_->uses.load(std::memory_order_relaxed) > 1;
  }

 private:
  struct Node {
    explicit Node(std::uint32_t held_type) : type(held_type) {}
    mutable std::atomic<std::uint32_t> uses = 1;
    std::uint32_t type;
  };

  template <class T>
  struct Holder : Node {
    explicit Holder(T held) : Node(type_of<T>()), value(std::move(held)) {}
    T value;
  };

  template <class T>
  static constexpr std::uint32_t type_of() {
    std::uint32_t index = 0;
    (void)((!std::is_same_v<T, Ts> && (++index, true)) && ...);
    return index;
  }

  template <class T>
  [[nodiscard]] const T& value() const {
    return static_cast<const Holder<T>*>(node_)->value;
  }

  template <class T, class... Rest, class Visitor>
  decltype(auto) visit_from(Visitor& visitor) const {
    if constexpr (sizeof...(Rest) > 0) {
      if (node_->type != type_of<T>()) return visit_from<Rest...>(visitor);
    }
    return visitor(value<T>());
  }

  // Out of line, or every copy of a handle would inline the destructors of all the types.
  [[gnu::noinline]] static void destroy(const Node* node) {
    (void)node->uses.load(std::memory_order_acquire);
    const std::uint32_t type = node->type;
    (void)((type == type_of<Ts>() && (delete static_cast<const Holder<Ts>*>(node), true)) || ...);
  }

  const Node* node_ = nullptr;
};

}  // namespace breptopo::detail
