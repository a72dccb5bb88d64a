#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/io/detail/unicode.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace breptopo::occt::detail {

/// Moves the rest of a string, whose opening quote is gone, from `text` to `clean`. Line breaks in
/// it mean nothing, even within an escape. A quote in it misleads Open CASCADE's lexer, so that
/// gets an escape.
inline void move_step_string(std::string_view& text, std::string& clean) {
  const auto take = [&](std::string_view prefix) {
    std::size_t at = 0;
    for (const char c : prefix) {
      while (at > 0 && at < text.size() && (text[at] == '\r' || text[at] == '\n')) ++at;
      if (at == text.size() || text[at++] != c) return false;
    }
    text.remove_prefix(at);
    return true;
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

/// Returns a STEP file without comments or anything after its end, and with strings that are safe
/// to parse.
inline Result<std::string> clean_step_text(std::string_view text) {
  constexpr std::string_view last_word = "END-ISO-10303-21";
  constexpr int max_brackets = 100;  // far above real files, and safe for a recursive reader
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

/// The character that stands in for a backslash until the text is written, since Open CASCADE's
/// writer doubles backslashes.
inline constexpr char step_escape = '\x7F';

/// Returns `name` in the printable ASCII that every STEP reader takes, with `step_escape` for
/// backslashes.
inline std::string encode_step_name(std::string_view name) {
  std::string encoded;
  const auto directive = [&](std::string_view word) {
    encoded.append(1, step_escape).append(word).append(1, step_escape);
  };
  const auto hexadecimal = [&](char32_t code, int digits) {
    while (digits-- > 0) encoded += "0123456789ABCDEF"[(code >> (4 * digits)) & 0xF];
  };
  int run = 0;  // the digits per character of the \X2\ or \X4\ that is open
  while (!name.empty()) {
    const char32_t code = io::detail::take_character(name);
    const int digits = code > 0xFFFF ? 8 : code >= 0x7F ? 4 : 0;
    if (digits != run && run > 0) directive("X0");
    if (digits != run && digits > 0) directive(digits == 8 ? "X4" : "X2");
    run = digits;
    if (code == '\'' || code == '\\') {
      directive("X");
      hexadecimal(code, 2);
    } else if (code < 0x7F) {
      encoded += code < ' ' ? ' ' : static_cast<char>(code);
    } else {
      hexadecimal(code, digits);
    }
  }
  if (run > 0) directive("X0");
  return encoded;
}

}  // namespace breptopo::occt::detail
