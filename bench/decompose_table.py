#!/usr/bin/env python3
"""Decomposes each single-solid file of a folder, and tabulates how much of its volume is explained."""
import argparse
import collections
import json
import statistics
import subprocess
from pathlib import Path

SUFFIXES = {".brep", ".step", ".stp", ".iges", ".igs"}
CAUSES = {"freeform": "freeform faces", "torus": "blends", "sphere": "blends", "cone": "cones"}


def answer(binary, *words):
    return json.loads(subprocess.run([binary, *map(str, words), "--json"], capture_output=True).stdout)


def cause_of(remainder):
    """Its largest doubly curved kind of face. Planes and cylinders are often only where it was cut."""
    areas = remainder["surfaces"]
    curved = [kind for kind in CAUSES if areas.get(kind, 0) > 0.02 * sum(areas.values())]
    if curved:
        return CAUSES[max(curved, key=areas.get)]
    return "crossing cylinders" if "cylinder" in areas else "sloping planes"


def main_cause(found):
    if found["complete"]:
        return ""
    if found["budget_exhausted"]:
        return "budget"
    volumes = collections.Counter()
    for remainder in found["graph"]["remainders"]:
        volumes[cause_of(remainder)] += remainder["volume"]
    return volumes.most_common(1)[0][0]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", default="45", help="the budget for each file")
    options = parser.parse_args()

    print("| File | Faces | Primitives | Explained | Booleans (failed) | Main cause of the rest |")
    print("|---|--:|--:|--:|--:|---|")
    shares, complete, lost = [], 0, collections.Counter()
    for path in sorted(p for p in options.folder.iterdir() if p.suffix.lower() in SUFFIXES):
        info = answer(options.binary, "info", path)
        if sum(body["solid_regions"] * body["instances"] for body in info.get("bodies", [])) != 1:
            continue
        found = answer(options.binary, "decompose", path, "--one-tree", "--no-shapes", "--seconds", options.seconds)
        if "error" in found:
            print(f"| {path.stem} | {info['faces']} | | | | refused: {found['error']} |", flush=True)
            continue
        share, cause = found["explained_share"], main_cause(found)
        shares.append(share)
        complete += found["complete"]
        lost[cause] += 1 - share
        explained = "all" if found["complete"] else f"{min(100 * share, 99.9):.1f}%"
        print(f"| {path.stem} | {info['faces']} | {found['primitive_count']} | {explained} "
              f"| {found['boolean_calls']} ({found['boolean_failures']}) | {cause} |", flush=True)
    if shares:
        print(f"\n{len(shares)} solids, {complete} complete. Explained: median {statistics.median(shares):.1%}, "
              f"mean {statistics.mean(shares):.1%}.")
        causes = [f"{cause} {part / len(shares):.1%}" for cause, part in lost.most_common() if cause]
        print("Mean unexplained, by each file's main cause: " + ", ".join(causes) + ".")


if __name__ == "__main__":
    main()
