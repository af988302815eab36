/** Some browsers start reading the address only after the click has returned. */
const RELEASE_AFTER_MS = 60_000;

/** The browser itself replaces whatever a file name may not hold. */
export function download(fileName: string, content: BlobPart, type = "application/json"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), RELEASE_AFTER_MS);
}
