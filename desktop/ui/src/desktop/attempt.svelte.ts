import { Channel } from "@tauri-apps/api/core";

import { command, CommandError, type Progress } from "./commands.ts";

/** The state of a button's work: a second click is dropped, and a failure is kept to be shown. */
export class Attempt {
  isBusy = $state(false);
  error = $state.raw<CommandError>();

  async run(work: () => Promise<unknown>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    this.error = undefined;
    try {
      await work();
    } catch (thrown) {
      const error = CommandError.of(thrown);
      if (error.code !== "cancelled") this.error = error;
    } finally {
      this.isBusy = false;
    }
  }
}

/** An attempt that reports its progress, can be cancelled, and ends in a verdict. */
export class Verification<Verdict> extends Attempt {
  progress = $state.raw<Progress>();
  verdict = $state.raw<Verdict>();

  start(verify: (onProgress: Channel<Progress>) => Promise<Verdict>): Promise<void> {
    return this.run(async () => {
      this.progress = this.verdict = undefined;
      this.verdict = await verify(new Channel((progress) => (this.progress = progress)));
    });
  }

  cancel = (): void => {
    if (this.isBusy) void command("cancel_verification", {});
  };
}
