import {
  createContext,
  useCallback,
  useEffect,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { focusOn } from '@/components/state/attention';
import { useIdle } from '@/components/ui/useIdle';
import { idsOf, type Assembly } from '@/geometry/assembly';
import type { Path } from '@/model/path';
import { jointFields } from '@/project/form';
import type { Joint } from '@/project/joint';
import { partsDrivenBy } from './driven';

/** A field reports its path when it takes the focus, and nothing when it loses it. */
export const ReportFocus = createContext<((path?: Path) => void) | undefined>(undefined);

interface Props {
  joint: Joint;
  assembly: Assembly;
  children: ReactNode;
}

/** Lights up what the focused field drives: its measures at once, and its parts in idle time. */
export function FieldEmphasis({ joint, assembly, children }: Props): ReactElement {
  const [path, setPath] = useState<Path>();
  const driven = useIdle(
    useCallback(() => {
      const field = jointFields(joint).find((candidate) => candidate.path === path);
      return field && { path, parts: partsDrivenBy(field, joint, assembly) };
    }, [path, joint, assembly]),
  );

  useEffect(() => {
    if (path === undefined) return;
    const parts = driven?.path === path ? driven.parts : [];
    const measures = idsOf(assembly.measures.filter(({ drivenBy }) => drivenBy === path));
    focusOn(parts.length + measures.length > 0 ? { parts, measures } : undefined);
  }, [path, driven, assembly]);
  useEffect(() => (path === undefined ? undefined : () => focusOn(undefined)), [path]);

  return <ReportFocus value={setPath}>{children}</ReportFocus>;
}
