//! What a merge does with all that is not an asset, and how it tells the operator.

use crate::billing::SubscriptionState;
use schemars::JsonSchema;
use serde::Serialize;

use crate::api::{ApiError, Name};
use crate::billing::{Entitlement, SubscriptionRecord};
use crate::id::PlayerId;
use crate::macros::string_enum;
use crate::players::{Player, Standing, Suspension, SuspensionKind};
use crate::time::Timestamp;

string_enum! {
    MergeTopic {
        Agent = "agent",
        Suspension = "suspension",
        SignIn = "sign_in",
        OpenCheckout = "open_checkout",
        SecondSubscription = "second_subscription",

    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MergeNote {
    pub topic: MergeTopic,
    pub message: String,
}

/// What has been paid for, whether or not a suspension bars its use.
#[derive(Debug, Serialize, JsonSchema)]
pub struct TierDates {
    pub tier: String,
    pub paid_through: Option<Timestamp>,
    pub access_until: Option<Timestamp>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct AccountSummary {
    pub id: PlayerId,
    pub name: Option<Name>,
    pub created_at: Timestamp,
    pub last_login_at: Option<Timestamp>,
    #[serde(flatten)]
    pub dates: TierDates,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MergeReport {
    /// The account that is closed, as it was before.
    pub closed: AccountSummary,
    /// The account that is kept, as it was before.
    pub kept: AccountSummary,
    /// What the kept account has afterwards.
    pub afterwards: TierDates,
    pub notes: Vec<MergeNote>,
}

#[derive(Clone, Copy)]
pub struct Party<'a> {
    pub player: &'a Player,
    pub subscriptions: &'a [SubscriptionRecord],
}

/// Two accounts that are to become one.
pub struct Merger<'a> {
    pub closed: Party<'a>,
    pub kept: Party<'a>,
    /// How many sign-in accounts have claimed the one that is closed.
    pub sign_ins: u32,
    /// How many of its checkouts, for plans or deposits, may yet be paid.
    pub open_checkouts: u32,
    /// The tiers where each subscription pays for a thing of its own.
    pub separate_tiers: &'a [&'a str],
    pub now: Timestamp,
}

impl Player {
    pub fn check_not_merged(&self) -> Result<(), ApiError> {
        match &self.merged_into {
            Some(holder) => Err(ApiError::conflict(format!(
                "This account was already merged into {holder}."
            ))),
            None => Ok(()),
        }
    }
}

impl<'a> Merger<'a> {
    /// The kept player takes on the other's agent if they have none, and the stricter suspension.
    pub fn kept_player(&self) -> Player {
        let (closed, kept) = (self.closed.player, self.kept.player);
        Player {
            agent: kept.agent.clone().or(closed.agent.clone()),
            suspension: self
                .carried_suspension()
                .or(kept.suspension.as_ref())
                .cloned(),
            ..kept.clone()
        }
    }

    /// `revised` are the subscriptions that the merge changes, as they stand after it.
    pub fn report(&self, revised: &[SubscriptionState]) -> MergeReport {
        let mut both = [self.closed.subscriptions, self.kept.subscriptions].concat();
        for record in &mut both {
            if let Some(state) = revised
                .iter()
                .find(|it| it.reference == record.state.reference)
            {
                record.state = state.clone();
            }
        }
        let notes = [
            (MergeTopic::SecondSubscription, self.on_renewals()),
            (MergeTopic::Suspension, self.on_suspension()),
            (MergeTopic::Agent, self.on_agent()),
            (MergeTopic::SignIn, self.on_sign_ins()),
            (MergeTopic::OpenCheckout, self.on_checkouts()),
        ];
        MergeReport {
            closed: self.summary(self.closed),
            kept: self.summary(self.kept),
            afterwards: self.dates(both),
            notes: (notes.into_iter())
                .filter_map(|(topic, message)| {
                    Some(MergeNote {
                        topic,
                        message: message?,
                    })
                })
                .collect(),
        }
    }

    fn summary(
        &self,
        Party {
            player,
            subscriptions,
        }: Party,
    ) -> AccountSummary {
        AccountSummary {
            id: player.id.clone(),
            name: player.name.clone(),
            created_at: player.created_at,
            last_login_at: player.last_login_at,
            dates: self.dates(subscriptions.to_vec()),
        }
    }

    fn dates(&self, records: Vec<SubscriptionRecord>) -> TierDates {
        let anyone = self.kept.player.id.clone();
        let entitlement = Entitlement::of(anyone, Standing::default(), records, self.now);
        TierDates {
            tier: entitlement.tier,
            paid_through: entitlement.paid_through,
            access_until: entitlement.access_until,
        }
    }

    fn ids(&self) -> (&PlayerId, &PlayerId) {
        (&self.closed.player.id, &self.kept.player.id)
    }

    fn suspension_of(&self, party: Party<'a>) -> Option<&'a Suspension> {
        party
            .player
            .suspension
            .as_ref()
            .filter(|it| it.holds(self.now))
    }

    /// A player has one suspension at a time: that from the platform, or else the longer.
    fn carried_suspension(&self) -> Option<&'a Suspension> {
        let severity = |it: &Suspension| {
            let end = it.until.unwrap_or(Timestamp::FOR_EVER);
            (it.kind == SuspensionKind::Platform, end)
        };
        let own = self.suspension_of(self.kept).map(severity);
        self.suspension_of(self.closed)
            .filter(|it| Some(severity(it)) > own)
    }

    fn on_suspension(&self) -> Option<String> {
        let (closed, kept) = self.ids();
        let theirs = described(self.suspension_of(self.closed)?);
        let own = self.suspension_of(self.kept).map(described);
        Some(match (self.carried_suspension(), own) {
            (_, None) => format!("{kept} takes on the {theirs} of {closed}."),
            (Some(_), Some(own)) => {
                format!("{kept} takes on the {theirs} of {closed}, in place of their own {own}.")
            }
            (None, Some(own)) => {
                format!("{kept} keeps their own {own}. The {theirs} of {closed} is dropped.")
            }
        })
    }

    fn on_agent(&self) -> Option<String> {
        let (closed, kept) = self.ids();
        let theirs = self.closed.player.agent.as_ref()?;
        Some(match &self.kept.player.agent {
            None => format!("The agent of {closed}, {theirs}, becomes the agent of {kept}."),
            Some(own) if own == theirs => format!("The agent {own} has both, and goes on earning."),
            Some(own) => format!(
                "{kept} keeps their agent, {own}. The agent of {closed}, {theirs}, earns no more commission."
            ),
        })
    }

    /// Its holder has proved the closed account's address, and not the kept one's.
    fn on_sign_ins(&self) -> Option<String> {
        let (closed, kept) = self.ids();
        (self.sign_ins > 0).then(|| {
            format!(
                "The sign-in account of {closed} is unlinked. It can claim {kept} only by signing in with that player's e-mail address."
            )
        })
    }

    fn on_checkouts(&self) -> Option<String> {
        let (closed, kept) = self.ids();
        (self.open_checkouts > 0).then(|| {
            format!(
                "{closed} has an open checkout. If it is paid, the deposit or purchase goes to {kept}."
            )
        })
    }

    /// A subscription of each account, both `wanted`, of which one is as good as the two.
    fn doubled(
        &self,
        wanted: &dyn Fn(&SubscriptionRecord) -> bool,
    ) -> Option<[&'a SubscriptionRecord; 2]> {
        let of = |party: Party<'a>| -> Vec<_> {
            let is_wanted =
                |it: &&SubscriptionRecord| it.plan.benefits.gives_a_tier() && wanted(it);
            party.subscriptions.iter().filter(is_wanted).collect()
        };
        let own = of(self.kept);
        of(self.closed).into_iter().find_map(|theirs| {
            let twin = own
                .iter()
                .find(|it| it.plan.doubles(&theirs.plan, self.separate_tiers));
            Some([theirs, *twin?])
        })
    }

    fn on_renewals(&self) -> Option<String> {
        let (closed, kept) = self.ids();
        if let Some([theirs, own]) = self.doubled(&|it| it.state.is_renewing()) {
            return Some(format!(
                "{} of {closed} and {} of {kept} both renew at the tier {}, and both go on being charged. Cancel one: an alert stands until then.",
                theirs.state.reference, own.state.reference, own.plan.benefits.tier,
            ));
        }
        let renews = |party: Party| party.subscriptions.iter().any(|it| it.state.is_renewing());
        (renews(self.closed) && renews(self.kept)).then(|| {
            format!("{closed} and {kept} each have a subscription that renews. Both go on being charged.")
        })
    }
}

fn described(Suspension { kind, until, .. }: &Suspension) -> String {
    match until {
        Some(end) => format!("{kind} suspension (until {} UTC)", end.utc().date_naive()),
        None => format!("{kind} suspension (with no end)"),
    }
}
