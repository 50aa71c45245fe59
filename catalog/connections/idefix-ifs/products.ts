/** Table 5 and annex B.2 of ETA-14/0160. */
export const IFS = {
  name: 'IdeFix IFS',
  diameter: 70,
  d: 6,
  screwLength: 100,
  inclined: { count: 6, angle: 45, lef: 63 },
  upright: { angle: 90, lef: 72 },
  /** How many of the inclined screws take a force along the face. */
  inShear: 2,
} as const;

/** No text gives it. The rim is the widest that it can be, and asks for the widest member. */
export const IFS_ASSUMED_ENTRY_CIRCLE = IFS.diameter;
