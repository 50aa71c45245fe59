import { isUnedited } from '@/components/details/office';
import { useEditor } from '@/components/state/store';
import { whenNoFrameIsAwaited } from '@/components/ui/afterFrame';
import { LONGEST_LINK, rowCount } from '@/exchange/link/shortening';
import { withoutLogo } from '@/exchange/sending';
import type { Project } from '@/project/project';
import { useSession } from './session';

/** Safari throws after 100 history writes in 10 s. */
const ADDRESS_DELAY_MS = 300;
/** Real loads in more rows than this fit no link, so they are not packed to find that out. */
const MOST_ROWS = 2000;

let timer: number | undefined;
let ownHash: string | undefined;
let linkCode: typeof import('./linkCode') | undefined;

/** The example needs no link, so a first visit opens without it. Undefined where it cannot be had. */
export async function loadLinkCode(): Promise<typeof linkCode> {
  return (linkCode ??= await import('./linkCode').catch(() => undefined));
}

/** The stored project that this entry of the history stands for. A link from elsewhere has none. */
export function idInHistory(): string | undefined {
  const id = (history.state as { projectId?: unknown } | null)?.projectId;
  return typeof id === 'string' ? id : undefined;
}

/** The joint that was shown in this entry of the history. */
export function jointInHistory(): number {
  const index = (history.state as { joint?: unknown } | null)?.joint;
  return typeof index === 'number' ? index : 0;
}

function hashOf(project: Project): string {
  if (!linkCode || isUnedited(project) || rowCount(project) > MOST_ROWS) return '';
  const payload = linkCode.encodeLink(withoutLogo(project));
  return payload.length > LONGEST_LINK ? '' : `#${payload}`;
}

/** Puts the open project into the address, in place of whatever is there. */
export function writeAddress(): void {
  const { claim, storageFault } = useSession.getState();
  if (!claim) return;
  window.clearTimeout(timer);
  const { project, active } = useEditor.getState();
  ownHash = hashOf(project);
  // While storing fails, the link is newer than the record, and a reload must take the link.
  const projectId = storageFault && ownHash ? undefined : claim.id;
  history.replaceState(
    { ...history.state, projectId, joint: active },
    '',
    location.pathname + location.search + ownHash,
  );
}

/** Leaves alone a link that the user has entered and that is not open yet. */
function refresh(): void {
  if (location.hash === ownHash) writeAddress();
}

/** At once, since a reload may follow. */
function noteJoint(joint: number): void {
  try {
    history.replaceState({ ...history.state, joint }, '');
  } catch {
    // Safari has had too many. The next edit writes it.
  }
}

/** Keeps the address in step with each edit until the signal aborts. */
export function startAddress(signal: AbortSignal): void {
  const stopEdits = useEditor.subscribe(({ project, active }, previous) => {
    if (active !== previous.active) noteJoint(active);
    if (project === previous.project) return;
    window.clearTimeout(timer);
    const loading = isUnedited(project) ? Promise.resolve() : loadLinkCode();
    timer = window.setTimeout(
      () => void loading.then(whenNoFrameIsAwaited).then(refresh),
      ADDRESS_DELAY_MS,
    );
  });
  const stopSession = useSession.subscribe(({ claim, storageFault }, previous) => {
    if (claim !== previous.claim || storageFault !== previous.storageFault) refresh();
  });
  signal.addEventListener('abort', () => {
    stopEdits();
    stopSession();
    window.clearTimeout(timer);
  });
}
