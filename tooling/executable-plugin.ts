import { chmodSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Makes each built file that starts with a shebang executable. */
export function executable(): Plugin {
  return {
    name: "executable",
    writeBundle({ dir = "." }, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === "chunk" && file.code.startsWith("#!")) chmodSync(join(dir, file.fileName), 0o755);
      }
    },
  };
}
