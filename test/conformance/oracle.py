#!/usr/bin/env python3
"""Draws scenes with the real GDK 2 library on an X server.

Reads a JSON list of scenes on standard input (scene.ts has the format) and writes each
scene's pixels to standard output: width and height as 32-bit little-endian, then RGB bytes.
"""
import ctypes as C
import json
import struct
import sys
import tempfile

gdk = C.CDLL("libgdk-x11-2.0.so.0")
P = C.c_void_p

ENUMS = {
    "function": "copy invert xor clear and and-reverse and-invert noop or equiv or-reverse "
    "copy-invert or-invert nand nor set".split(),
    "fill": "solid tiled stippled opaque-stippled".split(),
    "line": "solid on-off-dash double-dash".split(),
    "cap": "not-last butt round projecting".split(),
    "join": "miter round bevel".split(),
    "rule": "even-odd winding".split(),
}


class Color(C.Structure):
    _fields_ = [("pixel", C.c_uint32), ("red", C.c_uint16), ("green", C.c_uint16), ("blue", C.c_uint16)]


def pointer(name, *args):
    """Calls a GDK function that returns a pointer."""
    function = getattr(gdk, name)
    function.restype = P
    result = function(*args)
    if not result:
        raise RuntimeError(f"{name} failed")
    return P(result)


def ints(records, fields):
    flat = [record[field] for record in records for field in fields]
    return (C.c_int * len(flat))(*flat)


def points(records):
    return ints(records, ("x", "y")), len(records)


def rectangle(record):
    return ints([record], ("x", "y", "width", "height"))


def color(spec):
    if isinstance(spec, dict):
        return C.byref(Color(spec["pixel"]))
    value = Color()
    if not gdk.gdk_color_parse(spec.encode(), C.byref(value)):
        raise RuntimeError(f"GDK does not know the colour {spec}")
    gdk.gdk_colormap_alloc_color(COLORMAP, C.byref(value), 0, 1)
    return C.byref(value)


def enum(kind, name):
    return ENUMS[kind].index(name)


def from_xpm(data, transparent=None):
    mask = P()
    with tempfile.NamedTemporaryFile(suffix=".xpm") as file:
        file.write(bytes(data))
        file.flush()
        pixmap = pointer(
            "gdk_pixmap_create_from_xpm", ROOT, C.byref(mask), transparent and color(transparent), file.name.encode())
    return {"pixmap": pixmap, "mask": mask}


def copy_gc(gc, drawable):
    copy = pointer("gdk_gc_new", drawable)
    gdk.gdk_gc_copy(copy, gc)
    return copy


def plot_metrics(drawable, font, gc, text):
    extents = [C.c_int() for _ in range(5)]
    gdk.gdk_string_extents(font, text.encode("latin-1"), *map(C.byref, extents))
    _, ascent, descent = C.cast(font, C.POINTER(C.c_int))[:3]
    width = gdk.gdk_string_width(font, text.encode("latin-1"))
    for row, value in enumerate([ascent, descent, width, *(each.value for each in extents)]):
        gdk.gdk_draw_point(drawable, gc, 16 + value, row)


MAKERS = {
    "pixmap": lambda w, h, depth: pointer("gdk_pixmap_new", ROOT, w, h, depth),
    "bitmapData": lambda data, w, h: pointer("gdk_bitmap_create_from_data", ROOT, bytes(data), w, h),
    "xpm": from_xpm,
    "gc": lambda drawable: pointer("gdk_gc_new", drawable),
    "gcCopy": copy_gc,
    "font": lambda name: pointer("gdk_font_load", name.encode()),
    "regionRectangle": lambda r: pointer("gdk_region_rectangle", rectangle(r)),
    "regionPolygon": lambda p, rule: pointer("gdk_region_polygon", *points(p), enum("rule", rule)),
}

