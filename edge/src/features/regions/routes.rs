//! The routes, with who may call each.

use super::{admin, board, claims, members, regenerations};
use crate::kernel::http::routes;

routes! {
    /// Lists the regions.
    GET "/api/v1/admin/regions" as REGION_LIST = "region.list"
        [RegionsView | RegionsWrite] => admin::list;
    /// Creates a region that needs no subscription.
    POST "/api/v1/admin/regions" as "region.create"
        [RegionsCreate] => admin::create;
    /// Shows a region, with what the caller may do to it. The read is audited.
    GET audited "/api/v1/admin/regions/{region}" as "region.inspect"
        [RegionsView] => admin::inspect;
    /// Suspends a region, which opens it to claims and starts its clock.
    POST "/api/v1/admin/regions/{region}/suspend" as REGION_SUSPEND = "region.suspend"
        [RegionsTerminate] => admin::suspend;
    /// Undoes an operator's suspension.
    POST "/api/v1/admin/regions/{region}/reinstate" as REGION_REINSTATE = "region.reinstate"
        [RegionsTerminate] => admin::reinstate;
    /// Terminates a region: its members and posts go, and a claim on it is refunded.
    POST "/api/v1/admin/regions/{region}/terminate" as REGION_TERMINATE = "region.terminate"
        [RegionsTerminate] => admin::terminate;
    /// Gives a region another owner.
    POST "/api/v1/admin/regions/{region}/transfer" as REGION_TRANSFER = "region.transfer"
        [RegionsTransferOwnership] => admin::transfer;
    /// Shows a region.
    GET "/api/v1/regions/{region}" as "region.view"
        [Member | RegionsView | RegionsWrite] => admin::show;
    /// Renames a region.
    PATCH "/api/v1/regions/{region}" as "region.rename"
        [Maintainer | RegionsWrite] => admin::rename;
    /// Lists a region's members, other than its owner.
    GET "/api/v1/regions/{region}/members" as "member.list"
        [Member | RegionsView | RegionsWrite] => members::list;
    /// Adds a member.
    POST "/api/v1/regions/{region}/members" as "member.add"
        [Maintainer | RegionsWrite] => members::add;
    /// Removes a member.
    DELETE "/api/v1/regions/{region}/members/{member}" as "member.remove"
        [Maintainer | RegionsWrite] => members::remove;
    /// Lists a region's notice board.
    GET "/api/v1/regions/{region}/posts" as "post.list"
        [Member | RegionsView | RegionsWrite] => board::list;
    /// Posts to it.
    POST "/api/v1/regions/{region}/posts" as "post.create"
        [Member | RegionsWrite] => board::create;
    /// Edits a post.
    PATCH "/api/v1/regions/{region}/posts/{post}" as "post.edit"
        [Author | RegionsWrite] => board::edit;
    /// Removes a post.
    DELETE "/api/v1/regions/{region}/posts/{post}" as "post.remove"
        [Author | Maintainer | RegionsWrite] => board::remove;
    /// Claims a region. One claim wins, and any other is refunded and answered with 409.
    POST "/api/v1/regions/{region}/claims" as "claim.make"
        [RegionsWrite] => claims::make;
    /// Lists the claims.
    GET "/api/v1/claims" as "claim.list"
        [RegionsView | RegionsWrite] => claims::list;
    /// Shows a claim.
    GET "/api/v1/claims/{claim}" as "claim.view"
        [RegionsView | RegionsWrite] => claims::show;
    /// Says how the transfer to a claim's winner went.
    POST "/api/v1/claims/{claim}/report" as "claim.report"
        [RegionsWrite | RegionsTransferOwnership] => claims::report;
    /// Lists the commands to the world generator.
    GET "/api/v1/admin/regenerations" as "regeneration.list"
        [BangRegenerate | RegionsView | RegionsWrite] => regenerations::list;
    /// Tells the app to regenerate a region, or the whole galaxy.
    POST "/api/v1/admin/regenerations" as REGENERATION_REQUEST = "regeneration.request"
        [BangRegenerate] => regenerations::request;
    /// Says how a regeneration went.
    POST "/api/v1/regenerations/{regeneration}/report" as "regeneration.report"
        [RegionsWrite] => regenerations::report;
}
