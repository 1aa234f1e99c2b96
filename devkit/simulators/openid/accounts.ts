/** Who can sign in at a simulated provider, and the page on which one picks among them. */

export interface Account {
  subject: string;
  email: string;
  /** The default is true. */
  emailVerified?: boolean;
  name?: string;
  /** Shown beside the address on the sign-in page. */
  note?: string;
}

/** An account whose subject and name follow from its address. */
export function account(email: string, details: Partial<Account> = {}): Account {
  return { subject: `subject-of-${email}`, email, name: email.split("@")[0], ...details };
}

function escape(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Browser tests click `[data-account="<address>"]` or `[data-cancel]`. */
export function signInPage(accounts: Iterable<Account>): string {
  const rows = [...accounts].map(
    ({ subject, email, note = "" }) => `
      <button name="subject" value="${escape(subject)}" data-account="${escape(email)}">
        <strong>${escape(email)}</strong> <span>${escape(note)}</span>
      </button>`,
  );
  return `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <link rel="icon" href="data:,">
  <title>Demo sign-in</title>
  <style>
    :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
    main { max-width: 28rem; margin: 10vh auto; padding: 1rem }
    form, button { display: grid; gap: 0.5rem }
    button { gap: 0; padding: 0.75rem 1rem; font: inherit; text-align: left; cursor: pointer }
  </style>
  <main>
    <h1>Demo sign-in</h1>
    <p>This OpenID provider runs on your machine. Choose who to be.</p>
    <form method="post">${rows.join("")}
      <button data-cancel>Cancel</button>
    </form>
  </main>
</html>`;
}
