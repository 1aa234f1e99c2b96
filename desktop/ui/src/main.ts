import "@fontsource-variable/inter/wght.css";
import "./styles/tokens.css";
import "./styles/base.css";

import { mount } from "svelte";

import App from "./App.svelte";
import { browserHost } from "./host/browser.ts";
import { setHost } from "./host/current.ts";

setHost(browserHost);
mount(App, { target: document.body });
