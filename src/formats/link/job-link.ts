import { InputError } from "../../core/input-error.ts";
import type { Job } from "../../core/job.ts";
import { formatCount, LIMITS } from "../../core/limits.ts";
import type { Plan } from "../../core/plan.ts";
import { jobFromJson, jobToJson } from "../job-file.ts";
import { isObject, parseJson } from "../json.ts";
import { planFromJson, planToJson } from "../plan-file.ts";
import { decodeText } from "../text.ts";
import { deflate, inflate } from "./deflate.ts";
import { packTree, unpackTree } from "./packed-tree.ts";

declare const TextEncoder: new () => { encode(text: string): Uint8Array };
declare function atob(text: string): string;
declare function btoa(text: string): string;

const VERSION = 1;
/** Browsers refuse addresses not much longer. */
const MOST_CHARACTERS = 1_000_000;
const MOST_UNPACKED_BYTES = LIMITS.fileBytes;

/** The plan is not yet checked. */
export interface Linked {
  readonly job: Job;
  readonly plan: Plan | null;
}

/** The fragment `#job=VERSION.LENGTH.DATA`, or null if the job is too large for a link. */
export async function writeLink({ job, plan }: Linked): Promise<string | null> {
  const layouts = plan?.layouts.map((layout) => ({ ...layout, root: packTree(layout.root, job.rules.kerf) }));
  const content = { job: jobToJson(job), plan: plan && { ...planToJson({ ...plan, layouts: [] }), layouts } };
  const bytes = new TextEncoder().encode(JSON.stringify(content));
  const packed = bytes.length <= MOST_UNPACKED_BYTES && (await deflate(bytes, (MOST_CHARACTERS * 3) / 4));
  if (!packed) return null;
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const data = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#job=${VERSION}.${data.length}.${data}`;
}

/** Throws an `InputError` that says what is wrong with the link. */
export async function readLink(fragment: string): Promise<Linked> {
  const bytes = await inflate(bytesOf(fragment), MOST_UNPACKED_BYTES).catch(() => {
    throw damaged();
  });
  if (!bytes) throw new InputError(`The link unpacks to more than the limit of ${MOST_UNPACKED_BYTES / 1e6} MB`);
  const content = parseJson(decodeText(bytes), MOST_UNPACKED_BYTES);
  if (!isObject(content)) throw damaged();
  const job = jobFromJson(content.job);
  const { plan = null } = content;
  if (plan === null) return { job, plan };
  if (!isObject(plan) || !Array.isArray(plan.layouts) || !plan.layouts.every(isObject)) throw damaged();
  const layouts = plan.layouts.map((layout) => ({ ...layout, root: unpackTree(layout.root, job.rules.kerf) }));
  return { job, plan: planFromJson({ ...plan, layouts }) };
}

function damaged(): InputError {
  return new InputError("The link is damaged. Copy it again, or ask for the job as a file");
}

function bytesOf(fragment: string): Uint8Array {
  const [, version, length, rest] = /^#job=(\d+)?(?:\.(\d+)\.(.*))?/s.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new InputError("The link was made by a newer version of Sheetwise. Update this one, and open it again");
  }
  if (Number(length) > MOST_CHARACTERS) {
    throw new InputError(`The link is longer than the limit of ${formatCount(MOST_CHARACTERS)} characters`);
  }
  // Mail breaks long lines, and a sentence leaves its full stop on the end.
  const data = (rest ?? "").replace(/\s|%20|%0[AD]/gi, "").slice(0, Number(length));
  if (rest === undefined || data.length < Number(length)) {
    throw new InputError("The link is cut off: its end is missing. Copy all of it, or ask for the job as a file");
  }
  if (Number(version) !== VERSION || !/^[\w-]+$/.test(data) || data.length % 4 === 1) throw damaged();
  return Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
}
