import { Raycaster, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { MaterialLibrary } from '@/components/viewer/materials/library';
import { Batch } from '@/components/viewer/scene/batch';
import { dressOf } from '@/components/viewer/scene/dress';
import { familiesOf } from '@/components/viewer/scene/families';
import { JointScene } from '@/components/viewer/scene/joint-scene';
import { CONNECTIONS, JOINT_TYPES } from '@/project/all';
import { assemble } from '@/project/assemble';

const assembly = assemble(CONNECTIONS.notch.example);
const [screw] = assembly.fasteners;
const [screwX, screwY] = screw.head;

function pickFromFront(look, x, z) {
  const scene = new JointScene();
  scene.show(assembly, { theme: 'light', xray: false, ...look });
  return scene.pick(new Raycaster(new Vector3(x, -1000, z), new Vector3(0, 1, 0)));
}

it.each([
  ['timber that hides a screw', {}, screwX, 'member'],
  ['a screw through translucent timber', { xray: true }, screwX, screw.id],
  ['translucent timber beside it', { xray: true }, screwX + 50, 'member'],
  ['the cut face of a screw', { cut: { normal: [0, -1, 0], reach: -screwY } }, screwX, screw.id],
  ['nothing where all is cut away', { cut: { normal: [1, 0, 0], reach: 0 } }, screwX, undefined],
  [
    'a screw where timber has moved off',
    { shifts: new Map([['member', [0, 0, 900]]]) },
    screwX,
    screw.id,
  ],
  ['nothing beside the joint', {}, 2000, undefined],
])('picks %s', (_, look, x, id) => {
  expect(pickFromFront(look, x, 200)).toBe(id);
});

it.each(['light', 'dark'])('keeps a broken screw red while it is attended to: %s', (theme) => {
  const family = familiesOf(assembly).find(({ form }) => 'fastener' in form);
  const only = new Set([screw.id]);
  const markIn = (look) =>
    dressOf(family, { theme, xray: true, ...look }, [], new MaterialLibrary()).markOf(screw.id);
  const isRed = ([red, green, blue]) => red > 1.5 * Math.max(green, blue);
  const marks = [{ lit: only }, { broken: only }, { broken: only, lit: only }].map(markIn);
  expect(marks.map(isRed)).toEqual([false, true, true]);
  expect(marks[2]).not.toEqual(marks[1]);
});

const LOOK = { theme: 'light', xray: true };
const batchesOf = (scene) => scene.children.filter((child) => child instanceof Batch);

/** The triangles, lines, places and dyes of each batch, to a thousandth. */
function contentsOf(scene) {
  const rounded = (values) => [...values].map((value) => Math.round(value * 1000) + 0).join();
  return batchesOf(scene)
    .map(({ children: [faces, , edges] }) => {
      const { position, normal, mark } = faces.geometry.attributes;
      const ends = edges.geometry.attributes.position;
      return [position, normal, faces.geometry.index, mark, faces.instanceMatrix, ends]
        .map(({ array }) => rounded(array))
        .join('/');
    })
    .sort();
}

describe('an edit', () => {
  const resized = (joint, key, by) => ({
    ...joint,
    member: { ...joint.member, [key]: joint.member[key] + by },
  });

  it('of a member writes over its buffers, and leaves those of all else alone', () => {
    const group = { ...CONNECTIONS.idefix.example, rows: 2, columns: 2 };
    const scene = new JointScene();
    scene.show(assemble(group), LOOK);
    const corners = () => batchesOf(scene).map(({ shape }) => shape.faces.attributes.position);
    const before = corners();
    scene.show(assemble(resized(group, 'h', 1)), LOOK);
    expect(corners().filter((buffer) => !before.includes(buffer))).toEqual([]);
    expect(corners().filter(({ version }) => version > 0)).toHaveLength(1);
  });

  it('shows what a new scene would, from type to type and from size to size', () => {
    const scene = new JointScene();
    for (const type of JOINT_TYPES) {
      const { example } = CONNECTIONS[type];
      for (const joint of [example, resized(example, 'h', 20), resized(example, 'b', 20)]) {
        const edited = assemble(joint);
        const lit = new Set(joint === example ? [edited.parts[0].id] : []);
        const fresh = new JointScene();
        for (const each of [scene, fresh]) each.show(edited, { ...LOOK, lit });
        expect(contentsOf(scene), type).toEqual(contentsOf(fresh));
      }
    }
  });
});

it('draws all the forks of a side in one batch', () => {
  const joint = {
    ...CONNECTIONS.radial.example,
    count: 3,
    joinedTo: { kind: 'fork', fork: '90/6' },
  };
  const forks = familiesOf(assemble(joint)).find(({ bodies }) => bodies[0].id === 'fork-1');
  expect(forks.bodies).toHaveLength(3);
});
