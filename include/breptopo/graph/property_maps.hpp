#pragma once

#include <breptopo/core/id_array.hpp>

#include <boost/property_map/property_map.hpp>

#include <cstddef>

namespace breptopo {

/// The Boost property map from an id to its index: the `vertex_index` of every graph here.
template <Identifier I>
struct IndexMap {
  ///@{
  /// The member types that `boost::property_traits` reads.
  using key_type = I;
  using value_type = std::size_t;
  using reference = std::size_t;
  using category = boost::readable_property_map_tag;
  ///@}

  /// Returns the index of an id.
  std::size_t operator[](I id) const { return id.index(); }
  friend std::size_t get(IndexMap, I id) { return id.index(); }
};

/// Returns a property map through which Boost's algorithms read and write an array. The array must
/// outlive the map and keep its size.
template <Identifier I, class T>
auto as_property_map(IdArray<I, T>& values) {
  return boost::make_iterator_property_map(values.begin(), IndexMap<I>());
}

}  // namespace breptopo
