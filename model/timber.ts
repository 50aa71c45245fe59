import * as z from 'zod';
import { gradeNamed, GRADES, TIMBER_KINDS, type Timber } from '@/catalog/timber';
import {
  choiceField,
  numberField,
  optionsOf,
  textField,
  type ChoiceField,
  type Fields,
  type Option,
} from './fields';
import { message, type Message, type Text } from './message';
import type { Path } from './path';
import { remembering } from './remembering';
import { name, size } from './schema';

const timberStrength = z.number().positive().max(200);
const density = z.number().min(200).max(1200);

const ownGrade = z.strictObject({
  name: name.optional(),
  kind: z.enum(TIMBER_KINDS),
  fmk: timberStrength,
  ft0k: timberStrength,
  ft90k: timberStrength,
  fc0k: timberStrength,
  fc90k: timberStrength,
  fvk: timberStrength,
  E0mean: z.number().positive().max(50_000).optional(),
  rhok: density,
  rhomean: density.optional(),
  s: z.number().min(0).max(0.5).optional(),
});

export const gradeName = z.enum(GRADES.map((grade) => grade.name));
export const gradeSchema = z.union([gradeName, ownGrade]);
export type Grade = z.output<typeof gradeSchema>;

export const memberSchema = z.strictObject({ grade: gradeSchema, b: size, h: size });
export type Member = z.output<typeof memberSchema>;

export const timberOf = (grade: Grade): Timber =>
  typeof grade === 'string' ? gradeNamed(grade) : { ...grade, name: grade.name ?? '' };

export const gradeLabel = (grade: Grade): Text =>
  typeof grade === 'string' ? grade : grade.name || message(`timber.${grade.kind}`);

export const gradeOptions = (grades: readonly Timber[]): Option[] =>
  grades.map(({ name, kind }) => ({
    id: name,
    label: name,
    group: message(`timber.${kind}`),
    value: name,
  }));

const STRENGTH_SYMBOLS = {
  fmk: 'f_m,k',
  ft0k: 'f_t,0,k',
  ft90k: 'f_t,90,k',
  fc0k: 'f_c,0,k',
  fc90k: 'f_c,90,k',
  fvk: 'f_v,k',
} as const;
export type Strength = keyof typeof STRENGTH_SYMBOLS;
export const strengthSymbol = (strength: Strength): string => STRENGTH_SYMBOLS[strength];

/** The user's own values start as a copy of the grade that was chosen. */
function asOwnGrade(grade: Grade): Grade {
  if (typeof grade !== 'string') return grade;
  const { kind, fmk, ft0k, ft90k, fc0k, fc90k, fvk, rhok, rhomean } = gradeNamed(grade);
  return { kind, fmk, ft0k, ft90k, fc0k, fc90k, fvk, rhok, ...(rhomean && { rhomean }) };
}

function ownGradeFields(path: Path, grade: Exclude<Grade, string>): Fields {
  const kinds = optionsOf(TIMBER_KINDS, (kind) => message(`timber.${kind}`));
  const densityDetails = { unit: 'kg/m³', step: 5 } as const;
  return [
    textField(`${path}.name`, message('field.gradeName')),
    choiceField(`${path}.kind`, message('field.timberKind'), grade.kind, kinds),
    (Object.keys(STRENGTH_SYMBOLS) as Strength[]).map((key) =>
      numberField(`${path}.${key}`, message(`field.${key}`), {
        symbol: strengthSymbol(key),
        unit: 'N/mm²',
        step: 0.1,
      }),
    ),
    numberField(`${path}.rhok`, message('field.rhok'), { symbol: 'ρ_k', ...densityDetails }),
    numberField(`${path}.rhomean`, message('field.rhomean'), {
      symbol: 'ρ_mean',
      whenEmpty: grade.rhok,
      ...densityDetails,
    }),
    grade.kind === 'lvl' &&
      numberField(`${path}.s`, message('field.sizeExponent'), {
        symbol: 's',
        unit: '',
        step: 0.01,
        whenEmpty: message('field.assumed'),
      }),
  ];
}

function gradeChoice(path: Path, grade: Grade): ChoiceField {
  const own: Option = { id: 'own', label: message('field.ownValues'), value: asOwnGrade(grade) };
  const selected = typeof grade === 'string' ? grade : own.id;
  return choiceField(path, message('field.grade'), selected, [...gradeOptions(GRADES), own]);
}

/** The very same field from edit to edit, so that its long list is not compared again. */
const namedGradeChoice = remembering((path: Path) =>
  remembering((name: Extract<Grade, string>) => gradeChoice(path, name)),
);

export const gradeFields = (path: Path, grade: Grade): Fields =>
  typeof grade === 'string'
    ? [namedGradeChoice(path)(grade)]
    : [gradeChoice(path, grade), ownGradeFields(path, grade)];

export const memberFields = (
  path: Path,
  member: Member,
  labels: Record<'b' | 'h', Message> = { b: message('field.width'), h: message('field.height') },
  turnsFreely = false,
): Fields => [
  gradeFields(`${path}.grade`, member.grade),
  numberField(`${path}.b`, labels.b, { symbol: 'b', turnsFreely }),
  numberField(`${path}.h`, labels.h, { symbol: 'h', turnsFreely }),
];
