import {
  bendingStress,
  compressionEdgeFactor,
  depthFactor,
  shearStress,
  tensionEdgeFactor,
} from '@/calc/codes/ec5/beams';
import { effectiveBearingLength } from '@/calc/codes/ec5/bearing';
import { strengthOf } from '@/calc/codes/ec5/timber';
import { capacity, subject, values, type Findings } from '@/calc/engine/findings';
import { derive, given, product, type Quantity } from '@/calc/engine/formula/quantity';
import { measured } from '@/calc/engine/inputs';
import { timberDesignValue } from '@/calc/engine/level';
import type { LoadCase } from '@/calc/engine/verifier';
import { ec5, ec5German } from '@/catalog/source';
import type { Strength } from '@/model/timber';
import type { Beam } from './beam';

/* The stresses in the timber at the notch. */

type Load = LoadCase<'V'>;

const strength = ({ timber, gammaM }: Beam, { kmod }: Load, name: Strength): Quantity =>
  timberDesignValue(strengthOf(timber, name), kmod, gammaM);

const shearInNose = ({ bef, nose }: Beam, load: Load): Quantity =>
  shearStress({ V: load.size('V'), bef, h: nose });

function kvAbove({ factors, h, hef, x }: Beam): Quantity {
  if (factors.base !== 'DE' || x.value >= hef.value)
    return given('k_v', 1, '', ec5('6.5.2 (6.61)'));
  return derive('k_v', '', ec5German('NCI 6.5.2 (NA.3)'))`${h} / ${hef}
    * (1 - (${h} - ${hef}) * ${x} / (${h} * ${hef}))`;
}

export function notchShear(beam: Beam, load: Load): Findings {
  const kv = beam.joint.shape === 'top' ? kvAbove(beam) : beam.kvBelow;
  const resistance = derive('f_v,n,d', 'N/mm²')`${kv} * ${strength(beam, load, 'fvk')}`;
  return [
    values({ kv }),
    capacity(subject('notch-shear', ec5('6.5.2'), ['member']), shearInNose(beam, load), resistance),
  ];
}

function shear(beam: Beam, load: Load): Findings {
  const about = subject('shear', ec5('6.1.7'), ['member']);
  return capacity(about, shearInNose(beam, load), strength(beam, load, 'fvk'));
}

function cutEdgeFactor(beam: Beam, load: Load, fmd: Quantity): Quantity {
  const angle = derive('α_cut', '°')`atan(1 / ${beam.i})`;
  const common = { angle, fmd, fvd: strength(beam, load, 'fvk') };
  return beam.joint.shape === 'top'
    ? compressionEdgeFactor({ ...common, fc90d: strength(beam, load, 'fc90k') })
    : tensionEdgeFactor({ ...common, ft90d: strength(beam, load, 'ft90k') });
}

/**
 * The moment grows faster than the section up to s = i · h_ef − 2x from the corner, so the cut edge
 * of a long taper is most stressed there or at its end. Loads on the taper are taken not to relieve.
 */
function taperBending(beam: Beam, load: Load, resistance: Quantity): Findings {
  const { assembly, b, hef, x, i } = beam;
  if (i.value * hef.value <= 2 * x.value) return [];
  const s = derive('s', 'mm')`min(${i} * ${hef} - 2 * ${x}, ${measured(assembly, 'taper')})`;
  const M = derive('M_d', 'kNmm')`${load.size('V')} * (${x} + ${s})`;
  const h = derive('h_s', 'mm')`${hef} + ${s} / ${i}`;
  const about = subject('taper-bending', ec5('6.4.2'), ['member']);
  return capacity(about, bendingStress({ M, b, h }), resistance);
}

function bending(beam: Beam, load: Load): Findings {
  const { joint, timber, b, h, nose, x } = beam;
  const M = derive('M_d', 'kNmm')`${load.size('V')} * ${x}`;
  const sigma = bendingStress({ M, b, h: nose });
  // The full height gives the lower k_h.
  const kh = depthFactor(timber, h, joint.kh);
  const plain = strength(beam, load, 'fmk');
  const fmd = kh ? product('f_m,h,d', 'N/mm²', [kh, plain]) : plain;
  const kmAlpha = joint.slope > 0 ? cutEdgeFactor(beam, load, fmd) : undefined;
  const resistance = kmAlpha ? product('f_m,α,d', 'N/mm²', [kmAlpha, fmd]) : fmd;
  return [
    values({ sigma_md: sigma, kh, km_alpha: kmAlpha }),
    capacity(subject('bending', ec5(kmAlpha ? '6.4.2' : '6.1.6'), ['member']), sigma, resistance),
    kmAlpha && taperBending(beam, load, resistance),
  ];
}

/** The beam ends with its bearing, which therefore spreads inwards alone, and not past a corner below. */
function bearing(beam: Beam, load: Load): Findings {
  const { joint, assembly, x } = beam;
  const length = measured(assembly, 'bearing-length');
  const room = joint.shape === 'top' ? undefined : derive('a', 'mm')`${x} - ${length} / 2`;
  const sigma = derive('σ_c,90,d', 'N/mm²', ec5('6.1.5 (6.4)'))`1000 * ${load.size('V')}
    / (${effectiveBearingLength(length, room)} * ${measured(assembly, 'bearing-width')})`;
  const about = subject('bearing', ec5('6.1.5'), ['member', 'support']);
  return [values({ sigma_c90d: sigma }), capacity(about, sigma, strength(beam, load, 'fc90k'))];
}

/** The checks that the user can switch off. A tenon's bearing is part of its own resistance. */
export function sectionChecks(beam: Beam, load: Load): Findings {
  const { verify, tenon } = beam.joint;
  return [
    values({ tau_d: shearInNose(beam, load) }),
    verify.shear && shear(beam, load),
    verify.bending && bending(beam, load),
    verify.bearing && !tenon && bearing(beam, load),
  ];
}
