import { config } from 'zod';
import { readRowsWith } from '@/model/schema';
import { withPlainRows } from './plain-rows';

/* How the command reads a joint. It is set before any type's schema is made. */

// Zod would write code for each schema, which takes longer than reading all the joints of a file.
config({ jitless: true });
readRowsWith(withPlainRows);
