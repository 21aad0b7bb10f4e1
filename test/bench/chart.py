"""Draws Clang's results as an SVG bar chart."""

import math

from report import WORKLOADS, speedup

COLOURS = {"inline": "#1f6fb2", "erased": "#e08a1e"}
WIDTH, LEFT, RIGHT, TOP, BAR, GROUP = 720, 220, 60, 56, 15, 42


def text(x, y, words, anchor="start"):
    return f'<text x="{x:.0f}" y="{y}" text-anchor="{anchor}">{words}</text>'


def box(x, y, width, height, colour):
    return f'<rect x="{x}" y="{y}" width="{width:.0f}" height="{height}" fill="{colour}"/>'


def render(results):
    times = results["clang"]["ns"]
    ratios = {(row, column): speedup(times, row, column) for row in WORKLOADS for column in COLOURS}
    unit = (WIDTH - LEFT - RIGHT) / math.ceil(max(ratios.values()))
    bottom = TOP + GROUP * len(WORKLOADS)
    parts = [box(0, 0, WIDTH, bottom + 24, "white"),
             text(12, 26, "Times faster than a minimal native C++20 generator")]
    for index, (column, colour) in enumerate(COLOURS.items()):
        x = WIDTH - 180 + 85 * index
        parts += [box(x, 15, 12, 12, colour), text(x + 18, 26, column)]
    parts += [box(round(LEFT + unit), TOP - 8, 1, bottom - TOP + 8, "#999"),
              text(LEFT + unit, bottom + 14, "native", "middle")]
    for index, (row, title) in enumerate(WORKLOADS.items()):
        top = TOP + GROUP * index
        parts.append(text(LEFT - 10, top + BAR + 4, title, "end"))
        for offset, (column, colour) in enumerate(COLOURS.items()):
            ratio, y = ratios[row, column], top + BAR * offset
            parts += [box(LEFT, y, ratio * unit, BAR - 1, colour),
                      text(LEFT + max(ratio, 1) * unit + 6, y + 12, f"{ratio:.1f}")]
    return "\n".join([f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 24}"'
                      f' width="{WIDTH}" font-family="sans-serif" font-size="13">', *parts,
                      "</svg>\n"])
