import * as z from 'zod';
import { shelfStore } from '@/components/form/shelves';
import type { Block } from '@/exchange/load-table/blocks';
import {
  evidentMapping,
  mappingFrom,
  reusableMapping,
  type Mapping,
} from '@/exchange/load-table/mapping';
import { name } from '@/model/schema';
import { connectionOf, type Joint } from '@/project/joint';

const savedSchema = z.object({
  /** Empty for that of the last import. */
  name,
  /** The name of a sheet, or a pattern. */
  sheets: z.string().optional(),
  settings: reusableMapping.extend({ forces: z.record(z.string(), reusableMapping.shape.forces) }),
});
export type Saved = z.output<typeof savedSchema>;

/** What the user has chosen in the dialog. Each type of joint has its own forces. */
export type Settings = Saved['settings'] & Pick<Mapping, 'skipped'> & { node?: string };

/** The longest duration is the safe one to start from. */
export const FIRST_SETTINGS: Settings = { columns: {}, forces: {}, duration: 'permanent' };

export interface Reader {
  blocks: Block[];
  settings: Settings;
  asCases: boolean;
  /** The key of the column whose cell the table was pasted at. */
  pastedAt?: string;
}

/** What the table settles for a joint, overlaid with the user's choices. */
export function mappingFor(joint: Joint, { blocks, settings, asCases, pastedAt }: Reader): Mapping {
  const { forces } = connectionOf(joint);
  const [first] = blocks;
  const found =
    pastedAt !== undefined && first && !first.header
      ? mappingFrom(pastedAt, first, forces, asCases)
      : evidentMapping(blocks, forces);
  const { node, ...chosen } = settings;
  return {
    ...chosen,
    asCases,
    moments: found.moments,
    nodes: node === undefined ? undefined : [node],
    columns: { ...found.columns, ...settings.columns },
    forces: settings.forces[joint.type] ?? found.forces,
  };
}

export const useShelf = shelfStore('load-mappings');

export const savedAmong = (entries: unknown[]): Saved[] =>
  entries.flatMap((entry) => savedSchema.safeParse(entry).data ?? []);

const without = (entries: unknown[], title: string): unknown[] =>
  entries.filter((entry) => savedSchema.safeParse(entry).data?.name !== title);

/** The schema leaves out what belongs to one table alone: its node, and the rows that were unticked. */
export const saveMapping = (saved: Saved): void =>
  useShelf
    .getState()
    .change((entries) => [...without(entries, saved.name), savedSchema.parse(saved)]);

export const forgetMapping = (title: string): void =>
  useShelf.getState().change((entries) => without(entries, title));
