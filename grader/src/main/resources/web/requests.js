// Calls the routes below this exercise's address.

const RETRIES = 3;
const PAUSE_MS = 1000;

/** Calls one route. Only the latest call counts, so a slow reply never overwrites a newer one. */
export class Route {
  #latest = new AbortController();
  #name;

  /** @param {"check" | "export" | "graph" | "preview" | "run" | "sketch"} name */
  constructor(name) {
    this.#name = name;
  }

  cancel() {
    this.#latest.abort();
  }

  /**
   * Neither callback runs if the call is cancelled or overtaken.
   * @param {Record<string, string>} body
   * @param {(reply: any) => void} onReply
   * @param {(message: string) => void} onFailure
   */
  async post(body, onReply, onFailure) {
    this.cancel();
    const { signal } = (this.#latest = new AbortController());
    const { ok, reply } = await this.#send(JSON.stringify(body), signal);
    if (!signal.aborted) {
      ok ? onReply(reply) : onFailure(reply.message);
    }
  }

  /**
   * @param {string} body
   * @param {AbortSignal} signal
   */
  async #send(body, signal) {
    const request = {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body,
      signal,
    };
    try {
      for (let attempt = 0; ; attempt++) {
        const response = await fetch(`${location.pathname}/${this.#name}`, request);
        if (response.status !== 503 || attempt === RETRIES) {
          return { ok: response.ok, reply: await response.json() };
        }
        // A random pause keeps a class from coming back all at once.
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS * (1 + Math.random())));
      }
    } catch {
      return {
        ok: false,
        reply: { message: "The server cannot be reached. Try again in a moment." },
      };
    }
  }
}
