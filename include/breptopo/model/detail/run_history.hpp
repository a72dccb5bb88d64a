#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/model/detail/through_numbering.hpp>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace breptopo::detail {

/// A History that holds runs of one-to-one links as runs. An edit leaves most of a model as it was,
/// and that part then takes no time or room per entity.
class RunHistory {
 public:
  /// The images, or else the origins, of an entity.
  [[nodiscard]] std::vector<Entity> follow(Entity entity, bool forward) const {
    std::vector<Entity> found = detail::follow(singles_, entity, forward);
    if (const Entity other = along_run(entity, forward)) {
      found.insert(std::ranges::find_if(found, [&](Entity next) { return other < next; }), other);
    }
    return found;
  }

  [[nodiscard]] bool is_modified(Entity new_entity) const {
    bool modified = false;
    History::for_each_kind([&]<Identifier I>(I) {
      const I id = new_entity.as<I>();
      const Relation<I>& relation = singles_.of<I>();
      if (id) modified = relation.is_modified(id) || (relation.origin(id) && along_run(id, false));
    });
    return modified;
  }

  void link(Entity from, Entity to, Fate fate) {
    History::for_each_kind([&]<Identifier I>(I) {
      if (from.as<I>()) this->link(from.as<I>(), to.as<I>(), fate);
    });
  }
  template <Identifier I>
  void link(I from, I to, Fate fate) {
    if (along_run(to, false) != Entity(from)) singles_.link(from, to);
    if (fate == Fate::modified) singles_.of<I>().mark_modified(to);
  }

  /// As `Relation::link_run`.
  template <Identifier I>
  void link_run(IdRange<I> run, I first_new) {
    std::vector<Run>& runs = runs_[kind_slot(first_new)];
    const Run next{run.front().index(), first_new.index(), static_cast<std::uint32_t>(run.size())};
    // Runs ascend on both sides, so that they can be searched from either.
    if (runs.empty() || (runs.back().first_old + runs.back().size <= next.first_old &&
                         runs.back().first_new + runs.back().size <= next.first_new)) {
      runs.push_back(next);
    } else {
      singles_.of<I>().link_run(run, first_new);
    }
  }

  /// The generations, and all links that are in no run.
  [[nodiscard]] const History& singles() const { return singles_; }
  History& singles() { return singles_; }

  friend RunHistory compose(const RunHistory& first, const RunHistory& second) {
    RunHistory both;
    both.singles_ = compose(first.written_out(), second.written_out());
    return both;
  }

 private:
  struct Run {
    std::uint32_t first_old;
    std::uint32_t first_new;
    std::uint32_t size;
  };

  /// Null if the entity is in no run.
  [[nodiscard]] Entity along_run(Entity entity, bool forward) const {
    const std::vector<Run>& runs = runs_[kind_slot(entity)];
    const auto from = forward ? &Run::first_old : &Run::first_new;
    const auto after = std::ranges::upper_bound(runs, entity.index(), {}, from);
    if (after == runs.begin()) return {};
    const Run& run = *(after - 1);
    const std::uint32_t offset = entity.index() - run.*from;
    if (offset >= run.size) return {};
    return {entity.kind(), (forward ? run.first_new : run.first_old) + offset};
  }

  [[nodiscard]] History written_out() const {
    History all = singles_;
    History::for_each_kind([&]<Identifier I>(I) {
      for (const Run& run : runs_[kind_slot(I())])
        all.of<I>().link_run({I(run.first_old), I(run.first_old + run.size)}, I(run.first_new));
    });
    return all;
  }

  History singles_;
  ByBodyKind<std::vector<Run>> runs_;
};

}  // namespace breptopo::detail
