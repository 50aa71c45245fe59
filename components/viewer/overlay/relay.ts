/**
 * A label or a grip that happens to lie under the wheel, or under a finger of a pinch, must not stop
 * a zoom. This hands those events on to the canvas beside the overlay, and returns the way to stop.
 */
export function relayZoom(overlay: HTMLElement): () => void {
  const viewer = overlay.parentElement;
  const canvas = viewer?.querySelector('canvas');
  /** Where it is on the overlay, and has not been handed on. */
  let firstFinger: PointerEvent | undefined;

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    canvas?.dispatchEvent(new WheelEvent(event.type, event));
  }

  function onPress(event: PointerEvent): void {
    if (event.pointerType !== 'touch') return;
    const own = event.composedPath().includes(overlay) ? event : undefined;
    const fingers = event.isPrimary ? [] : [firstFinger, own];
    firstFinger = event.isPrimary ? own : undefined;
    for (const finger of fingers) {
      if (finger) canvas?.dispatchEvent(new PointerEvent(finger.type, finger));
    }
  }

  function onLift({ isPrimary }: PointerEvent): void {
    if (isPrimary) firstFinger = undefined;
  }

  /** The controls hear of a lifted finger anywhere, but of a lost one only on the canvas. */
  function onLoss(event: PointerEvent): void {
    canvas?.dispatchEvent(new PointerEvent(event.type, event));
  }

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true, passive: false };
  overlay.addEventListener('wheel', onWheel, options);
  overlay.addEventListener('pointercancel', onLoss, options);
  viewer?.addEventListener('pointerdown', onPress, options);
  viewer?.addEventListener('pointerup', onLift, options);
  viewer?.addEventListener('pointercancel', onLift, options);
  return () => listening.abort();
}
