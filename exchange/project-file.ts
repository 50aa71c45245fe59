import { LIMITS } from '@/model/schema';
import type { Project } from '@/project/project';
import { fitted } from './json/fitting';
import { writeJson } from './json/write';

const LONGEST_FILE_NAME = 80;

/**
 * Indented for reading, or as much tighter as it must be to open again. Where it is still longer
 * than `LIMITS.bytes` it will not open, and the caller must say so.
 */
export function writeProjectFile(project: Project): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder();
  const content = fitted(project, LIMITS.bytes);
  const indented = content === project && encoder.encode(`${writeJson(project, 2)}\n`);
  if (indented && indented.length <= LIMITS.bytes) return indented;
  return encoder.encode(writeJson(content));
}

/** Of the names, what no file system would refuse. Each gets its share of the length. */
export function safeFileName(names: string[], extension: string): string {
  const pieces = names.flatMap((name) => {
    const words = name.match(/[\p{L}\p{M}\p{N}_-]+/gu);
    return words ? [...words.join(' ')].slice(0, LONGEST_FILE_NAME / names.length).join('') : [];
  });
  return `${pieces.join(' - ') || 'treenail'}.${extension}`;
}

export const projectFileName = ({ title }: Project): string => safeFileName([title], 'json');
