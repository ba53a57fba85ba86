// One question to the service, asked again where its documentation says that this may help.
import { GeometryError } from "@planimeter/core";

/** The waits before the second, third and fourth tries. The service asks that they grow. */
const RETRY_DELAYS_MS = [100, 400, 1600];
const TIMEOUT_MS = 20_000;

type Fetch = typeof globalThis.fetch;

type Outcome = { results: unknown[] } | { fault: string; mayPass: boolean };

function parseReply(text: string): { status?: unknown; results?: unknown; error_message?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}

function outcomeOf(httpStatus: number, body: string): Outcome {
  const { status, results, error_message: detail } = parseReply(body);
  if (status === "ZERO_RESULTS") return { results: [] };
  if (status === "OK" && Array.isArray(results)) return { results };
  if (typeof status !== "string" || status === "OK") {
    return { fault: `answered HTTP ${httpStatus}, with no geocoding results`, mayPass: httpStatus >= 500 };
  }
  return { fault: `answered ${status}${detail ? `: ${detail}` : ""}`, mayPass: status === "UNKNOWN_ERROR" };
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause instanceof Error ? `${error.message} (${error.cause.message})` : error.message;
}

async function tryOnce(fetch: Fetch, url: string, signal: AbortSignal | undefined): Promise<Outcome> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  try {
    const response = await fetch(url, { signal: signal ? AbortSignal.any([signal, timeout]) : timeout });
    return outcomeOf(response.status, await response.text());
  } catch (error) {
    signal?.throwIfAborted();
    return { fault: `could not be reached: ${reasonOf(error)}`, mayPass: true };
  }
}

function withoutKey(text: string, key: string): string {
  const forms = [key, encodeURIComponent(key), new URLSearchParams({ key }).toString().slice("key=".length)];
  return forms.reduce((rest, form) => rest.replaceAll(form, "[key]"), text);
}

/** The results for a URL that holds `key`. An error has no `cause`, since that could quote the URL. */
export async function resultsAt(fetch: Fetch, url: string, key: string, signal?: AbortSignal): Promise<unknown[]> {
  for (let retries = 0; ; retries++) {
    signal?.throwIfAborted();
    const outcome = await tryOnce(fetch, url, signal);
    if ("results" in outcome) return outcome.results;
    if (!outcome.mayPass || retries === RETRY_DELAYS_MS.length) {
      const tries = retries > 0 ? ` (tried ${retries + 1} times)` : "";
      throw new GeometryError("SERVICE_FAILED", `the geocoding service ${withoutKey(outcome.fault, key)}${tries}`);
    }
    await new Promise((resume) => setTimeout(resume, RETRY_DELAYS_MS[retries]));
  }
}
