import type { Page } from '@playwright/test';

/** Counts the draw calls of each frame, and the buffers and textures that are alive. */
export const watchGpu = (page: Page) =>
  page.addInitScript(() => {
    const gpu = (window.gpu = { frames: [], Buffer: 0, Texture: 0, Program: 0, uploads: 0 });
    const after = (name, act) => {
      const original = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function (...args) {
        act();
        return original.apply(this, args);
      };
    };
    after('clear', () => gpu.frames.push(0));
    for (const name of ['bufferData', 'bufferSubData']) after(name, () => (gpu.uploads += 1));
    for (const name of ['Arrays', 'Elements', 'ArraysInstanced', 'ElementsInstanced']) {
      after(`draw${name}`, () => gpu.frames.push(gpu.frames.pop() + 1));
    }
    for (const kind of ['Buffer', 'Texture', 'Program']) {
      after(`create${kind}`, () => (gpu[kind] += 1));
      after(`delete${kind}`, () => (gpu[kind] -= 1));
    }
  });

/** Waits for some of the browser's frames, and gives the draw calls of each frame of the scene. */
export const framesDrawn = (page: Page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 6; frame += 1) await new Promise(requestAnimationFrame);
    return window.gpu.frames.splice(0);
  });

export const gpuCounts = (page: Page) =>
  page.evaluate(() => {
    const { Buffer, Texture, Program, uploads } = window.gpu;
    return { alive: { Buffer, Texture, Program }, uploads };
  });
