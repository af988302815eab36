import * as fs from "node:fs";
import { InputError } from "../core/input-error.ts";
import type { Job } from "../core/job.ts";
import { LIMITS } from "../core/limits.ts";
import type { Plan } from "../core/plan.ts";
import { readJob } from "../formats/job-file.ts";
import { readPlan } from "../formats/plan-file.ts";
import { readRoadefSolution, roadefKindOf } from "../formats/roadef/index.ts";
import { decodeText, refuseOversized } from "../formats/text.ts";
import { badInput } from "./command.ts";

export const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "There is no such file or folder",
  ENOTDIR: "There is no such file or folder",
  EISDIR: "This is a folder, not a file",
  EEXIST: "This is a file, not a folder",
  EACCES: "Permission is denied",
  EPERM: "Permission is denied",
  EROFS: "The disk is read-only",
  ENOSPC: "The disk is full",
};

/** Reads a file, or standard input for "-", and puts its name before any error. */
export function readInput<T>(path: string, byteLimit: number, read: (text: string) => T): Promise<T> {
  return readBytes(path, byteLimit, async (bytes) => read(await decodeText(bytes)));
}

export async function readBytes<T>(
  path: string,
  byteLimit: number,
  read: (bytes: Uint8Array) => T | Promise<T>,
): Promise<T> {
  try {
    return await read(await bytesAt(path, byteLimit));
  } catch (error) {
    throw named(inputName(path), error);
  }
}

/** A file's size is known before it is read. That of a pipe shows only as it comes. */
async function bytesAt(path: string, byteLimit: number): Promise<Uint8Array> {
  const stats = path === "-" ? null : fs.statSync(path);
  if (stats?.isFile()) {
    refuseOversized(stats.size, byteLimit);
    return fs.readFileSync(path);
  }
  const chunks: Buffer[] = [];
  let bytes = 0;
  const stream: AsyncIterable<Buffer> = path === "-" ? process.stdin : fs.createReadStream(path);
  for await (const chunk of stream) {
    bytes += chunk.length;
    refuseOversized(bytes, byteLimit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks.splice(0));
}

export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** One line on standard error. It may quote a file, whose control characters must not reach the terminal. */
export function writeMessage(message: string): void {
  console.error(`sheetwise: ${message.replace(/\p{Cc}/gu, " ")}`);
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

export function named(name: string, error: unknown): unknown {
  const code = codeOf(error);
  if (code === undefined && !(error instanceof InputError)) return error;
  return badInput(`${name}: ${CAUSES[code ?? ""] ?? (error as Error).message}`);
}

export function readJobAt(path: string): Promise<Job> {
  return readInput(path, LIMITS.fileBytes, readJob);
}

/** Reads the operands JOB and PLAN. The plan may be a ROADEF solution, and is not yet checked. */
export async function readJobAndPlan([jobPath, planPath]: readonly string[]): Promise<{ job: Job; plan: Plan }> {
  const job = await readJobAt(jobPath);
  const plan = await readInput(planPath, LIMITS.planFileBytes, (text) =>
    roadefKindOf(text) === null ? readPlan(text) : readRoadefSolution(job, text),
  );
  return { job, plan };
}
