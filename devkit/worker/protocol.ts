/** What the kit and the wrapper around the worker say to each other. */

/** On a request to the worker: how many milliseconds ahead of the real time it runs from then on. */
export const SHIFT_HEADER = "x-demo-clock-shift";

/** On the answer to an outbound call: it reached nobody, so `fetch` is to throw. */
export const UNREACHED_HEADER = "x-devkit-unreached";

/** Answers once the work that earlier requests left to `waitUntil` has ended. */
export const SETTLE_PATH = "/__devkit/settle";

/** Where the worker's e-mail binding posts what it is given. */
export const MAILBOX_URL = "https://mailbox.invalid/";
