import { useLayoutEffect, useRef, useState, type RefObject } from 'react';

/** In em: what a formula has on A4. A wider screen gets no more, so that its page still prints. */
const MOST_ROOM = 52;

/** The width inside an element's padding, in whole em. */
export function useRoom(): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(MOST_ROOM);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (!entry?.contentRect.width) return;
      const em = parseFloat(getComputedStyle(entry.target).fontSize);
      setRoom(Math.min(MOST_ROOM, Math.floor(entry.contentRect.width / em)));
    });
    if (ref.current) observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, room];
}
