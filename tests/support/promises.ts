/* What a release promises, as lines that every later one must still give. */

const resolved = (node, root) =>
  node.$ref ? { ...resolved(root.$defs[node.$ref.split('/').at(-1)], root), ...node } : node;

/** Each node of a JSON Schema, with the path of the value that it describes. */
function nodesOf(given, root, path) {
  const node = resolved(given, root);
  const { type, kind } = node.properties ?? {};
  const tag = [type, kind].map((key) => key && resolved(key, root).const).find(Boolean);
  const place = tag ? `${path}<${tag}>` : path;
  const children = [
    ...[...(node.anyOf ?? []), ...(node.oneOf ?? [])].map((child) => [child, place]),
    ...Object.entries(node.properties ?? {}).map(([key, child]) => [child, `${place}.${key}`]),
    ...(node.items ? [[node.items, place]] : []),
  ];
  return [[place, node], ...children.flatMap(([child, at]) => nodesOf(child, root, at))];
}

const linesOf = (schema, describe) =>
  nodesOf(schema, schema, 'project').flatMap(([path, node]) =>
    describe(node).map((line) => `${path} ${line}`),
  );

/** Its keys, its choices and its defaults. */
export const offersOf = (schema) =>
  linesOf(schema, (node) => [
    'exists',
    ...(node.enum ?? []).map((value) => `may be ${value}`),
    ...('default' in node ? [`is by default ${JSON.stringify(node.default)}`] : []),
  ]);

/** The keys that a file must have, in those objects of a schema that `known` has too. */
export function demandsOf(schema, known) {
  const places = new Set(nodesOf(known, known, 'project').map(([path]) => path));
  return linesOf(schema, (node) => (node.required ?? []).map((key) => `needs ${key}`)).filter(
    (line) => places.has(line.split(' ')[0]),
  );
}

/** The paths of all keys in a result. A joint goes by its type, and the id of a check counts as a name. */
export function namesIn(value, path = 'result') {
  if (typeof value !== 'object' || value === null) return [path];
  const names = Array.isArray(value)
    ? value.flatMap((item) => namesIn(item, `${path}[${item?.type ?? ''}]`))
    : Object.entries(value).flatMap(([key, inner]) =>
        key === 'id' ? [`${path}.id = ${inner}`] : namesIn(inner, `${path}.${key}`),
      );
  return [...new Set(names)].sort();
}
