self.addEventListener("message", () => self.postMessage({ failure: "Documents are not built yet", isInput: false }));
