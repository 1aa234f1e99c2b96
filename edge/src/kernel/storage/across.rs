//! The reasons for which a statement may touch the rows of more than one brand. Each goes into the
//! statement as a comment, which is what excuses it from the tests' check of the SQL.

macro_rules! reasons {
    ($($name:ident = $reason:literal;)*) => {
        $(pub const $name: &str = concat!("/* across brands: ", $reason, " */");)*
    };
}

reasons! {
    DUE_WORK = "a job finds what is due, and then acts in the brand of each row";
    EXPIRED = "a job sweeps what has expired";
    ALERTS = "a job looks for the causes of alerts, each with its brand";
    ENCRYPTION = "encryption keys belong to the install";
    BRAND_NAMES = "the catalogue of brands, and the names that are unique across it";
    CREDENTIAL = "a credential is looked up in order to learn its brand";
    CONNECTION = "a delivery names only its connection, which has one brand";
    STAFF = "staff belong to the install";
    AGENTS = "an agent serves several brands, of which the caller sees those that they reach";
    AUDIT_LOG = "the audit log is one chain";
    OUTBOX = "each message of a commit carries its own brand";
    INSTALL_WIDE = "what concerns the install goes to every brand";
}
