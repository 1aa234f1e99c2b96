//! Where modules leave what they offer, and where lower layers find it without naming them.
//!
//! Whoever collects a kind of offer defines its type: the router defines `Route`, and billing
//! defines `OnUpdate`. So an import always points at the collector.

use std::any::{Any, TypeId};
use std::cell::{Cell, OnceCell};
use std::collections::BTreeMap;

/// Something that is collected from the modules.
pub trait Offer: 'static {}

/// All that one module offers.
#[derive(Default)]
pub struct Module(Vec<Box<dyn Any>>);

impl Module {
    pub fn offer(mut self, offer: impl Offer) -> Self {
        self.0.push(Box::new(offer));
        self
    }

    pub fn including(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub fn offer_all(self, offers: impl IntoIterator<Item = impl Offer>) -> Self {
        offers.into_iter().fold(self, Self::offer)
    }
}

type Offers = BTreeMap<TypeId, Vec<Box<dyn Any>>>;

thread_local! {
    static MODULES: Cell<&'static [fn() -> Module]> = const { Cell::new(&[]) };
    static OFFERS: OnceCell<&'static Offers> = const { OnceCell::new() };
}

/// The modules are asked for their offers at first use, which keeps start-up short.
pub fn install(modules: &'static [fn() -> Module]) {
    MODULES.set(modules);
}

/// In the order of the modules.
pub fn offered<T: Offer>() -> impl Iterator<Item = &'static T> {
    (of_type(TypeId::of::<T>()).iter()).filter_map(|offer| offer.downcast_ref())
}

fn of_type(wanted: TypeId) -> &'static [Box<dyn Any>] {
    let offers = OFFERS.with(|offers| *offers.get_or_init(collect));
    offers.get(&wanted).map_or(&[], Vec::as_slice)
}

fn collect() -> &'static Offers {
    let mut offers = Offers::new();
    for offer in MODULES.get().iter().flat_map(|module| module().0) {
        offers.entry((*offer).type_id()).or_default().push(offer);
    }
    Box::leak(Box::new(offers))
}
