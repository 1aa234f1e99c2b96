//! The routes, with who may call each.

use super::{jobs, patterns, subscriptions};
use crate::kernel::http::routes;

routes! {
    /// Imports PayPal subscriptions by id, from CSV or JSON, a page at a time.
    POST "/api/v1/admin/subscription-imports" as "subscription.import"
        [SubscriptionsModify] => subscriptions::import;
    /// Begins an import that runs by itself. It checks its rows, and changes nothing until started.
    POST "/api/v1/admin/imports" as "import.create"
        [SubscriptionsModify] => jobs::create, taking_mebibytes jobs::FILE_MEBIBYTES;
    /// Lists the imports of the last 30 days.
    GET "/api/v1/admin/imports" as "import.list"
        [SubscriptionsView] => jobs::list;
    /// Shows how far an import has come, and the PayPal plans that it has found.
    GET "/api/v1/admin/imports/{import}" as "import.view"
        [SubscriptionsView] => jobs::show;
    /// Lists what each row of an import did, or would do.
    GET "/api/v1/admin/imports/{import}/rows" as "import.list_rows"
        [SubscriptionsView] => jobs::rows;
    /// Gives an import's failed rows as CSV, to mend and send again. Each page is audited.
    GET audited "/api/v1/admin/imports/{import}/failed-rows" as "import.export_errors"
        [SubscriptionsView] => jobs::export_errors;
    /// Shows which players some patterns would take out of an import's values of `custom_id`.
    GET "/api/v1/admin/imports/{import}/pattern-preview" as "import.preview_patterns"
        [SubscriptionsView] => patterns::preview;
    /// Checks again the rows that are not imported yet.
    POST "/api/v1/admin/imports/{import}/check" as "import.check"
        [SubscriptionsModify] => jobs::check;
    /// Names the players of some rows, and checks those again.
    POST "/api/v1/admin/imports/{import}/players" as "import.name_players"
        [SubscriptionsModify] => jobs::name_players;
    /// Imports the rows that are ready.
    POST "/api/v1/admin/imports/{import}/start" as "import.start"
        [SubscriptionsModify] => jobs::start;
    /// Sets how the player is taken out of `custom_id`, and retries the events that had none.
    POST "/api/v1/admin/providers/{provider}/player-patterns" as "provider.set_player_patterns"
        [SubscriptionsModify] => patterns::set;
}
