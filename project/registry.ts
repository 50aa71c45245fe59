import * as z from 'zod';
import type * as list from '@/connections';
import type { ConnectionType } from '@/connections/connection-type';

/* The connection types that are loaded: all of them in a program, and in a page those that it has met. */

export type ListedType = (typeof list)[keyof typeof list];
export type Joint = ListedType['example'];
type AnyType = ConnectionType<Joint>;

const loaded = new Map<string, AnyType>();
let isWholeList = false;
let union: z.ZodType<Joint> | undefined;

/** The types that it names must be loaded first; see `withTypes`. */
export class NotLoaded extends Error {
  constructor(readonly names: string[]) {
    super(`These connection types are not loaded: ${names.join(', ')}`);
  }
}

export function register(types: ListedType[], extent?: 'whole list'): void {
  // The compiler cannot see that a joint only ever meets the entry for its own type.
  for (const type of types) loaded.set(type.example.type, type as unknown as AnyType);
  isWholeList ||= extent !== undefined;
  union = undefined;
}

/** By their names, whatever order they came in. */
export const loadedTypes = (): AnyType[] =>
  [...loaded].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, type]) => type);

export function everyType(): AnyType[] {
  if (!isWholeList) throw new NotLoaded(['all']);
  return loadedTypes();
}

export function typeNamed(name: Joint['type']): AnyType {
  const type = loaded.get(name);
  if (!type) throw new NotLoaded([name]);
  return type;
}

function typeIn(input: unknown): string {
  const type = (input as { type?: unknown } | null | undefined)?.type;
  return typeof type === 'string' ? type : '';
}

/** The schema for these would-be joints. Only the whole list can tell that a type does not exist. */
export function schemaFor(inputs: unknown[]): z.ZodType<Joint> {
  if (!isWholeList) {
    const names = inputs.map((input) => typeIn(input));
    const missing = [...new Set(names)].filter((name) => !loaded.has(name));
    if (missing.length > 0) throw new NotLoaded(missing);
  }
  type Schemas = [AnyType['schema'], ...AnyType['schema'][]];
  union ??= z.discriminatedUnion('type', loadedTypes().map(({ schema }) => schema) as Schemas);
  return union;
}
