#!/usr/bin/env python3
"""Draws scenes with the real GTK 2 and GDK libraries on an X server.

Reads a JSON list of scenes on standard input (scene.ts has the format) and writes each
scene's pixels to standard output: width and height as 32-bit little-endian, then RGB bytes.
"""
import ctypes as C
import functools
import json
import os
import struct
import sys
import tempfile

sys.dont_write_bytecode = True
from outline_font import SIZE, outline_font

# This also gives access to the libraries that GTK loads: GDK, GdkPixbuf, Pango and Fontconfig.
gdk = C.CDLL("libgtk-x11-2.0.so.0")
P = C.c_void_p
gdk.pango_layout_get_attributes.restype = P
CAIRO_NONE = 1
PANGO_SCALE = 1024
OWN_FONT = "-*-blocks-medium-r-normal--12-*"

ENUMS = {
    "function": "copy invert xor clear and and-reverse and-invert noop or equiv or-reverse "
    "copy-invert or-invert nand nor set".split(),
    "fill": "solid tiled stippled opaque-stippled".split(),
    "line": "solid on-off-dash double-dash".split(),
    "cap": "not-last butt round projecting".split(),
    "join": "miter round bevel".split(),
    "rule": "even-odd winding".split(),
    "interpolation": "nearest tiles bilinear".split(),
    "shadow": "none in out etched-in etched-out".split(),
    "state": "normal active prelight selected insensitive".split(),
    "style": "fg bg light dark mid text base text-aa".split(),
    "align": "left center right".split(),
    "wrap": "word char word-char".split(),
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


def plot(drawable, gc, values):
    """Draws each value as a point in its own row, in the right half of the scene."""
    for row, value in enumerate(values):
        gdk.gdk_draw_point(drawable, gc, 48 + value % 48, row)


def set_rgb(setter):
    return lambda gc, c: setter(gc, C.byref(Color(c["pixel"], c["red"], c["green"], c["blue"])))


def draw_indexed(drawable, gc, x, y, width, height, data, stride, colors):
    cmap = pointer("gdk_rgb_cmap_new", (C.c_uint32 * len(colors))(*colors), len(colors))
    gdk.gdk_draw_indexed_image(drawable, gc, x, y, width, height, 0, bytes(data), stride, cmap)


def new_pixbuf(data, width, height):
    pixbuf = pointer("gdk_pixbuf_new", 0, 1, 8, width, height)
    C.memmove(pointer("gdk_pixbuf_get_pixels", pixbuf), bytes(data), len(data))
    return pixbuf


def pixbuf_of(drawable, width, height):
    opaque = pointer("gdk_pixbuf_get_from_drawable", None, drawable, COLORMAP, 0, 0, 0, 0, width, height)
    return pointer("gdk_pixbuf_add_alpha", opaque, 0, 0, 0, 0)


def show_pixbuf(drawable, gc, pixbuf, blended):
    width, height = gdk.gdk_pixbuf_get_width(pixbuf), gdk.gdk_pixbuf_get_height(pixbuf)
    start, stride = pointer("gdk_pixbuf_get_pixels", pixbuf).value, gdk.gdk_pixbuf_get_rowstride(pixbuf)
    data = b"".join(C.string_at(start + y * stride, width * 4) for y in range(height))
    if blended:
        gdk.gdk_draw_pixbuf(drawable, gc, pixbuf, 0, 0, 0, 0, width, height, 0, 0, 0)
    else:
        gdk.gdk_draw_rgb_32_image(drawable, gc, 0, 0, width, height, 0, data, width * 4)
    gdk.gdk_draw_gray_image(drawable, gc, 48, 0, width, height, 0, data[3::4], width)


def placed(function):
    return lambda source, dest, *args: function(
        source, dest, *args[:4], *map(C.c_double, args[4:8]), enum("interpolation", args[8]), *args[9:])


class GtkStyle(C.Structure):
    _fields_ = [
        ("object", P * 3), ("colors", Color * 42), ("font", P), ("thickness", C.c_int * 2),
        ("gcs", P * 40), ("black", P), ("white", P)]


def new_style(drawable):
    window = pointer("gtk_window_new", 0)
    gdk.gtk_widget_realize(window)
    return {"style": pointer("gtk_widget_get_style", window), "drawable": drawable}


def style_gc(style, name, state):
    fields = C.cast(style["style"], C.POINTER(GtkStyle)).contents
    if name in ("black", "white"):
        return P(getattr(fields, name))
    return P(fields.gcs[enum("style", name) * 5 + enum("state", state)])


def painter(function):
    return lambda style, shadow, x, y, w, h, state: function(
        style["style"], style["drawable"], enum("state", state), enum("shadow", shadow), None, None, None, x, y, w, h)


def character_of(font, code):
    """Returns the advance and the pixels of one character, as X draws it."""
    cell = pointer("gdk_pixmap_new", ROOT, 48, 48, 24)
    gc = pointer("gdk_gc_new", cell)
    gdk.gdk_draw_rectangle(cell, gc, 1, 0, 0, 48, 48)
    gdk.gdk_gc_set_foreground(gc, color("white"))
    gdk.gdk_draw_text(cell, font, gc, 16, 32, bytes([code]), 1)
    reds = read_pixels(cell)[8::3]
    return gdk.gdk_text_width(font, bytes([code]), 1), [(i % 48 - 16, 31 - i // 48) for i, red in enumerate(reds) if red]


@functools.cache
def pixel_font_map(name):
    """Returns a Pango font map whose only font has the same pixels as the named X font."""
    font = pointer("gdk_font_load", name.encode())
    _, ascent, descent = C.cast(font, C.POINTER(C.c_int))[:3]
    with tempfile.NamedTemporaryFile(suffix=".ttf", dir=SCRATCH.name, delete=False) as file:
        file.write(outline_font(ascent, descent, [character_of(font, code) for code in range(256)]))
    config = pointer("FcConfigCreate")
    gdk.FcConfigAppFontAddFile(config, file.name.encode())
    fonts = pointer("pango_cairo_font_map_new")
    gdk.pango_fc_font_map_set_config(fonts, config)
    return fonts


def turn_off_hyphens(layout):
    """Pango adds a hyphen where it breaks a word. The package does not."""
    attributes = P(gdk.pango_layout_get_attributes(layout))
    attributes = pointer("pango_attr_list_copy", attributes) if attributes else pointer("pango_attr_list_new")
    gdk.pango_attr_list_insert(attributes, pointer("pango_attr_insert_hyphens_new", 0))
    gdk.pango_layout_set_attributes(layout, attributes)


def create_layout(context, description, text, options):
    layout = pointer("pango_layout_new", context)
    gdk.pango_context_set_font_description(context, pointer("pango_font_description_from_string", description.encode()))
    gdk.pango_layout_set_text(layout, text.encode(), -1)
    gdk.pango_layout_set_width(layout, max(options["width"] * PANGO_SCALE, -1))
    gdk.pango_layout_set_alignment(layout, enum("align", options["align"]))
    gdk.pango_layout_set_wrap(layout, enum("wrap", options["wrap"]))
    turn_off_hyphens(layout)
    return layout


def new_layout(font, text, options):
    """Creates a layout that draws the pixels of an X font, without antialiasing."""
    context = pointer("pango_font_map_create_context", pixel_font_map(font))
    font_options = pointer("cairo_font_options_create")
    gdk.cairo_font_options_set_antialias(font_options, CAIRO_NONE)
    gdk.cairo_font_options_set_hint_style(font_options, CAIRO_NONE)
    gdk.pango_cairo_context_set_font_options(context, font_options)
    return create_layout(context, f"Pixels {SIZE}px", text, options)


def new_system_layout(description, text, options):
    """Creates a layout with the installed fonts and GTK's usual settings, at 96 pixels per inch."""
    context = pointer("gdk_pango_context_get")
    gdk.pango_cairo_context_set_resolution(context, C.c_double(96))
    return create_layout(context, description, text, options)


def set_markup(layout, markup):
    gdk.pango_layout_set_markup(layout, markup.encode(), -1)
    turn_off_hyphens(layout)


def set_angle(layout, degrees):
    if degrees:
        cos, sin = {90: (0, 1), 180: (-1, 0), 270: (0, -1)}[degrees]
        matrix = (C.c_double * 6)(cos, sin, -sin, cos, 0, 0)
        gdk.pango_context_set_matrix(pointer("pango_layout_get_context", layout), matrix)
        gdk.pango_layout_context_changed(layout)


def text_of(layout):
    return C.string_at(pointer("pango_layout_get_text", layout)).decode()


def box_at(layout, index):
    """Returns x, y, width and height in pixels. `index` counts code points, while Pango counts bytes."""
    box = (C.c_int * 4)()
    gdk.pango_layout_index_to_pos(layout, len(text_of(layout)[:index].encode()), box)
    return [round(value / PANGO_SCALE) for value in box]


def index_at(layout, x, y):
    offset = C.c_int()
    gdk.pango_layout_xy_to_index(layout, x * PANGO_SCALE, y * PANGO_SCALE, C.byref(offset), C.byref(C.c_int()))
    return len(text_of(layout).encode()[:offset.value].decode())


# layout-plots.ts describes the next five functions.
def plot_numbers(drawable, numbers):
    gc, width = pointer("gdk_gc_new", drawable), C.c_int()
    gdk.gdk_drawable_get_size(drawable, C.byref(width), None)
    for i, number in enumerate(numbers):
        gdk.gdk_gc_set_foreground(gc, color({"pixel": number & 0xFFFFFF}))
        gdk.gdk_draw_point(drawable, gc, i % width.value, i // width.value)


def plot_size(drawable, layout, _description):
    width, height = C.c_int(), C.c_int()
    gdk.pango_layout_get_pixel_size(layout, C.byref(width), C.byref(height))
    plot_numbers(drawable, [width.value, height.value, gdk.pango_layout_get_baseline(layout) // PANGO_SCALE])


def plot_positions(drawable, layout, indices, places):
    boxes = [value for index in indices for value in box_at(layout, index)]
    plot_numbers(drawable, boxes + [index_at(layout, x, y) for x, y in places])


def plot_breaks(drawable, texts):
    layout = new_layout(OWN_FONT, "", {"width": 1, "align": "left", "wrap": "word"})

    def bits_of(text):
        gdk.pango_layout_set_text(layout, text.encode(), -1)
        lines = [pointer("pango_layout_get_line", layout, n) for n in range(1, gdk.pango_layout_get_line_count(layout))]
        # A PangoLayoutLine has a pointer, and then the offset at which the line starts.
        offsets = [C.c_int.from_address(line.value + C.sizeof(P)).value for line in lines]
        return sum(1 << len(text.encode()[:offset].decode()) for offset in offsets)

    plot_numbers(drawable, [bits_of(text) for text in texts])


def plot_order(drawable, text):
    layout = new_layout(OWN_FONT, text, {"width": -1, "align": "left", "wrap": "word"})
    boxes = [box_at(layout, index) for index in range(len(text))]
    centres = [(x + width / 2, index) for index, (x, _, width, _) in enumerate(boxes) if width]
    plot_numbers(drawable, [index for _, index in sorted(centres)])


def plot_layout(drawable, gc, layout):
    width, height, logical = C.c_int(), C.c_int(), (C.c_int * 4)()
    gdk.pango_layout_get_pixel_size(layout, C.byref(width), C.byref(height))
    gdk.pango_layout_get_pixel_extents(layout, None, logical)
    plot(drawable, gc, [width.value, height.value, gdk.pango_layout_get_line_count(layout), *logical])


FACTORIES = {
    "pixbuf": new_pixbuf,
    "pixbufOf": pixbuf_of,
    "scaleSimple": lambda p, w, h, how: pointer("gdk_pixbuf_scale_simple", p, w, h, enum("interpolation", how)),
    "flip": lambda p, horizontal: pointer("gdk_pixbuf_flip", p, horizontal),
    "rotateSimple": lambda p, angle: pointer("gdk_pixbuf_rotate_simple", p, angle),
    "newSubpixbuf": lambda p, *area: pointer("gdk_pixbuf_new_subpixbuf", p, *area),
    "addAlpha": lambda p, key: pointer("gdk_pixbuf_add_alpha", p, 1, *key.to_bytes(3, "big")),
    "style": new_style,
    "styleGc": style_gc,
    "layout": new_layout,
    "systemLayout": new_system_layout,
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
    "drawRgb32Image": lambda d, gc, x, y, w, h, data, stride: gdk.gdk_draw_rgb_32_image(
        d, gc, x, y, w, h, 0, bytes(data), stride),
    "drawGrayImage": lambda d, gc, x, y, w, h, data, stride: gdk.gdk_draw_gray_image(
        d, gc, x, y, w, h, 0, bytes(data), stride),
    "drawIndexedImage": draw_indexed,
    "drawPixbuf": lambda *args: gdk.gdk_draw_pixbuf(*args, 0, 0, 0),
    "drawLayout": gdk.gdk_draw_layout,
    "drawLayoutWithColors": lambda d, gc, x, y, layout, *colors: gdk.gdk_draw_layout_with_colors(
        d, gc, x, y, layout, *(each and color(each) for each in colors)),
    "showPixbuf": show_pixbuf,
    "setMarkup": set_markup,
    "setSpacing": lambda layout, pixels: gdk.pango_layout_set_spacing(layout, pixels * PANGO_SCALE),
    "setAngle": set_angle,
    "plotLayout": plot_layout,
    "plotSize": plot_size,
    "plotPositions": plot_positions,
    "plotBreaks": plot_breaks,
    "plotOrder": plot_order,
    "plotMetrics": plot_metrics,
    "paintShadow": painter(gdk.gtk_paint_shadow),
    "paintBox": painter(gdk.gtk_paint_box),
    "fill": lambda p, rgba: gdk.gdk_pixbuf_fill(p, C.c_uint32(rgba)),
    "copyArea": gdk.gdk_pixbuf_copy_area,
    "scale": placed(gdk.gdk_pixbuf_scale),
    "composite": placed(gdk.gdk_pixbuf_composite),
    "offset": gdk.gdk_gc_offset,
    "setRgbFgColor": set_rgb(gdk.gdk_gc_set_rgb_fg_color),
    "setRgbBgColor": set_rgb(gdk.gdk_gc_set_rgb_bg_color),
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
        if name in FACTORIES:
            objects[target] = FACTORIES[name](*args)
        else:
            METHODS[name](objects[target], *args)
    return read_pixels(objects["out"])


# Ignore the user's theme, so that GTK uses its default one.
os.environ["GTK2_RC_FILES"] = os.devnull
gdk.gtk_init(None, None)
SCRATCH = tempfile.TemporaryDirectory()
ROOT = pointer("gdk_get_default_root_window")
COLORMAP = pointer("gdk_colormap_get_system")
for each in json.load(sys.stdin):
    sys.stdout.buffer.write(draw(each))
    sys.stdout.buffer.flush()
