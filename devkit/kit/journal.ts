/** What each step did, and the e-mail and chat posts that would have been sent. */

import type { Clock } from "../simulators/clock.ts";

export interface Note {
  at: string;
  /** `event` is from a provider to Bursar, and `message` from Bursar to an app. */
  kind: "provider" | "event" | "message" | "entitlement" | "email" | "chat" | "refused";
  text: string;
}

export interface Step {
  title: string;
  /** The kit's time when it ended. */
  now: string;
  notes: Note[];
  /** Where the provider sends the payer next. */
  return_url?: string;
}

export interface Mail {
  at: string;
  to: string;
  subject: string;
  text: string;
}

export interface ChatLine {
  at: string;
  chat: string;
  text: string;
}

export interface Pages {
  /** The newest first, in each. */
  steps: Step[];
  emails: Mail[];
  posts: ChatLine[];
}

const MOST_KEPT = 100;

export class Journal {
  readonly #clock: Clock;
  readonly #pages: Pages;
  /** What happens between steps, as after a click in the console, goes with the next. */
  #notes: Note[] = [];

  constructor(clock: Clock, pages: Pages) {
    this.#clock = clock;
    this.#pages = pages;
  }

  /** Its text can be added to until the step ends. */
  note(kind: Note["kind"], text: string): Note {
    const note = { at: this.#now(), kind, text };
    this.#notes.push(note);
    return note;
  }

  receive({ to, subject, text }: Omit<Mail, "at">): void {
    prepend(this.#pages.emails, { at: this.#now(), to, subject, text });
    this.note("email", `To ${to}: ${subject}`);
  }

  hear(chat: string, text: string): void {
    prepend(this.#pages.posts, { at: this.#now(), chat, text });
    this.note("chat", `In ${chat}: ${text}`);
  }

  /** With `unlessEmpty`, a step in which nothing happened is not kept. */
  close(title: string, { unlessEmpty = false } = {}): Step {
    const step = { title, now: this.#now(), notes: this.#notes.splice(0) };
    if (step.notes.length > 0 || !unlessEmpty) prepend(this.#pages.steps, step);
    return step;
  }

  #now(): string {
    return this.#clock.now().toISOString();
  }
}

function prepend<T>(list: T[], item: T): void {
  list.unshift(item);
  list.splice(MOST_KEPT);
}
