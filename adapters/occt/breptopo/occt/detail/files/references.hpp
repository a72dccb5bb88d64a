#pragma once

#include <breptopo/core/id_array.hpp>
#include <breptopo/core/id_lists.hpp>
#include <breptopo/occt/detail/files/file_limits.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::occt::detail {

/// An entity of a STEP or IGES file.
using RecordId = Id<struct RecordTag>;
/// The records that each record refers to. Null references are passed over.
using References = IdLists<RecordId, RecordId>;

/// The longest chain of references. The translators follow them by recursion, and a level of
/// nesting takes up to three.
inline constexpr int max_reference_chain = 4 * max_file_nesting;

/// Refuses references that would overflow a translator's stack, or never let it end. It asks of
/// `records`:
/// - `is_instance(record)`: whether it places what it refers to;
/// - `loops(record, position)`: told of a reference that leads back to its record;
/// - `done(record)`: told of each record, after all that it refers to.
template <class Records>
Result<void> follow_references(const References& references, Records& records) {
  enum class Stage : std::uint8_t { unseen, open, done };
  struct Reach {
    Stage stage = Stage::unseen;
    int depth = 0;
    std::size_t next = 0;
    double instances = 0;
  };
  IdArray<RecordId, Reach> reach(references.size());
  std::vector<RecordId> path;
  for (const RecordId start : references.ids()) {
    if (reach[start].stage == Stage::unseen) path.push_back(start);
    while (!path.empty()) {
      const RecordId record = path.back();
      Reach& own = reach[record];
      own.stage = Stage::open;
      if (own.next == references[record].size()) {
        if (own.depth > max_reference_chain) return nested_too_deep(max_file_nesting);
        if (records.is_instance(record) && ++own.instances > max_placed_instances)
          return too_many(max_placed_instances, "placed instances");
        own.stage = Stage::done;
        records.done(record);
        path.pop_back();
        continue;
      }
      const RecordId target = references[record][own.next];
      if (target && reach[target].stage == Stage::unseen) {
        path.push_back(target);
        continue;
      }
      if (target && reach[target].stage == Stage::open) {
        records.loops(record, own.next);
      } else if (target) {
        own.depth = std::max(own.depth, reach[target].depth + 1);
        own.instances += reach[target].instances;
      }
      ++own.next;
    }
  }
  return {};
}

}  // namespace breptopo::occt::detail
