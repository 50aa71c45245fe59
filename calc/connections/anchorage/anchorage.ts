import { ec2Anchors } from '@/calc/codes/ec2/source';
import { splittingBars } from '@/calc/codes/ec2/tension';
import { external, notCovered, subject, type Findings } from '@/calc/engine/findings';
import { given } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import type { LoadPath } from '@/calc/engine/load-path';
import type { Timing } from '@/calc/engine/verifier';
import { REBAR } from '@/catalog/bolts';
import { idsOf, type Assembly } from '@/geometry/assembly';
import { layoutOf } from '@/geometry/connections/anchorage/layout';
import { anchorOf, concreteOf } from '@/model/connections/anchorage/concrete';
import type { Concrete } from '@/model/connections/anchorage/schema';
import { message } from '@/model/message';
import type { Path } from '@/model/path';
import { remembering } from '@/model/remembering';
import type { AnchorActions } from './actions';
import { figuresOf, hasApproval } from './approval';
import { concreteChecks } from './concrete';
import { failuresOf, type Failures } from './failures';
import { groupOf, slabOf } from './fastening';
import { anchorPath } from './path';
import { anchorRules } from './rules';
import type { Fixture, Setting } from './setting';
import { steelChecks } from './steel';

/** The verification of anchors to EN 1992-4, for the forces that a joint gives it. */
export interface Anchorage {
  setting: Setting;
  always: Findings;
  /** Quicker where the same actions are the same object. */
  underLoad: (actions: AnchorActions, timing: Timing) => Findings;
  path: (actions: AnchorActions) => LoadPath;
}

interface Task {
  base: Concrete;
  assembly: Assembly;
  fixture: Fixture;
  /** The joint's own inputs that place the anchors and describe the fixture. */
  inputs: Path[];
}

function settingOf({ base, assembly, fixture }: Task): Setting | undefined {
  const anchor = anchorOf(base);
  if (!anchor || !hasApproval(base)) return undefined;
  const [concrete, hef] = [slabOf(base, assembly), measured(assembly, 'embedment')];
  const figures = figuresOf(base, concrete, hef);
  return {
    group: groupOf(assembly),
    concrete,
    d: figures.d ?? given('d', anchor.d, 'mm'),
    hef,
    figures,
    nominal: anchor.d,
    isBonded: anchor.kind === 'chemical',
    hasSplittingBars: concrete.isCracked && concreteOf(base).splittingBars,
    fixture,
    anchors: idsOf(layoutOf(assembly).anchors),
  };
}

const barsAgainstSplitting = (
  { isBonded }: Setting,
  { cone }: Failures,
  { pulls }: AnchorActions,
): Findings =>
  pulls.map(({ group, resultant }) => {
    const area = splittingBars(resultant(cone(group).reach).force, isBonded, REBAR.fyk);
    return external(message('anchorage.external.bars'), area);
  });

/** Undefined where the anchor's approval is not known. */
export function anchorageOf(task: Task): Anchorage | undefined {
  const setting = settingOf(task);
  if (!setting) return undefined;
  const { base, assembly, inputs } = task;
  const [always, path] = [anchorRules(base, setting, assembly), anchorPath(base, setting, inputs)];
  if (base.state === 'seismic') {
    const about = subject('anchor-seismic', ec2Anchors({ annex: 'C' }), setting.anchors);
    const refusal = notCovered(about, message('anchorage.scope.seismic'));
    return { setting, always: [always, refusal], underLoad: () => [], path };
  }

  const [steel, failuresUnder] = [steelChecks(setting), failuresOf(setting)];
  const verified = (actions: AnchorActions, failures: Failures): Findings => [
    actions.anchors.map(steel),
    concreteChecks(setting, failures, actions),
    setting.hasSplittingBars && barsAgainstSplitting(setting, failures, actions),
  ];
  // No k_mod applies, so load cases that differ in nothing else share their checks.
  const known = remembering((actions: AnchorActions) =>
    remembering((failures: Failures) => verified(actions, failures)),
  );
  const underLoad: Anchorage['underLoad'] = (actions, { sustained }) =>
    actions.pulls.length + actions.pushes.length > 0 && known(actions)(failuresUnder(sustained()));
  return { setting, always, underLoad, path };
}
