#pragma once

#include <breptopo/io/utf8.hpp>
#include <breptopo/json/detail/values.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace breptopo::json::detail {

/// The deepest nesting of JSON that is parsed. The format itself needs 13 levels.
inline constexpr int max_text_depth = 64;

/// Refuses deep nesting before a tree is built for it. It also refuses NaN and infinity, which JSON
/// lacks, with a clear message.
inline void check_before_parsing(std::string_view text) {
  int depth = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '"') {
      for (++i; i < text.size() && text[i] != '"'; ++i) i += text[i] == '\\' ? 1 : 0;
    } else if (c == ']' || c == '}') {
      --depth;
    } else if ((c == '[' || c == '{') && ++depth > max_text_depth) {
      refuse(ErrorCode::limit_exceeded,
             "the JSON is nested more than " + std::to_string(max_text_depth) + " deep");
    } else if (depth > 0 && (c == 'N' || c == 'I' || c == 'n' || c == 'i')) {
      const std::string_view word = text.substr(i, 3);
      if (word != "NaN" && word != "nan" && word != "Inf" && word != "inf") continue;
      const auto line = 1 + std::ranges::count(text.substr(0, i), '\n');
      refuse(ErrorCode::invalid_geometry,
             "line " + std::to_string(line) + ": a number is not finite");
    }
  }
}

/// Returns the parsed text, or throws a Refusal that says why it is not JSON.
inline Value parse_json(std::string_view text) {
  const std::size_t start = text.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  if (start == std::string_view::npos) refuse(ErrorCode::corrupt_file, "the text is empty");
  if (text[start] != '{' && text[start] != '[')
    refuse(ErrorCode::unknown_format, "the content is not a JSON object");
  check_before_parsing(text);
  try {
    return Value::parse(text.data(), text.data() + text.size());
  } catch (const Value::out_of_range&) {
    refuse(ErrorCode::invalid_geometry, "a number is not finite: it is too large for a double");
  } catch (const Value::parse_error& failure) {
    if (failure.byte > text.size()) refuse(ErrorCode::corrupt_file, "the file is cut off");
    constexpr std::size_t max_message_length = 200;  // the parser quotes tokens of any length
    const std::string_view what = failure.what();
    refuse(ErrorCode::corrupt_file,
           io::to_valid_utf8(what.substr(what.find(' ') + 1, max_message_length)));
  }
}

}  // namespace breptopo::json::detail
