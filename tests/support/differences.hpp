#pragma once

#include <breptopo/geometry/defect.hpp>
#include <breptopo/geometry/identical.hpp>
#include <breptopo/model/model.hpp>

#include <map>
#include <string>

namespace breptopo::test {

/// Finds the first thing in which two models or bodies differ at all, the sharing of their
/// geometry included. It is empty if there is none.
class Differences {
 public:
  std::string between(const Body& a, const Body& b) {
    if (!same_topology(a, b)) return "topology";
    for (const VertexId id : a.vertices()) {
      if (a.point(id) != b.point(id) || a.tolerance(id) != b.tolerance(id)) return to_string(id);
    }
    for (const EdgeId id : a.edges()) {
      if (!match(a.curve(id), b.curve(id)) || a.interval(id) != b.interval(id) ||
          a.tolerance(id) != b.tolerance(id))
        return to_string(id);
    }
    for (const FaceId id : a.faces()) {
      if (!match(a.surface(id), b.surface(id)) || a.is_reversed(id) != b.is_reversed(id) ||
          a.tolerance(id) != b.tolerance(id))
        return to_string(id);
    }
    for (const FinId id : a.fins()) {
      if (!match(a.trace(id).uv, b.trace(id).uv) || a.trace(id).interval != b.trace(id).interval)
        return to_string(id);
    }
    return {};
  }

  std::string between(const Model& first, const Model& second) {
    const Assembly& a = first.assembly;
    const Assembly& b = second.assembly;
    if (first.labels != second.labels) return "labels";
    if (first.file_unit != second.file_unit) return "unit";
    if (a.definitions().size() != b.definitions().size() || !match(a.root(), b.root()))
      return "assembly";
    for (const DefinitionId id : a.definitions()) {
      if (!paired(a.body(id).get(), b.body(id).get()) ||
          a.instances(id).size() != b.instances(id).size())
        return to_string(id);
      for (const InstanceId arc : a.instances(id)) {
        if (!match(a.instance(arc), b.instance(arc))) return to_string(arc);
      }
      if (!a.body(id)) continue;
      if (std::string found = between(*a.body(id), *b.body(id)); !found.empty()) return found;
    }
    return {};
  }

 private:
  bool paired(const void* a, const void* b) {
    return images_.emplace(a, b).first->second == b && origins_.emplace(b, a).first->second == a;
  }
  template <class Handle>
  bool match(const Handle& a, const Handle& b) {
    return identical(a, b) && paired(a.identity(), b.identity());
  }
  static bool match(const Instance& a, const Instance& b) {
    return a.definition == b.definition && a.orientation == b.orientation &&
           a.placement.has_value() == b.placement.has_value() &&
           (!a.placement || a.placement->matrix() == b.placement->matrix());
  }

  std::map<const void*, const void*> images_{{nullptr, nullptr}};
  std::map<const void*, const void*> origins_{{nullptr, nullptr}};
};

}  // namespace breptopo::test
