#!/usr/bin/env python3
"""Prints a table of how much of each solid in a folder is idealised."""
import argparse
import json
import subprocess
from pathlib import Path

SUFFIXES = {".brep", ".step", ".stp", ".iges", ".igs"}


def why_not_more(report):
    reasons = [warning for warning in report.get("warnings", []) if "stays solid" in warning]
    if report["remainder_volume"] > 1e-4 * report["volume"]:
        reasons.append(f"{report['remainder_volume'] / report['volume']:.1%} is no extrusion")
    if any(body["budget_exhausted"] for body in report["bodies"]):
        reasons.append("search cut short")
    kept = [p["reason"] for p in report["primitives"] if p["class"] == "volume"]
    for words in ("not slender", "not be joined", "against thicker material", "coincide"):
        if count := sum(words in reason for reason in kept):
            reasons.append(f"{count} {words.replace('not be', 'not')}")
    return "; ".join(reasons)


def row(command, path, flags):
    report = json.loads(subprocess.run([command, "idealize", path, "--json", *flags], capture_output=True).stdout)
    if "error" in report:
        return ["", "", "", f"refused: {report['message']}"]
    idealized = report["volume"] - report["solid_volume"]
    modelled = report["shell_volume"] + report["beam_volume"]
    return [len(report["primitives"]), f"{report['idealized_share']:.1%}",
            f"{modelled / idealized:.3f}" if modelled > 0 else "", why_not_more(report)]


def main():
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other flags go to `breptopo idealize`.")
    parser.add_argument("command", help="the breptopo program")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--match", nargs="+", default=["sheet_*", "*_wall*"], help="patterns of file names")
    options, flags = parser.parse_known_args()
    print("| File | Primitives | Idealised | Modelled / idealised | What stays solid |\n|---|--:|--:|--:|---|")
    for path in sorted({p for pattern in options.match for p in options.folder.glob(pattern)}):
        if path.suffix.lower() in SUFFIXES:
            print("|", " | ".join(map(str, [f"`{path.stem}`", *row(options.command, path, flags)])), "|", flush=True)


if __name__ == "__main__":
    main()
