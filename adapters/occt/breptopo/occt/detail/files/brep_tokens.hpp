#pragma once

#include <breptopo/core/result.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>

namespace breptopo::occt::detail {

/// Reads the values of a BREP file, text or binary, one at a time. After the first fault, all are
/// 0.
class BrepTokens {
 public:
  BrepTokens(std::string_view bytes, std::size_t start, bool binary)
      : bytes_(bytes), at_(start), binary_(binary) {}

  [[nodiscard]] bool is_binary() const { return binary_; }
  [[nodiscard]] const std::optional<Error>& fault() const { return fault_; }
  [[nodiscard]] std::size_t left() const { return bytes_.size() - at_; }

  /// Records a fault and its place in the file, unless `sound`. Only the first fault is kept.
  void require(bool sound, std::string_view cause, ErrorCode code = ErrorCode::corrupt_file) {
    if (sound || fault_) return;
    const std::string place =
        binary_ ? "byte " + std::to_string(at_)
                : "line " + std::to_string(std::ranges::count(bytes_.substr(0, at_), '\n') + 1);
    fault_ = Error{code, std::string(cause) + " (" + place + ")"};
  }

  /// Skips blanks, and returns whether anything follows them.
  bool more() {
    while (left() > 0 && at_blank()) ++at_;
    return left() > 0 && !fault_;
  }

  std::string_view word() {
    require(more(), cut_off);
    const std::size_t start = at_;
    while (left() > 0 && !at_blank()) ++at_;
    require(at_ - start <= max_word, "a word is too long");
    return bytes_.substr(start, at_ - start);
  }

  /// Reads the size of a table, which is text in both forms.
  std::size_t table_size() {
    const std::size_t size = as_count(written_number());
    if (binary_ && left() > 0) ++at_;  // the line break
    return size;
  }

  double real() { return number<double>(); }
  double integer() { return number<std::int32_t>(); }
  double code() { return number<std::uint8_t>(); }
  bool flag() { return code() != 0; }
  std::size_t degree() { return as_count(number<std::uint16_t>()); }
  /// Reads a number of things, each of which takes at least a byte.
  std::size_t count() { return as_count(integer()); }

  /// Returns whether the rest of the file has a byte for each thing, and records a fault if not.
  bool fits(double things) {
    require(things <= static_cast<double>(left()),
            "the file is cut off, or declares a size larger than itself");
    return !fault_;
  }

  /// Skips numbers whose values do not matter, and which take `width` bytes each in binary.
  void skip(std::size_t numbers, std::size_t width) {
    if (!fits(static_cast<double>(binary_ ? numbers * width : numbers))) return;
    if (binary_) at_ += numbers * width;
    for (std::size_t i = 0; !binary_ && i < numbers && !fault_; ++i) written_number();
  }

 private:
  static constexpr std::string_view cut_off = "the file is cut off";
  /// The longest word that is safe for the fixed buffers of Open CASCADE's reader.
  static constexpr std::size_t max_word = 250;

  [[nodiscard]] bool at_blank() const { return static_cast<unsigned char>(bytes_[at_]) <= ' '; }

  template <class Stored>
  double number() {
    if (!binary_) return written_number();
    require(left() >= sizeof(Stored), cut_off);
    if (fault_) return 0;
    Stored value{};
    std::memcpy(&value, bytes_.data() + at_, sizeof value);
    at_ += sizeof value;
    return finite(value);
  }

  double written_number() {
    std::string_view digits = word();
    require(left() > 0, cut_off);
    if (digits.starts_with('+')) digits.remove_prefix(1);
    double value = 0;
    const char* end = digits.data() + digits.size();
    const auto parsed = std::from_chars(digits.data(), end, value);
    if (parsed.ec == std::errc::result_out_of_range &&
        digits.find('-', 1) == std::string_view::npos)
      value = HUGE_VAL;
    if (parsed.ptr != end)
      require(false, "expected a number, but found \"" + std::string(digits) + '"');
    return finite(value);
  }

  double finite(double value) {
    require(std::isfinite(value), "a number is NaN or infinite", ErrorCode::invalid_geometry);
    return fault_ ? 0 : value;
  }

  std::size_t as_count(double value) {
    require(value >= 0 && value == std::floor(value), "a count is not a natural number");
    return fits(value) ? static_cast<std::size_t>(value) : 0;
  }

  std::string_view bytes_;
  std::size_t at_;
  bool binary_;
  std::optional<Error> fault_;
};

}  // namespace breptopo::occt::detail
