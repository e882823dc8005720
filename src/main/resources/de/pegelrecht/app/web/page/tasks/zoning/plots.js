// Turns the sides and the distance of a plot into an outline. A quota depends on distances alone, so a plot may be
// turned about the window at will.
/** @import { Answers } from '../frame/types.js' */

/** @typedef {number[][]} Outline Its corners, with the window at the origin. */

const DEGREES = Array.from({ length: 360 }, (_, degree) => degree * Math.PI / 180);
const CELLS = 40;

/** @type {(x: number, y: number, width: number, depth: number) => Outline} */
const rectangle = (x, y, width, depth) => [[x, y], [x + width, y], [x + width, y + depth], [x, y + depth]];

/** @type {(outline: Outline, angle: number) => Outline} */
const turned = (outline, angle) => outline.map(([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)]);

/** @type {(one: Outline, other: Outline) => boolean} Whether a side of the first has all of the second at least a metre beyond it. */
const shutsOut = (one, other) => one.some(([x, y], i) => {
  const [nextX, nextY] = one[(i + 1) % one.length];
  return other.every(([u, v]) => (nextY - y) * (u - x) - (nextX - x) * (v - y) > Math.hypot(nextX - x, nextY - y));
});

/**
 * As loud at the window as they can be: each faces it with the middle of its longer side.
 * @param {Answers[]} plots
 * @returns {(Outline | undefined)[]} nothing for one that finds no room beside the earlier ones
 */
export function loudest(plots) {
  /** @type {(Outline | undefined)[]} */
  const placed = [];
  for (const { length, width, distance } of plots) {
    const long = Math.max(length, width);
    const facing = rectangle(-long / 2, distance, long, Math.min(length, width));
    placed.push(DEGREES.map((angle) => turned(facing, angle))
      .find((outline) => placed.every((other) => !other || shutsOut(outline, other) || shutsOut(other, outline))));
  }
  return placed;
}

/**
 * With the smallest quota that it can have: a corner points at the window, at the angle that gives the least mean of 1/r².
 * That corner lies to the window's west.
 * @param {Answers} plot
 */
export function quietest({ length, width, distance }) {
  const corner = (/** @type {number} */ angle) => [distance * Math.cos(angle), distance * Math.sin(angle)];
  const middles = Array.from({ length: CELLS }, (_, i) => (i + 0.5) / CELLS);
  const angles = DEGREES.slice(0, 91);
  const weights = angles.map(corner).map(([x, y]) =>
    middles.flatMap((u) => middles.map((v) => 1 / ((x + u * length) ** 2 + (y + v * width) ** 2))).reduce((sum, one) => sum + one));
  const angle = angles[weights.indexOf(Math.min(...weights))];
  const [x, y] = corner(angle);
  return turned(rectangle(x, y, length, width), Math.PI - angle);
}

/** @type {(outline: Outline | undefined, east?: number) => Outline | undefined} To the centimetre, for a window so far east. */
export const written = (outline, east = 0) => outline?.map(([x, y]) => [x + east, y].map((metres) => Math.round(metres * 100) / 100));
