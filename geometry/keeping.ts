/** Those in use: the open joint's, and those of the joints that it is compared with. */
const MOST_KEPT = 4;

/**
 * Hands out the very pieces that were made for the same key before. That spares building them, and
 * tells the scene at a glance that they are as they were. They must never be changed.
 *
 * Between two edits, searches try hundreds of joints once each. So pieces stay only if they are
 * asked for twice running.
 */
export function keeping<Pieces>(): (key: unknown, make: () => Pieces) => Pieces {
  /** The one last asked for comes first. */
  let kept: { key: string; pieces: Pieces }[] = [];
  let last: (typeof kept)[number] | undefined;
  return (question, make) => {
    const key = JSON.stringify(question);
    const known = last?.key === key ? last : kept.find((entry) => entry.key === key);
    if (known) kept = [known, ...kept.filter((entry) => entry !== known)].slice(0, MOST_KEPT);
    last = known ?? { key, pieces: make() };
    return last.pieces;
  };
}

/** The key of pieces that may depend on all of a joint but its member, its loads and its name. */
export const apartFromMember = (joint: object): object => ({
  ...joint,
  member: undefined,
  name: undefined,
  nodes: undefined,
  loads: undefined,
  cases: undefined,
});
