import { useLayoutEffect, useRef, useState } from 'react';

type Handler = (...args: never[]) => void;

/** An object that keeps its identity, and calls the handlers of the latest render. */
export function useStableHandlers<Handlers extends Record<keyof Handlers, Handler>>(
  handlers: Handlers,
): Handlers {
  const latest = useRef(handlers);
  useLayoutEffect(() => {
    latest.current = handlers;
  });
  // eslint-disable-next-line react-hooks/refs -- it is read only when a handler is called
  const [stable] = useState(() => {
    const names = Object.keys(handlers) as (keyof Handlers)[];
    const relays = names.map((name) => [name, (...args: never[]) => latest.current[name](...args)]);
    return Object.fromEntries(relays) as Handlers;
  });
  return stable;
}
