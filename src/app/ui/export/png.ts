import { InputError } from "../../../core/input-error.ts";
import { msg } from "../../../core/message.ts";

/** What a canvas may measure in every browser, in pixels. Safari on iOS sets the area. */
const [LONGEST_SIDE, LARGEST_AREA] = [16_384, 4096 * 4096];
/** Enough for a slide on a large screen. */
const [WANTED_SIDE, LEAST_WANTED_SCALE] = [2400, 2];

export async function pngOf(svg: BlobPart): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const side = Math.max(width, height);
    const wanted = Math.max(LEAST_WANTED_SCALE, WANTED_SIDE / side);
    const scale = Math.min(wanted, LONGEST_SIDE / side, Math.sqrt(LARGEST_AREA / (width * height)));
    if (scale < 1) throw new InputError(msg`This picture is too large for a PNG that can be read. Save it as SVG`);
    const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
    canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: "image/png" });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
