import { ec5German, type Datum } from '@/catalog/source';

export const GLUE_LINE_TABLE = ec5German('Tab. NA.12', 'second-hand');

/** f_k2,k in N/mm², between a beam and a plate. */
export const PLATE_GLUE_STRENGTH: Datum = { value: 0.75, source: GLUE_LINE_TABLE };

/** f_k1,k in N/mm², around a rod that is anchored for up to 250 mm. */
export const ROD_GLUE_STRENGTH: Datum = { value: 4, source: GLUE_LINE_TABLE };

/** The longest anchorage in mm for which the strength of a rod's glue line is given. */
export const LONGEST_GLUED_ANCHORAGE = 1000;

export const THICKEST_GLUED_ROD = 20;

/** Assumed: what the spread of its bearing adds to a tenon's length, in mm. */
export const TENON_ALLOWANCE = 30;

/** f_t,k in N/mm². A low figure, until the user enters that of the board. */
export const PLYWOOD_TENSILE_STRENGTH: Datum = {
  value: 7,
  source: { document: 'EN 13986', standing: 'assumed' },
};

/**
 * The least distances of reinforcement, in diameters. `furthest` is assumed: a row holds the crack
 * shut only near the corner, and no document at hand says how near.
 */
export const REINFORCEMENT_DISTANCES = {
  rods: { end: 2.5, edge: 2.5, spacing: 3, furthest: 4 },
  screws: { end: 5, edge: 4, spacing: 5, furthest: 8 },
} as const;
