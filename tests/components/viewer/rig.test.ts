import { CameraControlsImpl } from '@react-three/drei/core/CameraControls.js';
import * as THREE from 'three';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { isAlongAxis, VIEWS } from '@/components/viewer/framing';
import { Rig } from '@/components/viewer/scene/rig';
import { cornersOf } from '@/geometry/mesh/bounds';
import { distance, normalise } from '@/geometry/vector';

CameraControlsImpl.install({ THREE });
vi.stubGlobal('DOMRect', class {});
vi.stubGlobal('matchMedia', () => ({ matches: false }));

const OBLIQUE = normalise([-1, -2, 1]);

function beam(depth, key = 'first') {
  const bounds = { min: [0, 0, 0], max: [600, 100, depth] };
  const points = () => cornersOf(bounds);
  return { key, opening: OBLIQUE, exploded: false, bounds, points, width: 800, height: 600 };
}

let rig;
const pose = () => rig.pose.getState();

beforeEach(() => {
  rig = new Rig();
  rig.follow(beam(300));
});

it('fits a view before the controls have loaded', () => {
  expect(pose().toEye).toEqual(OBLIQUE);
  expect(distance(pose().target, [300, 50, 150])).toBeCloseTo(0);
  rig.fit(VIEWS.left);
  expect(pose().toEye).toEqual(VIEWS.left);
});

describe('with controls', () => {
  let controls;
  let before;

  /** The poses of each frame until the camera rests. */
  function glide() {
    const poses = [];
    while (controls.update(1 / 60)) poses.push(pose());
    return poses;
  }

  beforeEach(() => {
    const camera = new THREE.PerspectiveCamera();
    camera.up.set(0, 0, 1);
    controls = new CameraControlsImpl(camera);
    before = pose();
    rig.connect(controls);
  });

  it('stays where the first frame was drawn from', () => {
    expect(glide()).toEqual([]);
    expect(distance(pose().toEye, before.toEye)).toBeCloseTo(0, 9);
    expect(pose().range).toBeCloseTo(before.range, 6);
  });

  it.each(Object.keys(VIEWS))('glides to the %s view, and ends without perspective', (view) => {
    rig.fit(VIEWS[view]);
    expect(glide().length).toBeGreaterThan(5);
    expect(distance(pose().toEye, VIEWS[view])).toBeCloseTo(0, 4);
    expect(isAlongAxis(pose().toEye)).toBe(true);
  });

  it('turns with Z up, and glides back the short way', () => {
    rig.fit(VIEWS.front, 'at once');
    rig.turn(2 * Math.PI + Math.PI / 2, Math.PI / 4);
    expect(distance(pose().toEye, [Math.SQRT1_2, 0, Math.SQRT1_2])).toBeCloseTo(0);
    rig.fit(VIEWS.front);
    expect(glide().filter(({ toEye: [, y] }) => y > 1e-6)).toEqual([]);
  });

  it('zooms out to five times the fitted range, and no further', () => {
    rig.zoom(1 / 100);
    expect(pose().range).toBeCloseTo(5 * before.range);
  });

  it('rests through a small edit, and jumps to another joint', () => {
    rig.follow(beam(320));
    expect(glide()).toEqual([]);
    rig.follow(beam(900, 'second'));
    expect(distance(pose().target, [300, 50, 450])).toBeCloseTo(0);
  });
});
