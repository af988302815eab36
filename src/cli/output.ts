import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { decodeText } from "../formats/text.ts";
import { badInput } from "./command.ts";
import { CAUSES, codeOf, named } from "./files.ts";

/** Enough of a JSON file to tell its kind. */
const HEAD_BYTES = 65_536;
/** For a file that does not state its format. */
const TELLING_FIELDS: Readonly<Record<string, string>> = { layouts: "plan", goal: "job", parts: "job", valid: "check" };
const KINDS: Readonly<Record<string, string>> = { analysis: "an analysis", other: "JSON of another kind" };

/**
 * Fails now, and not after a long solve, if the result could not be written, or would replace an input or a JSON file
 * of another kind. `kind` is absent for a result that is no JSON.
 */
export async function checkOutput(
  path: string | undefined,
  inputs: readonly string[],
  kind?: "job" | "plan" | "analysis" | "check",
): Promise<void> {
  if (path === undefined || path === "-") return;
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw badInput(CAUSES.EISDIR);
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (existing && !existing.isFile()) return;
    if (existing && inputs.some((input) => isSameFile(existing, input))) {
      throw badInput("The result would replace this input file");
    }
    fs.accessSync(dirname(existing ? fs.realpathSync(path) : path), fs.constants.W_OK);
    const held = existing && (await kindOfJson(path));
    if (held && held !== kind) {
      throw badInput(
        `This file holds ${KINDS[held] ?? `a ${held}`}, which the result would replace. Name another file, or delete it`,
      );
    }
  } catch (error) {
    throw named(path, error);
  }
}

/** Null for a file that is no JSON, or holds nothing. It need not be sound: a job with a slip in it is still someone's work. */
async function kindOfJson(path: string): Promise<string | null> {
  const head = await decodeText(await buffer(fs.createReadStream(path, { end: HEAD_BYTES })));
  if (!/^\s*[[{]\s*[^\s\]}]/.test(head)) return null;
  const stated = /"format"\s*:\s*"sheetwise-(\w+)"/.exec(head)?.[1];
  return stated ?? TELLING_FIELDS[/"(layouts|goal|parts|valid)"\s*:/.exec(head)?.[1] ?? ""] ?? "other";
}

export function makeFolder(path: string): void {
  onFile(path, () => fs.mkdirSync(path, { recursive: true }));
}

export function removeOutput(path: string): void {
  onFile(path, () => fs.rmSync(path, { force: true }));
}

function onFile(path: string, act: () => void): void {
  try {
    act();
  } catch (error) {
    throw named(path, error);
  }
}

/** Writes to a file, or else to standard output, and resolves once all of it has been taken. */
export async function writeOutput(content: string | Uint8Array | Iterable<string>, path = "-"): Promise<void> {
  const chunks = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  try {
    if (path === "-") for (const chunk of chunks) await writeToStdout(chunk);
    else await replaceFile(path, chunks);
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (codeOf(error) !== "EPIPE") throw named(path === "-" ? "standard output" : path, error);
  }
}

function writeToStdout(content: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    const { stdout } = process;
    stdout
      .once("error", reject)
      .write(content, (error) => (error ? reject(error) : resolve(void stdout.off("error", reject))));
  });
}

function isSameFile(file: fs.Stats, path: string): boolean {
  const other = fs.statSync(path, { throwIfNoEntry: false });
  return other?.ino === file.ino && other.dev === file.dev;
}

/** The old file stays whole until the new one is. A pipe or a device cannot be replaced, and is written to. */
async function replaceFile(path: string, chunks: Iterable<string | Uint8Array>): Promise<void> {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) return fs.promises.writeFile(path, chunks);
  const target = existing ? fs.realpathSync(path) : path;
  const draft = join(dirname(target), `.sheetwise-${randomUUID()}`);
  try {
    await fs.promises.writeFile(draft, chunks, { flag: "wx", mode: existing?.mode });
    if (existing) fs.chmodSync(draft, existing.mode);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}
