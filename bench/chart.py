"""Bar charts as SVG."""

from html import escape

WIDTH, LEFT, LONGEST_BAR, ROW = 760, 270, 410, 26
OURS, THEIRS = "#1f6f8b", "#a9b1b7"


def text(x: float, y: int, content: str, attributes: str = "") -> str:
    return f'<text x="{x:.0f}" y="{y}" {attributes}>{escape(content)}</text>'


def bars(panels: dict[str, dict[str, float]]) -> str:
    """A panel for each title, with a bar for each label's seconds. Each has its own scale."""
    shapes, y = [], 0
    for title, seconds in panels.items():
        y += ROW + 8
        shapes.append(text(16, y, title, 'font-weight="bold"'))
        for label, time in sorted(seconds.items(), key=lambda bar: bar[1]):
            y += ROW
            length = max(LONGEST_BAR * time / max(seconds.values()), 1)
            colour = OURS if label.startswith("palifst") else THEIRS
            shapes += [
                text(LEFT - 10, y, label, 'text-anchor="end"'),
                f'<rect x="{LEFT}" y="{y - 14}" width="{length:.1f}" height="18" fill="{colour}"/>',
                text(LEFT + length + 8, y, f"{time:.2f} s"),
            ]
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {y + ROW}"'
            f' width="{WIDTH}" font-family="sans-serif" font-size="14" fill="#222" role="img">',
            "<title>Seconds taken by each tool; shorter is faster</title>",
            '<rect width="100%" height="100%" fill="white"/>',
            *shapes,
            "</svg>\n",
        ]
    )
