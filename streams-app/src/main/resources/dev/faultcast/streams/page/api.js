// Requests to the service, with the token if one was given. The tab keeps it until it closes.

const TOKEN = "faultcast-token";
const PATIENCE_MS = 15_000;

/** A request that failed. Its status is 0 when there was no answer. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const hasToken = () => sessionStorage.getItem(TOKEN) != null;

export const keepToken = (token) => sessionStorage.setItem(TOKEN, token);

/** The path is relative, so that the page works behind a proxy's prefix. */
export async function get(path) {
  const headers = hasToken() ? { Authorization: `Bearer ${sessionStorage.getItem(TOKEN)}` } : {};
  let response;
  try {
    response = await fetch(`api/${path}`, { headers, signal: AbortSignal.timeout(PATIENCE_MS) });
  } catch {
    throw new Refusal(0, "the service does not answer");
  }
  const body = await response.json().catch(() => null);
  if (!response.ok || body == null) {
    throw new Refusal(response.status, body?.error ?? `the answer cannot be read (HTTP ${response.status})`);
  }
  return body;
}
