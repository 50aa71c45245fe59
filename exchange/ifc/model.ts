import { connectionOf } from '@/project/joint';
import { likeFasteners } from '../pieces';
import type { Subject } from '../subject';
import { verdictProperties, type Property } from '../verdict-properties';
import { ENGINE_VERSION } from '../version';
import { addFasteners, addPart } from './elements';
import { jointIdentity, projectIdentity } from './identity';
import { Roots } from './rooted';
import { axes, PRECISION } from './solids';
import { DERIVED, enumerated, integer, StepFile, typed, type Token } from './step';

const PROGRAM = `Treenail ${ENGINE_VERSION}`;

const absent = (count: number): null[] => Array<null>(count).fill(null);

function addUnits(file: StepFile): Token {
  const unit = (type: string, prefix: Token | null, name: string): Token =>
    file.add('IfcSIUnit', DERIVED, enumerated(type), prefix, enumerated(name));
  return file.add('IfcUnitAssignment', [
    unit('LENGTHUNIT', enumerated('MILLI'), 'METRE'),
    unit('PLANEANGLEUNIT', null, 'RADIAN'),
  ]);
}

function addContexts(file: StepFile): { model: Token; body: Token } {
  const model = file.add(
    'IfcGeometricRepresentationContext',
    null,
    'Model',
    integer(3),
    PRECISION,
    axes(file),
    null,
  );
  const body = file.add(
    'IfcGeometricRepresentationSubContext',
    'Body',
    'Model',
    ...Array<Token>(4).fill(DERIVED),
    model,
    null,
    enumerated('MODEL_VIEW'),
    null,
  );
  return { model, body };
}

function addProperty(file: StepFile, name: string, value: Property): Token[] {
  const single = (nominal: Token): Token[] => [
    file.add('IfcPropertySingleValue', name, null, nominal, null),
  ];
  if (typeof value === 'string') return single(typed('IfcText', value));
  if (typeof value === 'number') return single(typed('IfcRatioMeasure', value));
  if (typeof value === 'boolean') return single(typed('IfcBoolean', enumerated(value ? 'T' : 'F')));
  const texts = value.map((text) => typed('IfcText', text));
  return texts.length > 0 ? [file.add('IfcPropertyListValue', name, null, texts, null)] : [];
}

function headerOf({ project, shown }: Subject): Token[] {
  const time = new Date().toISOString().replace(/\.\d+Z$/, '+00:00');
  return [
    typed('FILE_DESCRIPTION', ['ViewDefinition [DesignTransferView_V1.0]'], '2;1'),
    typed('FILE_NAME', shown.name, time, [project.author ?? ''], [''], PROGRAM, PROGRAM, ''),
    typed('FILE_SCHEMA', ['IFC4']),
  ];
}

/** The joint in IFC 4, in mm: one element assembly in a building on a site. */
export function ifcModel(subject: Subject): string {
  const { shown, t } = subject;
  const file = new StepFile();
  // The files of one project share its site and building, and so merge into one model.
  const shared = new Roots(file, projectIdentity(subject.project));
  const roots = new Roots(file, jointIdentity(subject));
  const { model, body } = addContexts(file);
  const title = subject.project.title || t.say('editor.untitled');
  const project = shared.add('IfcProject', '', title, ...absent(4), [model], addUnits(file));

  const within = (parent: Token | null): Token => file.add('IfcLocalPlacement', parent, axes(file));
  const onSite = within(null);
  const inBuilding = within(onSite);
  const placement = within(inBuilding);
  const spatial = (type: string, place: Token, further: number): Token =>
    shared.add(type, '', title, null, null, place, ...absent(further));
  const site = spatial('IfcSite', onSite, 8);
  const building = spatial('IfcBuilding', inBuilding, 6);
  const joint = roots.add(
    'IfcElementAssembly',
    '',
    shown.name,
    null,
    t.text(connectionOf(shown.joint).title),
    placement,
    ...absent(3),
    enumerated('USERDEFINED'),
  );

  const setting = { file, roots, body, placement, t };
  const elements = [
    ...shown.assembly.parts.map((part) => addPart(setting, part)),
    ...likeFasteners(shown.assembly.fasteners).flatMap((group) => addFasteners(setting, group)),
  ];
  shared.relate('IfcRelAggregates', 'project', project, [site]);
  shared.relate('IfcRelAggregates', 'site', site, [building]);
  roots.relate('IfcRelContainedInSpatialStructure', '', [joint], building);
  roots.relate('IfcRelAggregates', '', joint, elements);

  const properties = Object.entries(verdictProperties(subject)).flatMap(([name, value]) =>
    addProperty(file, name, value),
  );
  const verification = roots.add('IfcPropertySet', '', 'Treenail_Verification', null, properties);
  // Many viewers select an element and never its assembly, so each carries the joint's verdict.
  roots.relate('IfcRelDefinesByProperties', '', [joint, ...elements], verification);
  return file.text(headerOf(subject));
}
