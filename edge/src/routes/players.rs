//! The routes about players: their records, wallets, dialogues and own accounts.

use bursar_shared::access::Marker::*;
use bursar_shared::access::Scope::*;

use crate::accounts::{claim, own};
use crate::aria::{exchanges, security};
use crate::clusters::queue;
use crate::http::Route;
use crate::players::{assets, erasure, export, logins, profiles, standing, views};
use crate::wallets::{self, postings};

pub fn routes() -> Vec<Route> {
    routes! {
        /// Lists the players, or searches them.
        GET "/api/v1/admin/players" as "player.list"
            [PlayersView] => views::list;
        /// Creates a player. A payment also does, on first sight.
        POST "/api/v1/admin/players" as "player.create"
            [PlayersWrite] => profiles::create;
        /// Shows a player, with their contact details and entitlement. The read is audited.
        GET "/api/v1/admin/players/{player}" as "player.view"
            [PlayersView] => views::show;
        /// Changes a player's name, contact details or level.
        PATCH "/api/v1/admin/players/{player}" as "player.edit"
            [PlayersWrite] => profiles::edit;
        /// Creates or updates up to 200 players, with a result for each.
        POST "/api/v1/player-batches" as "player.put_batch"
            [PlayersWrite] => profiles::put_batch;
        /// Creates or updates players from CSV or JSON.
        POST "/api/v1/admin/player-imports" as "player.import"
            [PlayersWrite] => profiles::import;
        /// Lists what was done to a player.
        GET "/api/v1/admin/players/{player}/history" as "player.history"
            [PlayersView] => views::history;
        /// Lists a player's logins.
        GET "/api/v1/admin/players/{player}/logins" as "login.list"
            [PlayersView] => logins::list;
        /// Records a login to the app.
        POST "/api/v1/players/{player}/logins" as "login.report"
            [PlayersWrite] => logins::report;
        /// Records up to 500 logins.
        POST "/api/v1/login-batches" as "login.report_batch"
            [PlayersWrite] => logins::report_batch;

        /// Suspends a player, from the game or from the whole platform.
        POST "/api/v1/admin/players/{player}/suspend" as "player.suspend"
            [PlayersSuspend] => standing::suspend;
        /// Lifts a suspension.
        POST "/api/v1/admin/players/{player}/unsuspend" as "player.unsuspend"
            [PlayersSuspend] => standing::unsuspend;
        /// Adjusts a player's personal or faction reputation.
        POST "/api/v1/admin/players/{player}/reputation" as "player.adjust_reputation"
            [PlayersAdjustRep] => standing::adjust_reputation;
        /// Moves balances, regions and subscriptions to another player, or previews that.
        POST "/api/v1/admin/players/{player}/transfer" as "player.transfer_assets"
            [PlayersTransferAssets] => assets::transfer;
        /// Moves all that a player has to another and closes the account, or previews that.
        POST "/api/v1/admin/players/{player}/merge" as "player.merge"
            [PlayersTransferAssets] => assets::merge;
        /// Tells the app to reset a player's password.
        POST "/api/v1/admin/players/{player}/reset-password" as "player.reset_password"
            [PlayersManage] => standing::reset_password;
        /// Hides a player from all but staff.
        POST "/api/v1/admin/players/{player}/delete" as "player.delete"
            [PlayersManage] => standing::delete;
        /// Brings a deleted player back.
        POST "/api/v1/admin/players/{player}/restore" as "player.restore"
            [PlayersManage] => standing::restore;
        /// Erases a player's personal data, for good.
        POST "/api/v1/admin/players/{player}/erase" as "player.erase"
            [PlayersPrivacy] => erasure::erase;
        /// Exports all that Bursar holds about a player. Each page is audited.
        GET "/api/v1/admin/players/{player}/export" as "player.export"
            [PlayersPrivacy] => export::export;

        /// Lists a player's wallets.
        GET "/api/v1/admin/players/{player}/wallets" as "wallet.list"
            [PlayersView | WalletsWrite] => wallets::list;
        /// Adds money to a player's wallet, or takes some away.
        POST "/api/v1/admin/players/{player}/adjust" as "balance.adjust"
            [PlayersAdjustBalance] => postings::adjust;
        /// Credits a player's wallet, once for each reference.
        POST "/api/v1/players/{player}/credits" as "wallet.credit"
            [WalletsWrite] => postings::credit;
        /// Debits a player's wallet, once for each reference.
        POST "/api/v1/players/{player}/debits" as "wallet.debit"
            [WalletsWrite] => postings::debit;
        /// Lists the balance log.
        GET "/api/v1/admin/ledger" as "ledger.list"
            [PlayersView | WalletsWrite] => wallets::list_entries;

        /// Starts an exchange, and fixes the tier, level and multiplier that hold for it.
        POST "/api/v1/aria/exchanges" as "exchange.start"
            [AriaWrite] => exchanges::start;
        /// Records what was said, with the snapshot from the start.
        POST "/api/v1/aria/exchanges/{exchange}/complete" as "exchange.complete"
            [AriaWrite] => exchanges::complete;
        /// Records what the app's filters noticed outside an exchange.
        POST "/api/v1/aria/security-logs" as "security_log.report"
            [AriaWrite] => security::report;
        /// Lists a player's completed exchanges. The read is audited.
        GET "/api/v1/admin/players/{player}/conversations" as "conversation.list"
            [PlayersView] => exchanges::history;
        /// Lists the security logs of the last 90 days. The read is audited.
        GET "/api/v1/admin/aria/security-logs" as "security_log.list"
            [AriaAudit] => security::list;
        /// Counts the security logs of each day.
        GET "/api/v1/admin/aria/security-counts" as "security_log.counts"
            [AriaAudit] => security::counts;

        /// Reports accounts that the app believes are one person's.
        POST "/api/v1/cluster-reports" as "cluster.report"
            [PlayersWrite] => queue::report;
        /// Lists the clusters of accounts, with their evidence.
        GET "/api/v1/admin/clusters" as "cluster.list"
            [MultiAccountReview] => queue::list;
        /// Confirms, overrides or escalates a cluster.
        POST "/api/v1/admin/clusters/{cluster}/review" as "cluster.review"
            [MultiAccountReview] => queue::review;

        /// Shows which player the caller has signed in as.
        GET "/api/v1/account" as "account.view"
            [User] => own::show;
        /// Gives a claim token, if the caller's verified address is a player's.
        POST "/api/v1/account/claim-token" as "account.start_claim"
            [User] => claim::token;
        /// Lists the players that a claim token can claim.
        POST "/api/v1/account/claim/preview" as "account.preview_claim"
            [User] => claim::preview;
        /// Links the caller's account to one of them.
        POST "/api/v1/account/claim" as "account.claim"
            [User] => claim::claim;
        /// Shows what a player may see of themselves.
        GET "/api/v1/players/{player}" as "player.summary"
            [Own | PlayersWrite] => own::summary;
        /// Starts a checkout for the same plan.
        POST "/api/v1/players/{player}/subscriptions/{subscription}/renew" as "subscription.renew_own"
            [Own | CheckoutsWrite] => own::renew;
        /// Cancels a player's own subscription. What was paid for lasts.
        POST "/api/v1/players/{player}/subscriptions/{subscription}/cancel" as "subscription.cancel_own"
            [Own | SubscriptionsModify] => own::cancel;
    }
}
