import type { ReactElement } from 'react';
import { lineage } from '@/calc/engine/formula/quantity';
import type { External } from '@/calc/engine/result';
import { Steps } from '@/components/results/Derivation';
import styles from './Workings.module.css';

/** How the forces to verify elsewhere follow from their rows. A force passed on as it is needs none. */
export function ForceWorkings({ external }: { external: External[] }): ReactElement {
  const forces = external.flatMap((item) => item.forces.map(({ quantity }) => quantity));
  const steps = lineage(forces).filter(({ formula }) => formula && formula.term.kind !== 'input');
  // Two items may pass on the same force.
  const distinct = new Map(steps.map((step) => [`${step.symbol}=${step.value}`, step]));
  return (
    <div className={styles.steps}>
      <Steps steps={[...distinct.values()]} />
    </div>
  );
}
