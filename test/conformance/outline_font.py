"""Writes a TrueType file whose glyphs are a bitmap font's pixels as squares, because Pango cannot read X fonts."""
import struct

# At a font size of SIZE pixels, one pixel is UNIT font units.
SIZE = 16
UNIT = 64


def glyph(pixels):
    """Returns a glyph's entry in the glyf table and its left edge. `pixels` are lower left corners, with y upwards."""
    if not pixels:
        return b"", 0
    corners = [((x + dx) * UNIT, (y + dy) * UNIT) for x, y in pixels for dx, dy in ((0, 0), (0, 1), (1, 1), (1, 0))]
    xs, ys = zip(*corners)
    steps = lambda values: struct.pack(f">{len(values)}h", *(b - a for a, b in zip((0, *values), values)))
    entry = (
        struct.pack(">5h", len(pixels), min(xs), min(ys), max(xs), max(ys))
        + struct.pack(f">{len(pixels)}HH", *range(3, len(corners), 4), 0)
        + b"\1" * len(corners) + steps(xs) + steps(ys))
    return entry + bytes(-len(entry) % 4), min(xs)


def outline_font(ascent, descent, characters):
    """`characters` has the advance and the pixels of each code from 0 to 255. The family is named Pixels."""
    entries = [glyph(pixels) for _, pixels in characters]
    count = len(entries)
    offsets = [0]
    for entry, _ in entries:
        offsets.append(offsets[-1] + len(entry))
    family = "Pixels".encode("utf-16-be")
    reach = 2 * SIZE * UNIT
    tables = {
        b"cmap": struct.pack(">4HI2H3I3I", 0, 1, 3, 10, 12, 12, 0, 28, 0, 1, 32, count - 1, 32),
        b"glyf": b"".join(entry for entry, _ in entries),
        b"head": struct.pack(
            ">4I2H2q4h2H3h", 0x10000, 0, 0, 0x5F0F3CF5, 0, SIZE * UNIT, 0, 0, -reach, -reach, reach, reach, 0, 1, 2, 1, 0),
        b"hhea": struct.pack(">I3hH11hH", 0x10000, ascent * UNIT, -descent * UNIT, 0, reach, 0, 0, reach, 1, *[0] * 7, count),
        b"hmtx": b"".join(
            struct.pack(">Hh", advance * UNIT, left) for (advance, _), (_, left) in zip(characters, entries)),
        b"loca": struct.pack(f">{count + 1}I", *offsets),
        b"maxp": struct.pack(">I14H", 0x10000, count, 2048, 512, 0, 0, 2, *[0] * 8),
        b"name": struct.pack(">9H", 0, 1, 18, 3, 1, 0x409, 1, len(family), 0) + family,
    }
    directory, body = struct.pack(">I4H", 0x10000, len(tables), 128, 3, 0), b""
    for tag, table in tables.items():
        directory += struct.pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return directory + body
