import { among, type Axis } from '@/calc/engine/range';
import type { ServiceClass } from '@/catalog/annexes';

/** Stainless screws stay where they were chosen, and come where the weather calls for them. */
export const stainless: Axis<{ stainless: boolean; serviceClass: ServiceClass }> = {
  path: 'stainless',
  values: (joint) => [joint.stainless || joint.serviceClass === 3],
};

export const boltClass = among('boltClass', ['4.6', '8.8']);
