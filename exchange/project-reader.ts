import type { Parsed } from '@/model/problems';
import { parseProject, type Project } from '@/project/project';
import { parseJson } from './json/parse';
import { decodeText } from './text';

export function readProjectFile(bytes: Uint8Array): Parsed<Project> {
  const text = decodeText(bytes);
  if (!text.ok) return text;
  const json = parseJson(text.value);
  return json.ok ? parseProject(json.value) : json;
}
