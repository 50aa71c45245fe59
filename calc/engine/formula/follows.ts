/* What a quantity takes from a load row, as a number with a bit for each thing. */

export const KMOD = 1;

/** Any that a verifier has read from the row. */
export const FIGURE = 2;

/** By its index among the load columns. */
export const forceBit = (force: number): number => 4 << force;

export function followedBy(quantities: readonly { follows: number }[]): number {
  return quantities.reduce(withOneMore, 0);
}

const withOneMore = (all: number, { follows }: { follows: number }): number => all | follows;
