#pragma once

// Checked access to parsed JSON. Whatever is not as asked for is refused.

#include <breptopo/json/detail/limits.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace breptopo::json::detail {

using Value = nlohmann::json;

[[noreturn]] inline void malformed(const Value& value, std::string message) {
  refuse(ErrorCode::corrupt_file, std::move(message), &value);
}

inline const Value::object_t& members_of(const Value& value) {
  if (!value.is_object()) malformed(value, "this must be an object");
  return value.get_ref<const Value::object_t&>();
}

/// Null if it is left out, or is `null`.
inline const Value* optional_member(const Value& object, std::string_view key) {
  const Value::object_t& members = members_of(object);
  const auto found = members.find(key);
  return found == members.end() || found->second.is_null() ? nullptr : &found->second;
}

inline const Value& member(const Value& object, std::string_view key) {
  const Value* found = optional_member(object, key);
  if (found == nullptr) malformed(object, '"' + std::string(key) + "\" is missing");
  return *found;
}

inline std::span<const Value> items_of(const Value& value) {
  if (!value.is_array()) malformed(value, "this must be an array");
  return value.get_ref<const Value::array_t&>();
}

inline std::span<const Value> items_of(const Value& value, std::size_t count) {
  if (items_of(value).size() != count)
    malformed(value, "this must have " + std::to_string(count) + " items");
  return items_of(value);
}

/// An array that is left out is empty.
inline std::span<const Value> list(const Value& object, std::string_view key) {
  const Value* found = optional_member(object, key);
  return found != nullptr ? items_of(*found) : std::span<const Value>();
}

inline double number_of(const Value& value) {
  if (!value.is_number()) malformed(value, "this must be a finite number");
  return value.get<double>();
}

inline Vec3 vector_of(const Value& value) {
  const std::span<const Value> items = items_of(value, 3);
  return {number_of(items[0]), number_of(items[1]), number_of(items[2])};
}

inline Interval interval_of(const Value& value) {
  const std::span<const Value> items = items_of(value, 2);
  return {number_of(items[0]), number_of(items[1])};
}

inline const std::string& text_of(const Value& value) {
  if (!value.is_string()) malformed(value, "this must be a string");
  return value.get_ref<const std::string&>();
}

/// A flag that is left out is false.
inline bool flag(const Value& object, std::string_view key) {
  const Value* found = optional_member(object, key);
  if (found != nullptr && !found->is_boolean()) malformed(*found, "this must be true or false");
  return found != nullptr && found->get<bool>();
}

inline std::uint64_t whole_number_of(const Value& value) {
  if (!value.is_number_unsigned()) malformed(value, "this must be a whole number, not below 0");
  return value.get<std::uint64_t>();
}

/// An index into a table of `count` rows, each a `noun`.
inline std::size_t index_of(const Value& value, std::size_t count, std::string_view noun) {
  const std::uint64_t index = whole_number_of(value);
  if (index >= std::min(count, max_id_count)) {
    malformed(value, "there is no " + std::string(noun) + ' ' + std::to_string(index) +
                         "; the index must be below " + std::to_string(count));
  }
  return index;
}

/// An index into the rows before row `own` of the same table, which rules out cycles.
inline std::size_t earlier_index_of(const Value& value, std::size_t own, std::size_t count,
                                    std::string_view noun) {
  const std::size_t index = index_of(value, count, noun);
  if (index >= own) {
    malformed(value, std::string(noun) + ' ' + std::to_string(own) + " refers to " +
                         (index == own ? "itself, which is a cycle"
                                       : "a later one, which could make a cycle"));
  }
  return index;
}

template <Identifier I>
I id_of(const Value& value, std::size_t count) {
  return I(index_of(value, count, to_string(Entity(I()).kind())));
}

/// The enumerator, up to `last`, whose name this is.
template <class Enum>
Enum word_of(const Value& value, Enum last) {
  std::string names;
  for (int i = 0; i <= static_cast<int>(last); ++i) {
    if (text_of(value) == to_string(static_cast<Enum>(i))) return static_cast<Enum>(i);
  }
  for (int i = 0; i <= static_cast<int>(last); ++i)
    names.append(i == 0 ? "" : ", ").append(to_string(static_cast<Enum>(i)));
  malformed(value, "this must be one of " + names);
}

inline Orientation orientation_in(const Value& object, Orientation usual) {
  const Value* found = optional_member(object, "orientation");
  return found != nullptr ? word_of(*found, Orientation::external) : usual;
}

/// Puts the way from `from` down to a value, such as `.edges[3].curve`, in front of `path`. The
/// depth of a file is limited before it is parsed.
inline bool find_path(const Value& from, const void* wanted, std::string& path) {
  if (&from == wanted) return true;
  if (from.is_object()) {
    for (const auto& [key, value] : members_of(from)) {
      if (!find_path(value, wanted, path)) continue;
      path.insert(0, '.' + key.substr(0, 40));
      return true;
    }
  }
  for (std::size_t i = 0; from.is_array() && i < from.size(); ++i) {
    if (!find_path(items_of(from)[i], wanted, path)) continue;
    path.insert(0, '[' + std::to_string(i) + ']');
    return true;
  }
  return false;
}

}  // namespace breptopo::json::detail
