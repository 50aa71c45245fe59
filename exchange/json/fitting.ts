import { valueAt, withValueAt, type Path } from '@/model/path';
import type { Parsed } from '@/model/problems';
import type { LoadRow } from '@/model/schema';
import { parseJoint, type Joint } from '@/project/joint';
import { parseProject, type Project } from '@/project/project';
import { writeJson } from './write';

/** Each before those within it. A list counts as one value. */
function pathsIn(node: unknown): Path[] {
  if (typeof node !== 'object' || node === null || Array.isArray(node)) return [];
  return Object.keys(node).flatMap((key) => [
    key,
    ...pathsIn(valueAt(node, key)).map((path) => `${key}.${path}`),
  ]);
}

/** Without each key that `parse` puts back as it was, so no default is written down twice. */
function pruned(whole: object, parse: (input: unknown) => Parsed<unknown>): object {
  const meaning = writeJson(parse(whole));
  return pathsIn(whole).reduce((kept, path) => {
    if (valueAt(kept, path) === undefined) return kept;
    const fewer = withValueAt(kept, path, undefined);
    return writeJson(parse(fewer)) === meaning ? fewer : kept;
  }, whole);
}

/** Rows are too many to try key by key. Their only defaults are no name and no force. */
const terseRow = (row: LoadRow): object =>
  Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== '' && !Object.is(cell, 0)));

const terseJoint = ({ loads, ...settings }: Joint): object => ({
  ...pruned(settings, parseJoint),
  ...(loads.length > 0 && { loads: loads.map(terseRow) }),
});

function withoutDefaults({ joints, ...details }: Project): object {
  const sample = [{ ...joints[0], loads: [] }];
  return {
    ...pruned(details, (fewer) => parseProject({ ...(fewer as object), joints: sample })),
    joints: joints.map(terseJoint),
  };
}

/**
 * The project as it is to be written in `room` bytes: whole where that fits, and else without its
 * defaults. One that was read from a file near the limit outgrows it once they are filled in.
 */
export const fitted = (project: Project, room: number): object =>
  new TextEncoder().encode(writeJson(project)).length <= room ? project : withoutDefaults(project);
