/** An operator's computer, of one test's own: a home folder, a display, a session bus, a browser. */

import assert from "node:assert/strict";
import { type ChildProcessByStdio, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { TestContext } from "node:test";
import { promisify } from "node:util";

import { freePort, HOST } from "../../../../devkit/loopback.ts";
import { eventually, Window } from "./webdriver.ts";

type Child = ChildProcessByStdio<Writable, Readable, Readable>;

/** It starts no service on demand, so there is a keyring only if the test starts one. */
const BUS_CONFIG = `<busconfig>
  <type>session</type>
  <listen>unix:tmpdir=${tmpdir()}</listen>
  <policy context="default">
    <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/>
  </policy>
</busconfig>`;

/** Stands in for the system's browser: it notes the address, for the test to visit. */
const XDG_OPEN = `#!/bin/sh
printf %s "$1" > "$HOME/opening" && mv "$HOME/opening" "$HOME/opened"
`;

/** Their own process groups keep these from hearing of an interrupted run, so they are told. */
const running = new Set<Child>();
for (const signal of ["SIGINT", "SIGTERM"] as const) {
  process.once(signal, () => {
    for (const child of running) void stop(child);
    process.exit(1);
  });
}

function required(variable: string): string {
  return process.env[variable] ?? assert.fail(`${variable} is unset; use \`cargo xtask test\``);
}

export class Computer {
  readonly home: string;
  readonly env: Record<string, string>;
  readonly #children: Child[] = [];
  #window: Window | undefined;
  #driver: Child | undefined;

  static async start(t: TestContext, { keyring = false } = {}): Promise<Computer> {
    const computer = new Computer(await mkdtemp(path.join(tmpdir(), "bursar-desktop-")));
    t.after(() => computer.#shutDown());
    await computer.#boot();
    if (keyring) await computer.#startKeyring();
    return computer;
  }

  private constructor(home: string) {
    this.home = home;
    // Nothing else is inherited, so the app cannot find the developer's own display or keyring.
    this.env = {
      HOME: home,
      XDG_RUNTIME_DIR: home,
      PATH: `${path.join(home, "bin")}:${required("PATH")}`,
      LANG: "C.UTF-8",
      NO_AT_BRIDGE: "1",
      GSETTINGS_BACKEND: "memory",
      // Xvfb has no GPU, and emulating one is slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    };
  }

  async openApp(): Promise<Window> {
    await this.closeApp();
    const [port, nativePort] = (await Promise.all([freePort(), freePort()])).map(String);
    assert.ok(port && nativePort);
    const ports = ["--port", port, "--native-port", nativePort];
    this.#driver = this.#spawn(required("BURSAR_TAURI_DRIVER"), ports);
    this.#window = await Window.open(`http://${HOST}:${port}`, required("BURSAR_DESKTOP_APP"));
    return this.#window;
  }

  async closeApp(): Promise<void> {
    const [window, driver] = [this.#window, this.#driver];
    this.#window = this.#driver = undefined;
    // The window may be gone already, and whatever is left goes with the driver.
    await window?.close().catch(() => undefined);
    if (driver) await stop(driver);
  }

  /** Waits until the app opens the browser. */
  async openedAddress(): Promise<string> {
    const note = path.join(this.home, "opened");
    const address = await eventually(() => readFile(note, "utf8"));
    await rm(note);
    return address;
  }

  /** Types a path into the system's file dialog of that title, and confirms it. */
  async chooseFile(title: string, file: string): Promise<void> {
    const dialog = await this.findWindow(title);
    await this.xdotool("windowfocus", "--sync", dialog, "key", "ctrl+l", "ctrl+a");
    await this.xdotool("type", file);
    // GTK ignores the key until it has looked the typed path up.
    await eventually(async () => {
      await this.xdotool("key", "Return");
      await assert.rejects(this.xdotool("search", "--onlyvisible", "--name", `^${title}$`));
    });
  }

  findWindow(title: string): Promise<string> {
    return eventually(() => this.xdotool("search", "--onlyvisible", "--name", `^${title}$`));
  }

  xdotool(...args: string[]): Promise<string> {
    return this.#run("xdotool", args);
  }

  /** The paths of the files in the home folder that hold any of `texts`. */
  async filesHolding(texts: string[]): Promise<string[]> {
    const holders: string[] = [];
    for (const entry of await readdir(this.home, { recursive: true, withFileTypes: true })) {
      if (!entry.isFile()) continue;
      const file = path.join(entry.parentPath, entry.name);
      const bytes = await readFile(file);
      if (texts.some((text) => bytes.includes(text))) holders.push(file);
    }
    return holders;
  }

  async #boot(): Promise<void> {
    await mkdir(path.join(this.home, "bin"));
    await writeFile(path.join(this.home, "bin/xdg-open"), XDG_OPEN, { mode: 0o755 });
    const busConfig = path.join(this.home, "bus.conf");
    await writeFile(busConfig, BUS_CONFIG);

    const screen = ["-screen", "0", "1440x900x24"];
    const display = this.#spawn("Xvfb", [
      "-displayfd",
      "1",
      "-nolisten",
      "tcp",
      "-noreset",
      ...screen,
    ]);
    this.env.DISPLAY = `:${await firstLine(display)}`;
    const bus = this.#spawn("dbus-daemon", ["--config-file", busConfig, "--print-address"]);
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLine(bus);
  }

  async #startKeyring(): Promise<void> {
    const options = ["--foreground", "--components=secrets", "--unlock"];
    this.#spawn("gnome-keyring-daemon", options).stdin.end("the login password");
    const service = ["--dest=org.freedesktop.secrets", "/org/freedesktop/secrets"];
    const question = ["org.freedesktop.Secret.Service.ReadAlias", "string:default"];
    await eventually(async () => {
      assert.match(
        await this.#run("dbus-send", ["--print-reply", ...service, ...question]),
        /login/,
      );
    });
  }

  async #run(program: string, args: string[]): Promise<string> {
    return (await promisify(execFile)(program, args, { env: this.env })).stdout.trim();
  }

  /** In a process group of its own, so that stopping it stops what it started. */
  #spawn(program: string, args: string[]): Child {
    const child = spawn(program, args, { env: this.env, cwd: this.home, detached: true });
    child.stdout.resume();
    createInterface(child.stderr).on("line", (line) => {
      if (line.includes("panicked")) console.error(line);
    });
    this.#children.unshift(child);
    running.add(child);
    return child;
  }

  async #shutDown(): Promise<void> {
    await this.closeApp();
    for (const child of this.#children) await stop(child);
    await rm(this.home, { recursive: true, maxRetries: 5 });
  }
}

async function firstLine(child: Child): Promise<string> {
  for await (const line of createInterface(child.stdout)) return line;
  throw new Error(`${child.spawnfile} did not start`);
}

async function stop(child: Child): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  process.kill(-child.pid);
  await once(child, "exit");
}
