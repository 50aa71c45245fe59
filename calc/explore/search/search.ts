import type { Annex } from '@/model/annex';
import { message, type Message } from '@/model/message';
import type { Path } from '@/model/path';
import { assemble } from '@/project/assemble';
import { withBasisRecorded } from '@/project/closing';
import type { Joint } from '@/project/joint';
import { catalogueFor, entrantsFor, rangeOf } from './candidates';
import { climb } from './climb';
import { byEffort, connectorVolume, effortOf } from './effort';
import { designOf, screenFor, type Design } from './screen';

export const MOST_DESIGNS = 6;

export interface SearchOptions {
  /** Paths that keep their value; see `lockablePaths`. */
  locks?: readonly Path[];
  most?: number;
  /** Every type that does the joint's job is tried. */
  anyType?: boolean;
  /** Above 0 and up to 1. */
  maxUtilisation?: number;
  /** Whether the checks pass is all that matters, so the first design that does will do. */
  isAnyPassEnough?: boolean;
  /** From 0 to 1. The search may end early. */
  onProgress?: (share: number) => void;
  /** A design whose place is settled before the search has ended. */
  onDesign?: (design: Design) => void;
}

export interface Found {
  /**
   * The best of each family: the complete ones before those that leave something open, and then
   * least hardware first. Each has passed the engine with all its rows.
   */
  designs: Design[];
  /** Where none passes: the candidate that came closest. */
  nearest?: Design;
  omissions: Message[];
}

export const familyOf = (joint: Joint): string => `${joint.type} ${rangeOf(joint).family(joint)}`;

/** Frames with as much connector in them, the lightest first. */
function tiersOf(frames: Joint[]): Joint[][] {
  const tiers = new Map<number, Joint[]>();
  for (const frame of frames) {
    const volume = connectorVolume(assemble(frame));
    const tier = tiers.get(volume) ?? [];
    tier.push(frame);
    tiers.set(volume, tier);
  }
  return [...tiers].sort(([a], [b]) => a - b).map(([, tier]) => tier);
}

/** Fewest things that are not covered, then fewest broken rules, then the least overload. */
function shortfallOf({ result }: Design): number[] {
  const faults = (kind: string): number =>
    result.checks.filter(({ status, comparison }) => status !== 'pass' && comparison.kind === kind)
      .length;
  return [faults('scope'), faults('rule'), result.utilisation ?? Number.MAX_VALUE];
}

/** Gives the same designs as verifying every candidate and sorting those that pass. */
function searchAmong(starts: Joint[], task: Joint, annex: Annex, options: SearchOptions): Found {
  const { locks = [], most = MOST_DESIGNS, isAnyPassEnough, onProgress, onDesign } = options;
  const { maxUtilisation } = options;
  const { frames, fastened, layouts } = catalogueFor(task, annex, locks, starts, maxUtilisation);
  const screen = screenFor(task, annex, maxUtilisation);
  const [best, incomplete] = [new Map<string, Design>(), new Map<string, Design>()];
  const listFor = ({ result }: Design): typeof best =>
    result.complete || isAnyPassEnough ? best : incomplete;
  const hasRoom = (list: typeof best, joint: Joint): boolean =>
    list.size < most && !list.has(familyOf(joint));
  const isWanted = (joint: Joint): boolean =>
    hasRoom(best, joint) && (hasRoom(incomplete, joint) || !rangeOf(joint).isIncomplete?.(joint));

  let nearest: { candidate: Joint; shortfall: number[] } | undefined;
  const passes = (candidate: Joint, design: Design | undefined): design is Design => {
    if (!design || design.result.status === 'pass') return Boolean(design);
    const shortfall = shortfallOf(design);
    if (!nearest || byEffort(shortfall, nearest.shortfall) < 0) nearest = { candidate, shortfall };
    return false;
  };

  // Among several types, no place is settled until all have been tried.
  const isAlone = layouts.length === 1 && frames.length === 0;
  const climbs = layouts.map((each) =>
    climb(each, {
      screen,
      most,
      passes,
      onProgress,
      onDesign: isAlone ? onDesign : undefined,
      wantsNearest: !isAnyPassEnough,
    }),
  );
  for (const [family, design] of climbs.flatMap(({ designs }) => [...designs])) {
    listFor(design).set(`${design.joint.type} ${family}`, design);
  }
  const cutShort = climbs.some(({ isCutShort }) => isCutShort) ? [message('search.cutShort')] : [];

  let done = 0;
  for (const tier of tiersOf(frames)) {
    const survivors = tier.flatMap((frame) => {
      onProgress?.(done++ / frames.length);
      return (isWanted(frame) ? fastened(frame) : []).flatMap((candidate) => {
        // Until some candidate has fallen short, even this one may have to show what is in the way.
        if (nearest && rangeOf(candidate).isUncovered?.(candidate)) return [];
        const design = screen.quick(candidate);
        return passes(candidate, design)
          ? { candidate, list: listFor(design), effort: effortOf(design.assembly) }
          : [];
      });
    });
    for (const { candidate, list } of survivors.sort((a, b) => byEffort(a.effort, b.effort))) {
      // What is open under some rows is open under all of them.
      if (!isWanted(candidate) || !hasRoom(list, candidate)) continue;
      const design = screen.full(candidate);
      if (passes(candidate, design) && hasRoom(listFor(design), candidate)) {
        listFor(design).set(familyOf(candidate), design);
      }
    }
    if (best.size >= most) break;
  }

  const others = [...incomplete].flatMap(([family, design]) => (best.has(family) ? [] : design));
  const designs = [...best.values(), ...others].slice(0, most);
  const closest = designs.length === 0 && nearest ? designOf(nearest.candidate, annex) : undefined;
  // The screen's results are not the engine's own where the utilisation is limited.
  const verified = maxUtilisation
    ? designs.flatMap(({ joint }) => designOf(joint, annex) ?? [])
    : designs;
  return { designs: verified, nearest: closest, omissions: cutShort };
}

