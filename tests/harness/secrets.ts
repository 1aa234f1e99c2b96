export { freshKeys as freshSecrets, randomKey } from "../../deploy/keys.ts";
