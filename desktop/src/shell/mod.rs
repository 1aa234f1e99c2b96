//! The Tauri shell. Each command is also named in `build.rs` and in `capabilities/console.json`.

mod api;
mod dialogs;
mod servers;
mod state;
mod task;
mod window;
mod witness;

use tauri::Manager;

use self::state::Shell;

pub fn run() -> tauri::Result<()> {
    let window_state = tauri_plugin_window_state::Builder::new().with_state_flags(window::PLACE);
    tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .plugin(window_state.build())
        .on_window_event(window::remember_place)
        .invoke_handler(tauri::generate_handler![
            servers::list_servers,
            servers::add_server,
            servers::choose_server,
            servers::remove_server,
            api::request,
            api::save_export,
            api::save_text,
            api::listen,
            api::sign_in,
            api::cancel_sign_in,
            api::sign_out,
            api::has_keyring,
            witness::watch_witness,
            witness::verify_log,
            witness::verify_file,
            witness::cancel_verification,
            witness::trust_key,
            witness::accept_log,
        ])
        .setup(|app| {
            app.manage(Shell::new(app.path().app_local_data_dir()?));
            tauri::async_runtime::spawn(witness::keep_watch(app.handle().clone()));
            Ok(window::open(app)?)
        })
        .run(tauri::generate_context!())
}
