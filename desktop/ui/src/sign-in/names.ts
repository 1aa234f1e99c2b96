import { words } from "../kit/format.ts";

export const providerName = (provider: string): string =>
  provider === "github" ? "GitHub" : words(provider);
