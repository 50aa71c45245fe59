import { beforeAll, describe, expect, test } from 'vitest';
import * as Ifc from 'web-ifc';
import { ifcModel } from '@/exchange/ifc/model';
import { typed } from '@/exchange/ifc/step';
import type { Vec3 } from '@/geometry/vector';
import { JOINT_TYPES } from '@/project/all';
import { english } from '@/project/english';
import { loadTranslator } from '@/project/words';
import { notchWith } from '../support/samples';
import { expectInPlace } from './model-sizes';
import { example, reach, subjectWith } from './subjects';

const api = new Ifc.IfcAPI();
beforeAll(() => api.Init());

function read(joint: object) {
  const subject = subjectWith([joint]);
  const text = ifcModel(subject);
  const model = api.OpenModel(new TextEncoder().encode(text), { CIRCLE_SEGMENTS: 48 });
  const all = (type: number) =>
    [...api.GetLineIDsWithType(model, type, true)].map((id) => api.GetLine(model, id));
  const points = new Map<string, Vec3[]>();
  api.StreamAllMeshes(model, ({ expressID, geometries }) => {
    const found: Vec3[] = [];
    for (let index = 0; index < geometries.size(); index += 1) {
      const { geometryExpressID, flatTransformation: m } = geometries.get(index);
      const geometry = api.GetGeometry(model, geometryExpressID);
      const data = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      for (let at = 0; at < data.length; at += 6) {
        const [x, y, z] = [0, 1, 2].map(
          (row) =>
            m[row] * data[at] + m[4 + row] * data[at + 1] + m[8 + row] * data[at + 2] + m[12 + row],
        );
        // web-ifc answers in metres, with Y up.
        found.push([1000 * x, -1000 * z, 1000 * y]);
      }
    }
    points.set(api.GetLine(model, expressID).Tag.value, found);
  });
  const property = (name: string) =>
    all(Ifc.IFCPROPERTYSINGLEVALUE).find(({ Name }) => Name.value === name).NominalValue.value;
  return { ...subject.shown, text, model, all, property, pointsOf: (id) => points.get(id) ?? [] };
}

describe.each(JOINT_TYPES)('the IFC model of %s', (type) => {
  test('has every piece in its place, with its name and material', () => {
    const { assembly, all, model, pointsOf } = read(example(type));
    const line = ({ value }) => api.GetLine(model, value);
    expectInPlace(assembly, pointsOf);
    const elements = all(Ifc.IFCELEMENT);
    const pieces = [...assembly.parts, ...assembly.fasteners];
    expect(elements).toHaveLength(pieces.length + 1);
    const withMaterial = all(Ifc.IFCRELASSOCIATESMATERIAL).flatMap(({ RelatedObjects }) =>
      RelatedObjects.map(({ value }) => value),
    );
    for (const { id, name, article } of pieces) {
      const element = elements.find(({ Tag }) => Tag?.value === id);
      expect(element.Name.value).toBe(english.text(name));
      expect(element.ObjectType?.value).toBe(article && english.text(article));
      expect(withMaterial).toContain(element.expressID);
    }
    const sizes = all(Ifc.IFCRELDEFINESBYPROPERTIES).flatMap((relation) => {
      const { Name, HasProperties } = line(relation.RelatingPropertyDefinition);
      if (Name.value !== 'Pset_MechanicalFastenerCommon') return [];
      const figures = ['NominalDiameter', 'NominalLength'].map(
        (name) =>
          HasProperties.map(line).find((each) => each.Name.value === name).NominalValue.value,
      );
      return relation.RelatedObjects.map((each) => [line(each).Tag.value, figures]);
    });
    expect(Object.fromEntries(sizes)).toEqual(
      Object.fromEntries(
        assembly.fasteners.map(({ id, d, length }) => [id, [d, expect.closeTo(length, 6)]]),
      ),
    );
  });

  test('gives each entity the attributes of the schema, and each root its own GUID', () => {
    const { text } = read(example(type));
    // web-ifc skips a derived attribute, and counts an absent one.
    const model = api.OpenModel(new TextEncoder().encode(text.replaceAll('*,', '$,')));
    expect(api.GetModelSchema(model)).toBe('IFC4');
    const guids: string[] = [];
    for (const id of api.GetAllLines(model)) {
      const line = api.GetLine(model, id);
      const expected = Ifc.ToRawLineData[2][line.type](line).length;
      expect(api.GetRawLineData(model, id).arguments, line.constructor.name).toHaveLength(expected);
      if (line.GlobalId) guids.push(line.GlobalId.value);
    }
    expect(new Set(guids).size).toBe(guids.length);
    for (const guid of guids) expect(guid).toMatch(/^[0-3][\w$]{21}$/);
    expect(text).toMatch(/^[\n -~]+$/);
    expect(text).not.toMatch(/[(,](NaN|-?Infinity|\(\))[,)]/);
  });
});

