#pragma once

#include <breptopo/occt/detail/files/non_finite.hpp>
#include <breptopo/occt/detail/files/references.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Checks the records of a STEP file before Open CASCADE sees them. Its translator crashes or never
/// ends on references that loop, nest or multiply, and on a point that is not a number.
///
/// Geometry that is not finite or has no size is refused if a shape uses it. What else is wrong is
/// blanked in the text, with a warning.
class StepScan {
 public:
  /// `text` comes from `clean_step_text`.
  StepScan(std::string& text, std::vector<std::string>& warnings)
      : text_(text), warnings_(warnings) {}

  Result<void> run() {
    read_records();
    if (fault_) return *fault_;
    for (const RecordId record : mentions_.ids()) {
      references_.add_list();
      for (const Mention& mention : mentions_[record]) {
        const auto found = by_number_.find(mention.number);
        references_.append(found == by_number_.end() ? RecordId() : found->second);
      }
    }
    if (Result<void> followed = follow_references(references_, *this); !followed) return followed;
    if (fault_) return *fault_;
    return {};
  }

  // `follow_references` calls the next three functions.

  [[nodiscard]] bool is_instance(RecordId record) const { return records_[record].is_mapped; }

  void loops(RecordId record, std::size_t position) {
    const Mention& mention = mentions_[record][position];
    overwrite(mention.word, "$");
    warn_once(looped_, "left out: references that lead in a circle, as from " + name_of(record) +
                           " to #" + std::to_string(mention.number));
  }

  void done(RecordId id) {
    Record& record = records_[id];
    for (const RecordId used : references_[id]) {
      if (!used) continue;
      if (!record.non_finite) record.non_finite = records_[used].non_finite;
      if (!record.empty && !can_do_without(id, used)) record.empty = records_[used].empty;
    }
    if (fault_ || !(record.non_finite || record.empty) || !is_shape(record)) return;
    const std::string cause =
        record.non_finite ? name_of(record.non_finite) + " has a NaN, infinite or malformed number"
                          : name_of(record.empty) + " has zero size";
    fault_ = Error{ErrorCode::invalid_geometry, cause + ", and " + name_of(id) + " uses it"};
  }

 private:
  /// The most characters of a number and of a type that a message quotes, to keep it readable.
  static constexpr std::size_t max_quoted_number = 40;
  static constexpr std::size_t max_quoted_type = 80;

  /// A reference such as #12, as it stands in the text.
  struct Mention {
    std::string_view word;
    int number = 0;
  };
  struct Record {
    int number = 0;
    std::string_view type = {};  ///< the first, if it has several
    bool is_mapped = false;
    /// This record, or one that it leads to, which has that flaw.
    RecordId non_finite = {};
    RecordId empty = {};
  };

  /// Returns whether a record's flawed geometry would reach a shape.
  static bool is_shape(const Record& record) {
    constexpr std::array<std::string_view, 9> types{
        "VERTEX_POINT",        "EDGE_CURVE",   "POLY_LOOP",
        "ADVANCED_FACE",       "FACE_SURFACE", "GEOMETRIC_SET",
        "GEOMETRIC_CURVE_SET", "MAPPED_ITEM",  "ITEM_DEFINED_TRANSFORMATION"};
    // Annotations keep their lines in sets too, and are often sloppy.
    if (record.type.starts_with("GEOMETRIC_") && !record.non_finite) return false;
    return std::ranges::count(types, record.type) > 0;
  }

  /// Returns whether a type has no size when all its numbers are zero.
  static bool needs_size(std::string_view type) {
    return type == "DIRECTION" || type == "CIRCLE" || type == "ELLIPSE" ||
           type == "CYLINDRICAL_SURFACE" || type == "SPHERICAL_SURFACE" ||
           type == "TOROIDAL_SURFACE";
  }

  /// Returns whether a record can be transferred without one that it uses. The translator computes
  /// a parameter curve anew, and has a default for a placement's x axis.
  [[nodiscard]] bool can_do_without(RecordId record, RecordId used) const {
    const auto all = references_[record];
    return records_[record].type == "PCURVE" ||
           (records_[record].type == "AXIS2_PLACEMENT_3D" && all.size() == 3 && used != all[1]);
  }

