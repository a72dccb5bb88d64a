#!/usr/bin/env python3
"""Checks what each header of include/ and adapters/ may use. docs/architecture.md gives the rules."""
import re
import sys

from sources import ROOT, includes_in, tracked

LAYERS = ["core", "concepts", "geometry", "algorithms", "graph", "model", "modeling", "features", "idealize"]
GENERIC = {"algorithms", "graph"}  # these read geometry through the concepts alone
OPTIONAL = {"graph", "features", "idealize"}  # these may use Boost, so the umbrella header leaves them out
BASE = [layer for layer in LAYERS if layer not in OPTIONAL]
UMBRELLA = "breptopo/breptopo.hpp"

# For each folder of headers, the folders that it may include.
FOLDERS = {layer: [above for above in LAYERS[:i + 1] if not (layer in GENERIC and above == "geometry")]
           for i, layer in enumerate(LAYERS)}
FOLDERS.update({layer: [above for above in FOLDERS[layer] if above in BASE] for layer in BASE})
FOLDERS.update({
    "breptopo.hpp": BASE,
    "io": ["core", "io"],
    "occt": [*BASE, "io", "occt"],
    "json": [*BASE, "io", "json"],
    "openmesh": ["core", "concepts", "algorithms", "openmesh"],
    "gmsh": [*LAYERS, "io", "occt", "gmsh"],
})
# For each library, the form of its headers' names and the folders that may include them.
LIBRARIES = {
    "Boost": (r"boost/.*", OPTIONAL),
    "Open CASCADE": (r".*\.hxx", {"occt", "gmsh"}),
    "OpenMesh": (r"OpenMesh/.*", {"openmesh"}),
    "nlohmann-json": (r"nlohmann/.*", {"json"}),
    "Gmsh": (r"gmshc?\.h", {"gmsh"}),
    "zlib": (r"zlib\.h", {"io"}),
    "the system's paging": (r"sys/mman\.h", {"core"}),  # on Linux only, and optional there
}
PORTABLE = re.compile(r"[a-z_]+|Eigen/\w+")
OCCT_WORDS = re.compile(r"Open ?CASCADE|\b(OCCT|occt)\b|\b(TopoDS|TopAbs|TopExp|BRep\w*|Geom2?d?|gp|Standard)_\w+")


def folder_of(name):
    return name.split("/")[1]


def objection(folder, name):
    """Why a header in `folder` may not include `name`, or None."""
    if ".." in name.split("/") or (name.endswith(".hpp") and "/" not in name):
        return "a header goes by its whole name"
    if name.startswith("breptopo/"):
        return None if folder_of(name) in FOLDERS[folder] else f"{folder} may not use {folder_of(name)}"
    for library, (form, users) in LIBRARIES.items():
        if re.fullmatch(form, name):
            return None if folder in users else f"{folder} may not use {library}"
    return None if PORTABLE.fullmatch(name) or not is_library(folder) else "only an adapter may use it"


def is_library(folder):
    return folder in LAYERS or folder == "breptopo.hpp"


def faults_of(header, text):
    folder = folder_of(header)
    if folder not in FOLDERS:
        yield f"{header} is in no known folder"
        return
    names = includes_in(text)
    for name in names:
        if why := objection(folder, name):
            yield f"{header} includes {name}, but {why}"
    if any(name.startswith("boost/") for name in names) and "boost::" not in text:
        yield f"{header} includes Boost, but does not use it"
    if is_library(folder) and (word := OCCT_WORDS.search(text)):
        yield f"{header} says {word[0]}, but only an adapter may name Open CASCADE"


def faults_in(headers):
    """`headers` maps the name by which each is included to its text."""
    faults = [fault for header, text in headers.items() for fault in faults_of(header, text)]
    listed = includes_in(headers.get(UMBRELLA, ""))
    return faults + [f"{UMBRELLA} lacks {header}" for header in headers
                     if folder_of(header) in BASE and "/detail/" not in header and header not in listed]


# Each of these breaks one rule, so the check is known to be able to fail.
BROKEN = [
    ("core/detail/a.hpp", "#include <breptopo/geometry/types.hpp>"),
    ("algorithms/detail/a.hpp", "#  include<breptopo/model/body.hpp>"),
    ("algorithms/detail/a.hpp", "#include <breptopo/geometry/types.hpp>"),
    ("graph/a.hpp", '#include "../model/body.hpp"'),
    ("graph/a.hpp", "#include <breptopo/core/../model/body.hpp>"),
    ("graph/a.hpp", "#include <boost/graph/graph_traits.hpp>"),
    ("model/detail/a.hpp", "#include <breptopo/graph/topology_graph.hpp>"),
    ("model/detail/a.hpp", "#include <boost/any.hpp>\nboost::any a;"),
    ("model/detail/a.hpp", "#include <unistd.h>"),
    ("features/a.hpp", "#include <breptopo/json/text.hpp>"),
    ("features/a.hpp", "#include <Precision.hxx>"),
    ("features/a.hpp", "class TopoDS_Shape;"),
    ("breptopo.hpp", "#include <breptopo/features/rib.hpp>"),
    ("core/a.hpp", ""),
    ("elsewhere/a.hpp", ""),
    ("occt/a.hpp", "#include <breptopo/features/rib.hpp>"),
    ("json/a.hpp", "#include <breptopo/occt/files.hpp>"),
    ("openmesh/a.hpp", "#include <nlohmann/json.hpp>"),
]


def main():
    headers = {"breptopo/" + path.relative_to(ROOT).as_posix().split("/breptopo/", 1)[1]: path.read_text()
               for path in tracked("include/*.hpp") + tracked("adapters/*.hpp")}
    faults = faults_in(headers)
    faults += [f"the check does not find just one fault in {name}: {text}" for name, text in BROKEN
               if len(faults_in({f"breptopo/{name}": text})) != 1]
    print("".join(f"{fault}\n" for fault in faults), end="")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
