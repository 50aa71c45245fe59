import {
  BlockFlags,
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  MTextAttachmentPoint,
  pattern as hatchPattern,
  point2d,
  point3d,
  Units,
  type DxfBlock,
  type vec3_t,
} from '@tarikjabiri/dxf';
import { toDegrees, toRadians, type Vec2 } from '@/geometry/vector';
import type { Run } from '@/locales/subscripts';
import type { Subject } from '../subject';
import { OVERSHOOT, STAND_OFF, TICK, type Dimension } from './dimension';
import { LAYERS, PATTERNS, penOf } from './layers';
import {
  boxRound,
  outlineOf,
  pointsOf,
  SUBSCRIPT_SIZE,
  TEXT_SIZE,
  type Arc,
  type Mark,
} from './marks';
import { between, boxOf, leftOf, plus, span, towards, TURN } from './plane';
import { sheetOf } from './sheet';

/** From paper to model space, where the joint is at full size. */
interface Space {
  scale: number;
  at: (point: Vec2) => vec3_t;
}

/** DXF gives the height of a capital, and not of the em. */
const CAP_HEIGHT = 0.7;
const DESCENT = 0.25;
const DIMENSION_STYLE = 'TREENAIL';
/** LibreCAD takes the style's name for that of a font, and this one has Greek letters. */
const TEXT_STYLE = 'ISO3098';
const CLOSED = 1e-3;
const LONGEST_GROUP = 250;
/** Short enough in any letters, and never between a caret and its space. */
const PIECE = /(?:\^ |.){1,120}/gu;
/** Flags of a dimension's type, in group 70. */
const OWN_BLOCK = 32;
const PLACED_TEXT = 128;

function spaceOf(origin: Vec2, scale: number): Space {
  const figure = (value: number): number => Number((value * scale).toFixed(4));
  return { scale, at: ([x, y]) => point3d(figure(x + origin[0]), figure(y + origin[1])) };
}

/** The braces keep `%%d`, `%<` and `\U+` from being read as codes. */
const ESCAPES: Record<string, string> = {
  '\\': '{\\\\}',
  '{': '\\{',
  '}': '\\}',
  '%': '{%}',
  '^': '^ ',
};

const mtextOf = (runs: readonly Run[]): string =>
  runs
    .map(({ text, subscript }) => {
      const plain = text.replace(/[\\{}^]|%(?=[%<])/g, (sign) => ESCAPES[sign] ?? sign);
      return subscript ? `{\\H${SUBSCRIPT_SIZE}x;\\S^ ${plain};}` : plain;
    })
    .join('');

function addArc(block: DxfBlock, arc: Arc, { at, scale }: Space): void {
  const { layer: layerName, start, sweep } = arc;
  const [centre, radius] = [at(arc.centre), Number((arc.radius * scale).toFixed(4))];
  if (sweep >= TURN) block.addCircle(centre, radius, { layerName });
  else block.addArc(centre, radius, toDegrees(start), toDegrees(start + sweep), { layerName });
  if (!arc.filled) return;
  const boundary = new HatchBoundaryPaths();
  boundary.addPolylineBoundary(new HatchPolylineBoundary(pointsOf(arc).slice(1).map(at)));
  block.addHatch(boundary, hatchPattern({ name: HatchPredefinedPatterns.SOLID }), { layerName });
}

function addMark(block: DxfBlock, mark: Mark, space: Space): void {
  const { at, scale } = space;
  const layerName = mark.layer;
  if (mark.kind === 'arc') {
    addArc(block, mark, space);
    return;
  }
  if (mark.kind === 'label') {
    const { runs, anchor, bearing, size } = mark;
    const foot = plus(
      mark.at,
      leftOf(towards(bearing)),
      runs.some(({ subscript }) => subscript) ? -DESCENT * size : 0,
    );
    const text = block.addMText(at(foot), CAP_HEIGHT * size * scale, mtextOf(runs), {
      layerName,
      rotation: toDegrees(bearing),
      attachmentPoint:
        anchor === 'middle' ? MTextAttachmentPoint.BottomCenter : MTextAttachmentPoint.BottomLeft,
    });
    text.textStyle = TEXT_STYLE;
    return;
  }
  const [first, ...rest] = mark.points;
  const last = rest.at(-1);
  if (!first || !last) return;
  if (rest.length === 1) {
    block.addLine(at(first), at(last), { layerName });
    return;
  }
  const isClosed = span(first, last) * scale < CLOSED;
  const vertices = (isClosed ? rest : mark.points)
    .map(at)
    .map(({ x, y }) => ({ point: point2d(x, y) }));
  // Plinegen runs the dashes on through the vertices.
  const flags =
    LWPolylineFlags.Plinegen | (isClosed ? LWPolylineFlags.Closed : LWPolylineFlags.None);
  block.addLWPolyline(vertices, { layerName, flags });
}

