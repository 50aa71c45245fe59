import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LONGEST_LOGO } from '@/model/title-block';

/** In pixels: about 250 to the inch in the title block. */
const ROOM = { width: 540, height: 180 };
const MOST_MEGABYTES = 20;
/** The logo travels in the report’s address, so a photograph is kept well under the format’s limit. */
const WANTED_LENGTH = LONGEST_LOGO / 3;
const JPEG_QUALITIES = [0.9, 0.75, 0.5, 0.25];

async function decoded(file: File): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    return image;
  } catch {
    return undefined;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** On white, as it will be printed. A drawing is enlarged to the room, and pixels are not. */
function painted(image: HTMLImageElement, isDrawing: boolean): CanvasRenderingContext2D | null {
  // A drawing need not state its size.
  const [width, height] = [image.naturalWidth || ROOM.width, image.naturalHeight || ROOM.height];
  const scale = Math.min(ROOM.width / width, ROOM.height / height, isDrawing ? Infinity : 1);
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const pen = canvas.getContext('2d');
  if (!pen) return null;
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  return pen;
}

function isBlank(pen: CanvasRenderingContext2D): boolean {
  const { data } = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
  return data.every((channel) => channel > 250);
}

/** The best that is short, or else the shortest. */
function encoded(canvas: HTMLCanvasElement): string {
  const urls = [
    canvas.toDataURL('image/png'),
    ...JPEG_QUALITIES.map((quality) => canvas.toDataURL('image/jpeg', quality)),
  ];
  return (
    urls.find(({ length }) => length <= WANTED_LENGTH) ??
    urls.reduce((a, b) => (b.length < a.length ? b : a))
  );
}

/** Any picture that the browser can show, as the small PNG or JPEG that a project holds. */
export async function readLogo(file: File): Promise<Parsed<string>> {
  const named = { file: file.name };
  if (file.size > MOST_MEGABYTES * 1e6) {
    return refused(message('details.logo.tooLarge', { ...named, most: MOST_MEGABYTES }));
  }
  const image = await decoded(file);
  const unreadable = refused(message('details.logo.unreadable', named));
  try {
    const pen = image && painted(image, file.type === 'image/svg+xml');
    if (!pen) return unreadable;
    if (isBlank(pen)) return refused(message('details.logo.blank', named));
    const logo = encoded(pen.canvas);
    return logo.length <= LONGEST_LOGO ? { ok: true, value: logo } : unreadable;
  } catch {
    // Some browsers show an SVG with HTML in it, but do not give its pixels back.
    return unreadable;
  }
}
