#!/usr/bin/env python3
"""Checks that includes under include/ point only up the list of layers."""
import sys

from sources import ROOT, included_names, tracked

LAYERS = ["core", "concepts", "geometry", "algorithms", "graph", "model", "modeling", "features", "idealize"]
GENERIC = {"algorithms", "graph"}  # these read geometry through the concepts alone
FOREIGN = ("OpenMesh/", "nlohmann/", "gmsh", "zlib")


def objection(layer, name):
    if name.endswith(".hxx") or name.startswith(FOREIGN):
        return "only an adapter may use it"
    if name.startswith("boost/") and layer not in ("graph", "features", "idealize"):
        return "the model must compile without Boost"
    if not name.startswith("breptopo/"):
        return None
    target = name.split("/")[1]
    if target not in LAYERS[:LAYERS.index(layer) + 1] or (layer in GENERIC and target == "geometry"):
        return f"{layer}/ may not use {target}/"
    return None


def main():
    faults = 0
    for header in tracked("include/breptopo/*/*.hpp"):
        layer = header.relative_to(ROOT).parts[2]
        for name in included_names(header):
            if why := objection(layer, name):
                print(f"{header.relative_to(ROOT)} includes {name}, but {why}")
                faults += 1
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
