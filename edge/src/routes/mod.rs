//! Every route, with who may call it. This table drives the router, the OpenAPI description, the
//! names of actions in the audit log, and the tests of access.

use crate::http::Route;

/// Any one of the terms in brackets lets a caller in.
macro_rules! routes {
    ($(
        #[doc = $summary:literal]
        $method:ident $path:literal as $action:literal
        [$($term:ident)|+] => $handler:path $(, $option:ident $value:path)?;
    )*) => {
        vec![$(
            $crate::http::Route::new(
                (stringify!($method), $path),
                ($action, $summary),
                bursar_shared::access::Rule(vec![$($term.into()),+]),
                $handler,
            )$(.$option($value))?
        ),*]
    };
}

mod access;
mod billing;
mod brands;
mod finance;
mod install;
mod players;
mod regions;

pub fn table() -> Vec<Route> {
    [
        install::routes,
        access::routes,
        brands::routes,
        finance::routes,
        billing::routes,
        players::routes,
        regions::routes,
    ]
    .iter()
    .flat_map(|part| part())
    .collect()
}
