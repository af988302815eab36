import { msg, oneOf, type Message } from "../core/message.ts";

/** A method's own settings by name, each as it is typed. One that is absent has its default. */
export type MethodOptions = Readonly<Partial<Record<string, string>>>;

export interface MethodOption {
  /** Also its flag on the command line. */
  readonly name: string;
  readonly label: Message;
  readonly help: Message;
  /** The values to choose from, with their titles. The first is the default. */
  readonly choices?: readonly (readonly [value: string, title: Message])[];
  /** For a value that is typed: what the help calls it, what stands for none, and what it must be. */
  readonly entry?: {
    readonly value: string;
    readonly fallback: Message;
    readonly rule: Message;
    accepts(text: string): boolean;
  };
}

/** What the text would have to be; null if it is fine. */
export function ruleBrokenBy({ choices = [], entry }: MethodOption, text: string): Message | null {
  if (entry) return entry.accepts(text) ? null : entry.rule;
  const values = choices.map(([value]) => value);
  return values.includes(text) ? null : oneOf(values);
}

/** The first option that the method does not have or cannot read, in words; null if there is none. */
export function optionProblem(
  method: { readonly name: string; readonly options?: readonly MethodOption[] },
  given: MethodOptions,
  prefix = "",
): Message | null {
  for (const [name, text] of Object.entries(given)) {
    if (text === undefined) continue;
    const option = method.options?.find((known) => known.name === name);
    if (!option) return msg`The method "${method.name}" has no option ${prefix}${name}`;
    const rule = typeof text === "string" ? ruleBrokenBy(option, text) : msg`text`;
    if (rule !== null) return msg`For "${method.name}", ${prefix}${name} must be ${rule}, not "${text}"`;
  }
  return null;
}
