#pragma once

#include <breptopo/model/assembly.hpp>

#include <cstddef>
#include <iterator>
#include <vector>

namespace breptopo {

/// One place where a definition stands in the whole model.
struct Occurrence {
  DefinitionId definition;       ///< The body or sub-assembly.
  std::vector<InstanceId> path;  ///< The instances from the root down.
  /// The product of the root's placement and those along the path.
  Placement placement = Placement::Identity();  ///< the product along the path, with the root's
};

/// Returns the occurrence of one child of `parent`. `arc` must be an instance in that parent.
template <BodyGeometry G>
Occurrence step_down(const BasicAssembly<G>& assembly, Occurrence parent, InstanceId arc) {
  const Instance& instance = assembly.instance(arc);
  parent.path.push_back(arc);
  parent.definition = instance.definition;
  if (instance.placement) parent.placement = parent.placement * *instance.placement;
  return parent;
}

/// The occurrences of an assembly's bodies, depth first. It is lazy, and holds one path at a time,
/// so it can start on a model that is too large to list. The assembly must outlive it.
template <BodyGeometry G>
class Occurrences : public std::ranges::view_base {
 public:
  /// An input iterator, which holds the current occurrence.
  class Iterator {
   public:
    using value_type = Occurrence;           ///< The type that it points at.
    using difference_type = std::ptrdiff_t;  ///< The type that `std::input_iterator` needs.

    /// Makes an iterator that is at the end.
    Iterator() = default;
    /// Makes an iterator at the first occurrence of a body, or at the end if there is none.
    explicit Iterator(const BasicAssembly<G>& assembly) : assembly_(&assembly) {
      for (const DefinitionId definition : assembly.definitions()) {
        bool holds = assembly.body(definition) != nullptr;
        for (const InstanceId arc : assembly.instances(definition))
          holds = holds || leads_to_body(arc);
        holds_body_.push_back(holds);
      }
      const Instance& root = assembly.root();
      if (!root.definition || !holds_body_[root.definition]) return;
      current_ = {root.definition, {}, root.placement.value_or(Placement::Identity())};
      descend();
    }

    ///@{
    /// Gives the current occurrence, which is valid until the iterator moves.
    const Occurrence& operator*() const { return current_; }
    const Occurrence* operator->() const { return &current_; }
    ///@}
    ///@{
    /// Moves to the next occurrence of a body.
    Iterator& operator++() {
      while (!current_.path.empty()) {
        const InstanceId left = current_.path.back();
        current_.path.pop_back();
        current_.definition = above_.back().first;
        current_.placement = above_.back().second;
        above_.pop_back();
        if (enter_from(InstanceId(left.index() + 1))) {
          descend();
          return *this;
        }
      }
      current_.definition = {};
      return *this;
    }
    void operator++(int) { ++*this; }
    ///@}
    /// Returns whether all occurrences have been passed.
    bool operator==(std::default_sentinel_t) const { return !current_.definition; }

   private:
    bool leads_to_body(InstanceId arc) const {
      return holds_body_[assembly_->instance(arc).definition];
    }

    /// Steps into the first child, from `arc` on, that has a body beneath it.
    bool enter_from(InstanceId arc) {
      const IdRange<InstanceId> children = assembly_->instances(current_.definition);
      while (children.contains(arc) && !leads_to_body(arc)) arc = InstanceId(arc.index() + 1);
      if (!children.contains(arc)) return false;
      above_.emplace_back(current_.definition, current_.placement);
      current_ = step_down(*assembly_, std::move(current_), arc);
      return true;
    }

    void descend() {
      while (!assembly_->body(current_.definition)) {
        enter_from(assembly_->instances(current_.definition).front());
      }
    }

    const BasicAssembly<G>* assembly_ = nullptr;
    IdArray<DefinitionId, bool> holds_body_;
    std::vector<std::pair<DefinitionId, Placement>> above_;
    Occurrence current_;
  };

  /// Makes the range, without walking the assembly.
  explicit Occurrences(const BasicAssembly<G>& assembly) : assembly_(&assembly) {}
  /// Returns an iterator at the first occurrence. Takes one pass over the definitions and
  /// instances.
  [[nodiscard]] Iterator begin() const { return Iterator(*assembly_); }
  /// Returns the sentinel that a finished iterator equals.
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }

 private:
  const BasicAssembly<G>* assembly_;
};

/// Returns the lazy range of the occurrences of an assembly's bodies. The assembly must outlive it.
template <BodyGeometry G>
Occurrences<G> occurrences(const BasicAssembly<G>& assembly) {
  return Occurrences<G>(assembly);
}

}  // namespace breptopo
