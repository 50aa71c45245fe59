import { useEditor } from '@/components/state/store';
import type { Project } from '@/project/project';
import { settle } from './autosave';
import { markFiled } from './database';
import { useSession } from './session';

/** Whether the open project, as it now is, exists nowhere but in the browser's storage. */
export function useIsOnlyHere(): boolean {
  const filed = useSession((session) => session.filed);
  const isStored = useSession(({ claim, storageFault }) => claim !== undefined && !storageFault);
  return useEditor(({ project }) => isStored && project !== filed);
}

/** Records that this state of the open project has been saved in a file. */
export function noteFiled(project: Project): void {
  if (project !== useEditor.getState().project) return;
  useSession.setState({ filed: project });
  void settle().then(async () => {
    const { claim, safe, storageFault } = useSession.getState();
    // Where this fails, the user is merely advised to save once more.
    if (claim && safe === project && !storageFault) await markFiled(claim).catch(() => undefined);
  });
}
