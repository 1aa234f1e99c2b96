import "@fontsource-variable/inter/wght.css";
import "./styles/tokens.css";
import "./styles/base.css";

import { mount } from "svelte";

import App from "./App.svelte";
import { browserHost } from "./host/browser.ts";
import { setHost } from "./host/current.ts";
import * as registry from "./registry.ts";
import { registerLinks } from "./shell/links.ts";
import { registerScreens } from "./shell/screens.ts";

const features = Object.values(registry);
registerScreens(features);
registerLinks(features);

// The desktop app's parts are a file of their own, which a browser never asks for.
const isInTauri = "isTauri" in window;
setHost(isInTauri ? (await import("./desktop/host.ts")).desktopHost : browserHost);
mount(App, { target: document.body });
