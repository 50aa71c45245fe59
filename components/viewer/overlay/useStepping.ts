import { use, useRef, type KeyboardEvent } from 'react';
import { steppedFrom, withDriven, type Driver } from '@/calc/explore/probing/driver';
import { EditingContext } from '@/components/editing/context';
import { stepsOf } from '@/components/editing/keys';
import type { Gesture } from '@/components/state/gesture';
import { useStableHandlers } from '@/components/ui/useStableHandlers';
import type { LabelListeners } from './Label';

/** The arrow keys step a dimension. The steps until the user leaves its label are one edit. */
export function useStepping(
  drivers: Map<string, Driver>,
  onAttend: LabelListeners['onAttend'],
): Pick<LabelListeners, 'onKey' | 'onAttend'> {
  const store = use(EditingContext);
  const stepping = useRef<{ id: string; gesture: Gesture }>(undefined);
  return useStableHandlers({
    onKey(id: string, event: KeyboardEvent) {
      const [steps, driver, editing] = [stepsOf(event), drivers.get(id), store.current()];
      if (!steps || !driver || !editing) return;
      event.preventDefault();
      event.stopPropagation();
      const next = withDriven(driver, steppedFrom(driver, driver.value, steps));
      if (!next.ok) return;
      if (stepping.current?.id !== id) stepping.current = { id, gesture: editing.begin() };
      stepping.current.gesture.edit(next.value);
    },
    onAttend(id?: string) {
      if (id === undefined) stepping.current = undefined;
      onAttend(id);
    },
  });
}
