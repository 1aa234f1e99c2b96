//! The provider's plans that lead to one of ours, and which of them newcomers are sold.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Offering, Plan, Schedule};
use crate::api::{ApiError, Reference};

/// One of the provider's plans, as it was last read there.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Mapping {
    pub id: Reference,
    /// Null until it has been read. Its payments go by the plan's own terms until then.
    pub terms: Option<Schedule>,
    /// The provider's id for its product.
    pub product: Option<Reference>,
    /// Whether the provider takes no new subscribers on it.
    pub is_closed: bool,
    /// Whether Bursar made it for checkouts on other terms: without the trial, with a coupon, or in
    /// the product of a subscription that moves to it.
    pub is_without_trial: bool,
    /// Why it could not be read.
    pub problem: Option<String>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct MappingView {
    #[serde(flatten)]
    pub mapping: Mapping,
    /// Whether checkouts put newcomers on it.
    pub on_sale: bool,
    /// Its terms in words.
    pub charges: Option<String>,
}

/// A plan with what is known of its PayPal plans.
#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "Plan")]
pub struct MappedPlan {
    #[serde(flatten)]
    pub plan: Plan,
    #[serde(flatten)]
    pub offering: Offering,
    pub paypal_plans: Vec<MappingView>,
    /// What about them needs a look.
    pub warnings: Vec<String>,
}

/// What a checkout puts its subscriber on.
#[derive(Debug, PartialEq, Eq)]
pub enum Sale<'a> {
    Existing(&'a Mapping),
    /// None has the right terms, so one must be made.
    New(Schedule),
}

impl Mapping {
    pub fn unread(id: Reference) -> Self {
        Self {
            id,
            terms: None,
            product: None,
            is_closed: false,
            is_without_trial: false,
            problem: None,
        }
    }

    /// Another price is allowed, since old subscribers keep theirs. Another period is a mistake.
    pub fn check_leads_to(&self, plan: &Plan) -> Result<(), ApiError> {
        let own = plan.terms.schedule().regular;
        match &self.terms {
            Some(terms) if !terms.regular.lasts_as_long_as(own) => Err(ApiError::field(
                "paypal_plan_id",
                &format!(
                    "charges {}, and {} is {own}. Map it to a plan of the same period",
                    terms.regular, plan.code
                ),
            )),
            _ => Ok(()),
        }
    }

    /// Lower is better. `None` if it would not charge what the plan says.
    fn fitness(&self, wanted: &Schedule) -> Option<u8> {
        let Some(terms) = &self.terms else {
            return Some(2);
        };
        let is_priced_alike = terms.regular.price == wanted.regular.price
            && terms.regular.lasts_as_long_as(wanted.regular);
        let begins_alike = terms.begins_as(wanted);
        let keeps_the_trial = begins_alike || wanted.introductory.is_empty();
        (is_priced_alike && keeps_the_trial && !self.is_closed)
            .then(|| u8::from(!begins_alike || terms.set_up_fee != wanted.set_up_fee))
    }
}

impl Plan {
    /// The newest with exactly this plan's terms; else with its price; else one that is unread.
    pub fn on_sale<'a>(&self, mappings: &'a [Mapping]) -> Option<&'a Mapping> {
        let wanted = self.terms.schedule();
        let candidates = mappings.iter().rev().filter(|it| !it.is_without_trial);
        let ranked = candidates.filter_map(|it| Some((it.fitness(&wanted)?, it)));
        ranked.min_by_key(|(fitness, _)| *fitness).map(|(_, it)| it)
    }

    /// The subscribers of a mapping that is unread go by the plan's own price, and would lose theirs.
    pub fn check_repricing(&self, before: &Self, mappings: &[Mapping]) -> Result<(), ApiError> {
        match mappings.iter().find(|it| it.terms.is_none()) {
            Some(Mapping { id, .. }) if self.terms.price != before.terms.price => {
                Err(ApiError::conflict(format!(
                    "The price cannot change until Bursar has read {id} at PayPal, since that says what its subscribers pay."
                )))
            }
            _ => Ok(()),
        }
    }

    /// `may_try` is false for a player who has had their trial.
    pub fn sale<'a>(&self, mappings: &'a [Mapping], may_try: bool) -> Sale<'a> {
        let on_sale = self.on_sale(mappings);
        let terms = (on_sale.and_then(|it| it.terms.clone())).unwrap_or(self.terms.schedule());
        if may_try || terms.introductory.is_empty() {
            return on_sale.map_or(Sale::New(terms), Sale::Existing);
        }
        let wanted = terms.without_introduction();
        let sibling = (mappings.iter().rev()).find(|it| it.fitness(&wanted) == Some(0));
        sibling.map_or(Sale::New(wanted), Sale::Existing)
    }

    /// For a subscription that is to be charged `discounted`. The provider lets a checkout change a
    /// cycle's price and count, but not add one. So this has the same cycles, at the full price: anyone
    /// who knows its id can subscribe to it.
    pub fn sale_with_room_for<'a>(
        &self,
        mappings: &'a [Mapping],
        discounted: &Schedule,
    ) -> Sale<'a> {
        let mut wanted = discounted.clone();
        wanted.set_up_fee = None;
        wanted.regular.price = self.terms.price;
        for it in wanted
            .introductory
            .iter_mut()
            .filter(|it| !it.cycle.is_free())
        {
            (it.cycle.price, it.times) = (self.terms.price, 1);
        }
        let fits = |it: &&Mapping| it.fitness(&wanted) == Some(0);
        mappings
            .iter()
            .rev()
            .find(fits)
            .map_or_else(|| Sale::New(wanted.clone()), Sale::Existing)
    }

    pub fn with_mappings(self, mappings: &[Mapping], offering: Offering) -> MappedPlan {
        let on_sale = self.on_sale(mappings);
        let warnings = mappings.iter().filter_map(|it| self.warning(it, on_sale));
        let lack = (on_sale.is_none() && !mappings.is_empty()).then(|| {
            format!(
                "No PayPal plan that takes subscribers charges {}. The next checkout makes one.",
                self.terms.schedule()
            )
        });
        let views = mappings.iter().map(|it| MappingView {
            mapping: it.clone(),
            on_sale: Some(it) == on_sale,
            charges: it.terms.as_ref().map(Schedule::to_string),
        });
        MappedPlan {
            paypal_plans: views.collect(),
            warnings: warnings.chain(lack).collect(),
            plan: self,
            offering,
        }
    }

    fn warning(&self, mapping: &Mapping, on_sale: Option<&Mapping>) -> Option<String> {
        let (id, own) = (&mapping.id, self.terms.schedule());
        let Some(terms) = &mapping.terms else {
            let problem = mapping.problem.as_deref();
            return Some(format!(
                "{id} has not been checked at PayPal. {} Bursar will try again, and until then its payments go by this plan's terms.",
                problem.unwrap_or("It has not been read yet."),
            ));
        };
        let is_surprising = !terms.regular.lasts_as_long_as(own.regular)
            || (Some(mapping) == on_sale && mapping.fitness(&own) != Some(0));
        is_surprising.then(|| format!("{id} charges {terms}, and this plan says {own}."))
    }
}
