//! What the rating of one record looked up, kept for others like it.

use crate::domain::{Citations, Day, Destination, Money, Service};
use crate::engine::billed::Rated;
use crate::spec::Bucket;

pub struct Precedent<'c> {
    pub subject: (usize, Service, Destination),
    pub last_day: Day,
    /// A record this long is cut off, which is for another rule.
    pub too_long: u64,
    pub unit: u64,
    pub basis: Basis,
    pub rated: Rated<'c>,
    pub citations: Citations,
}

#[derive(Clone, Copy)]
pub enum Basis {
    /// It draws on an allowance of this size, and leaves some.
    Included(Bucket, u64),
    /// All of it is charged, at this price for so many seconds or messages.
    Charged(Money, u64),
}
