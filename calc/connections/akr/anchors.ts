import { rowAt, spanOf, type Group } from '@/calc/codes/ec2/group';
import { assuming, derive, given, sum, type Quantity } from '@/calc/engine/formula/quantity';
import type { AnchorTable, Forces, Situation, Verification } from '@/calc/engine/verifier';
import { AKR_HOLES } from '@/catalog/connections/akr/brackets';
import type { EdgeName } from '@/catalog/connections/anchorage/concrete';
import { steelOf } from '@/model/connections/akr/products';
import type { Akr } from '@/model/connections/akr/schema';
import { present } from '@/model/lists';
import { message } from '@/model/message';
import { remembering } from '@/model/remembering';
import {
  centricPull,
  onOneAnchor,
  pushOf,
  type AnchorActions,
  type Component,
  type Pull,
} from '../anchorage/actions';
import { anchorageOf } from '../anchorage/anchorage';
import { SIDES } from '../anchorage/fastening';
import { column } from '../anchorage/table';
import { actionsOf, type Actions, type Force } from './actions';
import { boltInputs, boltPair, forceAcross, singleBolt } from './bolts';

/* The brochure's bolt forces, with their directions. The sign of F_2/3 says nothing, so it acts both ways. */

const EITHER_SIDE: EdgeName[] = ['left', 'right'];

const pushedTo = (load: Forces<Force>): EdgeName => (load.sign('F45') < 0 ? 'back' : 'front');

const ifActing = (force: Quantity, ...causes: boolean[]): Quantity | undefined =>
  causes.includes(true) ? force : undefined;

const lateral = (load: Forces<Force>, size: Quantity): Component | undefined =>
  load.acts('F23') ? { size, towards: EITHER_SIDE } : undefined;

function underOne(group: Group, actions: Actions, load: Forces<Force>): AnchorActions {
  const [up, along, across] = [load.sign('F1') > 0, load.acts('F23'), load.acts('F45')];
  const twisted = Boolean(actions.twist);
  const { tension, shear } = singleBolt(actions, load.sign('F45') < 0);
  const towards = present<EdgeName>([across && pushedTo(load), twisted && 'front']);
  return onOneAnchor(
    group,
    {
      tension: ifActing(tension, up, along, across),
      shear: ifActing(shear, along, across, twisted),
    },
    {
      x: lateral(load, actions.F23),
      y: towards.length > 0 ? { size: forceAcross(actions), towards } : undefined,
    },
  );
}

/** `difference` lies between the two tensions. */
function pullOfPair(group: Group, tensions: Quantity[], difference?: Quantity): Pull {
  const force = assuming(sum('N_Ed,g', 'kN', tensions), message('akr.assumption.group'));
  const span = spanOf(group.y);
  if (!difference || !span) return centricPull(group, force);
  const eccentricity = derive('e_N', 'mm')`${difference} / ${force} * ${span} / 2`;
  return { group, resultant: () => ({ force, eccentricity }) };
}

/** The anchor that F_4/5 presses against takes all of it, so that one is also verified by itself. */
function underPair(
  group: Group,
  actions: Actions,
  F1star: Quantity,
  load: Forces<Force>,
): AnchorActions {
  const [up, along, across] = [load.sign('F1') > 0, load.acts('F23'), load.acts('F45')];
  if (!up && !along && !across) return { anchors: [], pulls: [], pushes: [] };
  const { F23, F45 } = actions;
  const [lifted, pressed] = boltPair(actions, F1star);
  const alone = rowAt(group, SIDES[pushedTo(load)]);
  const y = across ? { size: F45, towards: [pushedTo(load)] } : undefined;
  const difference = derive('ΔN', 'kN')`abs(${F1star} - 0.5 * ${F45})`;
  const total = derive('V_Ed,g', 'kN')`sqrt(${F23} ^ 2 + ${F45} ^ 2)`;
  return {
    anchors: [
      // The standard has all anchors share the shear, which is more for this one than the brochure's.
      {
        tension: lifted.tension,
        shear: ifActing(derive('V_Ed,1', 'kN')`${total} / 2`, along, across),
      },
      { tension: pressed.tension, shear: ifActing(pressed.shear, along, across) },
    ],
    pulls: present([
      pullOfPair(group, [lifted.tension, pressed.tension], y && difference),
      y && centricPull(alone, pressed.tension),
    ]),
    pushes: present([
      (along || across) && pushOf(group, total, { x: lateral(load, F23), y }),
      y && pushOf(alone, pressed.shear, { x: lateral(load, lifted.shear), y }),
    ]),
  };
}

/** Undefined where the anchors are verified elsewhere. */
export function verifyAnchors(situation: Situation<Akr>): Verification<Force> | undefined {
  const { joint, assembly } = situation;
  const thickness = given('t_fix', steelOf(joint).thickness, 'mm');
  // Over a gap, or along a slot, the bracket itself takes no shear.
  const fixture = { thickness, hole: AKR_HOLES.round.diameter };
  const anchorage = anchorageOf({ base: joint.base, assembly, fixture, inputs: boltInputs(joint) });
  if (!anchorage) return undefined;
  const { group } = anchorage.setting;
  const onAnchors = remembering(
    (load: Forces<Force>) => {
      const actions = actionsOf(situation, load);
      const { F1star } = actions;
      return F1star ? underPair(group, actions, F1star, load) : underOne(group, actions, load);
    },
    ({ acts, sign }) => [sign('F1') > 0, acts('F23'), sign('F45')].join(),
  );
  return {
    always: anchorage.always,
    underLoad: (load) => anchorage.underLoad(onAnchors(load), load),
    path: (load) => anchorage.path(onAnchors(load)),
  };
}

function columnsOf(actions: Actions, load: Forces<Force>): Quantity[] {
  const { F1star, F23, F45 } = actions;
  const isBackward = load.sign('F45') < 0;
  if (!F1star) {
    return [
      column('N_Ed', singleBolt(actions, isBackward).tension),
      column('V_x,Ed', F23),
      column('V_y,Ed', forceAcross(actions), isBackward ? -1 : 1),
    ];
  }
  const [lifted, pressed] = boltPair(actions, F1star);
  const [front, back] = isBackward ? [lifted, pressed] : [pressed, lifted];
  return [
    column('N_Ed,a', front.tension),
    column('V_x,Ed,a', lifted.shear),
    column('V_y,Ed,a', isBackward ? undefined : F45),
    column('N_Ed,b', back.tension),
    column('V_x,Ed,b', lifted.shear),
    column('V_y,Ed,b', isBackward ? F45 : undefined, -1),
  ];
}

export function akrAnchorTable(situation: Situation<Akr>): AnchorTable<Force> | undefined {
  const { base, brackets } = situation.joint;
  if (base.kind !== 'concrete') return undefined;
  return {
    legend: message(brackets === 2 ? 'akr.table.pair' : 'akr.table.single'),
    columns: (load) => columnsOf(actionsOf(situation, load), load),
  };
}
