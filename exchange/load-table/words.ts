import type { Duration } from '@/catalog/annexes';

/** Lower-case letters and digits without accents, which is how the words below are spelt. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(/[^\p{L}\p{N}]/gu, '');

const anyOf = (...words: string[]): RegExp => new RegExp(`^(?:${words.join('|')})$`);

/** A Greek stem, cut short or with any ending, but with no second word after it. */
const greek = (stem: string): string => `${stem}(?:[υο]?(?:χρον|προθεσμ))?[αεηιοσυων]{0,4}`;

const SHORT = `short|kurz(?:zeitig|fristig)?|k|breve|${greek('βραχ')}|μικρησ?`;
const INSTANT = `inst(?:ant(?:aneous)?)?|veryshort|sehrkurz|sk|skurz|ist(?:ant(?:ane[ao])?)?|${greek('στιγμ')}`;
const DURATION_FILLER =
  /term(?:ine)?|duration|loads?|(?:di)?durata|(?:einwirkungs)?dauer|διαρκειασ?|φορτι(?:ο|α|ση)|δραση/g;

/** "st" and "s" are missing on purpose: they may stand for ständig or for short-term. */
const DURATION_WORDS: [Duration, RegExp][] = [
  ['permanent', anyOf('p|perm|permanent[ei]?', 'stae?nd(?:ige?)?|stdg', greek('μονιμ'))],
  ['long', anyOf('l|lt|long', 'lang(?:e|zeitig|fristig)?', 'lung[ao]', greek('μακρ'))],
  ['medium', anyOf('m|mt|med|medium', 'mittel(?:fristig)?|mittlere', 'medi[ao]', greek('μεσ'))],
  ['short-instantaneous', anyOf(`(?:${SHORT})(?:to|bis)?(?:${INSTANT})`)],
  ['short', anyOf(SHORT, 'kurze')],
  ['instantaneous', anyOf(INSTANT)],
];

export function durationNamed(text: string): Duration | undefined {
  const word = folded(text).replace(DURATION_FILLER, '');
  return DURATION_WORDS.find(([, words]) => words.test(word))?.[0];
}

export const ROLES = ['name', 'duration', 'kmod', 'sustained', 'node'] as const;
export type Role = (typeof ROLES)[number];

const NUMBERED = '(?:name|no|nr|number|nummer|id|label)?';

export const NODE_AND_CASE =
  /^(?:node|joint|knoten|nodo|κομβοσ)(?:case|(?:last)?fall|caso|cond|περιπτωση|φορτιση)/;

/** The headings of each role, the likeliest first. */
export const HEADINGS: Record<Role, RegExp[]> = {
  name: [
    anyOf(
      `(?:(?:load|output)?(?:case|comb(?:o|ination)?|casecombo)|lc|co|loading)${NUMBERED}`,
      `(?:lastfall|(?:last(?:fall)?)?kombination|lf|lk|lfk|lflk)${NUMBERED}`,
      '(?:combinazione|caso|condizione)(?:dicarico)?|(?:συνδυασμοσ|περιπτωση)(?:φορτισησ)?|φορτιση',
    ),
    anyOf('(?:load)?name|bezeichnung|nome|ονομα(?:σια)?'),
    NODE_AND_CASE,
    anyOf('label|description|load|beschreibung|descrizione|περιγραφη|id|no|nr|pos'),
  ],
  duration: [
    anyOf(
      '(?:load)?duration(?:class)?|ldc',
      'kled|(?:klasseder)?(?:last)?(?:einwirkungs)?dauer(?:klasse)?',
      '(?:classe(?:di)?)?durata(?:(?:del|di)?carico)?',
      '(?:κατηγορια|κλαση)?διαρκειασ?(?:φορτισησ|φορτιου)?',
    ),
  ],
  kmod: [anyOf('kmod')],
  sustained: [anyOf('sustained|(?:α|a|alpha)sus')],
  node: [
    NODE_AND_CASE,
    anyOf(`(?:node|joint|point|support|knoten|auflager|lager|nodo|κομβοσ)${NUMBERED}`),
    anyOf('uniquename'),
  ],
};

export const UNIT_HEADING = anyOf('units?|einheit|unita(?:dimisura)?|um|μοναδα|μοναδεσ');

/** The forces along the axes of an analysis program. */
export const AXIS = anyOf('[fprvn][xyz](?:e?d)?|[fr][123]');
export const VERTICAL_AXIS = anyOf('[fprv]z(?:e?d)?|f3');

const SUM =
  '(?:grand|sub)?totals?|sum|(?:gesamt|zwischen)?summe|gesamt|(?:sub)?totale|somma|συνολο|αθροισμα|σ';

/** The labels of rows that sum up others. */
export const SUMMARIES = {
  sum: anyOf(SUM),
  startsAsSum: new RegExp(`^(?:${SUM})`),
  extreme: anyOf(
    '(?:abs)?(?:max|min)(?:imum|imal|ima)?(?:abs|values?|wert|[fpv][xyz]?)?',
    'massim[oi]|minim[oi]|μεγιστ[οηα]|ελαχιστ[οηα]',
  ),
  /** Those that analysis programs and spreadsheets write, and that name no load case. */
  certain: anyOf(
    `(?:${SUM})(?:of|der|delle|dei)?(?:reac(?:tions)?|forc(?:es)?|val(?:ues)?|supp(?:orts?)?(?:forces)?)`,
    `(?:${SUM})(?:der|delle|dei)?(?:reakt(?:ionen)?|(?:auf)?(?:lager)?krafte|reaz(?:ioni)?|forze)`,
    'σ(?:lager|lasten|supp(?:orts?)?|loads)',
    'sum|(?:gesamt|zwischen)?summe|somma|αθροισμα|(?:grand|sub)totale?',
    'check(?:val|values?)|precision|average|mean|count|mittelwert|anzahl|μεσοσοροσ',
  ),
};

/** How a comment or a footer begins. */
export const REMARK =
  /^(?:#|\/\/|(?:notes?|source|page|printed|created|generated|exported|end of|table|hinweis|anmerkung|quelle|seite|erstellt|nota|fonte|pagina|σημείωση|σελίδα)(?!\p{L}))/iu;
