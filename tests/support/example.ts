import '@/project/all';
import { exampleProject } from '@/project/example';

export const EXAMPLE_PROJECT = exampleProject();
