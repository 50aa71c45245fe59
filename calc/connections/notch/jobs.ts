import { sectionOf, SHEAR, type Role, type Task } from '@/calc/engine/job';
import { notchForm } from '@/model/connections/notch/form';
import { notchSchema, type Notch } from '@/model/connections/notch/schema';
import { message, type Message } from '@/model/message';

/** In mm (NCI NA.12.2). */
const LONGEST_TENON = 60;

/** As shares of the joist's depth: the timber below the tenon, and above it. The usual comes first. */
const SHOULDERS = [
  [1 / 3, 1 / 3],
  [1 / 4, 1 / 4],
  [1 / 6, 1 / 3],
  [1 / 6, 1 / 6],
] as const;

function tenonsFor({ member, support, rise = 0 }: Task): Notch[] | Message {
  if (typeof support !== 'object') return message('search.lost.header');
  const { reinforcement, ...example } = notchForm.example;
  const lz = Math.min(LONGEST_TENON, support.b);
  return SHOULDERS.map(([below, above]): Notch => {
    const hef = member.h - Math.floor(below * member.h);
    const hz = hef - Math.ceil(above * member.h);
    const tenon = { hz, lz, mortised: { ...support, rise } };
    return { ...example, member, shape: 'tenon', hef, x: lz / 2, bearing: {}, tenon };
  }).filter((joint) => notchSchema.safeParse(joint).success);
}

const senses = (): Record<'V', typeof SHEAR> => ({ V: SHEAR });

export const notchJobs: Role<Notch>[] = [
  {
    job: 'beamEnd',
    start: notchForm.example,
    taskOf: ({ member, tenon }) => (tenon ? undefined : { member }),
    senses,
  },
  {
    job: 'joist',
    title: message('notch.shape.tenon'),
    taskOf: ({ member, tenon }) =>
      tenon && {
        member,
        support: tenon.mortised && sectionOf(tenon.mortised),
        rise: tenon.mortised?.rise || undefined,
      },
    senses,
    jointsFor: tenonsFor,
  },
];