/** It carries its picture in a block, since most viewers do not draw a dimension by themselves. */
function addDimension(dxf: DxfWriter, dimension: Dimension, blockName: string, space: Space): void {
  const { ends, vertex, through, label, marks, reading } = dimension;
  const { at } = space;
  const block = dxf.blocks.addBlock(blockName, dxf.document.objects, false);
  block.flags = BlockFlags.AnonymousBlock;
  for (const mark of marks) addMark(block, mark, space);

  const { min, max } = boxOf(outlineOf(label));
  const size = Math.abs(reading.measure.value);
  const options = {
    blockName,
    layerName: label.layer,
    styleName: DIMENSION_STYLE,
    middlePoint: at(between(min, max, 0.5)),
    text: mtextOf(label.runs),
    ActualMeasurement: vertex ? toRadians(size) : size,
  };
  const [from, to] = [at(ends[0]), at(ends[1])];
  // An angle is given by two lines, since LibreCAD leaves out one given by three points.
  const entity = vertex
    ? dxf.modelSpace.addAngularLinesDim(
        { start: at(vertex), end: from },
        { start: at(vertex), end: to },
        at(through),
        { ...options, definitionPoint: to },
      )
    : dxf.modelSpace.addAlignedDim(from, to, { ...options, definitionPoint: at(through) });
  // The writer has no option for these flags.
  entity['dimensionType'] |= OWN_BLOCK | PLACED_TEXT;
}

function addLayers(dxf: DxfWriter, scale: number): void {
  for (const [name, pattern] of Object.entries(PATTERNS)) {
    dxf.addLType(
      name,
      name,
      pattern.map((length, index) => (index % 2 ? -length : length) * scale),
    );
  }
  for (const layer of LAYERS)
    dxf.addLayer(layer, penOf(layer).colour, penOf(layer).pattern ?? 'Continuous');
}

function addStyles(dxf: DxfWriter, scale: number): void {
  const font = dxf.tables.addStyle(TEXT_STYLE);
  font.fontFileName = 'arial.ttf';
  const sizes = {
    DIMSCALE: scale,
    DIMTXT: CAP_HEIGHT * TEXT_SIZE,
    DIMTSZ: TICK,
    DIMEXO: STAND_OFF,
    DIMEXE: OVERSHOOT,
    DIMDLE: OVERSHOOT,
  };
  Object.assign(dxf.addDimStyle(DIMENSION_STYLE), sizes, {
    DIMTAD: 1,
    DIMTIH: 0,
    DIMTOH: 0,
    DIMDEC: 1,
    DIMTXSTY: font.handle,
  });
  // LibreCAD draws each dimension anew, by the header alone.
  for (const [name, size] of Object.entries(sizes)) dxf.setVariable(`$${name}`, { 40: size });
  dxf.setVariable('$DIMTXSTY', { 7: TEXT_STYLE });
}

/** The writer gives every layer the line weight 0, in group 370, and has no way to set it. */
const withWeights = (file: string): string =>
  LAYERS.reduce(
    (text, layer) =>
      text.replace(
        new RegExp(`(AcDbLayerTableRecord\n2\n${layer}\n[^]*?\n370\n)0`),
        (_, record: string) => record + String(Math.round(100 * penOf(layer).weight)),
      ),
    file,
  );

/** A text of more than 250 letters must lead up to its group 1 in groups 3, which the writer omits. */
function withLongTextsSplit(file: string): string {
  const lines = file.split('\n');
  return lines
    .flatMap((code, index) => {
      if (index % 2 === 1) return [];
      const value = lines[index + 1];
      if (code !== '1' || !value || value.length <= LONGEST_GROUP)
        return lines.slice(index, index + 2);
      const pieces = value.match(PIECE) ?? [];
      return pieces.flatMap((piece, place) => [place < pieces.length - 1 ? '3' : '1', piece]);
    })
    .join('\n');
}

/** An AutoCAD 2007 file, to be saved as UTF-8: the sheet, enlarged so that the joint is at full size. */
export function dxfSheet(subject: Subject): string {
  const { width, height, scale, panels, marks, cutting } = sheetOf(subject, 'model');
  const bottom = Math.min(0, boxRound(cutting).min[1]);
  const dxf = new DxfWriter();
  // The version means UTF-8, but some readers look at it only where a code page is named too.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });
  dxf.setUnits(Units.Millimeters);
  dxf.setVariable('$MEASUREMENT', { 70: 1 });
  dxf.setVariable('$EXTMIN', { 10: 0, 20: bottom * scale, 30: 0 });
  dxf.setVariable('$EXTMAX', { 10: width * scale, 20: height * scale, 30: 0 });
  addLayers(dxf, scale);
  addStyles(dxf, scale);

  for (const mark of [...marks, ...cutting]) addMark(dxf.modelSpace, mark, spaceOf([0, 0], scale));
  let blocks = 0;
  for (const panel of panels) {
    const space = spaceOf(panel.origin, scale);
    for (const mark of panel.marks) addMark(dxf.modelSpace, mark, space);
    for (const dimension of panel.dimensions)
      addDimension(dxf, dimension, `*D${(blocks += 1)}`, space);
  }
  return withLongTextsSplit(withWeights(dxf.stringify()));
}
