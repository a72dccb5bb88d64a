#pragma once

// Checked access to parsed JSON. Each function throws a Refusal if a value has the wrong form.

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

/// Refuses the file as corrupt at `value`.
[[noreturn]] inline void malformed(const Value& value, std::string message) {
  refuse(ErrorCode::corrupt_file, std::move(message), &value);
}

inline const Value::object_t& members_of(const Value& value) {
  if (!value.is_object()) malformed(value, "this must be an object");
  return value.get_ref<const Value::object_t&>();
}

/// Returns a member of an object, or null if it is left out or is `null`.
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

/// Returns the items of an array member. An array that is left out is empty.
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

/// Returns a Boolean member. A flag that is left out is false.
inline bool flag(const Value& object, std::string_view key) {
  const Value* found = optional_member(object, key);
  if (found != nullptr && !found->is_boolean()) malformed(*found, "this must be true or false");
  return found != nullptr && found->get<bool>();
}

inline std::uint64_t whole_number_of(const Value& value) {
  if (!value.is_number_unsigned()) malformed(value, "this must be a whole number, not below 0");
  return value.get<std::uint64_t>();
}

/// Returns an index into a table of `count` rows. `noun` names a row in the message.
inline std::size_t index_of(const Value& value, std::size_t count, std::string_view noun) {
  const std::uint64_t index = whole_number_of(value);
  if (index >= std::min(count, max_id_count)) {
    malformed(value, "there is no " + std::string(noun) + ' ' + std::to_string(index) +
                         "; the index must be below " + std::to_string(count));
  }
  return index;
}

/// Returns an index of a row before row `own` of the same table, which rules out cycles.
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

/// Returns the enumerator, up to `last`, that a string names.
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

/// Returns the member "orientation", or `usual` if it is left out.
inline Orientation orientation_in(const Value& object, Orientation usual) {
  const Value* found = optional_member(object, "orientation");
  return found != nullptr ? word_of(*found, Orientation::external) : usual;
}

/// Puts the path from `from` down to `wanted`, such as `.edges[3].curve`, in front of `path`, and
/// returns whether it was found. The recursion is safe, as the depth of a file is limited.
inline bool find_path(const Value& from, const void* wanted, std::string& path) {
  constexpr std::size_t max_key_length = 40;  // keeps a message short, whatever the file holds
  if (&from == wanted) return true;
  if (from.is_object()) {
    for (const auto& [key, value] : members_of(from)) {
      if (!find_path(value, wanted, path)) continue;
      path.insert(0, '.' + key.substr(0, max_key_length));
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
