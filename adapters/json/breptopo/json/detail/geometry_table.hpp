#pragma once

// One table holds every curve and surface once. A row may refer only to rows before it.

#include <breptopo/detail/geometry/fields.hpp>
#include <breptopo/geometry/defect.hpp>
#include <breptopo/json/detail/text_writer.hpp>
#include <breptopo/json/detail/values.hpp>

#include <cstddef>
#include <span>
#include <string>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::json::detail {

/// The index of a curve or surface in the file's table.
using RowId = Id<struct RowTag>;

/// Writes the table of curves and surfaces.
class GeometryWriter {
 public:
  /// Returns the row of a curve or surface, and adds it if it is new. A null handle gives a null
  /// id.
  template <OneOf<Curve, Surface> Handle>
  RowId row(const Handle& handle) {
    if (!handle) return {};
    if (const auto known = rows_.find(handle.identity()); known != rows_.end())
      return known->second;
    if (const auto defect = defect_of(handle))
      refuse(ErrorCode::invalid_geometry, std::string(*defect));
    handle.visit([this](const auto& held) { this->add(held); });
    return rows_.emplace(handle.identity(), RowId(rows_.size())).first->second;
  }

  std::string take() { return '[' + out_.take() + ']'; }

 private:
  template <class T>
  void add(const T& held) {
    geo::for_each_field(held, [this]<class Field>(const char*, const Field& field) {
      if constexpr (OneOf<Field, Curve, Surface>) this->row(field);
    });
    out_.raw("\n{");
    out_.key("type").put(geo::name_of_type<T>());
    geo::for_each_field(
        held, [this](const char* name, const auto& field) { this->put(out_.key(name), field); });
    out_.close_object();
  }
  void put(TextWriter& out, const Curve& curve) { out.put(row(curve)); }
  void put(TextWriter& out, const Surface& surface) { out.put(row(surface)); }
  static void put(TextWriter& out, const auto& plain) { out.put(plain); }

  TextWriter out_;
  std::unordered_map<const void*, RowId> rows_;
};

/// Reads the table of curves and surfaces.
class GeometryReader {
 public:
  explicit GeometryReader(std::size_t count) : count_(count) { rows_.reserve(count); }

  void add_row(const Value& row) {
    const std::string& type = text_of(member(row, "type"));
    if (!add_any(Curve(), type, row) && !add_any(Surface(), type, row))
      malformed(member(row, "type"), "this is no type of curve or surface");
  }

  /// Returns the curve or surface of a row that has been read already.
  template <OneOf<Curve, Surface> Handle>
  [[nodiscard]] const Handle& at(const Value& index) const {
    const auto& handle =
        std::get<Handle>(rows_[earlier_index_of(index, rows_.size(), count_, "geometry")]);
    if (!handle) {
      malformed(index, std::same_as<Handle, Curve> ? "this is a surface, where a curve is needed"
                                                   : "this is a curve, where a surface is needed");
    }
    return handle;
  }

  /// Returns the curve or surface that a member names, or null if the member is left out.
  template <OneOf<Curve, Surface> Handle>
  [[nodiscard]] Handle in(const Value& object, std::string_view key) const {
    const Value* index = optional_member(object, key);
    return index != nullptr ? at<Handle>(*index) : Handle{};
  }

 private:
  /// Reads the row if `type` names one of `Ts`, and returns whether it does.
  template <class... Ts>
  bool add_any(const SharedVariant<Ts...>& /*kind*/, const std::string& type, const Value& row) {
    using Handle = SharedVariant<Ts...>;
    Handle handle;
    if (!((type == geo::name_of_type<Ts>() && (handle = read<Ts>(row), true)) || ...)) return false;
    if (const auto defect = defect_of(handle))
      refuse(ErrorCode::invalid_geometry, std::string(*defect) + " (" + type + ')', &row);
    std::get<Handle>(rows_.emplace_back()) = std::move(handle);
    return true;
  }

  template <class T>
  [[nodiscard]] T read(const Value& row) const {
    T held;
    geo::for_each_field(held, [&](const char* key, auto& field) { this->get(row, key, field); });
    return held;
  }

  static void get(const Value& row, const char* key, double& field) {
    field = number_of(member(row, key));
  }
  static void get(const Value& row, const char* key, int& field) {
    constexpr std::uint64_t cap = 1000;  // fits an int, and is still refused as a degree
    field = static_cast<int>(std::min<std::uint64_t>(whole_number_of(member(row, key)), cap));
  }
  static void get(const Value& row, const char* key, bool& field) { field = flag(row, key); }
  static void get(const Value& row, const char* key, Vec3& field) {
    field = vector_of(member(row, key));
  }
  static void get(const Value& row, const char* key, std::vector<double>& field) {
    field.reserve(list(row, key).size());
    for (const Value& item : list(row, key)) field.push_back(number_of(item));
  }
  static void get(const Value& row, const char* key, std::vector<Vec3>& field) {
    field.reserve(list(row, key).size());
    for (const Value& item : list(row, key)) field.push_back(vector_of(item));
  }
  template <OneOf<Curve, Surface> Handle>
  void get(const Value& row, const char* key, Handle& field) const {
    field = at<Handle>(member(row, key));
  }

  std::size_t count_;
  std::vector<std::tuple<Curve, Surface>> rows_;
};

}  // namespace breptopo::json::detail
