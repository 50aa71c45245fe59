/** Concrete and mortar: cloudy cement, sand, and a share of air holes. A side that is no edge is hatched. */
export const MINERAL = /* glsl */ `
  uniform vec3 cement;
  uniform float pores;
  uniform vec4 cutShort;

  vec3 mineral(vec3 normal) {
    vec2 at = onFace(normal);
    vec2 skewed = mat2(0.8, 0.6, -0.6, 0.8) * at;
    vec4 clouds = noise(skewed / 46.0);
    vec4 patches = noise(at / 9.0 + 3.0 * clouds.yz);
    vec4 sand = noise(skewed / 1.7);
    float tone = 0.05 * clouds.x + 0.035 * patches.x + 0.085 * sand.x;
    float pore = smoothstep(0.7, 0.86, sand.y * (0.45 + 0.55 * patches.y));
    float stripe = (at.x + at.y) / 22.0;
    float fromLine = abs(fract(stripe) - 0.5) / fwidth(stripe);
    float isCut = step(0.9, dot(cutShort, max(vec4(normal.xy, -normal.xy), 0.0)));
    tone += isCut * (0.07 - 0.24 * (1.0 - smoothstep(0.0, 1.1, fromLine)));
    return cement * (0.915 + tone - pores * pore);
  }
`;
