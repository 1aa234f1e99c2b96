//! The routes, with who may call each.

use super::queue;
use crate::kernel::http::routes;

routes! {
    /// Reports accounts that the app believes are one person's.
    POST "/api/v1/cluster-reports" as "cluster.report"
        [PlayersWrite] => queue::report;
    /// Lists the clusters of accounts, with their evidence.
    GET "/api/v1/admin/clusters" as "cluster.list"
        [MultiAccountReview] => queue::list;
    /// Confirms, overrides or escalates a cluster.
    POST "/api/v1/admin/clusters/{cluster}/review" as "cluster.review"
        [MultiAccountReview] => queue::review;
}
