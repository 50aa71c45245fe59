import { readFileSync } from 'node:fs';
import { CONNECTIONS } from '@/project/all';
import { parseProject } from '@/project/project';

const carport = parseProject(JSON.parse(readFileSync('examples/carport.json', 'utf8'))).value;
const dowelled = CONNECTIONS.dowelled.example;
const joist = CONNECTIONS['screwed-joist'].example;

/** Joints with many labels around their fasteners. */
export const CROWDED_JOINTS = {
  'a post base with four edges': carport.joints[0],
  'dowels that break every rule': {
    ...dowelled,
    member: { ...dowelled.member, h: 140 },
    layout: { ...dowelled.layout, rows: 3, columns: 4, a1: 30, a2: 25, a3: 30 },
    loads: [{ name: 'LC1', duration: 'medium', N: 30, V: 15, M: 7 }],
  },
  'screws in too small a joist': {
    ...joist,
    member: { ...joist.member, b: 80, h: 180 },
    entry: 70,
  },
};
