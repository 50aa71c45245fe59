import { Scene, type Raycaster } from 'three';
import type { Assembly, Plane } from '@/geometry/assembly';
import { MaterialLibrary } from '../materials/library';
import { Batch } from './batch';
import { CutFaces } from './cut-faces';
import { dressOf, wearerOf, type Dress } from './dress';
import { familiesOf, type Family } from './families';
import { GroundShadow } from './ground';
import type { Look } from './look';
import { RunOns } from './run-ons';
import { boxesOf, isBlock } from './shadows';
import { slicesOf } from './slices';
import { Volumes } from './volumes';

const ZONE = { fill: 0.07, rims: 0.55 };

interface Drawn {
  family: Family;
  batch: Batch;
}

interface Shown extends Drawn {
  dress: Dress;
}

/** An assembly in three, for the viewer and for pictures. It rebuilds only the shapes that change. */
export class JointScene extends Scene {
  readonly ground = new GroundShadow();
  private readonly library = new MaterialLibrary();
  private readonly soundZones = new Volumes('zone', ZONE);
  private readonly brokenZones = new Volumes('fail', ZONE);
  private readonly cracks = new Volumes('accent', { fill: 0.16, rims: 0.7 });
  private readonly brokenArea = new Volumes('accent', { fill: 0.26, rims: 0.95 });
  private readonly runOns = new RunOns();
  private drawn: Drawn[] = [];
  private cutFaces: CutFaces[] = [];
  private assembly?: Assembly;

  constructor() {
    super();
    // All that it holds lies in its own coordinates, or is placed by instances.
    this.matrixWorldAutoUpdate = false;
    this.onBeforeRender = (_renderer, _scene, lens) => this.ground.fadeFor(lens, this.library);
    this.add(this.ground, this.soundZones, this.brokenZones);
    this.add(this.cracks, this.brokenArea, this.runOns);
  }

  show(assembly: Assembly, look: Look): void {
    if (assembly !== this.assembly) this.rebuild(familiesOf(assembly));
    this.assembly = assembly;
    const { library } = this;

    const boxes = boxesOf(assembly, look);
    // What is cut away must leave no shadow behind.
    const blocks = look.cut ? [] : boxes.filter(isBlock);
    const dresses = new Map<string, Dress>();
    const shown = this.drawn.map(({ family, batch }): Shown => {
      const wearer = wearerOf(family);
      const dress =
        dresses.get(wearer) ??
        dressOf(
          family,
          look,
          blocks.filter(({ part }) => part.id !== family.bodies[0]?.id),
          library,
        );
      dresses.set(wearer, dress);
      batch.show(family, look, dress);
      return { family, batch, dress };
    });
    this.showCut(shown, look.cut);
    this.ground.visible = !look.cut && !look.shifts;
    if (this.ground.visible) this.ground.lieUnder(boxes);
    this.runOns.show(boxes, look, library);
    const breakout = look.shifts ? undefined : look.breakout;
    this.cracks.show(breakout?.cracks ?? [], look, library);
    this.brokenArea.show(breakout?.area ?? [], look, library);

    // The hull of a steel part is mostly air, and a zone there would float.
    const isSteel = (id: string): boolean =>
      assembly.parts.some((part) => part.id === id && part.material === 'steel');
    const zones = look.zones?.filter(({ part }) => !look.shifts && !isSteel(part)) ?? [];
    const broken = zones.filter((zone) => zone.broken).flatMap(({ sides }) => sides);
    const sound = zones.filter((zone) => !zone.broken).flatMap(({ sides }) => sides);
    this.brokenZones.show(broken, look, library);
    this.soundZones.show(sound, look, library);
  }

  /** The id of what a ray meets. Steel goes before the translucent timber that it is seen through. */
  pick(ray: Raycaster): string | undefined {
    return [...this.drawn.map(({ batch }) => batch), ...this.cutFaces]
      .flatMap((drawn) => drawn.hitsOf(ray))
      .sort((a, b) => Number(a.translucent) - Number(b.translucent) || a.distance - b.distance)[0]
      ?.id;
  }

  dispose(): void {
    this.rebuild([]);
    this.showCut([], undefined);
    const { ground, soundZones, brokenZones, library } = this;
    ground.geometry.dispose();
    const ofConcrete = [this.cracks, this.brokenArea, this.runOns];
    for (const owned of [ground, soundZones, brokenZones, ...ofConcrete, library]) owned.dispose();
  }

  /** Each piece of timber has its own figure, but all cut steel looks alike and takes one call. */
  private showCut(shown: Shown[], cut: Plane | undefined): void {
    for (const faces of this.cutFaces) faces.removeFromParent().dispose();
    this.cutFaces = [];
    if (!cut) return;
    const isBulk = ({ batch }: Shown): boolean => batch.shape.kind === 'bulk';
    const groups = [
      ...shown.filter(isBulk).map((one) => [one]),
      shown.filter((one) => !isBulk(one)),
    ];
    this.cutFaces = groups.flatMap((group) => {
      if (!group[0]) return [];
      const slices = group.flatMap(({ family, batch, dress }) =>
        slicesOf(batch.shape, family.bodies, cut, dress.cutMarkOf),
      );
      return new CutFaces(slices, cut, group[0].dress);
    });
    for (const faces of this.cutFaces) this.add(faces);
  }

  private rebuild(families: Family[]): void {
    const spare = this.drawn.map(({ batch }) => batch);
    const take = (fits: (batch: Batch) => boolean): Batch | undefined => {
      const index = spare.findIndex(fits);
      return index < 0 ? undefined : spare.splice(index, 1)[0];
    };
    this.drawn = families.map((family) => {
      const batch =
        take((each) => each.suits(family)) ??
        take((each) => each.drew(family))?.reshape(family.form) ??
        new Batch(family);
      if (!batch.parent) this.add(batch);
      return { family, batch };
    });
    for (const batch of spare) batch.removeFromParent().dispose();
  }
}
