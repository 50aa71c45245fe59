import { message } from '@/model/message';
import { refused, type Parsed } from '@/model/problems';
import { NotLoaded, register, type ListedType } from './registry';
import { learnWords } from './words';

/* How a page gets the connection types that it needs, each with its words. */

let turns = Promise.resolve();

/** A type is registered before its words are there, so no reader may pass a load that is under way. */
function inTurn(load: () => Promise<unknown>): Promise<void> {
  const turn = turns.then(load).then(learnWords);
  turns = turn.catch(() => undefined);
  return turn;
}

async function loadNamed(name: string): Promise<void> {
  const file = (await import(`../connections/${name}.ts`)) as Record<string, ListedType>;
  const type = Object.values(file).find(({ example }) => example.type === name);
  if (!type) throw new NotLoaded([name]);
  register([type]);
}

export const loadAllTypes = (): Promise<void> => inTurn(() => import('./all'));

const loadTypes = (names: string[]): Promise<void> =>
  inTurn(() => Promise.all(names.map(loadNamed)).catch(() => import('./all')));

/** Reads a project, having loaded the types that the reading turns out to need. */
export async function withTypes<Value>(read: () => Parsed<Value>): Promise<Parsed<Value>> {
  try {
    const parsed = read();
    await turns;
    return parsed;
  } catch (error) {
    if (!(error instanceof NotLoaded)) throw error;
    return loadTypes(error.names).then(read, () => refused(message('code.unreachable')));
  }
}
