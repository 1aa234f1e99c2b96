//! What is known of the things that entries mention, and what is still to be looked up.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use crate::id::BrandId;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mention {
    pub brand: Option<BrandId>,
    pub kind: String,
    pub id: String,
}

/// Writing a sentence notes what it lacked. Look those up, and write it again.
#[derive(Debug, Default)]
pub struct Names {
    known: BTreeMap<Mention, Value>,
    wanted: RefCell<BTreeSet<Mention>>,
}

impl Names {
    /// Each is given once. One that is not then `learnt` counts as gone.
    pub fn take_wanted(&mut self) -> BTreeSet<Mention> {
        let wanted = self.wanted.take();
        (self.known).extend(wanted.iter().map(|it| (it.clone(), Value::Null)));
        wanted
    }

    /// `fields` is an object with what the kind's line in `things.txt` asks for.
    pub fn learn(&mut self, mention: Mention, fields: Value) {
        self.known.insert(mention, fields);
    }

    pub(super) fn of(&self, mention: Mention) -> &Value {
        self.known.get(&mention).unwrap_or_else(|| {
            self.wanted.borrow_mut().insert(mention);
            &Value::Null
        })
    }
}
