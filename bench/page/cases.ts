import { Font, type Drawable, type GC, type GCValues, type Point } from 'gdk-elements/gdk';
import { BALL, BLOCK, CHECKS, TILE } from './art.js';
import { HEIGHT, WIDTH, type Spots } from './spots.js';

type Draw = (spots: Spots) => void;

/**
 * The same work for GDK and for Canvas 2D. Each side sets its state and returns its own loop, because a shared loop
 * would add an indirect call that costs as much as drawing a point.
 */
export interface Case {
  name: string;
  /** The side of the box that the shape stays in. */
  size: number;
  gdk(window: Drawable, gc: GC): Draw;
  canvas(context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D): Draw;
}

const FULL_TURN = 360 * 64;
const TEXT = 'The quick brown fox';
const STAR = Array.from({ length: 10 }, (_, corner) => {
  const [radius, angle] = [corner % 2 ? 20 : 50, (corner * Math.PI) / 5];
  return { x: Math.round(50 + radius * Math.sin(angle)), y: Math.round(50 - radius * Math.cos(angle)) };
});

const SCATTER = Array.from({ length: 100 }, (_, x) => ({ x, y: (x * 37) % 100 }));

const placed = (points: Point[], x: number, y: number): Point[] =>
  points.map((point) => ({ x: x + point.x, y: y + point.y }));

function rectangle(name: string, width: number, height = width): Case {
  return {
    name,
    size: width,
    gdk:
      (window, gc) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) window.drawRectangle(gc, true, x[i], y[i], width, height);
      },
    canvas:
      (context) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) context.fillRect(x[i], y[i], width, height);
      },
  };
}

function line(name: string, width: number, isDashed: boolean): Case {
  return {
    name,
    size: 100,
    gdk(window, gc) {
      gc.setLineAttributes(width, isDashed ? 'on-off-dash' : 'solid', 'butt', 'miter');
      return ({ x1, y1, x2, y2 }) => {
        for (let i = 0; i < x1.length; i++) window.drawLine(gc, x1[i], y1[i], x2[i], y2[i]);
      };
    },
    canvas(context) {
      context.lineWidth = width || 1;
      context.setLineDash(isDashed ? [4, 4] : []);
      return ({ x1, y1, x2, y2 }) => {
        for (let i = 0; i < x1.length; i++) {
          context.beginPath();
          context.moveTo(x1[i] + 0.5, y1[i] + 0.5);
          context.lineTo(x2[i] + 0.5, y2[i] + 0.5);
          context.stroke();
        }
      };
    },
  };
}

function star(name: string, filled: boolean): Case {
  return {
    name,
    size: 100,
    gdk:
      (window, gc) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) {
          const corners = placed(STAR, x[i], y[i]);
          window.drawPolygon(gc, filled, corners);
        }
      },
    canvas:
      (context) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) {
          context.beginPath();
          for (const corner of STAR) context.lineTo(x[i] + corner.x, y[i] + corner.y);
          context.closePath();
          if (filled) context.fill('evenodd');
          else context.stroke();
        }
      },
  };
}

/** A case that copies a square from the block. The square starts `corner` pixels from the left and the top. */
function copy(name: string, corner: number, size: number): Case {
  return {
    name,
    size,
    gdk:
      (window, gc) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++)
          window.drawPixmap(gc, BLOCK.pixmap, corner, corner, x[i], y[i], size, size);
      },
    canvas:
      (context) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++)
          context.drawImage(BLOCK.bitmap, corner, corner, size, size, x[i], y[i], size, size);
      },
  };
}

const POINT: Case = {
  ...rectangle('point', 1),
  gdk:
    (window, gc) =>
    ({ x, y }) => {
      for (let i = 0; i < x.length; i++) window.drawPoint(gc, x[i], y[i]);
    },
};
const THIN_LINE = line('thin line 100', 0, false);
const LARGE_RECTANGLE = rectangle('rectangle 100', 100);

/** A case that draws the large rectangle with a GDK fill, and with a canvas pattern of the same picture. */
function patterned(values: Partial<GCValues>, picture: ImageBitmap): Case {
  return {
    ...LARGE_RECTANGLE,
    name: `${values.fill} ${LARGE_RECTANGLE.name}`,
    gdk(window, gc) {
      gc.setValues(values);
      return LARGE_RECTANGLE.gdk(window, gc);
    },
    canvas(context) {
      context.fillStyle = context.createPattern(picture, 'repeat') ?? 'transparent';
      return LARGE_RECTANGLE.canvas(context);
    },
  };
}

