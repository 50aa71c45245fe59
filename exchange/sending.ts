import type { Project } from '@/project/project';

/** In characters. Some mail and chat programs cut a link that is longer. */
export const LONGEST_SAFE_LINK = 2000;

/** For a link that is sent: a logo alone would make it too long. */
export function withoutLogo(project: Project): Project {
  if (project.office?.logo === undefined) return project;
  const { logo, ...office } = project.office;
  return { ...project, office };
}
