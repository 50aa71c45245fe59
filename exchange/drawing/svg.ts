import { toDegrees, type Vec2 } from '@/geometry/vector';
import type { Run } from '@/locales/subscripts';
import type { Translator } from '@/locales/translator';
import type { Message } from '@/model/message';
import type { VerifiedJoint } from '@/project/verify';
import type { Subject } from '../subject';
import { LAYERS, PATTERNS, penOf, type Layer } from './layers';
import { gridOf, patternsIn, titleOf, type Room } from './layout';
import { SUBSCRIPT_SIZE, withoutControls, type Arc, type Label, type Mark } from './marks';
import type { Panel } from './panel';
import { panelsOf } from './panels';
import { extentOf, plus, towards, TURN, type Box } from './plane';
import { scheduleOf } from './schedule';
import { sheetOf } from './sheet';
import { sheetTitle } from './title-block';

/* One user unit is 1 mm of the joint, and the size of the picture is that on paper. */

const SUBSCRIPT_DROP = 0.2;
const INKS: Partial<Record<Layer, string>> = {
  'DIMENSION-BROKEN': '#b00020',
  WARNING: '#b00020',
  HATCH: '#777',
};

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const figure = (value: number): number => Number(value.toFixed(2));
const pair = ([x, y]: Vec2, scale: number): string => `${figure(x * scale)} ${figure(-y * scale)}`;
const inkOf = (layer: Layer): string => INKS[layer] ?? '#000';

/** Shifted with `dy`, since not every reader knows `baseline-shift`. */
function spans(runs: readonly Run[], size: number): string {
  const level = (run?: Run): number => (run?.subscript ? SUBSCRIPT_DROP * size : 0);
  return runs
    .map((run, index) => {
      const dy = figure(level(run) - level(runs[index - 1]));
      const small = run.subscript ? ` font-size="${figure(SUBSCRIPT_SIZE * size)}"` : '';
      return `<tspan dy="${dy}"${small}>${escaped(run.text)}</tspan>`;
    })
    .join('');
}

function text({ layer, runs, at, anchor, bearing, size, bold }: Label, scale: number): string {
  const transform = `translate(${pair(at, scale)}) rotate(${figure(-toDegrees(bearing))}) scale(${scale})`;
  const style = `font-size="${size}"${bold ? ' font-weight="bold"' : ''} text-anchor="${anchor}" fill="${inkOf(layer)}" stroke="none"`;
  return `<text xml:space="preserve" transform="${transform}" ${style}>${spans(runs, size)}</text>`;
}

function curve({ layer, centre, radius, start, sweep, filled }: Arc, scale: number): string {
  const r = figure(radius * scale);
  if (sweep >= TURN) {
    const place = `cx="${figure(centre[0] * scale)}" cy="${figure(-centre[1] * scale)}"`;
    return `<circle ${place} r="${r}"${filled ? ` fill="${inkOf(layer)}"` : ''}/>`;
  }
  // In two halves, since one arc of nearly a whole turn loses its centre to rounding.
  const [from, ...ends] = [0, 0.5, 1].map((part) =>
    pair(plus(centre, towards(start + part * sweep), radius), scale),
  );
  return `<path d="M${from}${ends.map((end) => `A${r} ${r} 0 0 0 ${end}`).join('')}"/>`;
}

function layerGroup(layer: Layer, marks: readonly Mark[], scale: number): string {
  const own = marks.filter((mark) => mark.layer === layer);
  if (own.length === 0) return '';
  const { weight, pattern } = penOf(layer);
  const dashes = pattern
    ? ` stroke-dasharray="${PATTERNS[pattern].map((dash) => figure(dash * scale)).join(' ')}"`
    : ' stroke-linecap="round"';
  const path = own
    .flatMap((mark) =>
      mark.kind === 'line' ? `M${mark.points.map((point) => pair(point, scale)).join('L')}` : [],
    )
    .join('');
  return [
    `<g data-layer="${layer}" stroke="${inkOf(layer)}" stroke-width="${figure(weight * scale)}"${dashes}>`,
    path && `<path d="${path}"/>`,
    ...own.flatMap((mark) => (mark.kind === 'arc' ? curve(mark, scale) : [])),
    ...own.flatMap((mark) => (mark.kind === 'label' ? text(mark, scale) : [])),
    '</g>\n',
  ].join('');
}

const layered = (marks: readonly Mark[], scale: number): string =>
  LAYERS.map((layer) => layerGroup(layer, marks, scale)).join('');

const drawn = ({ marks, dimensions }: Panel, scale: number): string =>
  layered([...marks, ...dimensions.flatMap((dimension) => dimension.marks)], scale);

function picture(box: Box, scale: number, attributes: string, content: string): string {
  const [width, height] = extentOf(box);
  const viewBox = `${pair([box.min[0], box.max[1]], scale)} ${pair([width, -height], scale)}`;
  const size = `width="${figure(width)}mm" height="${figure(height)}mm" viewBox="${viewBox}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} fill="none" stroke-linejoin="round" ${attributes}>\n${content}</svg>`;
}

function image(url: string, box: Box, scale: number): string {
  const [width, height] = extentOf(box).map((side) => figure(side * scale));
  const place = `transform="translate(${pair([box.min[0], box.max[1]], scale)})"`;
  return `<image ${place} width="${width}" height="${height}" preserveAspectRatio="xMaxYMid" href="${escaped(url)}"/>\n`;
}

/** A file of its own: the whole sheet. */
export function svgSheet(subject: Subject): string {
  const { width, height, scale, panels, marks, logo } = sheetOf(subject);
  const url = subject.project.office?.logo;
  const content = [
    `<title>${escaped(withoutControls(sheetTitle(subject)))}</title>\n`,
    `<rect y="${-height * scale}" width="${width * scale}" height="${height * scale}" fill="#fff"/>\n`,
    ...panels.map(
      (panel) =>
        `<g id="${panel.id}" transform="translate(${pair(panel.origin, scale)})">\n${drawn(panel, scale)}</g>\n`,
    ),
    `<g id="sheet">\n${layered(marks, scale)}</g>\n`,
    url ? image(url, logo, scale) : '',
  ].join('');
  const font = 'font-family="Inter, Arial, Helvetica, sans-serif"';
  return `<?xml version="1.0" encoding="UTF-8"?>\n${picture({ min: [0, 0], max: [width, height] }, scale, font, content)}\n`;
}

interface Picture {
  id: string;
  name: Message;
  svg: string;
}

/**
 * Front, side and top for a page, and fourth the first detail, all without callouts. They line up
 * and fit `room` when set two to a row, 6 mm apart, with 8 mm a row for their names. Each drilling
 * pattern fits `room` by itself, and names its scale.
 */
export function svgViews(
  verified: VerifiedJoint,
  t: Translator,
  room: Room,
): { scale: number; views: Picture[]; patterns: Picture[] } {
  const all = panelsOf(verified, scheduleOf(verified.assembly), [], t);
  const { scale, panels } = gridOf(all, room, t);
  const pictureOf = (panel: Panel, name: Message): Picture => {
    const label = `role="group" aria-label="${escaped(t.text(name))}"`;
    const svg = picture(panel.box, panel.scale, label, drawn(panel, panel.scale));
    return { id: panel.id, name, svg };
  };
  return {
    scale,
    views: panels.map((panel) => pictureOf(panel, titleOf(panel, scale))),
    patterns: patternsIn(room, all).map((panel) => pictureOf(panel, titleOf(panel))),
  };
}
