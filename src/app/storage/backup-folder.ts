import { t } from "../../core/message.ts";

const READ_WRITE = { mode: "readwrite" } as const;

/** TypeScript lacks what only Chromium has. */
export interface Folder extends FileSystemDirectoryHandle {
  queryPermission(access: typeof READ_WRITE): Promise<PermissionState>;
  requestPermission(access: typeof READ_WRITE): Promise<PermissionState>;
}

declare const showDirectoryPicker: ((options: typeof READ_WRITE & { id: string }) => Promise<Folder>) | undefined;

/** Where the backup that keeps itself up to date is written. */
export interface BackupPlace {
  readonly folder: Folder;
  readonly fileName: string;
  /** The next number of the stock list that the file holds. It falls only if that list is lost. */
  readonly nextOffcut: number;
}

export const canPickFolder = (): boolean => typeof showDirectoryPicker === "function";

/**
 * Null if the user cancels. A folder, since `showSaveFilePicker` empties the file that is picked: choosing the old
 * backup after the browser has lost everything would destroy it.
 */
export function pickFolder(): Promise<Folder | null> {
  return showDirectoryPicker!({ ...READ_WRITE, id: "backup" }).catch((error: unknown) => {
    if (error instanceof DOMException && error.name === "AbortError") return null;
    throw error;
  });
}

export const mayWrite = async (folder: Folder): Promise<boolean> =>
  (await folder.queryPermission(READ_WRITE)) === "granted";

/** Only on a press. */
export const askToWrite = (folder: Folder): Promise<unknown> => folder.requestPermission(READ_WRITE);

async function namesIn(folder: Folder): Promise<string[]> {
  const names: string[] = [];
  for await (const name of folder.keys()) names.push(name);
  return names;
}

export async function unusedFileName(folder: Folder): Promise<string> {
  const taken = new Set((await namesIn(folder)).map((name) => name.toLowerCase()));
  const day = new Date().toLocaleDateString("sv");
  for (let number = 1; ; number++) {
    const name =
      number === 1 ? t`Sheetwise backup since ${day}.json` : t`Sheetwise backup since ${day} (${number}).json`;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

export const fileIn = async (folder: Folder, name: string): Promise<File> =>
  (await folder.getFileHandle(name)).getFile();

/** The backup that was last written there, by its first line. */
export async function latestBackupIn(folder: Folder): Promise<File | null> {
  let latest: File | null = null;
  for (const name of await namesIn(folder)) {
    // It may be a folder, or out of reach.
    const file = name.endsWith(".json") ? await fileIn(folder, name).catch(() => null) : null;
    if (!file || file.lastModified < (latest?.lastModified ?? 0)) continue;
    if ((await file.slice(0, 100).text()).includes('"sheetwise-backup"')) latest = file;
  }
  return latest;
}

/** The browser writes beside the file and then swaps the two, so a failure leaves the old one whole. */
export async function writeTo({ folder, fileName }: BackupPlace, text: string): Promise<void> {
  const stream = await (await folder.getFileHandle(fileName, { create: true })).createWritable();
  await stream.write(text);
  await stream.close();
}
