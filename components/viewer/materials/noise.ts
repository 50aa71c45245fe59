import { DataTexture, LinearFilter, LinearMipmapLinearFilter, RepeatWrapping } from 'three';

const SIZE = 128;

/** The same random texels on every visit. Mipmaps fade any detail that is too fine to draw. */
export function createNoise(): DataTexture {
  let state = 1;
  const texels = new Uint8Array(SIZE * SIZE * 4);
  for (let index = 0; index < texels.length; index += 1) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    texels[index] = state >>> 24;
  }
  const texture = new DataTexture(texels, SIZE, SIZE);
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearMipmapLinearFilter;
  texture.generateMipmaps = true;
  texture.needsUpdate = true;
  return texture;
}
