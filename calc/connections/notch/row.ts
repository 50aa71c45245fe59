import {
  assumption,
  atLeast,
  notCovered,
  subject,
  values,
  type CheckId,
  type Findings,
} from '@/calc/engine/findings';
import { derive, given, propertyOf, type Quantity } from '@/calc/engine/formula/quantity';
import { limit, measured } from '@/calc/engine/inputs';
import { REINFORCEMENT_DISTANCES } from '@/catalog/connections/notch/figures';
import { ec5German } from '@/catalog/source';
import { idsOf } from '@/geometry/assembly';
import type { Rods, Screws } from '@/model/connections/notch/schema';
import { message } from '@/model/message';
import type { Beam } from './beam';

/** The distances of a row of rods or screws. */
export function rowRules({ assembly }: Beam, row: Rods | Screws): Findings {
  const source = ec5German('NCI NA.6.8', 'second-hand');
  const { end, edge, spacing, furthest } = REINFORCEMENT_DISTANCES[row.kind];
  const kind = message(`notch.reinforcement.${row.kind}`);
  const d = given('d', row.d, 'mm');
  const rule = (id: CheckId, measure: string, least: (symbol: string) => Quantity): Findings => {
    const distance = measured(assembly, measure);
    const about = subject(id, source, idsOf(assembly.fasteners));
    return atLeast(about, distance, least(`${distance.symbol},min`));
  };
  const diameters =
    (factor: number) =>
    (symbol: string): Quantity =>
      propertyOf(kind, derive(symbol, 'mm', source)`${factor} * ${d}`);
  const most = furthest * row.d;
  return [
    values({ lad: measured(assembly, 'lad') }),
    rule('end-distance', 'a1c', diameters(end)),
    (row.a1 ?? 0) > most &&
      notCovered(
        subject('reinforcement', { ...source, standing: 'assumed' }, idsOf(assembly.fasteners)),
        message('notch.scope.farFromCorner', { most }),
      ),
    rule('edge-distance', 'a2c', diameters(edge)),
    row.count > 1 && rule('spacing', 'a2', diameters(spacing)),
    rule('tip-inside', 'tip-cover', () => limit(0)),
    assumption(message('notch.assumption.distances', { end, edge, spacing })),
  ];
}
