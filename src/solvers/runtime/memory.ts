/** A thread costs about 33 MB before it holds any table, so with more the engines would have too little of 1 GB. */
export const MOST_DEFAULT_THREADS = 12;

/** What the tables of all lanes together may hold. */
export const bytesForTables = (lanes: number): number => 900e6 - 35e6 * Math.min(lanes, 20);
