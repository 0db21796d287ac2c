// The assignment problem by shortest augmenting paths, on costs that are computed and not stored.
//
// Each row keeps a short list of its best columns at their present prices, and a floor on all its others. Prices only
// rise, so a floor stays true. A search looks at a whole row only when it has come as far as that row's floor.
//
// This is the Hungarian method with Dijkstra's search, and the prices are its dual variables, which prove each step the
// cheapest. At worst it takes rows² × columns steps.
import { indices } from "../../../base/counting.js";
import { Heap } from "../../../base/heap.js";

export interface Assignment {
  readonly rows: number;
  readonly columns: number;
  /** Writes the row's cost for every column; Infinity where the two may not be joined. */
  readonly fill: (row: number, costs: Float64Array) => void;
  /** A row's cheapest columns, where they can be found without filling the row. */
  readonly cheapest?: (row: number) => Shortlist;
  /**
   * Takes the place of `fill` where few columns matter. It offers every column that costs the row less than `reach`, and
   * `offer` returns the reach from then on.
   */
  readonly nearby?: (row: number, reach: number, offer: (column: number, cost: number) => number) => void;
  /** What it costs to leave the row without a column. It may be Infinity only if every row can have one. */
  readonly penalty: (row: number) => number;
  /** Only if every cost is finite and every penalty infinite. */
  readonly startsFromSample?: boolean;
  readonly progress?: (share: number) => void;
}

const NONE = -1;
export const SHORTEST_LIST = 12;
const LONGEST_LIST = 96;
const SMALLEST_SAMPLED = 200;
const SAMPLING_STEP = 3;

export interface Shortlist {
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  /** No other column's cost and price add up to less. */
  readonly floor: number;
}

interface State {
  readonly problem: Assignment;
  readonly prices: Float64Array;
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
  /** What each row's own column costs. */
  readonly paid: Float64Array;
  readonly shortlists: Shortlist[];
  /** The costs of the row that was filled last. */
  readonly costs: Float64Array;
}

/** One search from a new row, in the manner of Dijkstra. */
interface Search {
  /** Holds taken columns by their distance, and `columns + row` by the distance at that row's floor. */
  readonly queue: Heap;
  readonly distances: Float64Array;
  /** The row from which each column is reached, and at what cost. */
  readonly sources: Int32Array;
  readonly sourceCosts: Float64Array;
  /** For each row that is reached: a column's distance by way of it, less that column's cost and price. */
  readonly offsets: Float64Array;
  readonly isSettled: Uint8Array;
  readonly touched: number[];
  /** The shortest path so far ends in this free column, or else in leaving this row without one. */
  endColumn: number;
  endRow: number;
  length: number;
}

/** From the costs of the row that was filled last. */
function shortlistOf({ costs, prices }: State, size: number): Shortlist {
  const columns = new Int32Array(size + 1);
  const totals = new Float64Array(size + 1).fill(Infinity);
  let floor = Infinity;
  for (let column = 0; column < costs.length; column++) {
    const total = costs[column] + prices[column];
    if (total >= floor) continue;
    let place = size;
    while (place > 0 && totals[place - 1] > total) {
      totals[place] = totals[place - 1];
      columns[place] = columns[place - 1];
      place -= 1;
    }
    totals[place] = total;
    columns[place] = column;
    floor = totals[size];
  }
  const kept = columns.subarray(0, floor < Infinity ? size : totals.indexOf(Infinity));
  for (let place = 0; place < kept.length; place++) totals[place] = costs[kept[place]];
  return { columns: kept, costs: totals, floor };
}

function firstShortlist(state: State, row: number): Shortlist {
  const { cheapest, fill, rows, columns } = state.problem;
  // With spare columns no price is negative, so a floor on costs is one on costs and prices.
  if (cheapest && rows < columns) return cheapest(row);
  fill(row, state.costs);
  return shortlistOf(state, SHORTEST_LIST);
}

function relax(state: State, search: Search, row: number, column: number, cost: number): void {
  const distance = search.offsets[row] + cost + state.prices[column];
  if (distance >= search.length || distance >= search.distances[column] || search.isSettled[column]) return;
  if (search.distances[column] === Infinity) search.touched.push(column);
  search.distances[column] = distance;
  search.sources[column] = row;
  search.sourceCosts[column] = cost;
  if (state.rowOf[column] !== NONE) return search.queue.push(distance, column);
  search.endColumn = column;
  search.length = distance;
}

function reachRow(state: State, search: Search, row: number, offset: number): void {
  search.offsets[row] = offset;
  const ifLeftOut = offset + state.problem.penalty(row);
  if (ifLeftOut < search.length) {
    search.endColumn = NONE;
    search.endRow = row;
    search.length = ifLeftOut;
  }
  if (state.problem.nearby) {
    // No price is negative, so a column that costs more than the rest of the path is of no use.
    return state.problem.nearby(row, search.length - offset, (column, cost) => {
      relax(state, search, row, column, cost);
      return search.length - offset;
    });
  }
  const { columns, costs, floor } = state.shortlists[row];
  for (let place = 0; place < columns.length; place++) relax(state, search, row, columns[place], costs[place]);
  if (offset + floor < search.length) search.queue.push(offset + floor, state.problem.columns + row);
}

