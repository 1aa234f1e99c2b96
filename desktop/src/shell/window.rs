//! The one window, which never shows anything but the console.

use tauri::webview::NewWindowResponse;
use tauri::{App, AppHandle, Manager, WebviewUrl, WebviewWindowBuilder, Window, WindowEvent};
use tauri_plugin_window_state::{AppHandleExt, StateFlags};
use url::Url;

const LABEL: &str = "console";

pub const PLACE: StateFlags = StateFlags::SIZE
    .union(StateFlags::POSITION)
    .union(StateFlags::MAXIMIZED);

pub fn open(app: &App) -> tauri::Result<()> {
    WebviewWindowBuilder::new(app, LABEL, WebviewUrl::App("admin".into()))
        .title("Bursar")
        .inner_size(1280.0, 800.0)
        .min_inner_size(900.0, 600.0)
        .on_navigation(is_the_console)
        .on_new_window(|_, _| NewWindowResponse::Deny)
        .build()
        .map(drop)
}

/// The plugin saves only at a clean exit, which an app that is left open until shutdown never has.
pub fn remember_place(window: &Window, event: &WindowEvent) {
    if matches!(event, WindowEvent::Focused(false)) {
        _ = window.app_handle().save_window_state(PLACE);
    }
}

/// Brings the operator back from the browser. A system may refuse, and nothing depends on it.
pub fn raise(app: &AppHandle) {
    if let Some(window) = app.get_webview_window(LABEL) {
        _ = window.set_focus();
    }
}

fn is_the_console(url: &Url) -> bool {
    let own = match cfg!(windows) {
        true => ("http", "tauri.localhost"),
        false => ("tauri", "localhost"),
    };
    (url.scheme(), url.authority()) == own
}
