import { useEffect } from 'react';
import { startAddress } from './address';
import { startAutosave } from './autosave';
import { anticipate, openAddress } from './opening';
import { readPersistence } from './persistence';
import { useSession, type View } from './session';

// As the script loads, so that the type is on its way while the words and the storage are read.
if (typeof window !== 'undefined') void anticipate(location.href);

/** Opens the project in the address, and keeps storage and the address in step with each edit. */
export function useProjects(): View {
  useEffect(() => {
    const running = new AbortController();
    const { signal } = running;
    startAutosave(signal);
    startAddress(signal);
    window.addEventListener('hashchange', ({ newURL }) => void openAddress(newURL), { signal });
    void openAddress(location.href);
    void readPersistence();
    return () => running.abort();
  }, []);

  return useSession(({ view }) => view);
}
