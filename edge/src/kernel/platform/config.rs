//! Loads the configuration when the module loads.

use std::cell::LazyCell;

use bursar_shared::config::Config;
use js_sys::{JSON, Reflect};
use wasm_bindgen::prelude::*;

// The start handler is given no `Env`, but this import is readable there.
#[wasm_bindgen(raw_module = "cloudflare:workers")]
extern "C" {
    #[wasm_bindgen(thread_local_v2, js_name = env)]
    static ENV: JsValue;
}

thread_local! {
    static CONFIG: LazyCell<&'static Config> = LazyCell::new(|| Box::leak(Box::new(load())));
}

pub fn config() -> &'static Config {
    CONFIG.with(|config| **config)
}

fn load() -> Config {
    Config::load(&variable).unwrap_or_else(|errors| {
        let lines: Vec<_> = errors.iter().map(ToString::to_string).collect();
        let message = lines.join("\n");
        // The runtime drops the text of what is thrown here.
        worker::console_error!("{message}");
        wasm_bindgen::throw_str(&message)
    })
}

/// `wrangler.toml` can also give a number or a boolean, which reads as its JSON.
fn variable(name: &str) -> Option<String> {
    let value = ENV.with(|env| Reflect::get(env, &name.into())).ok()?;
    value
        .as_string()
        .or_else(|| JSON::stringify(&value).ok()?.as_string())
}
