#!/usr/bin/env python3
"""Checks what each file of the library and of the command may use. docs/architecture.md gives the rules."""
import graphlib
import re
import sys

from sources import ROOT, includes_in, tracked

LAYERS = ["core", "concepts", "geometry", "algorithms", "graph", "model", "modeling", "features", "idealize"]
GENERIC = {"algorithms", "graph"}  # these read geometry through the concepts alone
OPTIONAL = {"graph", "features", "idealize"}  # these may use Boost, so the umbrella header leaves them out
BASE = [layer for layer in LAYERS if layer not in OPTIONAL]
PRIVATE = {"detail", "impl"}  # these belong to the layer of each public header that reaches them
UMBRELLA = "breptopo/breptopo.hpp"

# For each folder of headers, the folders that it may reach.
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
BODIES = re.compile(r"^#ifndef BREPTOPO_COMPILED\n#include <(.*\.ipp)>\n#endif\n\Z", re.MULTILINE)
PRIVATE_USE = re.compile(r"\bdetail ?::|\bnamespace [\w:]*\bdetail\b|breptopo/(\w+/)*(detail|impl)/")


def folder_of(name):
    return name.split("/")[1]


def is_public(name):
    return not PRIVATE & set(name.split("/"))


def is_library(folder):
    return folder in LAYERS or folder in PRIVATE or folder == "breptopo.hpp"


def operation_of(name):
    """The impl folder that holds a file, or None."""
    found = re.match(r"breptopo/(impl/\w+|\w+/impl)/", name)
    return found and found[1]


def objection(folder, name):
    """Why code of the layer or adapter `folder` may not include `name`, or None."""
    if ".." in name.split("/") or (name.endswith("pp") and "/" not in name):
        return "a header goes by its whole name"
    if name.startswith("breptopo/"):
        allowed = folder_of(name) in FOLDERS[folder] or folder_of(name) in PRIVATE
        return None if allowed else f"{folder} may not use {folder_of(name)}"
    for library, (form, users) in LIBRARIES.items():
        if re.fullmatch(form, name):
            return None if folder in users else f"{folder} may not use {library}"
    return None if PORTABLE.fullmatch(name) or not is_library(folder) else "only an adapter may use it"


def layer_faults(headers):
    """Holds each header, and the files of detail/ and impl/ that it reaches, to the rules of its layer."""
    reached = set()
    for folder in FOLDERS:
        pending = [header for header in headers if folder_of(header) == folder]
        seen = set(pending)
        while pending:
            header = pending.pop()
            for name in includes_in(headers[header]):
                if why := objection(folder, name):
                    yield f"{header} includes {name}, but {why}"
                elif name in headers and folder_of(name) in PRIVATE and name not in seen:
                    seen.add(name)
                    pending.append(name)
        reached |= seen
    for header in headers.keys() - reached:
        yield f"{header} is " + ("reached by no header" if folder_of(header) in PRIVATE else "in no known folder")


def file_faults(header, text):
    names = includes_in(text)
    own_bodies = BODIES.findall(text)
    for name in (name for name in names if name not in own_bodies):
        if name.endswith(".ipp"):
            yield f"{header} includes {name}, but not last and only without BREPTOPO_COMPILED"
        elif operation_of(name) and operation_of(name) != operation_of(header):
            yield f"{header} includes {name}, which is private to its folder"
    if any(name.startswith("boost/") for name in names) and "boost::" not in text:
        yield f"{header} includes Boost, but does not use it"
    if is_library(folder_of(header)) and (word := OCCT_WORDS.search(text)):
        yield f"{header} says {word[0]}, but only an adapter may name Open CASCADE"
    if not header.endswith((".ipp", "linkage.hpp")) and "BREPTOPO_INLINE" in text:
        yield f"{header} holds a body that belongs in an .ipp file"


def body_faults(headers, sources):
    """Each .ipp file belongs to one header and one source, and a header and its bodies are in no cycle."""
    owners = {bodies: header for header, text in headers.items() for bodies in BODIES.findall(text)}
    for bodies in (name for name in headers if name.endswith(".ipp")):
        for kind, texts in ("headers", headers), ("files of src/", sources):
            if (count := sum(f"<{bodies}>" in text for text in texts.values())) != 1:
                yield f"{bodies} is included by {count} {kind}, not by one"
    needs = {}
    for header, text in headers.items():
        node = owners.get(header, header)
        needs.setdefault(node, set()).update({owners.get(name, name) for name in includes_in(text)} - {node})
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        yield "these include each other, with their bodies: " + ", ".join(error.args[1])


def faults_in(files):
    """`files` maps to its text the name by which a header is included, or the path of another file."""
    headers, sources, command = ({name: text for name, text in files.items() if name.startswith(start)}
                                 for start in ("breptopo/", "src/", "tools/"))
    listed = includes_in(headers.get(UMBRELLA, ""))
    return [*layer_faults(headers), *body_faults(headers, sources),
            *(fault for header, text in headers.items() for fault in file_faults(header, text)),
            *(f"{UMBRELLA} lacks {header}" for header in headers
              if folder_of(header) in BASE and is_public(header) and header not in listed),
            *(f"{name} uses what is private: {use[0]}" for name, text in command.items()
              if (use := PRIVATE_USE.search(text)))]


def with_bodies(text):
    """The files of a sound operation of `features`, whose bodies are `text`."""
    return {"breptopo/features/a.hpp": "#ifndef BREPTOPO_COMPILED\n#include <breptopo/impl/a/a.ipp>\n#endif\n",
            "breptopo/impl/a/a.ipp": text, "src/a.cpp": "#include <breptopo/impl/a/a.ipp>"}


# Each of these breaks one rule, so the check is known to be able to fail.
BROKEN = [{f"breptopo/{name}": text} for name, text in [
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
    ("features/a.hpp", "#include <breptopo/impl/a/b.hpp>"),
    ("features/a.hpp", "#include <breptopo/detail/b.ipp>"),
    ("features/a.hpp", "BREPTOPO_INLINE void a() {}"),
    ("breptopo.hpp", "#include <breptopo/features/rib.hpp>"),
    ("core/a.hpp", ""),
    ("detail/a.hpp", ""),
    ("elsewhere/a.hpp", ""),
    ("occt/a.hpp", "#include <breptopo/features/rib.hpp>"),
    ("occt/detail/a.hpp", "#include <breptopo/impl/merge/b.hpp>"),
    ("json/a.hpp", "#include <breptopo/occt/files.hpp>"),
    ("openmesh/a.hpp", "#include <nlohmann/json.hpp>"),
]] + [
    with_bodies("#include <breptopo/impl/b/b.hpp>"),
    with_bodies("#include <breptopo/idealize/b.hpp>"),
    with_bodies("#include <breptopo/features/b.hpp>") | {"breptopo/features/b.hpp": "#include <breptopo/features/a.hpp>"},
    with_bodies("") | {"src/a.cpp": ""},
    {"tools/a.cpp": "#include <breptopo/occt/detail/a.hpp>"},
    {"tools/a.cpp": "int a = detail::b;"},
]


def main():
    files = {"breptopo/" + path.relative_to(ROOT).as_posix().split("/breptopo/", 1)[1]: path.read_text()
             for path in tracked("include/*pp") + tracked("adapters/*pp")}
    files |= {path.relative_to(ROOT).as_posix(): path.read_text() for path in tracked("src/*pp") + tracked("tools/*pp")}
    faults = faults_in(files)
    faults += [f"the check does not find just one fault in {broken}" for broken in BROKEN if len(faults_in(broken)) != 1]
    print("".join(f"{fault}\n" for fault in faults), end="")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
