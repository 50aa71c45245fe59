import type { Annex } from '@/model/annex';
import { message, type Message } from '@/model/message';
import type { Path } from '@/model/path';
import { assemble } from '@/project/assemble';
import { withBasisRecorded } from '@/project/closing';
import type { Joint } from '@/project/joint';
import { catalogueFor, rangeOf } from './candidates';
import { climb } from './climb';
import { byEffort, connectorVolume, effortOf } from './effort';
import { screenFor, type Design } from './screen';

export const MOST_DESIGNS = 6;

export interface SearchOptions {
  /** Paths that keep their value; see `lockablePaths`. */
  locks?: readonly Path[];
  most?: number;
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
export function searchDesigns(given: Joint, annex: Annex, options: SearchOptions = {}): Found {
  const { locks = [], most = MOST_DESIGNS, isAnyPassEnough, onProgress, onDesign } = options;
  const task = withBasisRecorded(given, annex);
  const { frames, fastened, layouts, omissions } = catalogueFor(task, annex, locks);
  const screen = screenFor(task, annex);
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
  const closest = designs.length === 0 && nearest ? screen.full(nearest.candidate) : undefined;
  return { designs, nearest: closest, omissions: [...omissions, ...cutShort] };
}
