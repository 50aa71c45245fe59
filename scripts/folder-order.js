import { importRule, targetOf } from './imports.js';

/** These run anywhere: in a page, in a worker and on the command line. */
const CORE = [
  'catalog',
  'model',
  'geometry',
  'calc',
  'locales',
  'connections',
  'project',
  'calc/explore',
  'exchange',
];
const SHARED = [...CORE, 'components'];
const LAYERS = [...SHARED, 'app', 'cli', 'library'];
export const SOURCE_FOLDERS = LAYERS.filter((layer) => !layer.includes('/'));

const INTERFACE_PACKAGE = /(^|[@/-])(react|next|three|radix|zustand)($|[/-])/;
const OF_A_TYPE = /^(\w+\/)?connections($|\/(?!connection-type))/;
/** The two that may know the list: one for its types, and one to load it. */
const LIST_READERS = ['project/registry.ts', 'project/all.ts'];

/**
 * @param {string} path
 * @returns {string}
 */
const layerOf = (path) =>
  LAYERS.findLast((layer) => `${path}/`.startsWith(`${layer}/`)) ?? path.replace(/\/.*/, '');

/** An ESLint rule: a folder imports only from those before it, and only a type knows a type. */
export const folderOrder = importRule((file, specifier) => {
  const own = layerOf(file);
  const path = targetOf(file, specifier);
  if (path === undefined) {
    const isBarred = [...CORE, 'library'].includes(own) && INTERFACE_PACKAGE.test(specifier);
    return isBarred ? `${own}/ must work without ${specifier}.` : undefined;
  }
  if (OF_A_TYPE.test(path) && !OF_A_TYPE.test(file) && !LIST_READERS.includes(file)) {
    return 'Only the files of a connection type may import those of one. Ask the registry.';
  }
  const target = layerOf(path);
  const before = SHARED.includes(own)
    ? SHARED.slice(0, SHARED.indexOf(own))
    : own === 'library'
      ? CORE
      : SHARED;
  const data = own === 'components' ? ['package.json', 'examples'] : ['package.json'];
  if ([own, ...before, ...data].includes(target)) return undefined;
  return `${own}/ may import only from the folders before it, and ${target}/ is not one of them.`;
});
