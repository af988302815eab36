import chinese from "@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf?url";
import regular from "@expo-google-fonts/noto-sans/400Regular/NotoSans_400Regular.ttf?url";
import strong from "@expo-google-fonts/noto-sans/600SemiBold/NotoSans_600SemiBold.ttf?url";
import { InputError } from "../../core/input-error.ts";
import { msg } from "../../core/message.ts";
import { PRINT_FAMILIES } from "../../report/pages/page-svg.ts";
import type { FontName } from "../../report/pdf/typeface.ts";

const ADDRESSES: Readonly<Record<FontName, string>> = { regular, strong, chinese };

export async function fetchFont(name: FontName): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const response = await fetch(ADDRESSES[name]);
    if (!response.ok) throw new Error(response.statusText);
    return new Uint8Array(await response.arrayBuffer());
  } catch {
    throw new InputError(
      name === "chinese"
        ? msg`The font for this job's Chinese characters or symbols could not be loaded. Go online, and try again`
        : msg`The font could not be loaded. Go online, and try again`,
    );
  }
}

const added = new Set<FontName>();

/** Lets the page show the SVG pages in the PDF's own fonts. */
export async function addPrintFonts(hasChinese: boolean): Promise<void> {
  const names: FontName[] = hasChinese ? ["regular", "strong", "chinese"] : ["regular", "strong"];
  const add = async (name: FontName): Promise<void> => {
    const family = name === "chinese" ? PRINT_FAMILIES.chinese : PRINT_FAMILIES.latin;
    const weight = { regular: "400", strong: "600", chinese: "400 600" }[name];
    document.fonts.add(await new FontFace(family, await fetchFont(name), { weight }).load());
    added.add(name);
  };
  await Promise.all(names.filter((name) => !added.has(name)).map(add));
}
