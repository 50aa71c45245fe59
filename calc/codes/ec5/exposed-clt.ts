import { notCovered, subject, type Findings } from '@/calc/engine/findings';
import type { ServiceClass } from '@/catalog/annexes';
import { citing } from '@/catalog/source';
import { idsOf, type Assembly } from '@/geometry/assembly';
import { message } from '@/model/message';

const SCOPE = citing('EN 16351')(undefined, 'second-hand');

/** Holds for every type: no protection of the steel makes CLT fit for service class 3. */
export function exposedClt(serviceClass: ServiceClass, { parts }: Assembly): Findings {
  const panels = idsOf(parts.filter(({ material }) => material === 'clt'));
  return (
    serviceClass === 3 &&
    panels.length > 0 &&
    notCovered(subject('service-class', SCOPE, panels), message('scope.exposedClt'))
  );
}
