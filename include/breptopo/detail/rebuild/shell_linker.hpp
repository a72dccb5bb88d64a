#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/model/topology.hpp>

#include <vector>

namespace breptopo::detail {

/// An old entity, and a new one of the same kind in which it lives on.
struct HistoryLink {
  Entity origin;
  Entity image;
  Fate fate = Fate::kept;
};

/// Works out the history of shells and regions, in time that grows with the new body alone.
///
/// A shell comes from the shells that held its face sides, wire-frame edges and acorn. It is kept
/// if it has one origin, as many sides and edges as that origin, and only plain copies of them.
/// A region comes from the regions of its shells' origins, and the infinite region also from
/// itself. It is kept if its shells are all kept, and it has the material and the number of shells
/// of its origin.
class ShellLinker {
 public:
  ShellLinker(const Topology& before, const Topology& after)
      : before_(before), after_(after), states_(after.shells().size()) {}

  /// Records that a part of the shell `origin` is in the shell `image`. Either may be null.
  void add(ShellId origin, ShellId image) {
    if (origin && image && states_[image].latest != origin) add_origin(origin, image);
  }

  /// Records that a new shell holds a face or an edge that is not a plain copy. It may be null.
  void mark_modified(ShellId image) {
    if (image) states_[image].modified = true;
  }

  /// Returns the links of all shells and regions. A link may be listed more than once.
  [[nodiscard]] std::vector<HistoryLink> links() const;

 private:
  struct State {
    ShellId latest;  ///< the origin that was added last
    bool modified = false;
  };

  void add_origin(ShellId origin, ShellId image);
  [[nodiscard]] bool is_kept(ShellId image) const;

  const Topology& before_;
  const Topology& after_;
  IdArray<ShellId, State> states_;
  std::vector<HistoryLink> shell_links_;
};

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/shell_linker.ipp>
#endif
