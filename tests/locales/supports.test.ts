import { describe, expect, it } from 'vitest';
import { createTranslator } from '@/locales/translator';
import { CONNECTIONS } from '@/project/all';
import { verified } from '../support/joints';
import { allWordsIn } from '../support/vocabulary';

const english = createTranslator('en', await allWordsIn('en'));
const german = createTranslator('de', await allWordsIn('de'));

const loads = [
  { duration: 'medium', Ft: 5, Fv: 3 },
  { duration: 'medium', Ft: -5, Fv: 3 },
];
const idefix = (more) => verified({ ...CONNECTIONS.idefix.example, loads, ...more });

describe('the support of an IdeFix is called what it is', () => {
  it.each([
    ['header-joist', 'support-splitting', 'Querzug im Hauptträger'],
    ['header-joist', 'contact-support', 'Pressung am Hauptträger'],
    ['column-beam', 'support-net-section', 'Nettoquerschnitt des Trägers'],
    ['tension', 'support-edge-distance', 'Randabstand im Pfosten'],
    ['side-grain', 'support-splitting', 'Querzug im Auflagerbauteil'],
  ])('%s: %s', (arrangement, id, title) => {
    const check = idefix({ arrangement }).checks.find((each) => each.id === id);
    expect(german.text(check.title)).toBe(title);
  });

  it.each(['header-joist', 'column-beam', 'tension'])('%s never says "support"', (arrangement) => {
    const { checks, assumptions, external } = idefix({ arrangement });
    const said = [
      ...checks.map(({ title }) => title),
      ...[...assumptions, ...external].map(({ text }) => text),
    ];
    expect(said.map(english.text).filter((words) => /support/.test(words))).toEqual([]);
  });
});
