import { createReadStream } from 'node:fs';
import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { LIMITS } from '@/model/schema';
import { codeOf } from './terminal';

const CHUNK_BYTES = 2 ** 20;

/** Stops one byte past the limit, which is enough to refuse a file of any size. */
export async function readBytes(file: string): Promise<Parsed<Uint8Array>> {
  try {
    const stream = createReadStream(file, { end: LIMITS.bytes, highWaterMark: CHUNK_BYTES });
    return { ok: true, value: Buffer.concat((await stream.toArray()) as Buffer[]) };
  } catch (error) {
    const cause = codeOf(error);
    if (cause === 'ENOENT') return refused(message('cli.noFile'));
    if (cause === 'EISDIR') return refused(message('cli.isFolder'));
    return refused(message('cli.unreadable', { cause }));
  }
}
