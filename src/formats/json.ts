import { InputError } from "../core/input-error.ts";
import { LIMITS } from "../core/limits.ts";
import { countValue, msg, verbatim, type Message } from "../core/message.ts";
import { lineAt, refuseOversized } from "./text.ts";

export type JsonObject = Record<string, unknown>;

/** A level of cuts is a node and its list of children. */
const DEEPEST_NESTING = 2 * LIMITS.planDepth + 10;
const LONGEST_LIST = 1_000_000;
const MOST_FIELDS = 100_000;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Array.from('"\\,[]{}', (mark) =>
  mark.charCodeAt(0),
);

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function parseJson(text: string, byteLimit: number): unknown {
  refuseOversized(text.length, byteLimit);
  const json = text.replace(/^\ufeff+/, "");
  if (json.trim() === "") throw new InputError(msg`The file is empty`);
  const start = json.trimStart().slice(0, 12);
  if (!/^[[{/]/.test(start)) {
    throw new InputError(msg`The file is not JSON: it must start with "{", not ${JSON.stringify(start)}`);
  }
  // No job or plan of the largest size has more, as each of its objects takes many characters.
  refuseVastStructure(json, Math.max(1_500_000, byteLimit / 50));
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new InputError(msg`The file is not valid JSON: ${syntaxCause(json, (error as SyntaxError).message)}`);
  }
}

export function tooDeep(): InputError {
  return new InputError(
    msg`The file is nested too deeply: the limit is ${countValue(LIMITS.planDepth)} levels of cuts`,
  );
}

/** By hand: JSON.parse takes gigabytes for a file of brackets, and streaming parsers are too slow for 100 MB in 2 s. */
function refuseVastStructure(json: string, mostContainers: number): void {
  const outer: number[] = [];
  let containers = 0;
  /** The entries that the innermost list or object may still take. */
  let room = Infinity;
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < json.length && json.charCodeAt(at) !== QUOTE) if (json.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === COMMA) {
      if (--room > 0) continue;
      const [entries, fields] = [LONGEST_LIST, MOST_FIELDS].map(countValue);
      throw new InputError(
        msg`The file holds too much: the limits are ${entries} entries in a list, and ${fields} fields in an object`,
      );
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      room = outer.pop() ?? Infinity;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (outer.push(room) > DEEPEST_NESTING) throw tooDeep();
      room = code === OPEN_LIST ? LONGEST_LIST : MOST_FIELDS;
      if (++containers <= mostContainers) continue;
      throw new InputError(msg`The file holds too much: the limit is ${countValue(mostContainers)} lists and objects`);
    }
  }
}

/** The slips of a file typed by hand. Strings come first, so that nothing is found inside one. */
const STRING_OR_SLIP = /"[^"\\\n]*(?:\\.[^"\\\n]*){0,1000}"?|,(?=\s*[\]}])|\/[/*]|['“”]|\u00a0|\b(?:NaN|Infinity)\b/g;
const SLIPS: Readonly<Record<string, Message>> = {
  ",": msg`a comma comes before a closing bracket`,
  "/": msg`JSON has no comments`,
  N: msg`NaN is not a number that JSON can hold`,
  I: msg`JSON has no Infinity; a quantity with no limit is null`,
  "\u00a0": msg`a no-break space stands for a plain one`,
};

function syntaxCause(json: string, engineMessage: string): Message {
  const position = Number(/at position (\d+)/.exec(engineMessage)?.[1] ?? Number.NaN);
  for (const { 0: found, index } of json.matchAll(STRING_OR_SLIP)) {
    if (index > position) break;
    if (found[0] !== '"')
      return msg`on line ${lineAt(json, index)}, ${SLIPS[found[0]] ?? msg`text needs plain double quotes (")`}`;
  }
  if (position >= json.trimEnd().length || /end of (JSON|data)/.test(engineMessage)) return msg`it ends too soon`;
  const cause = engineMessage.replace(/( in JSON)? at position.*| is not valid JSON$/s, "").replace(/\s+/g, " ");
  return Number.isNaN(position) ? verbatim(cause) : msg`on line ${lineAt(json, position)}: ${cause}`;
}

/** JSON with a line for each field, and for each entry of a field that is a list. */
export function writeJson(file: object): string {
  const lines = Object.entries(file).map(([name, value]: [string, unknown]) => {
    const isList = Array.isArray(value) && value.length > 0;
    const entries = isList && value.map((entry) => `    ${JSON.stringify(entry)}`).join(",\n");
    return `  ${JSON.stringify(name)}: ${entries ? `[\n${entries}\n  ]` : JSON.stringify(value)}`;
  });
  // JSON.stringify leaves the upper control characters as they are, and a terminal obeys them.
  return `{\n${lines.join(",\n")}\n}\n`.replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}
