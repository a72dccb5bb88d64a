#pragma once

#include "support/scratch_folder.hpp"

#include <breptopo/io/read_text.hpp>
#include <breptopo/occt/files.hpp>

#include <BRepPrimAPI_MakeBox.hxx>
#include <BRep_Builder.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Compound.hxx>
#include <doctest/doctest.h>

#include <initializer_list>
#include <string>

namespace breptopo::test::files {

inline TopoDS_Shape brick() { return BRepPrimAPI_MakeBox(1, 2, 3).Solid(); }

inline TopoDS_Shape shifted(const TopoDS_Shape& shape, double x) {
  gp_Trsf shift;
  shift.SetTranslation(gp_Vec(x, 0, 0));
  return shape.Moved(shift, false);
}

inline TopoDS_Shape group(std::initializer_list<TopoDS_Shape> children) {
  TopoDS_Compound compound;
  BRep_Builder().MakeCompound(compound);
  for (const TopoDS_Shape& child : children) BRep_Builder().Add(compound, child);
  return compound;
}

inline TopTools_IndexedMapOfShape all(const TopoDS_Shape& shape, TopAbs_ShapeEnum type) {
  TopTools_IndexedMapOfShape map;
  TopExp::MapShapes(shape, type, map);
  return map;
}

/// The text that `document` gets in a file of that name.
inline std::string text_of(const occt::Document& document, const std::string& name) {
  const ScratchFolder folder;
  const auto written = occt::write_document(document, folder / name);
  REQUIRE_MESSAGE(written, written.error().message);
  return *io::read_text(folder / name);
}

inline Result<occt::Document> read_as(const std::string& name, std::string_view bytes) {
  const ScratchFolder folder;
  return occt::read_document(folder.put(name, bytes));
}

inline occt::Document round_trip(const occt::Document& document, const std::string& name) {
  auto read = read_as(name, text_of(document, name));
  REQUIRE_MESSAGE(read, read.error().message);
  CHECK_MESSAGE(read->warnings.empty(), read->warnings.front());
  return *read;
}

/// `text` with the first `old` replaced.
inline std::string edited(std::string text, std::string_view old, std::string_view replacement) {
  const std::size_t at = text.find(old);
  REQUIRE(at != std::string::npos);
  return text.replace(at, old.size(), replacement);
}

/// A BREP file with these tables of geometry and shapes.
inline std::string brep_with(const std::string& curves, const std::string& shapes) {
  return "CASCADE Topology V1, (c) Matra-Datavision\nLocations 0\nCurve2ds 0\nCurves " + curves +
         "\nPolygon3D 0\nPolygonOnTriangulations 0\nSurfaces 0\nTriangulations 0\n\nTShapes " +
         shapes + "\n+1 0\n";
}

inline std::string step_with(const std::string& data) {
  return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
         "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\n"
         "DATA;\n" +
         data + "ENDSEC;\nEND-ISO-10303-21;\n";
}

}  // namespace breptopo::test::files
