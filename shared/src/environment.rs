//! Whether an install is in production, where the rules are stricter.

use crate::macros::string_enum;

string_enum! {
    Environment {
        Production = "production",
        Development = "development",
    }
}
