import { useLayoutEffect, useRef, useState, type RefObject } from 'react';

/** In em: what a formula has on A4. A wider screen gets no more, so that its page still prints. */
const MOST_ROOM = 52;

/** The width inside an element's padding, in whole em. */
export function useRoom(): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(MOST_ROOM);
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return undefined;
    const measure = (): void => {
      const { fontSize, paddingLeft, paddingRight } = getComputedStyle(element);
      const width = element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
      if (width > 0) setRoom(Math.min(MOST_ROOM, Math.floor(width / parseFloat(fontSize))));
    };
    // At once, since what the observer reports is drawn a frame too late.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [ref, room];
}
