import carport from '@/examples/carport.json';
import floor from '@/examples/floor.json';
import roof from '@/examples/roof.json';
import shearWall from '@/examples/shear-wall.json';
import { exampleName } from '@/locales/example-names';
import type { Language } from '@/locales/language';

/** What is read of a project file before its types have loaded. */
export interface Example {
  title: string;
  joints: { name: string; loads: { name: string }[] }[];
}

const EXAMPLES: Example[] = [floor, roof, carport, shearWall];

export function examplesIn(language: Language): Example[] {
  const renamed = <Named extends { name: string }>(named: Named): Named => ({
    ...named,
    name: exampleName(named.name, language),
  });
  return EXAMPLES.map((example) => ({
    ...example,
    title: exampleName(example.title, language),
    joints: example.joints.map((joint) => ({ ...renamed(joint), loads: joint.loads.map(renamed) })),
  }));
}
