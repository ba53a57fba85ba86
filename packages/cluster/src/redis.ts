// The connection to Redis. Its password goes to the server, and into no message.
import { setTimeout as pause } from "node:timers/promises";
import { Redis, type RedisOptions } from "ioredis";
import { Failure, Refusal } from "./errors.js";

export const QUEUE_NAME = "planimeter";

const DEFAULT_PORT = 6379;
const RETRY_MS = 250;
/** Long enough for a server that was started together with the command. */
const FIRST_CONTACT_MS = 5000;
const POLL_MS = 20;

export interface Connection {
  client: Redis;
  /** For messages. */
  address: string;
}

function optionsOf(text: string): RedisOptions {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    if (/^rediss?:$/.test(protocol) && hostname && /^\/?\d*$/.test(pathname) && !search && !hash) {
      return {
        host: hostname.replace(/^\[|\]$/g, ""),
        port: Number(port || DEFAULT_PORT),
        db: Number(pathname.slice(1)),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || undefined,
        tls: protocol === "rediss:" ? {} : undefined,
      };
    }
  } catch {
    // The error would quote the URL.
  }
  throw new Refusal(
    "--queue takes a URL of the form redis://host[:port][/database] or rediss://..., with any user and password before the host",
  );
}

function reasonOf(error: NodeJS.ErrnoException | undefined): string {
  if (/^(?:WRONGPASS|NOAUTH)/.test(error?.message ?? "")) return "the password is wrong or missing";
  if (error?.code === "ECONNREFUSED") return "nothing is listening there; is redis-server running?";
  return error?.message || "it does not answer";
}

/** Fails if Redis cannot be reached now. Later it reconnects for as long as it takes, and says so. */
export async function connect(url: string, say: (message: string) => void): Promise<Connection> {
  const options = optionsOf(url);
  const address = `${options.host}:${options.port}`;
  const client = new Redis({ ...options, maxRetriesPerRequest: null, retryStrategy: () => RETRY_MS });
  let fault: Error | undefined;
  client.on("error", (error) => {
    fault = error;
  });
  const isRefused = (): boolean => fault?.name === "ReplyError";
  for (let waited = 0; client.status !== "ready" && !isRefused() && waited < FIRST_CONTACT_MS; waited += POLL_MS)
    await pause(POLL_MS);
  if (client.status !== "ready" || isRefused()) {
    client.disconnect();
    throw new Failure(`cannot use Redis at ${address}: ${reasonOf(fault)}`);
  }
  const sayWhenLost = (): void => {
    client.once("reconnecting", () => {
      say(`lost Redis at ${address}, and waiting for it`);
      client.once("ready", () => {
        say("Redis is back");
        sayWhenLost();
      });
    });
  };
  sayWhenLost();
  return { client, address };
}