METHODS = {
    "drawPoint": gdk.gdk_draw_point,
    "drawLine": gdk.gdk_draw_line,
    "drawRectangle": gdk.gdk_draw_rectangle,
    "drawArc": gdk.gdk_draw_arc,
    "drawPixmap": gdk.gdk_draw_drawable,
    "drawPoints": lambda d, gc, p: gdk.gdk_draw_points(d, gc, *points(p)),
    "drawLines": lambda d, gc, p: gdk.gdk_draw_lines(d, gc, *points(p)),
    "drawPolygon": lambda d, gc, filled, p: gdk.gdk_draw_polygon(d, gc, filled, *points(p)),
    "drawSegments": lambda d, gc, s: gdk.gdk_draw_segments(d, gc, ints(s, ("x1", "y1", "x2", "y2")), len(s)),
    "drawString": lambda d, font, gc, x, y, text: gdk.gdk_draw_string(d, font, gc, x, y, text.encode("latin-1")),
    "drawRgbImage": lambda d, gc, x, y, w, h, data, stride: gdk.gdk_draw_rgb_image(
        d, gc, x, y, w, h, 0, bytes(data), stride),
    "plotMetrics": plot_metrics,
    "setForeground": lambda gc, c: gdk.gdk_gc_set_foreground(gc, color(c)),
    "setBackground": lambda gc, c: gdk.gdk_gc_set_background(gc, color(c)),
    "setFunction": lambda gc, f: gdk.gdk_gc_set_function(gc, enum("function", f)),
    "setFill": lambda gc, f: gdk.gdk_gc_set_fill(gc, enum("fill", f)),
    "setTile": gdk.gdk_gc_set_tile,
    "setStipple": gdk.gdk_gc_set_stipple,
    "setTsOrigin": gdk.gdk_gc_set_ts_origin,
    "setClipOrigin": gdk.gdk_gc_set_clip_origin,
    "setClipMask": gdk.gdk_gc_set_clip_mask,
    "setClipRegion": gdk.gdk_gc_set_clip_region,
    "setClipRectangle": lambda gc, r: gdk.gdk_gc_set_clip_rectangle(gc, r and rectangle(r)),
    "setLineAttributes": lambda gc, width, line, cap, join: gdk.gdk_gc_set_line_attributes(
        gc, width, enum("line", line), enum("cap", cap), enum("join", join)),
    "setDashes": lambda gc, offset, dashes: gdk.gdk_gc_set_dashes(gc, offset, bytes(dashes), len(dashes)),
    "union": gdk.gdk_region_union,
    "intersect": gdk.gdk_region_intersect,
    "subtract": gdk.gdk_region_subtract,
    "xor": gdk.gdk_region_xor,
}


def read_pixels(drawable):
    width, height = C.c_int(), C.c_int()
    gdk.gdk_drawable_get_size(drawable, C.byref(width), C.byref(height))
    width, height = width.value, height.value
    pixbuf = pointer("gdk_pixbuf_get_from_drawable", None, drawable, COLORMAP, 0, 0, 0, 0, width, height)
    start, stride = pointer("gdk_pixbuf_get_pixels", pixbuf).value, gdk.gdk_pixbuf_get_rowstride(pixbuf)
    rows = b"".join(C.string_at(start + y * stride, width * 3) for y in range(height))
    gdk.g_object_unref(pixbuf)
    return struct.pack("<II", width, height) + rows


def draw(scene):
    objects = {}

    def resolve(arg):
        if not (isinstance(arg, dict) and ("ref" in arg or "bytes" in arg)):
            return arg
        if "bytes" in arg:
            return arg["bytes"]
        value = objects[arg["ref"]]
        return value[arg["field"]] if "field" in arg else value

    for target, name, *args in scene["calls"]:
        args = [resolve(arg) for arg in args]
        if name in MAKERS:
            objects[target] = MAKERS[name](*args)
        else:
            METHODS[name](objects[target], *args)
    return read_pixels(objects["out"])


gdk.gdk_init(None, None)
ROOT = pointer("gdk_get_default_root_window")
COLORMAP = pointer("gdk_colormap_get_system")
for each in json.load(sys.stdin):
    sys.stdout.buffer.write(draw(each))
    sys.stdout.buffer.flush()
