import type { Fastener, Material, Part, Solid } from '@/geometry/assembly';
import { headOf, turned } from '@/geometry/mesh/head';
import { across } from '@/geometry/solids';
import { ORIGIN } from '@/geometry/vector';
import type { Translator } from '@/locales/translator';
import { COLOURS, settingText } from '../pieces';
import type { Roots } from './rooted';
import { addSolids, axes, point } from './solids';
import { enumerated, typed, type StepFile, type Token } from './step';

export interface Setting {
  file: StepFile;
  /** Those of the joint. */
  roots: Roots;
  /** The representation context of all shapes. */
  body: Token;
  /** That of the joint. */
  placement: Token;
  t: Translator;
}

/** A member within about 1° of the vertical or the horizontal counts as that. */
const SINE_OF_SQUARE = 0.02;

function classOf({ role, material, grain, workpiece }: Part): string {
  if (workpiece?.steel) return 'IfcPlate';
  if (material === 'concrete' || material === 'mortar') return 'IfcBuildingElementProxy';
  if (role === 'connector' || role === 'hardware') return 'IfcDiscreteAccessory';
  if (role === 'layer' || material === 'clt' || material === 'plywood') return 'IfcPlate';
  if (!grain) return 'IfcMember';
  if (Math.abs(grain[2]) < SINE_OF_SQUARE) return 'IfcBeam';
  return Math.hypot(grain[0], grain[1]) < SINE_OF_SQUARE ? 'IfcColumn' : 'IfcMember';
}

function fastenerType({ kind, name, thread, headShape }: Fastener): Token {
  if (name.key === 'part.anchor') return enumerated('ANCHORBOLT');
  if (kind === 'rod' && thread === 0 && headShape === 'none') return enumerated('DOWEL');
  return enumerated({ nail: 'NAIL', screw: 'SCREW', rod: 'BOLT', rebar: 'USERDEFINED' }[kind]);
}

function addBody({ file, body }: Setting, solids: Solid[], material: Material): Token | undefined {
  const colour = file.share('IfcColourRgb', null, ...COLOURS[material]);
  const shading = file.share('IfcSurfaceStyleShading', colour, 0);
  const style = file.share('IfcSurfaceStyle', material, enumerated('BOTH'), [shading]);
  const items = addSolids(file, solids);
  if (items.length === 0) return undefined;
  for (const item of items) file.add('IfcStyledItem', item, [style], null);
  return file.add('IfcShapeRepresentation', body, 'Body', 'SweptSolid', items);
}

const addShape = (file: StepFile, representation: Token): Token =>
  file.add('IfcProductDefinitionShape', null, null, [representation]);

/** Timber and a plate that is cut for the joint are named by their grade. */
function addMaterial({ file, t }: Setting, kind: Material, grade?: string): Token {
  const name = t.say(`material.${kind}`);
  const categories: Partial<Record<Material, string>> = {
    steel: 'steel',
    concrete: 'concrete',
    mortar: 'concrete',
  };
  return file.share('IfcMaterial', grade ?? name, name, categories[kind] ?? 'wood');
}

export function addPart(setting: Setting, part: Part): Token {
  const { file, roots, placement, t } = setting;
  const article = part.article === undefined ? undefined : t.text(part.article);
  const body = addBody(setting, part.solids, part.material);
  const element = roots.add(
    classOf(part),
    part.id,
    t.text(part.name),
    null,
    article ?? null,
    file.add('IfcLocalPlacement', placement, axes(file)),
    body ? addShape(file, body) : null,
    part.id,
    null,
  );
  const material = addMaterial(
    setting,
    part.material,
    part.grain ? article : part.workpiece?.steel,
  );
  roots.relate('IfcRelAssociatesMaterial', part.id, [element], material);
  return element;
}

/** Its head, and a plain shank of the nominal diameter along Z. */
function solidsOf(fastener: Fastener): Solid[] {
  const { solids, underside } = headOf(fastener);
  const shank = turned([
    [fastener.d / 2, underside],
    [fastener.d / 2, fastener.length],
  ]);
  return [...solids, shank];
}

function addNominalSizes(
  { file, roots }: Setting,
  { id, d, length }: Fastener,
  of: 'type' | 'elements',
): Token {
  const sizes = Object.entries({ NominalDiameter: d, NominalLength: length }).map(([name, size]) =>
    file.add('IfcPropertySingleValue', name, null, typed('IfcPositiveLengthMeasure', size), null),
  );
  return roots.add('IfcPropertySet', `${id} ${of}`, 'Pset_MechanicalFastenerCommon', null, sizes);
}

/** Like fasteners, as occurrences of one type that holds their shape. */
export function addFasteners(setting: Setting, fasteners: [Fastener, ...Fastener[]]): Token[] {
  const { file, roots, body, placement, t } = setting;
  const [first] = fasteners;
  const [name, article] = [t.text(first.name), t.text(first.article)];
  const shape = addBody(setting, solidsOf(first), 'steel') ?? null;
  const map = file.add('IfcRepresentationMap', axes(file), shape);
  const origin = point(file, ORIGIN);
  const unmoved = file.share('IfcCartesianTransformationOperator3D', null, null, origin, 1, null);

  const elements = fasteners.map(({ id, head, axis }) => {
    const item = file.add('IfcMappedItem', map, unmoved);
    const mapped = file.add('IfcShapeRepresentation', body, 'Body', 'MappedRepresentation', [item]);
    return roots.add(
      'IfcMechanicalFastener',
      id,
      name,
      settingText(first, t) || null,
      article,
      file.add('IfcLocalPlacement', placement, axes(file, head, axis, across(axis).u)),
      addShape(file, mapped),
      id,
      // IFC 4 has the nominal sizes in a property set, and the predefined type on the type alone.
      null,
      null,
      null,
    );
  });
  const type = roots.add(
    'IfcMechanicalFastenerType',
    first.id,
    article,
    null,
    null,
    [addNominalSizes(setting, first, 'type')],
    [map],
    null,
    name,
    fastenerType(first),
    first.d,
    first.length,
  );
  roots.relate('IfcRelDefinesByType', first.id, elements, type);
  // Not every reader looks for an element's properties on its type.
  const sizes = addNominalSizes(setting, first, 'elements');
  roots.relate('IfcRelDefinesByProperties', first.id, elements, sizes);
  const steel = addMaterial(setting, 'steel');
  roots.relate('IfcRelAssociatesMaterial', first.id, [type, ...elements], steel);
  return elements;
}