  static bool is_delimiter(char c) {
    return c == '(' || c == ')' || c == ',' || c == ';' || c == '=' || c == '\'' ||
           static_cast<unsigned char>(c) <= ' ';
  }

  void read_records() {
    const std::string_view text = text_;
    for (std::size_t at = 0; at < text.size() && !fault_;) {
      const std::size_t start = at++;
      if (text[start] == '\'') at = std::min(text.find('\'', at), text.size()) + 1;
      if (text[start] == ';') end_record();
      if (text[start] == '(') ++brackets_;
      if (text[start] == ')') --brackets_;
      if (is_delimiter(text[start])) continue;
      while (at < text.size() && !is_delimiter(text[at])) ++at;
      const std::string_view word = text.substr(start, at - start);
      while (at < text.size() && static_cast<unsigned char>(text[at]) <= ' ') ++at;
      if (word.starts_with('#')) {
        read_number_sign(word, text.substr(at).starts_with('='));
      } else if (current_) {
        read_word(word);
      }
    }
  }

  void read_number_sign(std::string_view word, bool defines) {
    int number = 0;
    if (std::from_chars(word.data() + 1, word.data() + word.size(), number).ec ==
        std::errc::result_out_of_range) {
      fault_ = Error{ErrorCode::limit_exceeded, "the entity number " +
                                                    std::string(word.substr(0, max_quoted_number)) +
                                                    " is above 2147483647"};
    } else if (defines) {
      end_record();
      current_ = records_.push_back({number});
      mentions_.add_list();
      by_number_.emplace(number, current_);
    } else if (current_) {
      mentions_.append({word, number});
    }
  }

  void read_word(std::string_view word) {
    Record& record = records_[current_];
    if (record.type.empty()) {
      record.type = word;
    } else if (is_non_finite(word) || is_bad_coordinate(record, word)) {
      record.non_finite = current_;
      overwrite(word, "0.");
      warn_once(zeroed_, "NaN or infinite numbers outside the shapes were read as 0, as in " +
                             name_of(current_));
    } else if (!has_size_) {
      has_size_ = word.find_first_of("123456789") < word.find_first_of("Ee");
    }
    record.is_mapped |= word == "MAPPED_ITEM";
  }

  /// Returns whether a word stands for a coordinate but is no number. Open CASCADE would leave that
  /// coordinate uninitialised.
  [[nodiscard]] bool is_bad_coordinate(const Record& record, std::string_view word) const {
    return brackets_ == 2 && record.type == "CARTESIAN_POINT" &&
           word.find_first_not_of("0123456789.+-Ee") != std::string_view::npos;
  }

  void end_record() {
    if (current_ && !has_size_ && needs_size(records_[current_].type))
      records_[current_].empty = current_;
    current_ = {};
    has_size_ = false;
    brackets_ = 0;
  }

  void overwrite(std::string_view word, std::string_view with) {
    char* place = text_.data() + (word.data() - text_.data());
    std::fill_n(place, word.size(), ' ');
    with.copy(place, word.size());
  }

  void warn_once(bool& warned, std::string warning) {
    if (!std::exchange(warned, true)) warnings_.push_back(std::move(warning));
  }

  [[nodiscard]] std::string name_of(RecordId record) const {
    return std::string(records_[record].type.substr(0, max_quoted_type)) + " #" +
           std::to_string(records_[record].number);
  }

  std::string& text_;
  std::vector<std::string>& warnings_;
  IdArray<RecordId, Record> records_;
  IdLists<RecordId, Mention> mentions_;
  References references_;
  std::unordered_map<int, RecordId> by_number_;
  RecordId current_;
  int brackets_ = 0;
  bool has_size_ = false;
  bool looped_ = false;
  bool zeroed_ = false;
  std::optional<Error> fault_;
};

}  // namespace breptopo::occt::detail
