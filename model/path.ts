import { remembering } from './remembering';

/** The place of a value in a joint, with dots between the keys: `member.b`. */
export type Path = string;

const keysOf = remembering((path: Path) => path.split('.'));

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export function valueAt(root: unknown, path: Path): unknown {
  let node = root;
  for (const key of keysOf(path)) node = isRecord(node) ? node[key] : undefined;
  return node;
}

function withKeys(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const copy = isRecord(node) ? { ...node } : {};
  const child = withKeys(copy[key], rest, value);
  if (child === undefined) delete copy[key];
  else copy[key] = child;
  return copy;
}

/** A copy with one value replaced; `undefined` removes the key. The copy is not validated. */
export const withValueAt = <Root>(root: Root, path: Path, value: unknown): Root =>
  withKeys(root, keysOf(path), value) as Root;

export type Leaf = string | number | boolean;

/** Every plain value at or under a path, by its own path. */
export function leavesAt(root: unknown, path: Path): [Path, Leaf][] {
  const value = valueAt(root, path);
  if (value === undefined) return [];
  if (!isRecord(value)) return [[path, value as Leaf]];
  return Object.keys(value).flatMap((key) => leavesAt(root, `${path}.${key}`));
}
