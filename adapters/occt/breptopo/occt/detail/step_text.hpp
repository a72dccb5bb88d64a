#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/io/detail/unicode.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace breptopo::occt::detail {

/// Moves the rest of a string, whose opening quote is gone, from `text` to `clean`. Line breaks in
/// it mean nothing, and a quote in it misleads Open CASCADE's lexer, so that gets an escape.
inline void move_step_string(std::string_view& text, std::string& clean) {
  const auto take = [&](std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    if (found) text.remove_prefix(prefix.size());
    return found;
  };
  while (!text.empty()) {
    if (take("\r") || take("\n")) continue;
    if (take("''")) {
      clean += R"(\X\27)";
    } else if (take(R"(\\)")) {
      clean += R"(\X\5C)";
    } else if (take(R"(\X0\)")) {  // its last backslash pairs with no other
      clean += R"(\X0\)";
    } else if (take(R"(\S\'')") || take(R"(\S\')")) {
      clean += R"(\X\A7)";
    } else if (take(R"(\S\\)")) {
      clean += R"(\X\DC)";
    } else if (text.starts_with(R"(\P)") && text.size() > 3 && text[3] == '\\') {  // a code page
      clean += text.substr(0, 4);
      text.remove_prefix(4);
    } else {
      clean += text.front();
      text.remove_prefix(1);
      if (clean.back() == '\'') return;
    }
  }
}

/// A STEP file without comments or anything after its end, and with strings that are safe to parse.
inline Result<std::string> clean_step_text(std::string_view text) {
  constexpr std::string_view last_word = "END-ISO-10303-21";
  constexpr int max_brackets = 100;
  std::string clean;
  clean.reserve(text.size());
  int brackets = 0;
  while (!text.empty()) {
    const char c = text.front();
    if (c == 'E' && text.starts_with(last_word)) return std::move(clean.append(last_word) += ";\n");
    if (c == '/' && text.starts_with("/*")) {
      const std::size_t end = text.find("*/", 2);
      if (end == std::string_view::npos) break;
      text.remove_prefix(end + 2);
      continue;
    }
    text.remove_prefix(1);
    clean += c == '\r' ? '\n' : c;
    if (c == '\'') move_step_string(text, clean);
    if (c == ')') --brackets;
    if (c == ';') brackets = 0;
    if (c == '(' && ++brackets > max_brackets)
      return Error{ErrorCode::limit_exceeded, "lists are nested more than 100 deep"};
  }
  return Error{ErrorCode::corrupt_file,
               "the file is cut off, or a quote is unpaired: END-ISO-10303-21 is missing"};
}

/// Open CASCADE's writer doubles backslashes, so this stands in for them until the text is written.
inline constexpr char step_escape = '\x7F';

/// `name` in the printable ASCII that every STEP reader takes, with `step_escape` for backslashes.
inline std::string encode_step_name(std::string_view name) {
  std::string encoded;
  const auto directive = [&](std::string_view word, char32_t code, int digits) {
    encoded.append(1, step_escape).append(word).append(1, step_escape);
    while (digits-- > 0) encoded += "0123456789ABCDEF"[(code >> (4 * digits)) & 0xF];
  };
  while (!name.empty()) {
    const char32_t code = io::detail::take_character(name);
    if (code == '\'' || code == '\\') {
      directive("X", code, 2);
    } else if (code < 0x7F) {
      encoded += code < ' ' ? ' ' : static_cast<char>(code);
    } else {
      directive(code > 0xFFFF ? "X4" : "X2", code, code > 0xFFFF ? 8 : 4);
      directive("X0", 0, 0);
    }
  }
  return encoded;
}

}  // namespace breptopo::occt::detail
