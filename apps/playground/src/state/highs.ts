let loading: Promise<string> | undefined;

/**
 * The text of a function that loads HiGHS. It comes from a script beside the page, since a worker of a page on disk
 * can load no file itself.
 */
export function highsText(): Promise<string> {
  loading ??= new Promise((resolve, reject) => {
    const onerror = (): void => {
      loading = undefined;
      reject(new Error("This rule needs the file highs.js, which belongs beside this page and could not be loaded."));
    };
    const onload = (): void => resolve(String(Reflect.get(self, "loadHighs")));
    document.head.append(Object.assign(document.createElement("script"), { src: "highs.js", onload, onerror }));
  });
  return loading;
}
