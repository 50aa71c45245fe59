/** Up to each size in mm, the step in which a builder would give it. */
const STEPS = [
  [30, 1],
  [200, 5],
  [400, 10],
  [1500, 50],
] as const;

export const ROUND_VALUES = STEPS.flatMap(([most, step], index) => {
  const least = STEPS[index - 1]?.[0] ?? 0;
  return Array.from({ length: (most - least) / step }, (_, count) => least + (count + 1) * step);
});

/** Round sizes in mm, the nearest first: all above one, or (`way` −1) those down to half of it. */
export const roundValuesFrom = (
  size: number,
  way: number,
  among: readonly number[] = ROUND_VALUES,
): number[] =>
  way > 0
    ? among.filter((value) => value > size)
    : among.filter((value) => value < size && value >= size / 2).reverse();
