// What each thread of the command needs before it reads a project.
import '@/project/all';
import { compile } from 'zod';
import { compileRowsWith } from '@/model/schema';

compileRowsWith(compile);
