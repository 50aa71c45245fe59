import { example, subjectWith } from '../subjects';

/** The example of a type as the only joint, with some of its keys and of the project's replaced. */
export function sample(type, changes = {}, project = {}, t = undefined) {
  const subject = subjectWith([example(type, changes)], t);
  return { ...subject, project: { ...subject.project, ...project } };
}

/** Its rows are 50 mm apart, where 80 mm is the least. */
export const crowded = () => sample('idefix', { rowSpacing: 50 });

export const range = (values) => Math.max(...values) - Math.min(...values);
