import { describe, expect, it } from 'vitest';
import { withEagerModules } from '@/scripts/eager-modules.js';

describe('the modules of a chunk', () => {
  it('are put in brackets, and nothing within them is', () => {
    expect(withEagerModules('(()=>{T.push([s,1,2,a=>{f([3,b=>b])},4,(a,b)=>{}])})()')).toBe(
      '(()=>{T.push([s,1,2,(a=>{f([3,b=>b])}),4,((a,b)=>{})])})()',
    );
  });

  it.each(['f([a=>a,b=>b])', 'f("[1,a=>a]",[1,2])'])('are not found in %s', (code) => {
    expect(withEagerModules(code)).toBe(code);
  });
});
