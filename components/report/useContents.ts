import { useEffect, useMemo, useState } from 'react';
import { useTranslator } from '@/components/translator';
import type { Project } from '@/project/project';
import type { Extent } from './choices';
import { prepare, type Contents } from './preparation';

const NOTHING: Contents = { summary: [], chapters: [] };

/** Grows while the report is prepared, and starts afresh for other joints or another language. */
export function useContents(project: Project, extent: Extent): Contents {
  const { language } = useTranslator();
  const task = useMemo(() => ({ project, extent, language }), [project, extent, language]);
  const [made, setMade] = useState<{ task: typeof task; contents: Contents }>();

  useEffect(() => {
    let wanted = true;
    async function follow(): Promise<void> {
      let latest: Contents | undefined;
      for await (const contents of prepare(task.project, task.extent, task.language)) {
        if (!wanted) return;
        if (contents !== latest) setMade({ task, contents });
        latest = contents;
      }
    }
    void follow();
    return () => {
      wanted = false;
    };
  }, [task]);

  return made?.task === task ? made.contents : NOTHING;
}
