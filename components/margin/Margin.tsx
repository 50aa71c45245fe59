import { useMemo, type ReactNode } from 'react';
import { searchSweep } from '@/calc/explore/margin/sweep';
import { useEditing } from '@/components/editing/context';
import { useSearch } from '@/components/editing/useSearch';
import { useTranslator } from '@/components/translator';
import type { Path } from '@/model/path';
import { jointFields } from '@/project/form';
import { Explorer } from './Explorer';

interface Props {
  path: Path;
  waiting: ReactNode;
  onTaken: () => void;
}

/** Sweeps a field of the active joint, and shows the outcome once it is there. */
export function Margin({ path, waiting, onTaken }: Props): ReactNode {
  const t = useTranslator();
  const editing = useEditing();
  const { joint, annex } = editing ?? {};
  const field = useMemo(() => {
    const found = joint && jointFields(joint).find((candidate) => candidate.path === path);
    return found?.kind === 'number' ? found : undefined;
  }, [joint, path]);
  const { answer: sweep, isCurrent } = useSearch(
    useMemo(
      () => joint && annex && field && (() => searchSweep(joint, annex, field)),
      [joint, annex, field],
    ),
  );
  if (!editing || !field || !sweep || !isCurrent) return waiting;
  if (sweep.bands.length === 0) return <p>{t.say('margin.nothing')}</p>;
  return <Explorer editing={editing} field={field} sweep={sweep} onTaken={onTaken} />;
}
