import { brokenRules, governingCheckOf } from '@/calc/engine/result';
import { closedLine, verdictLine, verdictOf } from '@/calc/engine/verdict';
import { joined, present } from '@/model/lists';
import { message } from '@/model/message';
import { connectionOf, productOf } from '@/project/joint';
import type { Subject } from '../subject';
import { ENGINE_ID, ENGINE_VERSION, engineName } from '../version';
import type { Box } from './plane';
import type { Reading } from './readings';
import {
  beside,
  gap,
  PADDING,
  paragraph,
  rule,
  stacked,
  type Cell,
  type Row,
  type Style,
} from './rows';

/** In mm on paper. */
const LOGO = { width: 36, height: 12 };
const TO_SIGN = 3;
const LABEL: Style = { size: 2.1 };
const SMALL: Style = { size: 2.4 };
const STRONG: Style = { size: 3.5, bold: true };

export const sheetTitle = ({ project, shown }: Subject): string =>
  joined(' · ', project.title, shown.joint.position, shown.name);

const field = (width: number, label: string, value = '', style: Style = {}): Cell => [
  width,
  (inner) => stacked([paragraph(label, inner, LABEL), paragraph(value || ' ', inner, style)]),
];

const ruled = (rows: Cell[][], width: number): Row =>
  stacked(rows.flatMap((cells) => [rule(width), beside(cells, { divided: true })]));

/** Nothing may be built from the drawing of such a joint. */
export const isUnsafe = (result: Subject['shown']['result']): boolean =>
  ['fail', 'not-covered'].includes(verdictOf(result));

/** A drawing travels alone, so it says how its joint stands and who verified what. */
export function verdictBlock(
  { project, shown: { result }, t }: Subject,
  unshown: Reading[],
  width: number,
): Row {
  const isBarred = isUnsafe(result);
  const governing = isBarred && governingCheckOf(result);
  const headline: Style = { size: 3.2, bold: true, layer: isBarred ? 'WARNING' : 'TEXT' };
  const content = (inner: number): Row =>
    stacked(
      present([
        paragraph(
          t.runs(message('drawing.verdict', { verdict: verdictLine(result) })),
          inner,
          headline,
        ),
        isBarred && paragraph(t.say('drawing.doNotBuild'), inner, headline),
        governing &&
          paragraph(
            [{ text: `${t.say('report.governingCheck')}: ` }, ...t.runs(governing.title)],
            inner,
          ),
        ...result.closed.map((item) => paragraph(t.runs(closedLine(item)), inner)),
        brokenRules(result).some(({ measures }) => measures.length > 0) &&
          paragraph(t.say('drawing.broken'), inner),
        ...unshown.map(({ runs }) => paragraph(runs, inner, { layer: 'DIMENSION-BROKEN' })),
        project.governingRowsOnly && paragraph(t.say('export.governingRowsOnly'), inner, SMALL),
      ]),
    );
  return stacked([rule(width, 'FRAME'), beside([[width, content]], { spacing: PADDING })]);
}

/** Where the logo goes, from the top left corner of the title block. */
export const logoBox = (width: number): Box => ({
  min: [width - PADDING - LOGO.width, -PADDING - LOGO.height],
  max: [width - PADDING, -PADDING],
});

function letterhead({ project: { office } }: Subject, width: number): Row[] {
  const { name = '', address = '', phone, email, logo } = office ?? {};
  const words = (inner: number): Row =>
    stacked([
      paragraph(name, inner, { size: 3.2, bold: true }),
      paragraph(address, inner, SMALL),
      paragraph(joined(' · ', phone, email), inner, SMALL),
    ]);
  if (!logo && words(width).height === 0) return [];
  const room = logo ? LOGO.width + 2 * PADDING : 0;
  return [
    beside(
      [
        [width - room, words],
        [room, () => gap(logo ? LOGO.height : 0)],
      ],
      { spacing: PADDING },
    ),
  ];
}

/** The report's, with the joint and the scale. */
export function titleBlock(subject: Subject, scale: string, width: number): Row {
  const { project, shown, t } = subject;
  const { joint } = shown;
  const part = (sixths: number): number => (width * sixths) / 6;
  const signed = (role: string, name?: string): Cell => {
    const [half, content] = field(part(3), `${role} – ${t.say('report.signature')}`, name);
    return [half, (inner) => stacked([content(inner), gap(TO_SIGN)])];
  };
  const date = project.issued ?? new Date().toLocaleDateString('sv');
  const connection = joined(' · ', t.text(connectionOf(joint).title), t.text(productOf(joint)));
  return stacked([
    rule(width, 'FRAME'),
    ...letterhead(subject, width),
    ruled(
      [
        [
          field(part(3.7), t.say('drawing.project'), project.title, { bold: true }),
          field(part(2.3), t.say('report.client'), project.client),
        ],
        [
          field(part(1.2), t.say('details.position'), joint.position, STRONG),
          field(part(4.8), connection, shown.name, STRONG),
        ],
        [
          field(part(1.7), t.say('details.number'), project.number),
          field(part(1.3), t.say('details.revision'), project.revision),
          field(part(1.7), t.say(project.issued ? 'details.issued' : 'report.date'), date),
          field(part(1.3), t.say('drawing.scale'), scale),
        ],
        [
          signed(t.say('report.prepared'), project.author),
          signed(t.say('report.checked'), project.checker),
        ],
        [
          [
            width,
            (inner) =>
              paragraph(
                `${t.say('drawing.conventions')} ${t.say('editor.brand')}\u00a0${engineName(ENGINE_VERSION, ENGINE_ID)}`,
                inner,
                LABEL,
              ),
          ],
        ],
      ],
      width,
    ),
  ]);
}
