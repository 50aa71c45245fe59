import type { Mode } from '../codes/ec5/johansen';

/** One thickness that a fastener meets. */
export interface PiercedLayer {
  material: 'timber' | 'steel';
  /** The member slips one way, and all that is joined to it the other. */
  isMember: boolean;
  /** In mm from the fastener's head. */
  from: number;
  to: number;
}

export type ModeName = Pick<Mode, 'equation' | 'letter'>;

/** How a dowel-type fastener fails. */
export interface Failure {
  d: number;
  length: number;
  layers: PiercedLayer[];
  /** The mode of each shear plane. A plate between thin and thick has two such lists. */
  variants: ModeName[][];
}
