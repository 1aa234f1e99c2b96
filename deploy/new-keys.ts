/** Prints a fresh set of keys, where there is no Rust to run `cargo xtask secrets`. */

import { asLines, freshKeys } from "./keys.ts";

process.stdout.write(asLines(freshKeys()));
