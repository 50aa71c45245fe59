import { RADIALS, radialScrew, type RadialModel } from '@/catalog/connections/radial/products';
import { withValueAt } from '@/model/path';
import { keptIfAmong, withoutStaleFigures } from '@/model/reconcile';
import { SCREW_FIGURES } from '@/model/screws';
import { forksFor, isMixedPair, screwsFor, sidesOf } from './products';
import { USUAL_GAP, type Partner, type Radial, type Side } from './schema';

/** Both forks of a spaced joint are alike, and so are its connectors. */
export const matesOf = ({ model, joinedTo }: Radial): RadialModel[] =>
  joinedTo.kind === 'spaced' ? [model] : RADIALS[model].mates;

/** A second member starts as the mirror of the first, and stays when the kind changes. */
function secondOf(joint: Radial): Side {
  const { model, screws, screw, member, grainAngle, edge, endDistance, maker } =
    'model' in joint.joinedTo ? joint.joinedTo : joint;
  return {
    model,
    screws,
    screw,
    member,
    grainAngle,
    maker,
    ...(edge && { edge }),
    ...(endDistance && { endDistance }),
  };
}

/** All that the connector can be joined to, with the present choice as it stands. */
export function partnersOf(joint: Radial): Partner[] {
  const { joinedTo, model } = joint;
  const fork = 'fork' in joinedTo ? joinedTo.fork : forksFor(model)[0];
  const second = secondOf(joint);
  const partners: Partner[] = [
    { kind: 'steel' },
    { kind: 'concrete' },
    { kind: 'radial', ...second },
  ];
  if (fork)
    partners.push({ kind: 'fork', fork }, { kind: 'spaced', ...second, fork, gap: USUAL_GAP });
  return partners.map((partner) => (partner.kind === joinedTo.kind ? joinedTo : partner));
}

function withFittingScrew<Given extends Side>(side: Given): Given {
  const { model, screw } = side;
  if (radialScrew(screw).screw.d === RADIALS[model].screwDiameter) return side;
  return { ...side, screw: screwsFor(model).find((name) => name.endsWith('x200')) ?? screw };
}

/** RADIAL60S has no fork: it then keeps the one that it had, and is not covered. */
function fittingPartner(joint: Radial): Partner {
  const { joinedTo, model } = joint;
  const partner =
    'fork' in joinedTo
      ? { ...joinedTo, fork: keptIfAmong(joinedTo.fork, forksFor(model)) }
      : joinedTo;
  if (!('model' in partner)) return partner;
  return withFittingScrew({ ...partner, model: keptIfAmong(partner.model, matesOf(joint)) });
}

export function reconcile(changed: Radial, previous: Radial): Radial {
  const fitted = { ...withFittingScrew(changed), joinedTo: fittingPartner(changed) };
  const needsOtherBolt = isMixedPair(fitted) && !isMixedPair(previous);
  const joint = needsOtherBolt ? withValueAt(fitted, 'bolt', undefined) : fitted;
  const owners = sidesOf(joint).flatMap(({ path }) =>
    Object.keys(SCREW_FIGURES).map((figure): [string, string[]] => [
      `${path}maker.${figure}`,
      [`${path}screw`],
    ]),
  );
  return withoutStaleFigures(joint, previous, Object.fromEntries(owners));
}
