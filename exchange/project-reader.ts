import type { Parsed } from '@/model/problems';
import { parseProject, parseProjectHead, type Project, type ProjectHead } from '@/project/project';
import { parseJson } from './json/parse';
import { decodeText } from './text';

function readJson<Value>(
  bytes: Uint8Array,
  parse: (input: unknown) => Parsed<Value>,
): Parsed<Value> {
  const text = decodeText(bytes);
  if (!text.ok) return text;
  const json = parseJson(text.value);
  return json.ok ? parse(json.value) : json;
}

export const readProjectFile = (bytes: Uint8Array): Parsed<Project> =>
  readJson(bytes, parseProject);

export const readProjectHead = (bytes: Uint8Array): Parsed<ProjectHead> =>
  readJson(bytes, parseProjectHead);
