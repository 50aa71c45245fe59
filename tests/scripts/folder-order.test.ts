import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { describe, expect, it } from 'vitest';

const RULE = 'treenail/folder-order';
const CIRCLES = 'treenail/no-circles';

// The project's own configuration, less the type information that needs a file on disk.
const eslint = new ESLint({
  overrideConfig: ts.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId === RULE || ruleId === CIRCLES,
});

async function brokenRules(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the import rule', () => {
  it.each([
    ['model/a.ts', "import { a } from '@/calc/engine/result';"],
    ['model/wkr/a.ts', "import type { A } from '../../geometry/assembly';"],
    ['catalog/a.ts', "export * from '@/catalog/../model/joint';"],
    ['calc/a.ts', "await import('@/locales/translator');"],
    ['calc/a.ts', "type A = import('@/exchange/link').A;"],
    ['components/a.tsx', "import '@/app/page';"],
    ['app/a.tsx', "import '@/cli/main';"],
    ['cli/a.ts', "import '../tests/cli/command';"],
    ['geometry/a.ts', "import 'three/addons/Addons.js';"],
    ['exchange/a.ts', "import '@react-three/fiber';"],
    ['locales/a.ts', "import 'react';"],
    ['model/a.ts', "import 'next/link';"],
    ['calc/engine/a.ts', "import '../explore/search/search';"],
    ['calc/codes/ec5/a.ts', "import '@/catalog/connections/wkr/brackets';"],
    ['components/a.tsx', "import '@/connections/wkr';"],
    ['exchange/a.ts', "import '@/connections';"],
    ['connections/a.ts', "import '@/project/verify';"],
  ])('refuses in %s: %s', async (file, code) => {
    expect(await brokenRules(file, code)).toEqual([RULE]);
  });

  it.each([
    ['calc/a.ts', "import '@/geometry/assembly';"],
    ['model/wkr/a.ts', "import '../geometry';"],
    ['model/a.ts', "import 'zod';"],
    ['calc/explore/a.ts', "import '@/project/verify';"],
    ['calc/connections/a/a.ts', "import '@/catalog/connections/wkr/brackets';"],
    ['project/a.ts', "import type { A } from '@/connections/connection-type';"],
    ['components/a.tsx', "import 'three';"],
    ['app/a.tsx', "import '@/components/editor';"],
  ])('allows in %s: %s', async (file, code) => {
    expect(await brokenRules(file, code)).toEqual([]);
  });
});

it('an import that closes a circle is refused, even one of a type', async () => {
  const code = "import type { Akr } from './schema';";
  expect(await brokenRules('model/connections/akr/products.ts', code)).toEqual([CIRCLES]);
  expect(await brokenRules('model/connections/akr/form.ts', code)).toEqual([]);
});
