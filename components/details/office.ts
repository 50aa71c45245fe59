import { officeSchema, type Office } from '@/model/title-block';
import { exampleProject } from '@/project/example';
import type { Project } from '@/project/project';

/* The user's own office, which this browser keeps for their next project. */

const OFFICE_KEY = 'treenail.office';

export function keptOffice(): Office | undefined {
  try {
    return officeSchema.safeParse(JSON.parse(localStorage.getItem(OFFICE_KEY) ?? '')).data;
  } catch {
    return undefined;
  }
}

/** False where the browser stores nothing. */
export function keepOffice(office: Office | undefined): boolean {
  try {
    if (office) localStorage.setItem(OFFICE_KEY, JSON.stringify(office));
    else localStorage.removeItem(OFFICE_KEY);
    return true;
  } catch {
    return false;
  }
}

export const isKept = (office: Office | undefined, kept = keptOffice()): boolean =>
  officeSchema.keyof().options.every((key) => office?.[key] === kept?.[key]);

const examples = new WeakSet<Project>();

/** A new project is the only one that gets the office unasked. */
export function newProject(): Project {
  const office = keptOffice();
  const project = { ...exampleProject(), ...(office && { office }) };
  examples.add(project);
  return project;
}

export const isUnedited = (project: Project): boolean => examples.has(project);
