/** What every page of the kit has. Hono's `html` escapes all that is put into it. */

import { readFileSync } from "node:fs";

import { html, raw } from "hono/html";

export type Html = ReturnType<typeof html>;

const STYLE = readFileSync(new URL("style.css", import.meta.url), "utf8");

export function page(title: string, content: Html, { narrow = true } = {}): Html {
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${title}</title>
        ${raw(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <header>Bursar's dev kit. This is a simulator, and no money moves.</header>
        <main class="${narrow ? "narrow" : ""}">
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
}

export function problemPage(message: string): Html {
  return page(
    "That did not work",
    html`<p>${message}</p>
      <p><a href="/dev">Go to the panel</a></p>`,
  );
}
