import { type ApiResponse, OfflineError } from "../host/host.ts";
import type { Schemas } from "./types.ts";

type Details = Partial<Omit<Schemas["ErrorDetail"], "code" | "message">>;

/** `payment_policy.starts_at` as "Payment policy, starts at". */
export function fieldName(path: string): string {
  const name = path.replaceAll("_", " ").replaceAll(".", ", ");
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Why a request gave no result: the server's refusal, or the lack of an answer. */
export class Problem extends Error {
  readonly code: Schemas["ErrorCode"] | "offline";
  readonly details: Details;

  constructor(code: Problem["code"], message: string, details: Details = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }

  static of(error: unknown): Problem {
    if (error instanceof Problem) return error;
    if (error instanceof OfflineError) return new Problem("offline", "Bursar cannot be reached.");
    return new Problem("internal", error instanceof Error ? error.message : String(error));
  }

  static fromResponse({ status, body }: ApiResponse): Problem {
    try {
      const { code, message, ...details } = (JSON.parse(body) as Schemas["ErrorBody"]).error;
      return inReadersWords(new Problem(code, message, details));
    } catch {
      // A proxy's error page, for example.
      return new Problem("internal", `The server answered with status ${status}.`);
    }
  }
}

/** The API speaks to programmers, of JSON and of fields by their paths. */
function inReadersWords(problem: Problem): Problem {
  const fields = problem.details.fields ?? {};
  for (const [path, complaint] of Object.entries(fields)) {
    fields[path] = complaint.replace(
      /(the amount )?must be a decimal number in a string.*/,
      "must be a number, such as 9.99",
    );
    if (problem.message === `${path}: ${complaint}`) {
      problem.message = `${fieldName(path)}: ${fields[path]}`;
    }
  }
  return problem;
}
