/** A problem that the owner can act on, and so is shown without a stack trace. */
export class Failure extends Error {}

/** Runs a command's body, and turns a problem into a message and an exit status. */
export async function runCommand(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    // Node's own errors, such as an unknown option or a missing file, have a code and say enough.
    const isPlain = error instanceof Failure || (error instanceof Error && "code" in error);
    console.error("error:", isPlain ? error.message : error);
    process.exitCode = 1;
  }
}
