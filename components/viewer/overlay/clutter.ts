import type { Vec2 } from '@/geometry/vector';
import { span } from './screen';

/** In pixels. */
const CELL = 6;

/** What a label had better not cover, on a coarse grid over the viewer. */
export class Clutter {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Float32Array;
  private spare?: Clutter;

  constructor(private readonly room: Vec2) {
    this.columns = Math.ceil(room[0] / CELL);
    this.rows = Math.ceil(room[1] / CELL);
    this.cells = new Float32Array(this.columns * this.rows);
  }

  /** A copy that holds until the next is asked for, so that no frame needs fresh memory for it. */
  scratchCopy(): Clutter {
    this.spare ??= new Clutter(this.room);
    this.spare.cells.set(this.cells);
    return this.spare;
  }

  markBox(min: Vec2, max: Vec2, weight: number): void {
    const { left, right, top, bottom } = this.cellsIn(min, max);
    for (let row = top; row <= bottom; row += 1) {
      for (let column = left; column <= right; column += 1) this.mark(column, row, weight);
    }
  }

  markLine(points: readonly Vec2[], weight: number): void {
    let from = points[0] as Vec2;
    for (const to of points) {
      // A line that runs far out of view is marked more thinly.
      const steps = Math.min(this.columns + this.rows, Math.ceil(span(from, to) / CELL)) || 1;
      for (let step = 0; step <= steps; step += 1) {
        const x = from[0] + ((to[0] - from[0]) * step) / steps;
        const y = from[1] + ((to[1] - from[1]) * step) / steps;
        this.mark(Math.floor(x / CELL), Math.floor(y / CELL), weight);
      }
      from = to;
    }
  }

  /** Marks every cell that a line of some thickness touches. */
  markRod(from: Vec2, to: Vec2, radius: number, weight: number): void {
    const length = span(from, to);
    const steps =
      Math.min(this.columns + this.rows, Math.ceil(length / Math.max(CELL, radius))) || 1;
    // Each box reaches half way to the next.
    const reach = (axis: 0 | 1): number =>
      radius + Math.min(Math.abs(to[axis] - from[axis]) / steps, Math.max(CELL, radius)) / 2;
    const [across, down] = [reach(0), reach(1)];
    for (let step = 0; step <= steps; step += 1) {
      const x = from[0] + ((to[0] - from[0]) * step) / steps;
      const y = from[1] + ((to[1] - from[1]) * step) / steps;
      this.markBox([x - across, y - down], [x + across, y + down], weight);
    }
  }

  /** The sum of the weights in a box. */
  under(min: Vec2, max: Vec2): number {
    const { left, right, top, bottom } = this.cellsIn(min, max);
    const { cells, columns } = this;
    let sum = 0;
    for (let row = top; row <= bottom; row += 1) {
      for (let column = left; column <= right; column += 1) {
        sum += cells[row * columns + column] ?? 0;
      }
    }
    return sum;
  }

  private cellsIn(min: Vec2, max: Vec2): Record<'left' | 'right' | 'top' | 'bottom', number> {
    return {
      left: Math.max(0, Math.floor(min[0] / CELL)),
      right: Math.min(this.columns - 1, Math.floor(max[0] / CELL)),
      top: Math.max(0, Math.floor(min[1] / CELL)),
      bottom: Math.min(this.rows - 1, Math.floor(max[1] / CELL)),
    };
  }

  private mark(column: number, row: number, weight: number): void {
    if (column < 0 || column >= this.columns || row < 0 || row >= this.rows) return;
    const index = row * this.columns + column;
    this.cells[index] = Math.max(this.cells[index] ?? 0, weight);
  }
}
