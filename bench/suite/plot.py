"""The scaling plot: time per face against faces, with one panel per job. A flat line is linear."""
import math
from html import escape

import tables

COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00"]
WIDTH, HEIGHT, COLUMNS = 300, 290, 3
LEFT, RIGHT, TOP, BOTTOM = 56, 276, 30, 190
TIMES = ["ns", "µs", "ms", "s"]


def text(x, y, words, anchor="middle", colour="#222"):
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}" fill="{colour}">{escape(words)}</text>'


def axis(logarithms, start, end):
    """The powers of ten that span the values, and the map from a logarithm to its place."""
    low = math.floor(min(logarithms))
    high = max(math.ceil(max(logarithms)), low + 1)
    return range(low, high + 1), lambda value: start + (end - start) * (value - low) / (high - low)


def panel(title, lines):
    """`lines` holds results by case and order."""
    points = {key: [(math.log10(r["size"]), math.log10(tables.cost(r))) for r in results] for key, results in lines.items()}
    sizes, x_of = axis([x for line in points.values() for x, _ in line], LEFT, RIGHT)
    times, y_of = axis([y for line in points.values() for _, y in line], BOTTOM, TOP)
    yield text((LEFT + RIGHT) / 2, 18, title)
    for power in sizes:
        yield f'<path d="M{x_of(power):.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>'
        yield text(x_of(power), BOTTOM + 16, f"{10 ** (power % 3)}{['', 'k', 'M', 'G'][power // 3]}")
    for power in times:
        unit = min(max(power // 3, 0), 3)
        yield f'<path d="M{LEFT} {y_of(power):.0f}H{RIGHT}" stroke="#ddd"/>'
        yield text(LEFT - 6, y_of(power) + 4, f"{10.0 ** (power - 3 * unit):g} {TIMES[unit]}", "end")
    for place, name in enumerate(dict.fromkeys(name for name, _ in points)):
        colour = COLOURS[place % len(COLOURS)]
        yield text(LEFT, BOTTOM + 36 + 15 * place, name, "start", colour)
        for order, dashes in (("ordered", "none"), ("shuffled", "4 3")):
            placed = [(round(x_of(x), 1), round(y_of(y), 1)) for x, y in points.get((name, order), [])]
            path = " ".join(f"{x},{y}" for x, y in placed)
            yield f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="1.6" stroke-dasharray="{dashes}"/>'
            yield from (f'<circle cx="{x}" cy="{y}" r="2" fill="{colour}"/>' for x, y in placed)


def svg(report):
    """Of the first workload that was run."""
    everything = tables.series(report)
    shown = next((workload for workload, _, _ in everything), "no workload")
    panels = {}
    for (workload, order, name), results in sorted(everything.items()):
        peer = report["cases"][name]["peer"]
        if workload != shown or "heap_bytes" in results[0]:
            continue
        lines = panels.setdefault(name if name.startswith("modeling/") else name.partition("/")[0], {})
        lines[name, order] = results
        if (shown, order, peer) in everything:
            lines[peer, order] = everything[shown, order, peer]
    width, height = WIDTH * COLUMNS, 30 + HEIGHT * math.ceil(len(panels) / COLUMNS)
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">',
             f'<rect width="{width}" height="{height}" fill="white"/>',
             text(width / 2, 18, f"Time per face against faces, on {shown}. Dashed lines are shuffled.")]
    for place, (title, lines) in enumerate(panels.items()):
        parts += [f'<g transform="translate({WIDTH * (place % COLUMNS)} {30 + HEIGHT * (place // COLUMNS)})">',
                  *panel(title, lines), "</g>"]
    return "\n".join([*parts, "</svg>"]) + "\n"
