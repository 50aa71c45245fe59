/** Zinc-coated steel, which mirrors a studio with a bright ceiling, a dark floor and two lamps. */
export const STEEL = /* glsl */ `
  uniform float spangle;
  uniform float exposure;

  float studio(vec3 ray) {
    float room = mix(0.34, 0.86, smoothstep(-0.85, 0.55, ray.z));
    float key = smoothstep(0.55, 1.0, dot(ray, KEY));
    float fill = smoothstep(0.6, 1.0, dot(ray, vec3(0.66, -0.7, -0.27)));
    float flag = smoothstep(0.6, 1.0, dot(ray, vec3(-0.4, 0.9, 0.1)));
    return room + 0.4 * key + 0.42 * fill - 0.3 * flag;
  }

  vec3 steel(vec3 normal) {
    vec3 toEye = normalize(cameraPosition - vPoint);
    vec2 at = onFace(normal);
    vec4 warp = noise(at / 5.0);
    // Snapping warped coordinates to a grid gives the angular crystals of a zinc coat.
    vec2 crystal = floor(mat2(0.8, 0.6, -0.6, 0.8) * at / 4.5 + 1.4 * warp.xy);
    float facet = fract(sin(dot(crystal, vec2(12.99, 78.23))) * 437.585) - 0.5;
    float sheen = sin(dot(at, vec2(0.021, 0.017)) + 5.0 * dot(toEye, vec3(1.0, 0.6, 0.8)));

    float mirrored = studio(reflect(-toEye, normal));
    float diffuse = 0.55 + 0.3 * dot(normal, KEY);
    float light = mix(mirrored, diffuse, 0.25 + 0.2 * spangle);
    light *= 1.0 + spangle * (0.07 * facet + 0.08 * sheen - 0.08);
    vec3 colour = vec3(0.955, 0.98, 1.005) * vTint * light * exposure;
    return colour + 0.6 * max(light - 0.85, 0.0) * (1.0 - vTint);
  }
`;
