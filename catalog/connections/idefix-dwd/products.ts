import type { GoFixDiameter } from '../gofix/screws';

/* IdeFix DWD, from annex E of ETA-14/0160. */

export const DWD_DIAMETERS = [30, 40] as const;
export type DwdDiameter = (typeof DWD_DIAMETERS)[number];

/** Assumed: the approval names no lengths. */
export const DWD_SCREW_LENGTHS = [40, 60, 80, 100] as const;

export interface DwdSize {
  screw: GoFixDiameter;
  /** The metric screw in the middle, which clamps the heads. */
  clamp: number;
  /** h_DWD, assumed. */
  depth: number;
  /** L − l_ef of a screw that does not cross the joint. */
  inSteel: number;
  /** L − l_ef,a of an eccentric connector. */
  beforeJoint: number;
}

export const DWD_SIZES: Record<DwdDiameter, DwdSize> = {
  30: { screw: 5, clamp: 12, depth: 20, inSteel: 6, beforeJoint: 43 },
  40: { screw: 6, clamp: 16, depth: 25, inSteel: 7, beforeJoint: 57 },
};

/** Four screws at each of these angles to the joint line, seen along the connector. */
export const DWD_PLAN_ANGLES = { a: 22.5, b: 67.5 } as const;
export type DwdScrewGroup = keyof typeof DWD_PLAN_ANGLES;

/** l_ef,a of an eccentric connector at a corner (E.3.6). */
export const DWD_CORNER_THREAD = 22;

export const DWD_ARRANGEMENTS = [
  'centric',
  'eccentric',
  'edge',
  'corner',
  'corner-eccentric',
  'inclined',
] as const;
export type DwdArrangement = (typeof DWD_ARRANGEMENTS)[number];

export const DWD_FORCES = ['Fv', 'Ft', 'Fax'] as const;
export type DwdForce = (typeof DWD_FORCES)[number];

/** The clause for each force that an arrangement takes. */
export type DwdClauses = Partial<Record<DwdForce, string>>;

export const DWD_CLAUSES: Record<DwdArrangement, { solid?: DwdClauses; clt: DwdClauses }> = {
  centric: { solid: { Fv: 'E.2.1', Ft: 'E.2.3' }, clt: { Fv: 'E.3.1', Ft: 'E.3.3' } },
  eccentric: { solid: { Fv: 'E.2.2' }, clt: { Fv: 'E.3.2' } },
  edge: { clt: { Fax: 'E.3.4' } },
  corner: { clt: { Fv: 'E.3.5', Fax: 'E.3.7' } },
  'corner-eccentric': { clt: { Fv: 'E.3.6' } },
  inclined: { clt: { Fv: 'E.3.8' } },
};
