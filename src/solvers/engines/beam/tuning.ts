/** Short passes teach the guide and give early plans, until they have had this share of the time. */
export const WARM_UP_SHARE = 0.14;
/** Each is this much wider than the last. Past this width they drop what cannot beat the best plan. */
export const WIDENING = 2.2;
export const PRUNES_FROM_WIDTH = 2000;
/** The long pass ends at this share of the time. Of what is then left, passes over the plan's end take a share. */
export const LONG_PASS_END = { short: 0.57, long: 0.83 };
export const ENDINGS_SHARE = 0.55;
/** After those, a longer pass takes this share of what is left, and so on in turn. */
export const LATER_PASS_SHARE = 0.5;
export const ENDINGS_PER_ROUND = 10;
/** In cells. An ending is short enough for a far wider beam than the whole plan allows. */
export const SHORTEST_ENDING = 12;
export const LONGEST_ENDING = 110;
/** A plan in hand with less than this of the short passes' waste is mended, and up to this share of it is kept. */
export const LONG_PASS_REACH = 0.95;
export const MOST_KEPT_SHARE = 0.7;
/** One that they beat gets one pass, of this share of the next width. */
export const SECOND_CHANCE_WIDTH = 0.1;
export const STEPS_PER_REPLAYED_PART = 100;
/** Once the cost is proven, what is left to gain is a tie. */
export const MOST_SECONDS_FOR_TIES = 0.25;
/** A pass that the limit cuts off gives nothing. */
export const MOST_OF_TIME_LEFT = 0.9;
/** A pass that is early or late makes up for it over this many layers. */
export const LAYERS_TO_CATCH_UP = 12;
/** Lanes meet in the long pass, and wait for each other for at most this share of the time between meetings. */
export const LEAST_LAYERS_BETWEEN_MEETINGS = 8;
export const LEAST_SECONDS_BETWEEN_MEETINGS = 0.1;
export const PATIENCE = 0.5;
/** With fewer lanes, or in a narrower beam, the time is better spent alone. */
export const LEAST_LANES_TO_MEET = 3;
export const LEAST_WIDTH_TO_MEET = 64;
/** The weights of the guide's `Aim`. After so many passes they vary widely, so as not to find the same plans. */
export const PROGRESS = 1.3;
export const BULK = 0.25;
export const BALANCE = 0.8;
export const PLAIN_PASSES = 16;
/** Caps the width, so that all lanes together hold under 1 GB. */
export const BYTES_PER_LANE = 240e6;
export const SHARE_OF_MEMORY = 0.6;
/** How many sheets of a rack are tried, and cells for the first plan, before a layer that stays empty tries all. */
export const SHEETS_AHEAD = 8;
export const HASTY_CELLS = 64;
/** What a spread of lead adds to the logarithm of a node's weight. Steeper, a few lucky nodes teach noise. */
export const STEEPNESS = 0.6;
export const LEARNING_RATE = 0.3;
export const LAYERS_PER_UPDATE = 16;
/** Damp the update of a shape that was seldom seen, or that was lucky. */
export const PRIOR_NODES = 80;
export const MOST_SURPLUS = 4;
/** The same for the prices of parts. Sides that differ by about a third are of different grades. */
export const PRICING_RATE = 0.2;
export const PRIOR_PARTS = 0.5;
export const SIZE_GRADES = 3;
/** In spreads: the most that an open gap costs before any learning, and what a defect that is still ahead costs. */
export const GAP_COST = 2;
export const DEFECT_COST = 1.2;
/** More than this on a sheet lie so close that they share their waste. */
export const MOST_COUNTED_DEFECTS = 8;
/** Keeps one node that is far ahead from taking all of a layer's weight. */
export const MOST_LOG_WEIGHT = 6;
/** Among very many defects, the ways round them are too many to try. */
export const MOST_TRIES = 150;
/** Asking which parts fit cannot pause, and a sheet of a thousand defects makes each question slow. */
export const MOST_LOOKS = 200_000_000;
