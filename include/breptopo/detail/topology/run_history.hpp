#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/detail/topology/global_numbering.hpp>

#include <cstdint>
#include <vector>

namespace breptopo::detail {

/// A History that holds runs of one-to-one links as runs. An edit leaves most of a model as it was,
/// and that part then takes no time or room per entity.
class RunHistory {
 public:
  /// Returns the images of an entity if `forward`, and otherwise its origins.
  [[nodiscard]] std::vector<Entity> follow(Entity entity, bool forward) const;

  [[nodiscard]] bool is_modified(Entity new_entity) const;

  void link(Entity from, Entity to, Fate fate);
  template <Identifier I>
  void link(I from, I to, Fate fate) {
    if (along_run(to, false) != Entity(from)) singles_.link(from, to);
    if (fate == Fate::modified) singles_.of<I>().mark_modified(to);
  }

  /// Links consecutive old ids, one to one, to the new ids from `first_new` on.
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

  /// Returns the generations, and all links that are in no run.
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

  /// Returns the image (if `forward`) or origin that a run gives an entity, or null if it is in no
  /// run.
  [[nodiscard]] Entity along_run(Entity entity, bool forward) const;

  /// Returns a plain History, with each run as single links.
  [[nodiscard]] History written_out() const;

  History singles_;
  ByBodyKind<std::vector<Run>> runs_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/run_history.ipp>
#endif
