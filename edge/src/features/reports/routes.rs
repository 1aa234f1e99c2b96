//! The routes, with who may call each.

use super::{exports, growth, months};
use crate::kernel::http::routes;

routes! {
    /// Lists the months from the first movement until now, newest first.
    GET "/api/v1/admin/months" as "month.list"
        [BooksView] => months::list;
    /// Shows what a month earned, in the brand's time zone.
    GET "/api/v1/admin/months/{month}" as "month.view"
        [BooksView] => months::show;
    /// Closes a month that has ended. Its figures and its export never change again.
    POST "/api/v1/admin/months/{month}/close" as "month.close"
        [BooksClose] => months::close;
    /// Lists the movements of money.
    GET "/api/v1/admin/movements" as "movement.list"
        [BooksView] => exports::list;
    /// Exports the movements as CSV, or as a journal for hledger. Each page is audited.
    GET audited "/api/v1/admin/movement-export" as "movement.export"
        [BooksView] => exports::export;
    /// Shows MRR, subscribers, churn, trial conversion and retention, month by month.
    GET "/api/v1/admin/growth" as "growth.view"
        [BooksView] => growth::show;
}
