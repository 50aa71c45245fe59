import '@/project/all';
import * as z from 'zod';
import { projectSchema } from '@/project/project';

/** What a project file may hold. Limits between fields, such as h_ef < h, are beyond it. */
export const projectJsonSchema = {
  ...z.toJSONSchema(projectSchema(), {
    io: 'input',
    reused: 'ref',
    // A strict validator refuses a `format` that it does not know. The `pattern` says the same.
    override: ({ jsonSchema }) => void delete jsonSchema.format,
  }),
  title: 'Treenail project',
};
