import * as z from 'zod';
import { message } from './message';
import { name } from './schema';

/* Who issues a project, and as what. The report, the drawings and the client's view all show it. */

/** In characters. A logo is scaled down to fit. */
export const LONGEST_LOGO = 60_000;

const LOGO = /^data:image\/(?:png|jpeg);base64,[A-Za-z0-9+/]+={0,2}$/;

export const officeSchema = z.strictObject({
  name: name.optional(),
  address: name.optional(),
  phone: name.optional(),
  email: name.optional(),
  logo: z
    .string()
    .max(LONGEST_LOGO)
    .refine((url) => LOGO.test(url), { params: { reason: message('invalid.value') } })
    .optional(),
});
export type Office = z.output<typeof officeSchema>;

export const titleBlockShape = {
  office: officeSchema.optional(),
  number: name.optional(),
  revision: name.optional(),
  /** The date of issue, such as 2026-03-31. */
  issued: z.iso.date().optional(),
  /** The author prepares, and this person checks. */
  checker: name.optional(),
};
