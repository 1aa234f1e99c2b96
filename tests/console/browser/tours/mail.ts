import { click, type Tour } from "../tour.ts";

export default { "E-mail": { "e-mail-text": click("Read") } } satisfies Tour;
