import { PULL, SHEAR, SHEAR_EITHER_WAY, type Role, type Task } from '@/calc/engine/job';
import { idefixForm } from '@/model/connections/idefix/form';
import type { Idefix } from '@/model/connections/idefix/schema';
import { message } from '@/model/message';

const { rowSpacing, washerSize, ...example } = idefixForm.example;

/** The offset at which the two tops are flush. */
const flushOffset = ({ member, support }: Pick<Idefix, 'member' | 'support'>): number =>
  (support.h - member.h) / 2;

/** To a thousandth of a millimetre, so that flush is not missed by a rounding error. */
const riseOf = (joint: Idefix): number =>
  Math.round(1000 * (flushOffset(joint) - joint.offset)) / 1000;

const joist: Role<Idefix> = {
  job: 'joist',
  taskOf: (joint) =>
    joint.arrangement === 'header-joist'
      ? {
          member: joint.member,
          support: joint.support,
          skew: joint.skew || undefined,
          rise: riseOf(joint) || undefined,
        }
      : undefined,
  unchosen: ({ offset }) => (offset === 0 ? ['rise'] : []),
  senses: ({ signedShear }) => ({ Ft: PULL, Fv: signedShear ? SHEAR : SHEAR_EITHER_WAY }),
  jointsFor({ member, support, skew = 0, rise = 0 }, loaded) {
    if (typeof support !== 'object') return message('search.lost.header');
    const offset = flushOffset({ member, support }) - rise;
    const signedShear = loaded.every(({ sign }) => sign !== 'either');
    return [{ ...example, member, support, skew, offset, signedShear }];
  },
};

const senses: Role<Idefix>['senses'] = () => ({ Ft: PULL, Fv: SHEAR_EITHER_WAY });

const postOnTimber: Role<Idefix> = {
  job: 'postOnTimber',
  taskOf: ({ arrangement, member, support }) =>
    arrangement === 'column-beam' ? { member, support } : undefined,
  senses,
  jointsFor: ({ member, support }) =>
    typeof support === 'object'
      ? [{ ...example, arrangement: 'column-beam', member, support }]
      : [],
};

function tieOf({ arrangement, member, support }: Idefix): Task | undefined {
  if (arrangement === 'steel') return { member, support: 'steel' };
  return arrangement === 'tension' ? { member, support } : undefined;
}

const tie: Role<Idefix> = {
  job: 'tie',
  taskOf: tieOf,
  senses,
  jointsFor: ({ member }) => [{ ...example, arrangement: 'steel', model: 'IFK 408', member }],
};

export const idefixJobs = [joist, postOnTimber, tie];
