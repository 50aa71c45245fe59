import { passesScreen } from '@/exchange/json/screen';
import { decodeText } from '@/exchange/text';
import { parseProjectHead, type ProjectHead } from '@/project/project';

/** A joint that has not been read yet. */
export interface JointText {
  index: number;
  text: string;
}

/** A project whose joints are still text, so that each is read only by the thread that verifies it. */
export interface Outline {
  head: ProjectHead;
  /** Those of one type follow each other, so that V8 warms up to most types in one thread only. */
  joints: JointText[];
}

/** Undefined where the syntax is wrong. */
export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A guess, which only sets the order of the work. */
const typeIn = (text: string): string => /"type"\s*:\s*"([^"]*)/.exec(text)?.[1] ?? '';

/** Undefined where it is no project, or one of its joints is no object. */
export function outlineOf(bytes: Uint8Array): Outline | undefined {
  const file = decodeText(bytes);
  if (!file.ok) return undefined;
  const texts: string[] = [];
  let [rest, from] = ['', 0];
  const isSound = passesScreen(file.value, (key, start, end) => {
    if (key !== 'joints') return;
    texts.push(file.value.slice(start, end));
    rest += `${file.value.slice(from, start)}{}`;
    from = end;
  });
  if (!isSound) return undefined;
  const head = parseProjectHead(jsonIn(rest + file.value.slice(from)));
  if (!head.ok || head.value.joints.length !== texts.length) return undefined;
  const joints = texts
    .map((text, index) => ({ index, text, type: typeIn(text) }))
    .sort((a, b) => Number(a.type > b.type) - Number(a.type < b.type));
  return { head: head.value, joints };
}
