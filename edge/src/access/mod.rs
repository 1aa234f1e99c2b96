//! Who is calling, and whether they may.

mod gate;

pub use gate::admit;
