#pragma once

#include <breptopo/graph/graph_format.hpp>

#include <array>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <ostream>
#include <string>
#include <string_view>

namespace breptopo::detail {

/// Returns the length in bytes of the first character, or 0 if it is not UTF-8 or XML cannot hold
/// it.
inline std::size_t xml_character_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return lead >= ' ' || lead == '\n' || lead == '\r' || lead == '\t' ? 1 : 0;
  const std::size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
  if (lead < 0xc0 || lead > 0xf4 || text.size() < length) return 0;
  std::uint32_t code = lead & (0x7fU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((static_cast<unsigned char>(byte) & 0xc0U) != 0x80) return 0;
    code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3fU);
  }
  constexpr std::array<std::uint32_t, 5> least{0, 0, 0x80, 0x800, 0x1'0000};
  const bool barred = (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff;
  return code < least[length] || code > 0x10'ffff || barred ? 0 : length;
}

/// Returns the escape of a character in a format, or an empty text if it needs none.
inline std::string_view graph_escape(char character, GraphFormat format) {
  const bool dot = format == GraphFormat::dot;
  switch (character) {
    case '&':  // Graphviz expands entities too
      return "&amp;";
    case '<':
      return dot ? "" : "&lt;";
    case '>':
      return dot ? "" : "&gt;";
    case '"':
      return dot ? "\\\"" : "&quot;";
    case '\\':
      return dot ? "\\\\" : "";
    case '\n':
      return dot ? "\\n" : "&#10;";
    case '\r':
      return "&#13;";
    default:
      return "";
  }
}

/// Returns any bytes as text that a reader of the format shows unchanged. U+FFFD replaces what it
/// cannot show.
inline std::string graph_text(std::string_view text, GraphFormat format) {
  std::string safe;
  while (!text.empty()) {
    const std::size_t length = xml_character_length(text);
    const std::string_view escape =
        length == 0 ? "\xef\xbf\xbd" : graph_escape(text.front(), format);
    safe += escape.empty() ? text.substr(0, length) : escape;
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return safe;
}

/// Returns the shortest digits that read back exactly, whatever the locale.
inline std::string shortest_digits(double value) {
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr};
}

/// Writes numbered nodes and arcs with text attributes. Empty values are left out.
class GraphWriter {
 public:
  struct Attribute {
    std::string_view key;
    std::string_view value;
  };
  using Keys = std::initializer_list<std::string_view>;

  GraphWriter(std::ostream& out, GraphFormat format, bool directed, Keys node_keys, Keys arc_keys)
      : out_(out), format_(format), directed_(directed) {
    if (is_dot()) {
      out_ << (directed ? "digraph {\n" : "graph {\n");
      return;
    }
    out_ << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         << "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    declare("node", node_keys);
    declare("edge", arc_keys);
    out_ << "<graph edgedefault=\"" << (directed ? "directed" : "undirected") << "\">\n";
  }

  /// Writes a node. Nodes are numbered from 0 in the order of writing.
  void node(std::initializer_list<Attribute> attributes) {
    out_ << (is_dot() ? "  n" : "  <node id=\"n") << std::to_string(node_count_++);
    write("node", attributes);
  }
  void arc(std::size_t from, std::size_t to, std::initializer_list<Attribute> attributes) {
    const char* const between = !is_dot() ? "\" target=\"n" : directed_ ? " -> n" : " -- n";
    out_ << (is_dot() ? "  n" : "  <edge source=\"n") << std::to_string(from) << between
         << std::to_string(to);
    write("edge", attributes);
  }
  void finish() { out_ << (is_dot() ? "}\n" : "</graph>\n</graphml>\n"); }

  [[nodiscard]] std::size_t node_count() const { return node_count_; }
  [[nodiscard]] bool is_dot() const { return format_ == GraphFormat::dot; }

 private:
  void declare(std::string_view element, Keys keys) {
    for (const std::string_view key : keys) {
      out_ << "<key id=\"" << element << '_' << key << "\" for=\"" << element << "\" attr.name=\""
           << key << "\" attr.type=\"string\"/>\n";
    }
  }

  void write(std::string_view element, std::initializer_list<Attribute> attributes) {
    out_ << (is_dot() ? " [" : "\">");
    std::string_view separator;
    for (const auto& [key, value] : attributes) {
      if (value.empty()) continue;
      const std::string text = graph_text(value, format_);
      if (is_dot()) {
        out_ << separator << key << "=\"" << text << '"';
      } else {
        out_ << "<data key=\"" << element << '_' << key << "\">" << text << "</data>";
      }
      separator = ", ";
    }
    out_ << (is_dot() ? "];\n" : "</" + std::string(element) + ">\n");
  }

  std::ostream& out_;
  GraphFormat format_;
  bool directed_;
  std::size_t node_count_ = 0;
};

}  // namespace breptopo::detail
