"""Prints as JSON what real GDK makes of a file (`image PATH`) or of colour names (`colors NAME...`)."""
import ctypes as C
import json
import re
import sys

# GDK's library also finds the names of those that it loads: GdkPixbuf and Pango.
gdk = C.CDLL("libgdk-x11-2.0.so.0")


def pointer(function, *args):
    getattr(gdk, function).restype = C.c_void_p
    return C.c_void_p(getattr(gdk, function)(*args))


def image(path):
    loaded = pointer("gdk_pixbuf_new_from_file", path.encode(), None)
    if not loaded:
        sys.exit(f"GDK cannot read {path}")
    pixbuf = pointer("gdk_pixbuf_add_alpha", loaded, 0, 0, 0, 0)
    length = gdk.gdk_pixbuf_get_width(pixbuf) * gdk.gdk_pixbuf_get_height(pixbuf) * 4
    return list(C.string_at(pointer("gdk_pixbuf_get_pixels", pixbuf), length))


def colors(*names):
    """GDK lists its names nowhere, so each word in the library that holds its table is tried too."""
    with open("/proc/self/maps") as maps:
        library = re.search(r"/\S*libpango-1\S*", maps.read())[0]
    with open(library, "rb") as file:
        words = re.findall(rb"(?<=\0)[A-Za-z]\w+(?=\0)", file.read())
    known = {}
    for name in [*(name.encode() for name in names), *words]:
        color = (C.c_uint16 * 6)()
        if gdk.gdk_color_parse(name, color):
            known[name.decode().lower()] = color[2:5]
    return known


print(json.dumps({"image": image, "colors": colors}[sys.argv[1]](*sys.argv[2:])))
