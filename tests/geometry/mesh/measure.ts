import { cross, distance, dot, norm, subtract } from '@/geometry/vector';

export const pointAt = (values, index) => [...values.slice(3 * index, 3 * index + 3)];

function trianglesOf({ positions, normals, indices }) {
  return Array.from({ length: indices.length / 3 }, (_, triangle) => {
    const corners = [...indices.slice(3 * triangle, 3 * triangle + 3)];
    const [a, b, c] = corners.map((index) => pointAt(positions, index));
    const area = cross(subtract(b, a), subtract(c, a));
    return { points: [a, b, c], area, normals: corners.map((index) => pointAt(normals, index)) };
  }).filter(({ area }) => norm(area) > 1e-9);
}

/** By the divergence theorem, so it is negative for a mesh that is inside out. */
export const volumeOf = (mesh) =>
  trianglesOf(mesh).reduce((sum, { points, area }) => sum + dot(points[0], area) / 6, 0);

/** Every edge is run through as often in one direction as in the other. */
export function isClosed(mesh) {
  const balance = new Map();
  const name = (point) => point.map((value) => Math.round(value * 1000)).join();
  const count = (key, by) => balance.set(key, (balance.get(key) ?? 0) + by);
  for (const { points } of trianglesOf(mesh)) {
    points.map(name).forEach((from, index, names) => {
      count(`${from} ${names[(index + 1) % 3]}`, 1);
      count(`${names[(index + 1) % 3]} ${from}`, -1);
    });
  }
  return [...balance.values()].every((sum) => sum === 0);
}

export const normalsFaceOutward = (mesh) =>
  trianglesOf(mesh).every(({ area, normals }) =>
    normals.every((normal) => Math.abs(norm(normal) - 1) < 1e-5 && dot(normal, area) > 0),
  );

export function lengthOf(edges) {
  let sum = 0;
  for (let index = 0; index < edges.length / 3; index += 2) {
    sum += distance(pointAt(edges, index), pointAt(edges, index + 1));
  }
  return sum;
}
