//! Rate tables: prices by zone, place and time, and caps on what usage may cost.

mod band;
mod figures;
mod resolve;
mod selector;
mod sheet;
mod table;

pub use band::{Band, DayKind};
pub(super) use figures::WrittenPrice;
pub use figures::{Increment, Volume};
pub use selector::{Area, Party, Selector};
pub use sheet::{AtCap, RateSheet};
pub use table::{Cap, Draws, Pass, Rate, RateTable};
