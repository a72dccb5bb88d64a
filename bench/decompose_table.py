#!/usr/bin/env python3
"""Decomposes each single-solid file of a folder, and tabulates how much of its volume is explained.

Each run must end within its budget, and its primitives and remainders must fill the solid, as
breptopo_bench_fill measures. A row says so if not, and the exit code is then 1.
"""
import argparse
import collections
import json
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

SUFFIXES = {".brep", ".step", ".stp", ".iges", ".igs"}
CAUSES = {"freeform": "freeform faces", "torus": "blends", "sphere": "blends", "cone": "cones"}
MOST_MISFIT = 1e-3  # of the solid
MOST_UNCLEAR = 0.1  # of the lines


def answer(*words):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True)
    try:
        return json.loads(done.stdout)
    except json.JSONDecodeError:
        return {"error": f"exit code {done.returncode}"}


def processor_seconds():
    used = resource.getrusage(resource.RUSAGE_CHILDREN)
    return used.ru_utime + used.ru_stime


def cause_of(remainder):
    """Its largest doubly curved kind of face. Planes and cylinders are often only where it was cut."""
    areas = remainder["surfaces"]
    curved = [kind for kind in CAUSES if areas.get(kind, 0) > 0.02 * sum(areas.values())]
    if curved:
        return CAUSES[max(curved, key=areas.get)]
    return "crossing cylinders" if "cylinder" in areas else "sloping planes"


def main_cause(found):
    volumes = collections.Counter()
    for remainder in found["graph"]["remainders"]:
        volumes[cause_of(remainder)] += remainder["volume"]
    return volumes.most_common(1)[0][0] if volumes else ""


def faults_of(found, fill, budget):
    faults = []
    if found["seconds"]["run"] > budget:
        faults.append(f"took {found['seconds']['run']:.0f} s")
    if "error" in fill or fill["unclear"] > MOST_UNCLEAR * fill["lines"] or fill["lines"] == 0:
        return faults + ["filling not measured"]
    return faults + [f"{fill[key]:.1%} {key}" for key in ("missing", "outside") if fill[key] > MOST_MISFIT]


def percent(share):
    return f"{min(max(100 * share, 0.1), 99.9):.1f}%" if share > 0 else "0%"


def decomposed(path, options, scratch):
    """The command's report, with what was measured; or None unless the file holds one solid."""
    info = answer(options.binary, "info", path, "--json")
    if sum(body["solid_regions"] * body["instances"] for body in info.get("bodies", [])) != 1:
        return None
    parts = scratch / "parts.brep"
    parts.unlink(missing_ok=True)
    before = processor_seconds()
    found = answer(options.binary, "decompose", path, "-o", parts, "--one-tree", "--no-shapes",
                   "--seconds", options.seconds, "--json")
    found.update(faces=info["faces"], cpu=processor_seconds() - before)
    if "error" in found:
        return found
    if path.suffix.lower() != ".brep":
        answer(options.binary, "convert", path, "-o", scratch / "solid.brep", "--json")
        path = scratch / "solid.brep"
    found["fill"] = answer(options.fill, path, parts, found["primitive_count"])
    found["faults"] = faults_of(found, found["fill"], options.seconds)
    return found


def row_of(found):
    notes = [main_cause(found), "cut short" if found["budget_exhausted"] else ""]
    notes += [f"**{fault}**" for fault in found["faults"]]
    return [found["faces"], found["primitive_count"],
            "all" if found["complete"] else percent(found["explained_share"]),
            percent(found["uncut_share"]) if found["graph"]["uncut"] else "",
            f"{found['boolean_calls']} ({found['boolean_failures']})", f"{found['cpu']:.1f}",
            "; ".join(filter(None, notes))]


def summarise(runs):
    shares = [found["explained_share"] for found in runs]
    print(f"\n{len(runs)} solids: {sum(found['complete'] for found in runs)} complete, "
          f"{sum(found['budget_exhausted'] for found in runs)} cut short, "
          f"{sum(bool(found['faults']) for found in runs)} with a fault.")
    print(f"Explained: median {statistics.median(shares):.1%}, mean {statistics.mean(shares):.1%}. "
          f"Uncut: mean {statistics.mean(found['uncut_share'] for found in runs):.1%}.")
    lost = collections.Counter()
    for found in runs:
        lost[main_cause(found)] += (1 - found["explained_share"]) / len(runs)
    print("Mean unexplained, by each file's main cause: "
          + ", ".join(f"{cause} {share:.1%}" for cause, share in lost.most_common() if cause) + ".")
    fills = [(found["fill"], found["explained_share"]) for found in runs if "error" not in found["fill"]]
    if fills:
        print(f"Along the lines, at most {max(fill['missing'] for fill, _ in fills):.4%} is missing, "
              f"{max(fill['outside'] for fill, _ in fills):.4%} is outside, and the share explained differs by "
              f"{max(abs(fill['explained'] - share) for fill, share in fills):.1%}.")
    print(f"The longest run took {max(found['seconds']['run'] for found in runs):.1f} s on the clock.")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("binary", help="the breptopo program")
    parser.add_argument("fill", help="the breptopo_bench_fill program")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--seconds", type=float, default=45, help="the budget for each file")
    options = parser.parse_args()

    print("| File | Faces | Primitives | Explained | Uncut | Booleans (failed) | CPU, s | Main cause of the rest |")
    print("|---|--:|--:|--:|--:|--:|--:|---|")
    runs, refused = [], 0
    with tempfile.TemporaryDirectory() as scratch:
        for path in sorted(p for p in options.folder.iterdir() if p.suffix.lower() in SUFFIXES):
            found = decomposed(path, options, Path(scratch))
            if found is None:
                continue
            if "error" in found:
                refused += 1
                row = [found["faces"], *[""] * 5, f"**failed: {found['error']}**"]
            else:
                runs.append(found)
                row = row_of(found)
            print("|", " | ".join(map(str, [path.stem, *row])), "|", flush=True)
    if runs:
        summarise(runs)
    return int(refused > 0 or any(found["faults"] for found in runs))


if __name__ == "__main__":
    sys.exit(main())
