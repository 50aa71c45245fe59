declare global {
  interface Window {
    probe: {
      /** The draw calls of each frame. */
      frames: number[];
      /** In ms from the start of navigation. */
      firstFrame?: number;
      lastActivity: number;
      onFrame?: () => void;
    };
  }
}

/** Runs in each page before its own scripts. It marks edits and frames in the browser's trace. */
export function installProbe(): void {
  const probe: Window['probe'] = (window.probe = { frames: [], lastActivity: 0 });
  const gl = WebGL2RenderingContext.prototype;

  function mark(name: string): void {
    console.timeStamp(name);
    probe.lastActivity = performance.now();
  }

  function before(name: keyof typeof gl, act: (context: typeof gl) => void): void {
    const original = Reflect.get(gl, name) as (...args: unknown[]) => unknown;
    Reflect.set(gl, name, function (this: typeof gl, ...args: unknown[]) {
      act(this);
      return original.apply(this, args);
    });
  }

  /** Reading a pixel waits until the frame has really been drawn. */
  function noteFirstFrame(context: typeof gl): void {
    context.readPixels(0, 0, 1, 1, context.RGBA, context.UNSIGNED_BYTE, new Uint8Array(4));
    probe.firstFrame = probe.lastActivity = performance.now();
  }

  before('clear', (context) => {
    mark('frame');
    probe.onFrame?.();
    if (probe.frames.push(0) === 1) queueMicrotask(() => noteFirstFrame(context));
  });
  for (const name of ['Arrays', 'Elements', 'ArraysInstanced', 'ElementsInstanced'] as const) {
    before(`draw${name}`, () => probe.frames.push((probe.frames.pop() ?? 0) + 1));
  }
  addEventListener(
    'input',
    ({ target }) => mark(`edit ${(target as HTMLElement).dataset.run}`),
    true,
  );
}
