/*
 * The light is worked out in the shaders, in display colours: a studio that needs no environment
 * map, and that is cheap enough to draw without a graphics card.
 */

const varyings = (way: 'in' | 'out'): string => /* glsl */ `
  ${way} vec3 vPoint;
  /* In the body's own frame, so that its figure moves with it. */
  ${way} vec3 vOwnPoint;
  ${way} vec3 vNormal;
  ${way} vec3 vTint;
  ${way} vec4 vMark;
`;

/** The same for all that is drawn, so that there is one program for what is lit and one for ink. */
export const VERTEX_SHADER = /* glsl */ `
  uniform mat4 projectionMatrix;
  uniform mat4 viewMatrix;
  /* In fixed places, since the value of one that a geometry lacks is shared by all programs. */
  layout(location = 0) in vec3 position;
  layout(location = 1) in vec3 normal;
  layout(location = 2) in vec3 tint;
  layout(location = 3) in vec4 mark;
  layout(location = 4) in mat4 instanceMatrix;
  ${varyings('out')}

  void main() {
    vec4 point = instanceMatrix * vec4(position, 1.0);
    vPoint = point.xyz;
    vOwnPoint = position;
    vNormal = mat3(instanceMatrix) * normal;
    vTint = tint;
    vMark = mark;
    gl_Position = projectionMatrix * (viewMatrix * point);
  }
`;

/** Completes a shader that defines `shade`: dyes what is marked, and drops what is cut away. */
export const fragmentShaderOf = (shader: string): string => /* glsl */ `
  precision highp float;
  ${varyings('in')}
  out vec4 pixel;
  uniform vec3 cameraPosition;
  uniform float opacity;
  uniform vec4 cut;
  uniform float ghost;
  ${shader}

  void main() {
    vec4 colour = shade();
    if (dot(vPoint, cut.xyz) > cut.w) {
      if (ghost == 0.0) discard;
      colour.a *= ghost;
    }
    vec3 dyed = vMark.rgb * (0.55 + 0.75 * dot(colour.rgb, vec3(0.3, 0.5, 0.2)));
    pixel = vec4(min(mix(colour.rgb, dyed, vMark.a), 1.0) * colour.a, colour.a);
  }
`;

/** How many neighbouring blocks can shade a part. */
export const BLOCKS = 3;

export const LIGHTING = /* glsl */ `
  uniform sampler2D noiseMap;
  uniform vec3 blockCentres[${BLOCKS}];
  uniform vec3 blockHalves[${BLOCKS}];

  const vec3 KEY = vec3(-0.27, -0.58, 0.77);

  /* Four independent values from 0 to 1, which vary over a distance of 1. */
  vec4 noise(vec2 at) {
    return texture(noiseMap, at / 128.0);
  }

  /* Coordinates in the plane nearest to that of the surface. */
  vec2 onFace(vec3 normal) {
    vec3 facing = abs(normal);
    return facing.z > 0.7 ? vOwnPoint.xy : facing.y > 0.7 ? vOwnPoint.xz : vOwnPoint.yz;
  }

  /* Darkens a surface beside a block that stands in front of it. */
  float openness(vec3 normal) {
    float open = 1.0;
    for (int i = 0; i < ${BLOCKS}; i++) {
      vec3 fromCentre = vPoint - blockCentres[i];
      float rise = dot(blockHalves[i], abs(normal)) - dot(fromCentre, normal);
      float reach = clamp(0.5 * rise, 0.001, 45.0);
      float gap = length(max(abs(fromCentre) - blockHalves[i], 0.0)) / reach;
      open *= 1.0 - 0.24 * smoothstep(0.5, 8.0, rise) / (1.0 + gap * (2.5 + 4.0 * gap));
    }
    return open;
  }

  vec3 matt(vec3 colour, vec3 normal) {
    float key = 0.5 + 0.5 * dot(normal, KEY);
    float fromEye = max(dot(normal, normalize(cameraPosition - vPoint)), 0.0);
    float bounce = 0.1 * max(-normal.z, 0.0);
    float light = (0.62 + 0.36 * key * key + 0.13 * fromEye + bounce) * openness(normal);
    // Light that bounces about in a shadow deepens its colour.
    vec3 lit = colour * light * mix(colour / colour.r, vec3(1.0), min(0.25 + 0.75 * light, 1.0));
    // A thin veil is dyed more strongly, so that it does not wash out against the backdrop.
    return pow(lit, vec3(2.0 - opacity));
  }
`;
