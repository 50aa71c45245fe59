import type { FastenerForce, GroupForces } from '@/calc/engine/fastener-forces';
import { across } from '@/geometry/solids';
import { add, advance, norm, normalise, subtract, type Vec2 } from '@/geometry/vector';
import { polyline } from '../overlay/figures';
import { span } from '../overlay/screen';
import type { Projection } from '../projection';
import { bandOf, BANDS } from './bands';

type Project = Projection['project'];

/** In pixels. A short arrow is slimmer. */
const ARROW = { shaft: 1.3, head: 4.5, headLength: 9, shortest: 4 };
/** A force below this share of the greatest has no direction to speak of. */
const NEGLIGIBLE = 1e-6;

/** Which of its ends faces the eye: from there, the plane across it is seen unmirrored. */
function nearEndOf({ ends: [first, second] }: FastenerForce, project: Project): 0 | 1 {
  const { u, v } = across(normalise(subtract(second, first)));
  const [o, a, b] = [first, add(first, u), add(first, v)].map(project);
  if (!o || !a || !b) return 0;
  return (a[0] - o[0]) * (b[1] - o[1]) > (a[1] - o[1]) * (b[0] - o[0]) ? 0 : 1;
}

function outlineOf(tail: Vec2, tip: Vec2): string {
  const seen = span(tail, tip);
  if (seen === 0) return '';
  const length = Math.max(seen, ARROW.shortest);
  const [x, y] = [(tip[0] - tail[0]) / seen, (tip[1] - tail[1]) / seen];
  const size = Math.min(1, (0.55 * length) / ARROW.headLength);
  const [neck, shaft] = [length - size * ARROW.headLength, ARROW.shaft * Math.sqrt(size)];
  const at = (along: number, aside: number): Vec2 => [
    tail[0] + x * along - y * aside,
    tail[1] + y * along + x * aside,
  ];
  const head = size * ARROW.head;
  return `${polyline(
    at(0, shaft),
    at(neck, shaft),
    at(neck, head),
    at(length, 0),
    at(neck, -head),
    at(neck, -shaft),
    at(0, -shaft),
  )}Z`;
}

/** For each band, the SVG path of all its arrows. Their lengths are in step with their forces. */
export function arrowPathsOf({ forces, clear, room }: GroupForces, project: Project): string[] {
  const paths = BANDS.map(() => '');
  const greatest = Math.max(...forces.map(({ force }) => norm(force)));
  const end = forces[0] ? nearEndOf(forces[0], project) : 0;
  for (const { ends, force, utilisation } of forces) {
    if (norm(force) <= NEGLIGIBLE * greatest) continue;
    const start = advance(ends[end], normalise(force), clear);
    const [tail, tip] = [project(start), project(advance(start, force, room / greatest))];
    if (tail && tip) paths[bandOf(utilisation)] += outlineOf(tail, tip);
  }
  return paths;
}
