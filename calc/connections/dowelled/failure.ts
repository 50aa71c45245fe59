import type { Mode } from '@/calc/codes/ec5/johansen';
import type { Failure, ModeName } from '@/calc/engine/failure';
import type { Quantity } from '@/calc/engine/formula/quantity';
import { stackOf } from '@/geometry/connections/dowelled/stack';
import { drivenSizesOf, isDriven, isOpposed } from '@/model/connections/dowelled/sizes';
import type { Capacity } from './capacity';
import type { Fastened } from './fastened';

/** `valueOf` puts the governing row's angles into a capacity. */
export function failureOf(
  { joint }: Fastened,
  { planes }: Capacity,
  valueOf: (quantity: Quantity) => number,
): Failure {
  const { fastener } = joint;
  const { layers, front, back } = stackOf(joint);
  const met = isOpposed(joint) ? layers.slice(0, -1) : layers;
  const weakest = (modes: Mode[]): ModeName => {
    const { equation, letter } = modes.reduce((found, next) =>
      valueOf(next.capacity) < valueOf(found.capacity) ? next : found,
    );
    return { equation, letter };
  };
  const [outer = [], inner = outer] = planes.map(({ families }) => families.map(weakest));
  const last = met.length - 2;
  const variantOf = (variant: number): ModeName[] =>
    met.slice(1).flatMap((_, plane) => {
      const modes = plane === 0 || plane === last ? outer : inner;
      return modes[variant] ?? modes;
    });
  return {
    d: fastener.d,
    length: isDriven(fastener) ? drivenSizesOf(joint, fastener).length : back - front,
    layers: met.map(({ frame, from, to }) => ({
      material: frame === 'plate' ? 'steel' : 'timber',
      isMember: frame === 'member',
      from: from - front,
      to: to - front,
    })),
    variants: inner.map((_, variant) => variantOf(variant)),
  };
}
