import { CONNECTIONS } from '@/project/all';
import { barn, projectOf } from './samples';

const NAMES = ['title', 'client', 'author', 'joint', 'row', 'grade', 'anchor'] as const;

/** For each name, a text that means something in HTML, SVG, JSON, IFC, DXF and a spreadsheet. */
export const MARKUP = Object.fromEntries(
  NAMES.map((name) => [name, `=1+1"');</text><img src=x onerror=alert(1)>&amp;\\P{a} ${name}_1`]),
) as Record<(typeof NAMES)[number], string>;

const { example } = CONNECTIONS.wkr;
const strengths = { fmk: 24, ft0k: 14.5, ft90k: 0.4, fc0k: 21, fc90k: 2.5, fvk: 4, rhok: 350 };

export const markedUpProject = projectOf(
  barn({
    title: MARKUP.title,
    client: MARKUP.client,
    author: MARKUP.author,
    joints: [
      {
        ...example,
        name: MARKUP.joint,
        member: {
          ...example.member,
          grade: { name: MARKUP.grade, kind: 'softwood', ...strengths },
        },
        base: { kind: 'concrete', anchor: { name: MARKUP.anchor, RtRd: 30 } },
        loads: [{ ...example.loads[0], name: MARKUP.row }],
      },
    ],
  }),
);
