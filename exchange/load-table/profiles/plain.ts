import { anyOf } from '../words';
import type { Meaning, Profile } from './profile';

/* A table that someone typed, and the words that hold in any table unless its profile has others. */

export const PLAIN: Profile = { headings: [], namesCarry: true };

const NUMBERED = '(?:name|no|nr|number|nummer|id|label)?';
const MEMBER = '(?:member|beam|bar|elem(?:ent)?|frame|stab|asta|barr[ae]|μελοσ)';

/** Node/Case or Member/Node/Case, all in one cell. */
export const NODE_AND_CASE = new RegExp(
  `^(${MEMBER})?(?:node|joint|knoten|nodo|no|no?eud|κομβοσ)(?:cas|(?:last)?fall|cond|περιπτωση|φορτιση)`,
);

export const CASE = anyOf(
  `(?:(?:load|output)?(?:case|comb(?:o|ination)?|casecombo)|lc|co|loading)${NUMBERED}`,
  `(?:lastfall|(?:last(?:fall)?)?kombination|lf|lk|lfk|lflk)${NUMBERED}`,
  '(?:combinazione|caso|condizione)(?:dicarico)?|(?:συνδυασμοσ|περιπτωση)(?:φορτισησ)?|φορτιση',
);

export const HEADINGS: Record<Meaning, RegExp[]> = {
  name: [
    CASE,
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
    anyOf(`(?:node|joint|point|support|knoten|auflager|lager|nodo|κομβοσ)${NUMBERED}|uniquename`),
  ],
  action: [anyOf('action|einwirkung|azione|δραση')],
  group: [anyOf('group|gruppe|gruppo|ομαδα')],
  member: [anyOf(MEMBER + NUMBERED)],
  station: [anyOf('x|(?:location|stelle)x?|station|sectionat|dist(?:ance)?|ascissa')],
  kind: [anyOf('casetype|resultfor')],
  step: [anyOf('steptype')],
};

export const UNIT_HEADING = anyOf('units?|einheit|unita(?:dimisura)?|um|μοναδα|μοναδεσ');

/** The forces along the axes of an analysis program. */
export const AXIS = anyOf('[fprvnqt][xyz](?:e?d)?|[fr][123]|v[23]|(?:force|shear)[xyz]|axial');

/** Where no unit tells, the headings of forces and of moments. */
export const FORCE = anyOf('(?:f[a-z\\d]{0,2}|[vnhq][xyz]?|p)(?:e?d)?', '[vnh][xyz]?e?k');
export const MOMENT = anyOf(
  'm(?:[xyzt123]{0,2}|[uv])(?:e?[dk])?|t|tzz|torsion',
  '(?:bending|biege)?mom(?:ento?)?[xyz]?|ροπη',
);

/** A column of words, which may stand under the unit of the forces beside it. */
export const COMMENT = /comment|kommentar|remark|^notes?$|bemerkung/;

const SUM =
  '(?:grand|sub)?totals?|sum|(?:gesamt|zwischen)?summe|gesamt|(?:sub)?totale|somma|συνολο|αθροισμα|σ';

/** The labels of rows that sum up others. */
export const SUMMARIES = {
  sum: anyOf(SUM),
  startsAsSum: new RegExp(`^(?:${SUM})`),
  extreme: anyOf(
    '(?:abs)?(?:max|min)(?:imum|imal|ima)?(?:abs|values?|wert|[fpvm][xyz]?)?',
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

/** The captions under which a program appends extremes, and the sums of its whole model. */
export const SECTIONS = {
  extreme: /\bmax\.? ?\/ ?min\b/i,
  sum: /^(?:sum(?:mation)?|summe|somma) (?:of|der|de[il]|delle)\b/i,
};

/** How a comment or a footer begins. */
export const REMARK =
  /^(?:#|\/\/|(?:notes?|source|page|printed|created|generated|exported|end of|table|hinweis|anmerkung|quelle|seite|erstellt|nota|fonte|pagina|σημείωση|σελίδα)(?!\p{L}))/iu;