function reachWholeRow(state: State, search: Search, row: number): void {
  const { costs, prices, shortlists } = state;
  state.problem.fill(row, costs);
  shortlists[row] = shortlistOf(state, Math.min(LONGEST_LIST, 2 * shortlists[row].columns.length));
  const offset = search.offsets[row];
  const { distances } = search;
  for (let column = 0; column < costs.length; column++) {
    const distance = offset + costs[column] + prices[column];
    if (distance < search.length && distance < distances[column]) relax(state, search, row, column, costs[column]);
  }
}

/** The row after the last holds all the columns that stay spare, at one price. Any column costs it nothing. */
function reachSpareRow(state: State, search: Search, by: number): void {
  const { prices, problem } = state;
  const offset = search.distances[by] - prices[by];
  search.offsets[problem.rows] = offset;
  state.columnOf[problem.rows] = by;
  for (let column = 0; column < prices.length; column++) {
    if (offset + prices[column] < search.length) relax(state, search, problem.rows, column, 0);
  }
}

function findPath(state: State, search: Search, root: number): void {
  const { queue, isSettled, distances } = search;
  const { rows, columns } = state.problem;
  search.length = Infinity;
  state.columnOf[rows] = NONE;
  reachRow(state, search, root, 0);
  while (queue.leastKey() < search.length) {
    const item = queue.pop();
    if (item >= columns) {
      reachWholeRow(state, search, item - columns);
    } else if (!isSettled[item]) {
      isSettled[item] = 1;
      const row = state.rowOf[item];
      if (row < rows) reachRow(state, search, row, distances[item] - state.paid[row] - state.prices[item]);
      else if (state.columnOf[rows] === NONE) reachSpareRow(state, search, item);
    }
  }
}

/** Moves each row of the path to its new column, raises the prices that the search has passed, and clears it. */
function augment({ prices, rowOf, columnOf, paid }: State, search: Search): void {
  let column = search.endColumn;
  if (column === NONE) {
    column = columnOf[search.endRow];
    columnOf[search.endRow] = NONE;
  }
  while (column !== NONE) {
    const row = search.sources[column];
    const vacated = columnOf[row];
    rowOf[column] = row;
    columnOf[row] = column;
    paid[row] = search.sourceCosts[column];
    column = vacated;
  }
  for (const touched of search.touched) {
    if (search.isSettled[touched]) prices[touched] += Math.max(0, search.length - search.distances[touched]);
    search.isSettled[touched] = 0;
    search.distances[touched] = Infinity;
  }
  search.touched.length = 0;
  search.queue.clear();
}

const isSampled = ({ rows, columns, startsFromSample, nearby, cheapest }: Assignment): boolean =>
  startsFromSample === true && !nearby && !cheapest && rows >= SMALLEST_SAMPLED && rows <= columns;

/**
 * Every column will be taken, if only by the spare row, so any prices will do to begin with. Those that suit a sample of the problem save most
 * of the long searches that groups lying apart would need.
 */
function startingPrices(problem: Assignment): Float64Array {
  const { rows, columns, fill } = problem;
  const prices = new Float64Array(columns);
  if (!isSampled(problem)) return prices;
  const costs = new Float64Array(columns);
  const size = Math.floor(rows / SAMPLING_STEP);
  function fillSample(row: number, sampled: Float64Array): void {
    fill(row * SAMPLING_STEP, costs);
    for (let column = 0; column < sampled.length; column++) sampled[column] = costs[column * SAMPLING_STEP];
  }
  const sample = solve({
    ...problem,
    rows: size,
    columns: Math.floor(columns / SAMPLING_STEP),
    fill: fillSample,
    progress: undefined,
  });

  // Each column gets the least price at which no row of the sample would rather have it.
  prices.fill(-Infinity);
  for (let row = 0; row < size; row++) {
    const outlay = sample.paid[row] + sample.prices[sample.columnOf[row]];
    fill(row * SAMPLING_STEP, costs);
    for (let column = 0; column < columns; column++) prices[column] = Math.max(prices[column], outlay - costs[column]);
  }
  return prices;
}

/** Gives the spare row the cheapest columns, at the price of the dearest of them. */
function setSpareColumnsAside({ problem: { rows, columns }, prices, rowOf }: State): void {
  const spare = indices(columns)
    .sort((one, other) => prices[one] - prices[other])
    .subarray(0, columns - rows);
  for (const column of spare) {
    rowOf[column] = rows;
    prices[column] = prices[spare[spare.length - 1]];
  }
}

function solve(problem: Assignment): State {
  const { rows, columns } = problem;
  const state: State = {
    problem,
    prices: startingPrices(problem),
    rowOf: new Int32Array(columns).fill(NONE),
    columnOf: new Int32Array(rows + 1).fill(NONE),
    paid: new Float64Array(rows + 1),
    shortlists: [],
    costs: new Float64Array(columns),
  };
  const search: Search = {
    queue: new Heap(),
    distances: new Float64Array(columns).fill(Infinity),
    sources: new Int32Array(columns),
    sourceCosts: new Float64Array(columns),
    offsets: new Float64Array(rows + 1),
    isSettled: new Uint8Array(columns),
    touched: [],
    endColumn: NONE,
    endRow: NONE,
    length: Infinity,
  };
  if (isSampled(problem)) setSpareColumnsAside(state);
  for (let row = 0; row < rows; row++) {
    problem.progress?.(row / rows);
    if (!problem.nearby) state.shortlists.push(firstShortlist(state, row));
    findPath(state, search, row);
    augment(state, search);
  }
  return state;
}

/** The column of each row, or −1, at the least total of costs and penalties. */
export const assignRows = (problem: Assignment): Int32Array => solve(problem).columnOf.subarray(0, problem.rows);
