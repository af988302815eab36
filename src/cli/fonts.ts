import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { FontName } from "../report/pdf/typeface.ts";

/** The built site has the fonts, so the package holds them only once. */
const ASSETS = join(import.meta.dirname, "../site/assets");
const FILES: Readonly<Record<FontName, string>> = {
  regular: "NotoSans_400Regular",
  strong: "NotoSans_600SemiBold",
  chinese: "NotoSansSC_400Regular",
};

export async function readFont(name: FontName): Promise<Uint8Array> {
  const files = await readdir(ASSETS).catch((): string[] => []);
  const file = files.find((each) => each.startsWith(`${FILES[name]}-`) && each.endsWith(".ttf"));
  if (!file) throw new Error(`The font ${FILES[name]} is missing from ${ASSETS}. "npm run build" puts it there`);
  return readFile(join(ASSETS, file));
}
