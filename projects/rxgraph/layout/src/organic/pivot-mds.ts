import { breadthFirst, seededRandom, type AdjacencyList, type Positions } from './adjacency-list';

const PIVOTS = 30;

/**
 * Places a connected graph so that distances in the plane follow those in the graph, judged from a few
 * far-apart pivots (Brandes and Pich). It gets the overall shape right, with no folds.
 */
export function pivotMds(adjacency: AdjacencyList): Positions {
  const { size } = adjacency;
  const nearest = new Float64Array(size).fill(Infinity);
  const columns: Float64Array[] = [];
  for (let pivot = 0; columns.length < Math.min(PIVOTS, size);) {
    const steps = new Int32Array(size).fill(-1);
    breadthFirst(adjacency, pivot, steps);
    columns.push(Float64Array.from(steps, (step) => step * step));
    steps.forEach((step, i) => (nearest[i] = Math.min(nearest[i], step)));
    pivot = nearest.reduce((best, far, i) => (far > nearest[best] ? i : best), 0);
  }

  // Double centring turns squared distances into inner products.
  for (const column of columns) {
    const mean = column.reduce((sum, value) => sum + value) / size;
    for (let i = 0; i < size; i++) column[i] -= mean;
  }
  for (let i = 0; i < size; i++) {
    const mean = columns.reduce((sum, column) => sum + column[i], 0) / columns.length;
    for (const column of columns) column[i] -= mean;
  }

  const products = columns.map((a) => Float64Array.from(columns, (b) => dot(a, b)));
  const first = leadingVector(products);
  const [x, y] = [first, leadingVector(products, first)].map((vector) => {
    const axis = Float64Array.from({ length: size }, (_, i) =>
      columns.reduce((sum, column, k) => sum + column[i] * vector[k], 0),
    );
    // Its length is a singular value, and a coordinate goes with the root of that.
    const weight = dot(axis, axis) ** -0.25;
    return axis.map((value) => (Number.isFinite(weight) ? value * weight : 0));
  });
  return { x, y };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The leading eigenvector by power iteration, kept orthogonal to `other`. */
function leadingVector(matrix: readonly Float64Array[], other?: Float64Array): Float64Array {
  const random = seededRandom();
  let vector = Float64Array.from(matrix, () => random() + (other ? random() : 0));
  for (let round = 0; round < 100; round++) {
    const next = Float64Array.from(matrix, (row) => dot(row, vector));
    const along = other ? dot(next, other) : 0;
    const orthogonal = next.map((value, i) => value - along * (other?.[i] ?? 0));
    const length = Math.sqrt(dot(orthogonal, orthogonal)) || 1;
    vector = orthogonal.map((value) => value / length);
  }
  return vector;
}
