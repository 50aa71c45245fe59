import { countOf, edgesOf } from '@/calc/codes/ec2/group';
import type { CheckId } from '@/calc/engine/findings';
import type { Link, LoadPath } from '@/calc/engine/load-path';
import { APPROVAL_FIGURES, type ApprovalFigure } from '@/catalog/connections/anchorage/approval';
import { lapseOf } from '@/model/connections/anchorage/entered-for';
import type { Concrete } from '@/model/connections/anchorage/schema';
import { flatten, present, type Nested } from '@/model/lists';
import { message, type Message } from '@/model/message';
import type { Path } from '@/model/path';
import type { AnchorActions } from './actions';
import { mayNeedSplitting } from './failures';
import type { Setting } from './setting';
import { leverOf } from './steel';

/* Each way to fail is a link, which is open while a figure for it is missing. */

/** What describes the anchors and their concrete. The drilled hole and a confirmation do not. */
export const ANCHOR_INPUTS: Path[] = [
  'state',
  'strength',
  'h',
  'edges',
  'denseBars',
  'splittingBars',
  'group',
  'anchor',
  'embedment',
].map((key) => `base.${key}`);

type Forces = Link['forces'];

type Need = [check: CheckId, figures: Nested<ApprovalFigure>];

const pullOutFigures = ({ isBonded }: Setting): ApprovalFigure[] =>
  isBonded ? ['tauRk', 'tauRkUcr'] : ['NRkp'];

const steelFigures = ({ figures }: Setting): ApprovalFigure[] =>
  figures.leastSteel ? [] : ['NRks', 'gammaMsN'];

const tensionNeeds = (setting: Setting): Need[] =>
  present<Need>([
    ['anchor-steel', steelFigures(setting)],
    ['anchor-pull-out', ['gammaInst', pullOutFigures(setting)]],
    ['anchor-cone', 'gammaInst'],
    mayNeedSplitting(setting) && [
      'anchor-splitting',
      [
        'gammaInst',
        'hmin',
        edgesOf(setting.group).length > 0 && 'ccrsp',
        !setting.figures.NRksp && pullOutFigures(setting),
      ],
    ],
  ]);

const shearNeeds = (setting: Setting): Need[] => [
  ['anchor-shear', ['gammaMsV', leverOf(setting) ? ['MRks', steelFigures(setting)] : 'VRks']],
  ['anchor-pry-out', ['k8', setting.isBonded && pullOutFigures(setting)]],
];

const distanceNeeds = ({ group }: Setting): Need[] => [
  ['slab-thickness', 'hmin'],
  ['anchor-edge-distance', edgesOf(group).length > 0 && 'cmin'],
  ['anchor-spacing', countOf(group) > 1 && 'smin'],
];

const listed = (items: Message[]): Message =>
  items.reduce((list, next) => message('verdict.forces', { list, next }));

/** Names the checks that cannot be made, and the figures that they lack. */
function lackOf({ figures }: Setting, needs: Need[]): Message | undefined {
  const lacking = needs
    .map(([check, wanted]) => ({ check, missing: flatten(wanted).filter((key) => !figures[key]) }))
    .filter(({ missing }) => missing.length > 0);
  if (lacking.length === 0) return undefined;
  const symbols = [...new Set(lacking.flatMap(({ missing }) => missing))].map((figure) =>
    message('anchorage.symbol', { symbol: APPROVAL_FIGURES[figure].symbol }),
  );
  return message('anchorage.open.missing', {
    checks: lacking
      .map(({ check }) => message(`check.${check}`))
      .reduce((first, next) => message('verdict.sentences', { first, next })),
    figures: listed(symbols),
  });
}

/** Open while an own anchor's figures are those of another depth or thickness. */
export function lapsedFigures(base: Concrete, forces: Forces): LoadPath {
  const lapse = lapseOf(base);
  return (
    lapse && {
      id: 'anchor-figures',
      parts: ['base'],
      inputs: ANCHOR_INPUTS,
      forces,
      text: message('anchorage.open.lapsed', lapse),
    }
  );
}

/** `inputs` are those of the joint that set the anchors' places and their fixture. */
export function anchorPath(
  base: Concrete,
  setting: Setting,
  inputs: Path[],
): (actions: AnchorActions) => LoadPath {
  const common = { parts: [...setting.anchors, 'base'], inputs: [...ANCHOR_INPUTS, ...inputs] };
  // Who verifies a missing mode also verifies its interaction, so the other force is part of it.
  const linksFor = (id: Link['id'], needs: Need[]): ((own: Forces, other: Forces) => Link[]) => {
    const text = lackOf(setting, needs);
    const modes = needs.map((need) => ({ check: need[0], isMissing: lackOf(setting, [need]) }));
    return (own, other) =>
      modes.map(({ check, isMissing }) => ({
        ...common,
        id,
        checks: [check],
        text,
        forces: isMissing && own.some(Boolean) ? [...own, ...other] : own,
      }));
  };
  const inTension = linksFor('anchors-in-tension', tensionNeeds(setting));
  const inShear = linksFor('anchors-in-shear', shearNeeds(setting));
  const distances = lackOf(setting, distanceNeeds(setting));
  return ({ anchors }) => {
    const [tensions, shears] = [
      anchors.map(({ tension }) => tension),
      anchors.map(({ shear }) => shear),
    ];
    return [
      inTension(tensions, shears),
      inShear(shears, tensions),
      lapsedFigures(base, [...tensions, ...shears]),
      distances && {
        ...common,
        id: 'anchor-distances',
        forces: [...tensions, ...shears],
        text: distances,
      },
    ];
  };
}
