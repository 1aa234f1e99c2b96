/** On a call that was diverted to the simulators: the URL that the worker asked for. */
export const ORIGINAL_URL_HEADER = "x-original-url";

/** On a request to the worker: how many milliseconds ahead of the real time it runs from then on. */
export const SHIFT_HEADER = "x-demo-clock-shift";
