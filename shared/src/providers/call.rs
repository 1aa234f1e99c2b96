//! A call to a provider that failed, as far as the rules need to know.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallFailure {
    /// Or none that could be read. The provider may have acted all the same.
    NoAnswer,
    /// With the HTTP status: the provider is busy or broken.
    Overloaded(u16),
    /// With the HTTP status: the provider answered, and said no.
    Refused(u16),
}
