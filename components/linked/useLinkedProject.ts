import { useEffect, useState, useSyncExternalStore } from 'react';
import { readLink, type LinkContent } from '@/exchange/link';
import { payloadOf } from '@/exchange/link/payload';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { withTypes } from '@/project/loading';

function subscribe(onChange: () => void): () => void {
  window.addEventListener('hashchange', onChange);
  return () => window.removeEventListener('hashchange', onChange);
}

const currentPayload = (): string => payloadOf(location.hash);

/** What the link in the address holds, or its problems. Undefined until it is read. Stores nothing. */
export function useLinkedProject(): Parsed<LinkContent> | undefined {
  const payload = useSyncExternalStore(subscribe, currentPayload, () => undefined);
  const [read, setRead] = useState<{ payload: string; content: Parsed<LinkContent> }>();
  useEffect(() => {
    if (payload === undefined) return undefined;
    let isWanted = true;
    void withTypes(() => (payload ? readLink(payload) : refused(message('link.empty')))).then(
      (content) => isWanted && setRead({ payload, content }),
    );
    return () => {
      isWanted = false;
    };
  }, [payload]);
  return read?.payload === payload ? read?.content : undefined;
}