test('a 100 × 220 beam of C24 is a beam of that size and grade', () => {
  const { all, pointsOf } = read(notchWith());
  const beam = all(Ifc.IFCBEAM).find(({ Name }) => Name.value === 'Beam');
  const size = (axis) =>
    reach(pointsOf(beam.Tag.value), axis).reduce((least, most) => most - least);
  expect(size([0, 1, 0])).toBeCloseTo(100, 2);
  expect(size([0, 0, 1])).toBeCloseTo(220, 2);
  expect(all(Ifc.IFCMATERIAL).map(({ Name }) => Name.value)).toContain('C24');
});

test('a fastener leaves its predefined type to its type, and has no deprecated attribute', () => {
  const { all } = read(example('wkr'));
  for (const { PredefinedType, NominalDiameter, NominalLength } of all(Ifc.IFCMECHANICALFASTENER)) {
    expect([PredefinedType, NominalDiameter, NominalLength]).toEqual([null, null, null]);
  }
  const types = all(Ifc.IFCMECHANICALFASTENERTYPE);
  expect(types.map(({ PredefinedType }) => PredefinedType.value)).toEqual(['NAIL', 'ANCHORBOLT']);
});

describe('GUIDs', () => {
  const guidsOf = (subject) =>
    [...ifcModel(subject).matchAll(/=IFC\w+\('([\w$]{22})',\$,/g)].map(([, guid]) => guid);
  const common = (a, b) => guidsOf(a).filter((guid) => guidsOf(b).includes(guid));
  const titled = (subject, title) => ({ ...subject, project: { ...subject.project, title } });

  test('outlast an edit, a new joint before this one and a change of language', async () => {
    const before = subjectWith([notchWith()]);
    const joints = [notchWith({ name: 'New' }), notchWith({ hef: 150 })];
    const after = subjectWith(joints, await loadTranslator('de'));
    expect(guidsOf(before).length).toBeGreaterThan(10);
    expect(guidsOf({ ...after, shown: after.joints[1] })).toEqual(guidsOf(before));
  });

  test('of two joints of one name agree in the project, site, building and their two links alone', () => {
    const subject = subjectWith([notchWith(), notchWith()]);
    expect(common(subject, { ...subject, shown: subject.joints[1] })).toHaveLength(5);
  });

  test('differ between projects, with a title or without', () => {
    const [one, other] = [subjectWith([notchWith()]), subjectWith([notchWith({ hef: 150 })])];
    expect(common(titled(one, 'Barn'), titled(one, 'Shed'))).toEqual([]);
    expect(common(titled(one, ''), titled(other, ''))).toEqual([]);
  });
});

test('a slotted plate is a plate of its grade, and its dowels are dowels', () => {
  const { all } = read(example('dowelled'));
  expect(all(Ifc.IFCPLATE).map(({ ObjectType }) => ObjectType.value)).toEqual([
    '10 × 180 × 430, S235',
  ]);
  expect(all(Ifc.IFCMATERIAL).map(({ Name }) => Name.value)).toContain('S235');
  const types = all(Ifc.IFCMECHANICALFASTENERTYPE);
  expect(types.map(({ PredefinedType }) => PredefinedType.value)).toEqual(['DOWEL']);
  expect(all(Ifc.IFCMECHANICALFASTENER)).toHaveLength(12);
});

test('like fasteners share one shape', () => {
  const { all, assembly } = read(example('wkr'));
  const articles = new Set(assembly.fasteners.map(({ article }) => english.text(article)));
  expect(all(Ifc.IFCREPRESENTATIONMAP)).toHaveLength(articles.size);
  expect(all(Ifc.IFCMAPPEDITEM)).toHaveLength(assembly.fasteners.length);
});

test.each([
  [1, 'pass'],
  [600, 'fail'],
])('carries the verdict at %d kN', (V, status) => {
  const { property, result } = read(notchWith({ loads: [{ name: '', duration: 'medium', V }] }));
  expect(property('Status')).toBe(status);
  expect(property('Utilisation')).toBeCloseTo(result.utilisation ?? NaN, 8);
  expect(property('EngineVersion')).toMatch(/^\d+\.\d+\.\d+/);
});

test.each([`O'Neil');#9=IFCWALL('`, 'Süd Στέγη', 'a\\b \\X2\\0041\\X0\\'])(
  'reads back the name %s',
  (name) => expect(read(notchWith({ name })).all(Ifc.IFCELEMENTASSEMBLY)[0].Name.value).toBe(name),
);

test('encodes text and reals as ISO 10303-21 says', () => {
  expect(typed('A', 'ü\n🌲', 100, 1e-5).step).toBe(
    String.raw`A('\X2\00FC000A\X0\\X4\0001F332\X0\',100.,0.00001)`,
  );
});
