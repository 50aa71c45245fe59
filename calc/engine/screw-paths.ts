import type { Source } from '@/catalog/source';
import { measureNamed, type Assembly } from '@/geometry/assembly';
import { atLeast, subject, type CheckId, type Findings } from './findings';
import { limit, measured } from './inputs';

/** Every screw ends inside its timber, and meets no other screw and no bolt. */
export function screwPathRules(assembly: Assembly, source: Source, leastCover = 0): Findings {
  const rule = (id: CheckId, measure: string, least: number): Findings => {
    const about = subject(id, source, measureNamed(assembly, measure).offenders);
    return atLeast(about, measured(assembly, measure), limit(least));
  };
  return [
    rule('tip-inside', 'tip-cover', leastCover),
    rule('screw-clearance', 'screw-clearance', 0),
  ];
}
