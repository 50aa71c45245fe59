import { stockSizes } from '@/catalog/stock';
import type { NumberField } from '@/model/fields';
import { present } from '@/model/lists';
import { valueAt } from '@/model/path';
import { LIMITS } from '@/model/schema';
import { memberSchema, timberOf } from '@/model/timber';
import type { Joint } from '@/project/joint';
import { parentOf } from './design-fields';
import { ROUND_VALUES } from './round-values';

/** The sizes in which a side of a member can be ordered. Undefined for any other field. */
export function stockOf(joint: Joint, { path, turnsFreely }: NumberField): number[] | undefined {
  const holder = parentOf(path);
  const side = path.slice(holder.length + 1);
  if (side !== 'b' && side !== 'h') return undefined;
  const [grade, b, h] = ['grade', 'b', 'h'].map((key) => valueAt(joint, `${holder}.${key}`));
  const member = memberSchema.safeParse({ grade, b, h }).data;
  if (!member) return undefined;
  const { kind } = timberOf(member.grade);
  // A glulam beam stands on its lamellas. In all else the narrower side is the thickness.
  const isUpright = kind === 'glulam' && !turnsFreely;
  const width = isUpright || member.b <= member.h ? 'b' : 'h';
  return stockSizes(kind, side === width ? 'width' : 'depth', LIMITS.size);
}

const ROUND_ANGLES = Array.from({ length: 73 }, (_, index) => 5 * index - 180);

/** In order: the values that a builder would give to each of some fields. */
export function buildableValues(joint: Joint, fields: NumberField[]): readonly number[] {
  const stocks = present(fields.map((field) => stockOf(joint, field)));
  if (stocks.length === 0) return fields[0]?.unit === '°' ? ROUND_ANGLES : ROUND_VALUES;
  return stocks.reduce((common, sizes) => common.filter((size) => sizes.includes(size)));
}
