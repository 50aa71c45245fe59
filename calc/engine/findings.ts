import type { Source } from '@/catalog/source';
import { present, type Nested } from '@/model/lists';
import { message, type Message, type MessageKey } from '@/model/message';
import type { Path } from '@/model/path';
import { remembering } from '@/model/remembering';
import { overRows } from './formula/columns';
import type { Assumption, Quantity } from './formula/quantity';
import type { Comparison, Subject } from './result';

/* What a verifier says about a joint. The engine turns these into a result. */

export type Finding =
  | { kind: 'check'; subject: Subject; comparison: Comparison }
  | { kind: 'values'; values: Record<string, Quantity | undefined> }
  | { kind: 'assumption'; assumption: Assumption }
  | { kind: 'external'; text: Message; forces: Quantity[] }
  | { kind: 'note'; text: Message };

export type Findings = Nested<Finding>;

type IdOf<Key> = Key extends `check.${infer Id}` ? Id : never;

/** The id of a check is also the key of its title. */
export type CheckId = IdOf<MessageKey>;

const titleOf = remembering((id: CheckId) => message(`check.${id}`));

export const subject = (id: CheckId, source: Source, parts: string[] = []): Subject => ({
  id,
  title: titleOf(id),
  source,
  parts,
});

const check = (about: Subject, comparison: Comparison): Finding => ({
  kind: 'check',
  subject: about,
  comparison,
});

export const capacity = (about: Subject, action: Quantity, resistance: Quantity): Finding =>
  check(about, { kind: 'capacity', action, resistance });

/** A resistance of 0 leaves no ratio to add. A force on it fails its own check. */
export const interaction = (about: Subject, total: Quantity): Finding =>
  Number.isFinite(overRows(() => 1, 1)(total))
    ? check(about, { kind: 'interaction', total })
    : notCovered(about, message('scope.noResistance'));

export const atLeast = (about: Subject, measured: Quantity, least: Quantity): Finding =>
  check(about, { kind: 'rule', measured, least });

export const atMost = (about: Subject, measured: Quantity, most: Quantity): Finding =>
  check(about, { kind: 'rule', measured, most });

export const within = (
  about: Subject,
  measured: Quantity,
  [least, most]: [Quantity, Quantity],
): Finding => check(about, { kind: 'rule', measured, least, most });

export const notCovered = (about: Subject, reason: Message): Finding =>
  check(about, { kind: 'scope', reason });

export const values = (named: Record<string, Quantity | undefined>): Finding => ({
  kind: 'values',
  values: named,
});

export const assumption = (text: Message, field?: Path): Finding => ({
  kind: 'assumption',
  assumption: { text, field },
});

/** An assumption that the builder must meet or know. */
export const siteCondition = (text: Message, field?: Path): Finding => ({
  kind: 'assumption',
  assumption: { text, field, onSite: true },
});

/** For what is not the joint. A part of the joint that has no check is a link of its load path. */
export const external = (text: Message, ...forces: (Quantity | false)[]): Finding => ({
  kind: 'external',
  text,
  forces: present(forces),
});

export const note = (text: Message): Finding => ({ kind: 'note', text });