/** Names a check that stands in a type's way. */
function noneOf({ title: type, nearest }: Found & { title: Message }): Message {
  const { checks = [], governingCheck } = nearest?.result ?? {};
  const check =
    checks.find(({ status }) => status !== 'pass') ??
    checks.find(({ id }) => id === governingCheck);
  return check
    ? message('search.noneBy', { type, check: check.title })
    : message('search.none', { type });
}

/** The complete ones first. Among those and among the rest, each type's best before any's second. */
function inTurns(lists: Design[][]): Design[] {
  const placed = lists.flatMap((designs) =>
    designs.map((design, place) => ({
      design,
      rank: [design.result.complete ? 0 : 1, place, ...effortOf(design.assembly)],
    })),
  );
  return placed.sort((a, b) => byEffort(a.rank, b.rank)).map(({ design }) => design);
}

/** Where there are too many, a type's best is the last to go. */
function shortlisted(lists: Design[][], most: number): Design[] {
  const all = inTurns(lists);
  const isBest = (design: Design): boolean => lists.some(([best]) => best === design);
  const kept = [...all.filter(isBest), ...all.filter((one) => !isBest(one))].slice(0, most);
  return all.filter((design) => kept.includes(design));
}

export function searchDesigns(given: Joint, annex: Annex, options: SearchOptions = {}): Found {
  const { locks = [], most = MOST_DESIGNS, anyType, onProgress } = options;
  const task = withBasisRecorded(given, annex);
  const { starts, omissions } = entrantsFor(task, locks, anyType);
  if (!anyType || starts.length === 1) {
    const found = searchAmong(
      starts.flatMap(({ joints }) => joints),
      task,
      annex,
      options,
    );
    return { ...found, omissions: [...omissions, ...found.omissions] };
  }

  const byType = starts.map(({ title, joints }, index) => ({
    title,
    ...searchAmong(joints, task, annex, {
      ...options,
      // No place is settled until every type has been tried.
      onDesign: undefined,
      onProgress: (share) => onProgress?.((index + share) / starts.length),
    }),
  }));
  const designs = shortlisted(
    byType.map((found) => found.designs),
    most,
  );
  const remarks = byType.flatMap((found) => [
    ...found.omissions,
    ...(found.designs.length === 0 && designs.length > 0 ? [noneOf(found)] : []),
  ]);
  const nearest = designs.length === 0 ? byType[0]?.nearest : undefined;
  return { designs, nearest, omissions: [...omissions, ...remarks] };
}
