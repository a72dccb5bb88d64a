#pragma once

#include <breptopo/core/vector.hpp>
#include <breptopo/io/utf8.hpp>
#include <breptopo/json/detail/limits.hpp>

#include <nlohmann/json.hpp>

#include <array>
#include <charconv>
#include <cmath>
#include <concepts>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo::json::detail {

/// Streams JSON into a string, since a tree of values would take far more memory.
class TextWriter {
 public:
  std::string take() { return std::move(text_); }

  void put(double number) {
    if (!std::isfinite(number)) refuse(ErrorCode::invalid_geometry, "a number is not finite");
    if (number == 0 && std::signbit(number)) return raw("-0.0");  // "-0" would be an integer
    put_digits(number);
  }
  void put(std::integral auto number) { put_digits(number); }
  void put(bool flag) { raw(flag ? "true" : "false"); }
  void put(const std::string& text) { raw(nlohmann::json(io::to_valid_utf8(text)).dump()); }
  /// Writes one of the format's own words, which need no escapes.
  void put(std::string_view word) {
    raw("\"");
    text_.append(word) += '"';
  }
  void put(const Vec3& vector) { put_all(std::array{vector.x(), vector.y(), vector.z()}); }
  void put(Interval interval) { put_all(std::array{interval.low, interval.high}); }
  template <Identifier I>
  void put(I id) {
    id ? put_digits(id.index()) : raw("null");
  }
  template <class T>
  void put(const std::vector<T>& values) {
    put_all(values);
  }
  void put_all(const auto& values) {
    raw("[");
    for (const auto& value : values) put(value);
    text_ += ']';
  }

  /// Starts a member, whose value comes next.
  TextWriter& key(std::string_view name) {
    put(name);
    text_ += ':';
    return *this;
  }
  /// Starts a member whose name comes from the user, and so may need escapes.
  TextWriter& escaped_key(const std::string& name) {
    put(name);
    text_ += ':';
    return *this;
  }
  void open_object() { raw("{"); }
  void close_object() { text_ += '}'; }

  /// Writes an array with one object per item. `write(item)` writes the members of that object.
  template <class Range, class Write>
  void objects(const Range& items, Write write) {
    raw("[");
    for (const auto& item : items) {
      open_object();
      write(item);
      close_object();
    }
    text_ += ']';
  }
  /// Writes an array like `objects`, but with one line per object, so that files compare well.
  template <class Range, class Write>
  void rows(const Range& items, Write write) {
    raw("[");
    for (const auto& item : items) {
      raw("\n{");
      write(item);
      close_object();
    }
    text_ += ']';
  }

  /// Appends JSON text, after a comma if one is due.
  void raw(std::string_view json) {
    const char last = text_.empty() ? '[' : text_.back();
    if (last != '[' && last != '{' && last != ':') text_ += ',';
    text_ += json;
  }

 private:
  /// Writes the fewest digits that give the same number back, whatever the locale.
  void put_digits(auto number) {
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    raw({digits.data(), static_cast<std::size_t>(end - digits.data())});
  }

  std::string text_;
};

}  // namespace breptopo::json::detail
