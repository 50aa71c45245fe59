import type { Assembly, Face, Part } from '@/geometry/assembly';
import { hullOf, polygonsOf } from '@/geometry/hull';
import { dot, type Vec3 } from '@/geometry/vector';
import { isBrokenOn } from './breaches';
import type { Check, JointResult } from './result';

/** The part of a member in which the points that some rules measure from must lie. */
export interface Zone {
  part: string;
  /** The ids of those rules. */
  checks: string[];
  broken: boolean;
  /** The polygons of a convex body. None where the member is too small to leave any room. */
  sides: Vec3[][];
}

interface Margin extends Face {
  width: number;
  check: Check;
  broken: boolean;
}

function marginsOf(check: Check, { measures }: Assembly): Margin[] {
  const { comparison, limits } = check;
  if (comparison.kind !== 'rule' || !comparison.least) return [];
  const widths = limits ?? { [comparison.measured.measure ?? '']: comparison.least.value };
  return measures.flatMap((measure) => {
    const width = widths[measure.id];
    // A rule that only keeps a tip inside would make the whole member its zone.
    if (!width || width < 0 || measure.kind !== 'distance') return [];
    const broken = check.status === 'fail' && isBrokenOn(check, measure);
    return (measure.faces ?? []).map((face) => ({ ...face, width, check, broken }));
  });
}

const PARALLEL = 1 - 1e-9;

function zoneIn(part: Part, margins: Margin[]): Zone {
  const insets = margins.map(({ normal, reach, width }) => ({ normal, reach: reach - width }));
  const innermostFirst = [...insets, ...hullOf(part)].sort((a, b) => a.reach - b.reach);
  const planes = innermostFirst.filter(
    (plane) => plane === innermostFirst.find(({ normal }) => dot(normal, plane.normal) > PARALLEL),
  );
  const checks = [...new Set(margins.map(({ check }) => check))];
  return {
    part: part.id,
    checks: checks.map(({ id }) => id),
    broken: margins.some(({ broken }) => broken),
    sides: polygonsOf(planes),
  };
}

/** Each member less the least distances that the rules keep from its faces, or from those of its stack. */
export function zonesOf(assembly: Assembly, { checks }: JointResult): Zone[] {
  const margins = checks.flatMap((check) => marginsOf(check, assembly));
  return assembly.parts.flatMap((part) => {
    const fellows = assembly.stacked?.includes(part.id) ? assembly.stacked : [part.id];
    const own = margins.filter((margin) => fellows.includes(margin.part));
    return own.length > 0 ? [zoneIn(part, own)] : [];
  });
}
