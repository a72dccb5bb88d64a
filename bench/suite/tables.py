"""The results of bench/run as Markdown."""
import math
import re
import statistics
from collections import defaultdict

MOST_GROWTH = 15  # in time, for ten times the faces


def number(value):
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"


def plain(text):
    return re.sub(r"([\\`*\[\]<>|&])", r"\\\1", " ".join(text.split()))


def table(title, header, rows):
    lines = ["| " + " | ".join(row) + " |" for row in [header, ["---"] * len(header), *rows]]
    return f"## {title}\n\n" + "\n".join(lines) + "\n" if rows else ""


def cost(result):
    """Per face: bytes where the case reports them, and otherwise nanoseconds."""
    return result.get("heap_bytes", 1e9 * result["seconds"]) / max(result["faces"], 1)


def cost_text(result):
    unit = "bytes" if "heap_bytes" in result else "ns"
    return f"{number(cost(result))} {unit}" + (" (wrong)" if result["problem"] else "")


def input_of(result):
    return result["workload"], result.get("size", 0), result.get("file", ""), result["order"]


def timed(report):
    """The results that have a time, by input and then by case."""
    found = defaultdict(dict)
    for result in report["results"]:
        if "seconds" in result:
            found[input_of(result)][result["case"]] = result
    return found


def series(report):
    """The results on made inputs by workload, order and case, each from the smallest size up."""
    found = defaultdict(list)
    for result in report["results"]:
        if "seconds" in result and "size" in result:
            found[result["workload"], result["order"], result["case"]].append(result)
    return found


def ratio(cases, results, name):
    peer = results.get(cases[name]["peer"])
    return cost(peer) / cost(results[name]) if peer and name in results and cost(results[name]) > 0 else None


def headline(report):
    results, cases, rows = timed(report).get(("slab", 100_000, "", "ordered"), {}), report["cases"], []
    for name, result in results.items():
        if times := ratio(cases, results, name):
            peer, target, limit = cases[name]["peer"], cases[name]["target"], result.get("memcpy_seconds")
            rows.append([name, cost_text(result), f"{number(1e9 * limit / result['faces'])} ns" if limit else "",
                         peer.partition("/")[2], cost_text(results[peer]), f"{number(times)}x",
                         f"{number(target)}x, {'met' if times >= target else 'missed'}" if target else ""])
    return table("The slab of 100,000 faces", ["Case", "Per face", "memcpy", "Peer", "Per face", "Ratio", "Target"], rows)


def scaling(report):
    """Growth is the worst step from one size to the next, as time for ten times the faces."""
    inputs, by_workload = timed(report), defaultdict(dict)
    for (workload, order, name), results in series(report).items():
        by_workload[workload, order][name] = results
    for (workload, order), named in by_workload.items():
        sizes = sorted({result["size"] for results in named.values() for result in results})
        rows = []
        for name, results in sorted(named.items()):
            cells = dict.fromkeys(sizes, "")
            for result in results:
                times = ratio(report["cases"], inputs[input_of(result)], name)
                cells[result["size"]] = cost_text(result) + (f", {number(times)}x" if times else "")
            steps = [10 * (cost(b) / cost(a)) ** (1 / math.log10(b["faces"] / a["faces"]))
                     for a, b in zip(results, results[1:]) if b["faces"] > a["faces"] and cost(a) > 0]
            growth = number(max(steps)) if steps else ""
            rows.append([name, *cells.values(), f"**{growth}**" if steps and max(steps) > MOST_GROWTH else growth])
        yield table(f"{workload}, {order}: per face, and against the peer",
                    ["Case", *(f"{size:,}" for size in sizes), "Growth"], rows)


def files(report):
    pairs = defaultdict(list)
    for (workload, _, _, order), results in timed(report).items():
        for name, result in results.items():
            if workload == "file" and ratio(report["cases"], results, name):
                pairs[name, order].append((result, results[report["cases"][name]["peer"]]))
    rows = []
    for (name, order), both in sorted(pairs.items()):
        ratios = [cost(peer) / cost(own) for own, peer in both]
        own_sum, peer_sum = (sum(cost(pair[side]) * pair[side]["faces"] for pair in both) for side in (0, 1))
        figures = [peer_sum / own_sum, statistics.geometric_mean(ratios), min(ratios)]
        rows.append([name, order, str(len(both)), *(f"{number(figure)}x" for figure in figures)])
    return table("Files, against the peer", ["Case", "Order", "Files", "In total", "Geometric mean", "Worst"], rows)


def markdown(report):
    problems = [[result["case"], plain(" ".join(str(part) for part in input_of(result) if part)), plain(result["problem"])]
                for result in report["results"] if result["problem"]]
    ran = {result["case"] for result in report["results"]}
    notes = [[name, case["note"]] for name, case in report["cases"].items() if case["note"] and name in ran]
    parts = ["# Benchmarks\n\nCPU time on {cpu}, {cores} cores, {system}, at a load of {load:.1f}.\n".format(**report["machine"]),
             headline(report), *scaling(report), files(report),
             table("Wrong or missing results", ["Case", "Input", "Problem"], problems),
             table("What each case does", ["Case", "Note"], notes)]
    return "\n".join(part for part in parts if part)