export const HEADLINE_CASES: Case[] = [
  POINT,
  rectangle('rectangle 10', 10),
  LARGE_RECTANGLE,
  THIN_LINE,
  {
    name: 'disc 100',
    size: 100,
    gdk:
      (window, gc) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) window.drawArc(gc, true, x[i], y[i], 100, 100, 0, FULL_TURN);
      },
    canvas:
      (context) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) {
          context.beginPath();
          context.arc(x[i] + 50, y[i] + 50, 50, 0, 2 * Math.PI);
          context.fill();
        }
      },
  },
  {
    name: 'masked sprite 16',
    size: 16,
    gdk(window, gc) {
      gc.setClipMask(BALL.mask);
      return ({ x, y }) => {
        for (let i = 0; i < x.length; i++) {
          gc.setClipOrigin(x[i], y[i]);
          window.drawPixmap(gc, BALL.pixmap, 0, 0, x[i], y[i], 16, 16);
        }
      };
    },
    canvas:
      (context) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) context.drawImage(BALL.bitmap, x[i], y[i]);
      },
  },
];

export const OTHER_CASES: Case[] = [
  {
    name: 'list of 100 points',
    size: 100,
    gdk:
      (window, gc) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++) window.drawPoints(gc, placed(SCATTER, x[i], y[i]));
      },
    canvas:
      (context) =>
      ({ x, y }) => {
        for (let i = 0; i < x.length; i++)
          for (const point of SCATTER) context.fillRect(x[i] + point.x, y[i] + point.y, 1, 1);
      },
  },
  line('wide line 100 by 8', 8, false),
  line('dashed thin line 100', 0, true),
  line('dashed wide line 100 by 8', 8, true),
  star('polygon 100 (a star)', true),
  star('outline 100 (a star)', false),
  {
    name: `text, ${TEXT.length} characters`,
    size: 140,
    gdk(window, gc) {
      const font = Font.load('-*-helvetica-medium-r-normal--14-*-*-*-*-*-*-*');
      return ({ x, y }) => {
        for (let i = 0; i < x.length; i++) window.drawString(font, gc, x[i], y[i] + 14, TEXT);
      };
    },
    canvas(context) {
      context.font = '14px helvetica, sans-serif';
      return ({ x, y }) => {
        for (let i = 0; i < x.length; i++) context.fillText(TEXT, x[i], y[i] + 14);
      };
    },
  },
  patterned({ fill: 'stippled', stipple: CHECKS.mask }, CHECKS.bitmap),
  patterned({ fill: 'tiled', tile: TILE.pixmap }, TILE.bitmap),
  {
    name: 'XOR rectangle 100',
    size: 100,
    gdk(window, gc) {
      gc.setFunction('xor');
      return LARGE_RECTANGLE.gdk(window, gc);
    },
    canvas(context) {
      // Canvas 2D has no bitwise XOR. This is what programs use instead.
      context.globalCompositeOperation = 'difference';
      return LARGE_RECTANGLE.canvas(context);
    },
  },
  copy('copy 100', 0, 100),
  copy('copy 50 of 100', 25, 50),
];

/** Drawn once for each flush, so that presenting is most of the work. */
export const PRESENTING_CASES: Case[] = [
  rectangle('present 16 by 16', 16),
  rectangle(`present ${WIDTH} by ${HEIGHT}`, WIDTH, HEIGHT),
];

export const SCROLL: Case = {
  name: 'copy 100 onto itself',
  size: 101,
  gdk:
    (window, gc) =>
    ({ x, y }) => {
      for (let i = 0; i < x.length; i++)
        window.drawPixmap(gc, window, x[i], y[i], x[i] + 1, y[i] + 1, 100, 100);
    },
  canvas:
    (context) =>
    ({ x, y }) => {
      for (let i = 0; i < x.length; i++)
        context.drawImage(context.canvas, x[i], y[i], 100, 100, x[i] + 1, y[i] + 1, 100, 100);
    },
};

/**
 * The same cases with a clip. Shapes that the clip cuts, and all copies, take the general path through the painter.
 */
function clipped(which: Case): Case {
  return {
    ...which,
    name: `clipped ${which.name}`,
    gdk(window, gc) {
      gc.setClipRectangle({ x: 20, y: 20, width: WIDTH - 40, height: HEIGHT - 40 });
      return which.gdk(window, gc);
    },
  };
}

export const ALL_CASES = [
  ...HEADLINE_CASES,
  ...OTHER_CASES,
  ...PRESENTING_CASES,
  SCROLL,
  ...[POINT, THIN_LINE, LARGE_RECTANGLE, SCROLL].map(clipped),
];
