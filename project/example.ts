import { FORMAT, type Project } from './project';
import { typeNamed } from './registry';

/** What a new user sees first. */
export const exampleProject = (): Project => ({
  format: FORMAT,
  title: '',
  annex: 'EN',
  joints: [{ ...typeNamed('wkr').example, name: 'J1' }],
});
