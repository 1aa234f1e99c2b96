/** The few WebDriver commands that the tests need. Elements are found as a person would name them. */

import { setTimeout as sleep } from "node:timers/promises";

const ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

/** Only a limit for a test that is failing: nothing waits for longer than it must. */
const PATIENCE_MS = 60_000;

/** Repeats `attempt` until it stops throwing. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

async function call<T>(method: string, url: string, body?: object): Promise<T> {
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal });
  const { value } = (await response.json()) as { value: T };
  if (!response.ok) throw new Error(`${JSON.stringify(value)} for ${JSON.stringify(body ?? url)}`);
  return value;
}

/** What is behind an open dialog cannot be used. */
const IN_REACH = "[ancestor::dialog[@open] or not(//dialog[@open] or ancestor::dialog)]";

export class Window {
  readonly #session: string;

  static async open(driver: string, application: string): Promise<Window> {
    await eventually(() => call("GET", `${driver}/status`));
    const capabilities = { alwaysMatch: { "tauri:options": { application } } };
    const { sessionId } = await call<{ sessionId: string }>("POST", `${driver}/session`, {
      capabilities,
    });
    return new Window(`${driver}/session/${sessionId}`);
  }

  private constructor(session: string) {
    this.#session = session;
  }

  /** Clicks the button or link whose label starts so, once it can be clicked. */
  click(label: string): Promise<void> {
    const named = `starts-with(normalize-space(), "${label}") or starts-with(@aria-label, "${label}")`;
    return this.clickAt(`//*[self::button or self::a or self::summary][${named}]`);
  }

  async clickAt(xpath: string): Promise<void> {
    const enabled = '[not(@disabled or @aria-disabled = "true")]';
    await eventually(() => this.#act(xpath + enabled, "click", {}));
  }

  async fill(label: string, text: string): Promise<void> {
    const field = `//*[@id = //label[starts-with(normalize-space(), "${label}")]/@for]`;
    await eventually(() => this.#act(field, "clear", {}));
    await this.#act(field, "value", { text });
  }

  text(selector = "body"): Promise<string> {
    return this.run('return document.querySelector(arguments[0])?.innerText ?? ""', selector);
  }

  async waitFor(expected: string | RegExp, selector?: string): Promise<void> {
    await eventually(async () => {
      const text = await this.text(selector);
      const isThere = typeof expected === "string" ? text.includes(expected) : expected.test(text);
      if (!isThere) throw new Error(`The window does not show ${String(expected)}, but:\n${text}`);
    });
  }

  /** Runs the body of a function in the page, and awaits what it returns. */
  run<T>(script: string, ...args: unknown[]): Promise<T> {
    return call("POST", `${this.#session}/execute/sync`, { script, args });
  }

  async close(): Promise<void> {
    await call("DELETE", this.#session);
  }

  async #act(xpath: string, action: string, body: object): Promise<void> {
    const query = { using: "xpath", value: xpath + IN_REACH };
    const found = await call<Record<typeof ELEMENT, string>>(
      "POST",
      `${this.#session}/element`,
      query,
    );
    await call("POST", `${this.#session}/element/${found[ELEMENT]}/${action}`, body);
  }
}
