import { test } from "node:test";

import { DEMO_ACCOUNTS, startConsole } from "./harness.ts";
import { press, row, see, submit } from "./steps.ts";

const { owner } = DEMO_ACCOUNTS;

test("content is scheduled", async (t) => {
  const { open } = await startConsole(t);
  const page = await open(owner, "/admin/content");
  await press(page, "New content");
  await submit(page, "Save", { Title: "Sale", Starts: "2099-01-01T09:30" });
  await see(row(page, "Sale"), "Scheduled");
  await press(page, "Edit");
  await submit(page, "Save", { Starts: "" });
  await see(row(page, "Sale"), "Showing");
});
