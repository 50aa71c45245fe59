import type { Assembly } from '@/geometry/assembly';
import { endsOf, hullPoints } from '@/geometry/mesh/bounds';
import type { Vec2, Vec3 } from '@/geometry/vector';
import type { Projection } from '../projection';
import { span } from './screen';

/** In pixels. */
const CELL = 6;

/** What a label had better not cover, on a coarse grid over the viewer. */
export interface Clutter {
  markBox: (min: Vec2, max: Vec2, weight: number) => void;
  markLine: (points: readonly Vec2[], weight: number) => void;
  /** The sum of the weights in a box. */
  under: (min: Vec2, max: Vec2) => number;
}

export function createClutter([width, height]: Vec2): Clutter {
  const [columns, rows] = [Math.ceil(width / CELL), Math.ceil(height / CELL)];
  const cells = new Float32Array(columns * rows);

  function eachCell(min: Vec2, max: Vec2, visit: (index: number) => void): void {
    const [left, right] = [Math.max(0, min[0] / CELL), Math.min(columns - 1, max[0] / CELL)];
    const [top, bottom] = [Math.max(0, min[1] / CELL), Math.min(rows - 1, max[1] / CELL)];
    for (let row = Math.floor(top); row <= bottom; row += 1) {
      for (let column = Math.floor(left); column <= right; column += 1) {
        visit(row * columns + column);
      }
    }
  }

  function mark(index: number, weight: number): void {
    cells[index] = Math.max(cells[index] ?? 0, weight);
  }

  function markPoint(x: number, y: number, weight: number): void {
    const isInside = x >= 0 && x < width && y >= 0 && y < height;
    if (isInside) mark(Math.floor(y / CELL) * columns + Math.floor(x / CELL), weight);
  }

  return {
    markBox: (min, max, weight) => eachCell(min, max, (index) => mark(index, weight)),
    markLine: (points, weight) =>
      points.forEach((to, index) => {
        const from = points[index - 1] ?? to;
        // A line that runs far out of view is marked more thinly.
        const steps = Math.min(columns + rows, Math.ceil(span(from, to) / CELL)) || 1;
        const [dx, dy] = [(to[0] - from[0]) / steps, (to[1] - from[1]) / steps];
        for (let step = 0; step <= steps; step += 1) {
          markPoint(from[0] + step * dx, from[1] + step * dy, weight);
        }
      }),
    under(min, max) {
      let sum = 0;
      eachCell(min, max, (index) => (sum += cells[index] ?? 0));
      return sum;
    },
  };
}

/** The steel of a joint, as the points that bound it. */
export interface Steel {
  shanks: Vec3[][];
  bodies: Vec3[][];
}

export const steelOf = ({ parts, fasteners }: Assembly): Steel => ({
  shanks: fasteners.map(endsOf),
  bodies: parts
    .filter(({ material, role }) => material === 'steel' && role !== 'support')
    .flatMap(({ solids }) => solids.map(hullPoints)),
});

const WEIGHT = { shank: 0.8, body: 0.4 };

export function markSteel(clutter: Clutter, steel: Steel, project: Projection['project']): void {
  const seen = (points: Vec3[]): Vec2[] => points.map(project).filter((at) => at !== undefined);
  for (const shank of steel.shanks) clutter.markLine(seen(shank), WEIGHT.shank);
  for (const body of steel.bodies.map(seen)) {
    const [xs, ys] = [body.map(([x]) => x), body.map(([, y]) => y)];
    const min: Vec2 = [Math.min(...xs), Math.min(...ys)];
    clutter.markBox(min, [Math.max(...xs), Math.max(...ys)], WEIGHT.body);
  }
}
