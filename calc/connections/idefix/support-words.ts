import { subject, type CheckId } from '@/calc/engine/findings';
import type { Subject } from '@/calc/engine/result';
import type { Source } from '@/catalog/source';
import type { Arrangement, Idefix } from '@/model/connections/idefix/schema';
import { message, type Message } from '@/model/message';

/* The support is called what it is. Each title is a whole message, since its noun is declined. */

type Titles = Partial<Record<CheckId, Message>>;

const titlesOf = (support: 'header' | 'beam' | 'post'): Titles => ({
  'support-shear': message(`idefix.${support}.shear`),
  'support-edge-distance': message(`idefix.${support}.edgeDistance`),
  'support-thickness': message(`idefix.${support}.thickness`),
  'contact-support': message(`idefix.${support}.bearing`),
});

const TITLES: Record<Arrangement, Titles> = {
  'header-joist': {
    ...titlesOf('header'),
    'support-splitting': message('idefix.header.splitting'),
  },
  'column-beam': { ...titlesOf('beam'), 'support-net-section': message('idefix.beam.netSection') },
  tension: { ...titlesOf('post'), 'support-net-section': message('idefix.post.netSection') },
  'side-grain': {},
  steel: { 'support-shear': message('idefix.plate.shear') },
};

/** A timber support at the start of a sentence. */
const SUBJECTS: Partial<Record<Arrangement, Message>> = {
  'header-joist': message('idefix.header.subject'),
  'column-beam': message('idefix.beam.subject'),
  tension: message('idefix.post.subject'),
};

export const theSupport = ({ arrangement }: Idefix): Message =>
  SUBJECTS[arrangement] ?? message('idefix.support.subject');

export function aboutSupport(joint: Idefix, id: CheckId, source: Source, parts: string[]): Subject {
  const about = subject(id, source, parts);
  return { ...about, title: TITLES[joint.arrangement][id] ?? about.title };
}
