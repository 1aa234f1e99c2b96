//! How a module writes its routes. Together they drive the router, the OpenAPI description, the
//! names of actions in the audit log, and the tests of access.

/// Defines `routes()`. Each line has a summary, a method, a path, an action, a rule and a handler:
///
/// ```ignore
/// /// Changes a plan.
/// PATCH "/api/v1/admin/plans/{plan}" as EDIT = "plan.edit"
///     [PoliciesWrite] => plans::edit;
/// ```
///
/// Any one of the terms in brackets lets a caller in. `EDIT =` is optional, and gives the action a
/// constant. `audited` after the method marks a sensitive read, and `reading` a POST that only reads.
macro_rules! routes {
    (@kind $method:ident audited $rule:tt) => { $crate::kernel::http::kind::SensitiveRead };
    (@kind POST reading $rule:tt) => { $crate::kernel::http::kind::Read };
    (@kind GET $rule:tt) => { $crate::kernel::http::kind::Read };
    (@kind $method:ident [Public]) => { $crate::kernel::http::kind::FromAStranger };
    (@kind $method:ident $rule:tt) => { $crate::kernel::http::kind::Mutation };
    (@constant $action:literal) => {};
    (@constant $name:ident $action:literal) => {
        pub const $name: bursar_shared::audit::AuditAction =
            bursar_shared::audit::AuditAction::new($action);
    };
    ($(
        #[doc = $summary:literal]
        $method:ident $($manner:ident)? $path:literal as $($name:ident =)? $action:literal
        [$($term:ident)|+] => $handler:path $(, $option:ident $value:path)?;
    )*) => {
        $($crate::kernel::http::routes!(@constant $($name)? $action);)*

        pub fn routes() -> Vec<$crate::kernel::http::Route> {
            #[allow(unused_imports, reason = "a module may use only markers, or only scopes")]
            use bursar_shared::access::{Marker::*, Scope::*};
            vec![$(
                $crate::kernel::http::Route::new(
                    $crate::kernel::http::routes!(@kind $method $($manner)? [$($term)|+]),
                    (stringify!($method), $path),
                    (bursar_shared::audit::AuditAction::new($action), $summary),
                    bursar_shared::access::Rule(vec![$($term.into()),+]),
                    $handler,
                )$(.$option($value))?
            ),*]
        }
    };
}
pub(crate) use routes;

/// The kinds of route. Each takes only the answers that prove what it must have recorded.
pub mod kind {
    pub struct Read;

    /// Takes what `audit_read` gives.
    pub struct SensitiveRead;

    /// Takes what `mutate` gives.
    pub struct Mutation;

    /// A public POST has no caller to record. It keeps a record of its own, sparingly, since anyone
    /// can cause one: a delivery is in the event log, and a sign-in is audited once it names someone.
    pub struct FromAStranger;
}
