import { BOLT_DIAMETERS } from '@/catalog/bolts';
import { STEEL, STEEL_GRADES } from '@/catalog/steel';

export const FASTENER_KINDS = ['dowel', 'bolt', 'nail', 'screw'] as const;
export type FastenerKind = (typeof FASTENER_KINDS)[number];

export const USUAL_DIAMETERS: Record<FastenerKind, readonly number[]> = {
  dowel: [8, 10, 12, 16, 20, 24],
  bolt: BOLT_DIAMETERS,
  nail: [2.5, 2.8, 3.1, 3.4, 3.8, 4, 4.2, 4.6, 5, 5.5, 6, 7, 8],
  screw: [4, 5, 6, 8, 10, 12],
};

export interface FastenerSteel {
  fu: number;
  /** Absent for wire, which goes by its strength. */
  name?: string;
}

export const USUAL_STEELS: Record<FastenerKind, readonly FastenerSteel[]> = {
  dowel: STEEL_GRADES.map((name) => ({ name, fu: STEEL[name].fu })),
  bolt: [
    { name: '4.6', fu: 400 },
    { name: '5.6', fu: 500 },
    { name: '8.8', fu: 800 },
    { name: '10.9', fu: 1000 },
  ],
  nail: [{ fu: 600 }],
  screw: [{ fu: 400 }, { fu: 600 }, { fu: 800 }],
};

/**
 * What a nail or a screw is taken to have where its own figure is not entered, in diameters and,
 * for the thread, in lengths. Each is at the low end of what is sold, and stands on the parts list.
 */
export const ASSUMED_SHAPE = { head: 1.8, core: 0.6, thread: 0.5 } as const;

/** In bolt diameters: the least washer on timber (EN 1995-1-1 10.4.3(2)). */
export const LEAST_WASHER = { diameter: 3, thickness: 0.3 } as const;
