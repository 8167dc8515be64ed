// Loaded into a measured process, to tell its peak resident memory and processor time on the way out.
import { existsSync, readFileSync, writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const STATUS = "/proc/self/status";

/** On Linux, `maxRSS` starts from the size of the parent process. */
function peakKilobytes(): number {
  const own = existsSync(STATUS) && /^VmHWM:\s*(\d+)/m.exec(readFileSync(STATUS, "utf8"));
  return own ? Number(own[1]) : process.resourceUsage().maxRSS;
}

if (isMainThread) {
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    writeSync(3, JSON.stringify({ megabytes: peakKilobytes() / 1024, cpuSeconds: (user + system) / 1e6 }));
  });
}
