import { liveView } from './live-view';

type Context = CanvasRenderingContext2D;

const PIXEL_RATIO = 2;

function paintShape(context: Context, shape: SVGPathElement): void {
  const style = getComputedStyle(shape);
  const path = new Path2D(shape.getAttribute('d') ?? '');
  const paintOf = (paint: string): string => (/^currentcolor$/i.test(paint) ? style.color : paint);
  context.save();
  context.setTransform(context.getTransform().multiply(shape.getScreenCTM() ?? undefined));
  context.globalAlpha = Number(style.opacity);
  context.fillStyle = paintOf(style.fill);
  context.strokeStyle = paintOf(style.stroke);
  context.lineWidth = parseFloat(style.strokeWidth);
  context.lineCap = 'round';
  context.lineJoin = 'round';
  if (style.fill !== 'none') context.fill(path);
  if (style.stroke !== 'none') context.stroke(path);
  context.restore();
}

/** Each run of text in its own font, where the browser has laid it out. */
function paintText(context: Context, element: Element): void {
  const { color, fontStyle, fontWeight, fontSize, fontFamily } = getComputedStyle(element);
  for (const node of element.childNodes) {
    if (node instanceof Element) paintText(context, node);
    if (!(node instanceof Text)) continue;
    const range = new Range();
    range.selectNode(node);
    const { x, y } = range.getBoundingClientRect();
    context.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    context.fillStyle = color;
    context.fillText(node.data, x, y + context.measureText(node.data).fontBoundingBoxAscent);
  }
}

function paintLabel(context: Context, label: Element): void {
  const { visibility, backgroundColor, borderRadius } = getComputedStyle(label);
  if (visibility !== 'visible') return;
  const { x, y, width, height } = label.getBoundingClientRect();
  context.fillStyle = backgroundColor;
  context.beginPath();
  context.roundRect(x, y, width, height, parseFloat(borderRadius));
  context.fill();
  for (const shape of label.querySelectorAll('path')) paintShape(context, shape);
  paintText(context, label);
}

function paintView(context: Context, frame: HTMLCanvasElement): void {
  const { x, y, width, height } = frame.getBoundingClientRect();
  context.canvas.width = frame.width;
  context.canvas.height = frame.height;
  // From here on, in the coordinates of the window.
  context.scale(frame.width / width, frame.height / height);
  context.translate(-x, -y);
  context.fillStyle = getComputedStyle(frame).getPropertyValue('--surface');
  context.fillRect(x, y, width, height);
  context.drawImage(frame, x, y, width, height);

  const overlay = document.querySelector('[data-overlay]');
  if (!overlay) return;
  for (const shape of overlay.querySelectorAll<SVGPathElement>(':scope > svg path')) {
    paintShape(context, shape);
  }
  for (const label of overlay.querySelectorAll('li > :first-child:not([data-counter])'))
    paintLabel(context, label);
}

/** A PNG of the view as it stands, with its labels and without its tools. Null if none shows. */
export async function snapshot(): Promise<Blob | null> {
  const context = document.createElement('canvas').getContext('2d');
  let isPainted = false;
  liveView.lendFrame?.(Math.max(PIXEL_RATIO, devicePixelRatio), (frame) => {
    if (!context) return;
    paintView(context, frame);
    isPainted = true;
  });
  return isPainted ? new Promise((resolve) => context?.canvas.toBlob(resolve, 'image/png')) : null;
}
