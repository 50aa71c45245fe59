import {
  ConstantAlphaFactor,
  CustomBlending,
  DoubleSide,
  GLSL3,
  OneMinusDstAlphaFactor,
  RawShaderMaterial,
  type ShaderMaterial,
  type ShaderMaterialParameters,
} from 'three';
import type { Plane } from '@/geometry/assembly';
import { fragmentShaderOf, VERTEX_SHADER } from './lighting';
import { createNoise } from './noise';
import type { Surface, UniformValues } from './surface';

/** Pushes a face back by a pixel's worth of depth, so that lines and flush heads in it win. */
const RECEDING = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2 };

const PASSES = {
  solid: RECEDING,
  /** Too little to see. With none, a driver without a graphics card compiles the shader twice. */
  fastener: { polygonOffset: true, polygonOffsetFactor: 1e-4, polygonOffsetUnits: 1e-4 },
  /** Fills in only where nothing is drawn yet. Steel behind it fades a little and keeps its hue. */
  veil: {
    ...RECEDING,
    transparent: true,
    blending: CustomBlending,
    blendSrc: OneMinusDstAlphaFactor,
    blendDst: ConstantAlphaFactor,
    blendAlpha: 0.9,
  },
  depth: { ...RECEDING, polygonOffsetUnits: 6, transparent: true, colorWrite: false },
  edges: { transparent: true, depthWrite: false },
  film: { transparent: true },
  haze: { transparent: true, depthWrite: false, side: DoubleSide, forceSinglePass: true },
  onTop: { transparent: true, depthTest: false, side: DoubleSide, forceSinglePass: true },
} satisfies Record<string, ShaderMaterialParameters>;

interface Finish {
  opacity?: number;
  /** What lies beyond it is not drawn. */
  cut?: Plane;
  /** Keeps what lies beyond the cut, with its opacity multiplied by this. */
  ghost?: number;
  /** What the surface takes from its surroundings. */
  setting?: UniformValues;
}

const UNCUT = [0, 0, 0, 1];

function setUniforms({ uniforms }: ShaderMaterial, values: Record<string, unknown>): void {
  for (const name in values) (uniforms[name] ??= { value: null }).value = values[name];
}

/** Keeps materials from edit to edit, since a shader is compiled anew once its last user goes. */
export class MaterialLibrary {
  private readonly noise = createNoise();
  private readonly materials = new Map<string, Map<string, ShaderMaterial>>();

  /** The material of one user for one pass, brought up to date. */
  get(
    user: string,
    pass: keyof typeof PASSES,
    { shader, values }: Surface,
    { opacity = 1, cut, ghost = 0, setting }: Finish = {},
  ): ShaderMaterial {
    const ofShader = this.materials.get(shader) ?? new Map<string, ShaderMaterial>();
    const key = `${user}/${pass}`;
    const material = ofShader.get(key) ?? createMaterial(shader, PASSES[pass]);
    this.materials.set(shader, ofShader.set(key, material));

    const plane = cut ? [...cut.normal, cut.reach] : UNCUT;
    setUniforms(material, values);
    setUniforms(material, { noiseMap: this.noise, opacity, ghost, cut: plane });
    if (setting) setUniforms(material, setting);
    return material;
  }

  dispose(): void {
    this.noise.dispose();
    for (const ofShader of this.materials.values()) ofShader.forEach((each) => each.dispose());
    this.materials.clear();
  }
}

function createMaterial(shader: string, pass: ShaderMaterialParameters): ShaderMaterial {
  const material = new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader: VERTEX_SHADER,
    fragmentShader: fragmentShaderOf(shader),
    premultipliedAlpha: true,
    ...pass,
  });
  Object.assign(material.defaultAttributeValues, { tint: [1, 1, 1], mark: [0, 0, 0, 0] });
  return material;
}
