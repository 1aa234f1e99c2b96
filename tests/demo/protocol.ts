/** On a call that was diverted to the simulators: the URL that the worker asked for. */
export const ORIGINAL_URL_HEADER = "x-original-url";
