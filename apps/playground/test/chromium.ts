/** The browser at `CHROME_PATH`, else on Linux the one that npm brought. */
export async function chromiumPath(): Promise<string | undefined> {
  if (process.env.CHROME_PATH || process.platform !== "linux" || process.arch !== "x64") return process.env.CHROME_PATH;
  // The package's switch for also unpacking the libraries and fonts that a bare Linux lacks. It is read on import.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= "nodejs20.x";
  return (await import("@sparticuz/chromium")).default.executablePath();
}

/** Unpacks the browser before any test. Of two tests that did so side by side, one would start half a file. */
export async function setup(): Promise<void> {
  const before = { ...process.env };
  await chromiumPath();
  // The package points the environment at its own libraries, which is not for the other tests.
  for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
  Object.assign(process.env, before);
}
