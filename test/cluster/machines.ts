// A Redis server and workers for the tests, all on this machine's loopback address.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { afterAll } from "vitest";
import { BIN } from "#support/command";

/** It needs escaping in a URL. */
export const PASSWORD = "s3cret@/#";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function until(holds) {
  for (let waited = 0; !holds(); waited += 10) {
    if (waited > 60_000) throw new Error(`this never held: ${holds}`);
    await pause(10);
  }
}

/** Starts processes in a folder, and ends those that are left after the test file. */
export async function machines(cwd) {
  const port = await freePort();
  const url = `redis://:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}`;
  const started = [];
  afterAll(() => Promise.all(started.map((each) => each.stop())));

  function start(program, args) {
    const child = spawn(program, args, { cwd });
    const process = { said: "", ended: once(child, "close").then(([status]) => ({ status, said: process.said })) };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (process.said += text));
    process.says = (text) => until(() => process.said.includes(text)).then(() => process);
    process.stop = (signal = "SIGKILL") => {
      child.kill(signal);
      return process.ended;
    };
    started.push(process);
    return process;
  }

  /** The arguments may give another queue or root. */
  const queued = (command, ...args) => start(process.execPath, [BIN, command, "--queue", url, "--root", ".", ...args]);
  const settings = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--requirepass", PASSWORD];
  return {
    port,
    url,
    queued,
    /** It saves nothing, so each start is an empty one. */
    redis: () => start("redis-server", settings).says("Ready to accept"),
    worker: (...args) => queued("worker", ...args).says("waiting for jobs"),
  };
}
