/** From 0 to 1, with a gentle start and end. */
export function eased(share: number): number {
  const clamped = Math.min(1, Math.max(0, share));
  return clamped * clamped * (3 - 2 * clamped);
}

export const welcomesMotion = (): boolean =>
  !matchMedia('(prefers-reduced-motion: reduce)').matches;

/** A number that runs to its goal at an even pace, or jumps there for a user who wants no motion. */
export class Tween {
  private from: number;
  private startedAt = -Infinity;

  /** `duration` is in milliseconds, for a run of 1. */
  constructor(
    private goal: number,
    private readonly duration: number,
  ) {
    this.from = goal;
  }

  get value(): number {
    const run = (performance.now() - this.startedAt) / this.duration;
    const whole = this.goal - this.from;
    return run >= Math.abs(whole) ? this.goal : this.from + Math.sign(whole) * run;
  }

  runTo(goal: number, from = this.value): void {
    this.from = welcomesMotion() ? from : goal;
    this.goal = goal;
    this.startedAt = performance.now();
  }
}
