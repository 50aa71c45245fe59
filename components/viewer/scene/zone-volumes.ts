import { Group, LineSegments, Mesh } from 'three';
import type { Zone } from '@/calc/engine/zones';
import type { Vec3 } from '@/geometry/vector';
import type { MaterialLibrary } from '../materials/library';
import { PALETTES } from '../materials/palette';
import { inked } from '../materials/surface';
import { attributeOf, refill } from './buffers';
import type { Look } from './look';
import { ORDER } from './order';

const fanOf = ([first, ...rest]: Vec3[]): Vec3[] =>
  rest.slice(1).flatMap((point, index) => [first, rest[index], point] as Vec3[]);

const rimOf = (side: Vec3[]): Vec3[] =>
  side.flatMap((point, index) => [point, side[(index + 1) % side.length] ?? point]);

/** The zones whose rules hold, or those with a broken one. They show through everything. */
export class ZoneVolumes extends Group {
  private readonly fill = new Mesh();
  private readonly rims = new LineSegments();

  constructor(private readonly tone: 'zone' | 'fail') {
    super();
    this.fill.renderOrder = this.rims.renderOrder = ORDER.zones;
    this.visible = false;
    this.add(this.fill, this.rims);
  }

  show(zones: Zone[], { theme, cut }: Look, library: MaterialLibrary): void {
    this.visible = zones.length > 0;
    if (!this.visible) return;
    const sides = zones.flatMap((zone) => zone.sides);
    const ink = inked(PALETTES[theme][this.tone]);
    refill(this.fill, { position: attributeOf(sides.flatMap(fanOf)) });
    refill(this.rims, { position: attributeOf(sides.flatMap(rimOf)) });
    this.fill.material = library.get(this.tone, 'onTop', ink, { opacity: 0.07, cut });
    this.rims.material = library.get(`${this.tone}/rims`, 'onTop', ink, { opacity: 0.55, cut });
  }

  dispose(): void {
    this.fill.geometry.dispose();
    this.rims.geometry.dispose();
  }
}
