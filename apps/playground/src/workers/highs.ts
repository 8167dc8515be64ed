declare const importScripts: (address: string) => void;

/** Where the build has turned the library's import of HiGHS, and what the text of its script defines. */
const scope = self as { importHighs?: () => Promise<{ default: unknown }>; loadHighs?: unknown };

/** Lets the solver import HiGHS, if it comes to that, from the text of its loader. */
export function offerHighs(loaderText: () => Promise<string>): void {
  scope.importHighs = async () => {
    if (!scope.loadHighs) {
      const script = new Blob([`self.loadHighs = ${await loaderText()}`], { type: "text/javascript" });
      const address = URL.createObjectURL(script);
      importScripts(address);
      URL.revokeObjectURL(address);
    }
    return { default: scope.loadHighs };
  };
}
