import { LIGHTING } from './lighting';
import { MINERAL } from './mineral';
import { STEEL } from './steel';
import { TIMBER } from './timber';

export const SUBSTANCE = { steel: 0, timber: 1, mineral: 2 };

/** One shader for all that is lit, since each program holds up the first frame. */
export const BODY_SHADER = /* glsl */ `
  uniform int substance;
  ${LIGHTING}
  ${STEEL}
  ${TIMBER}
  ${MINERAL}

  vec4 shade() {
    vec3 normal = normalize(vNormal);
    if (substance == ${SUBSTANCE.steel}) return vec4(steel(normal), 1.0);
    vec3 colour;
    if (substance == ${SUBSTANCE.timber}) colour = timber(normal);
    else colour = mineral(normal);
    return vec4(matt(colour, normal), opacity);
  }
`;
