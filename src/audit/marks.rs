//! A set of step numbers.

#[derive(Default)]
pub struct Marks(Vec<u64>);

impl Marks {
    pub fn add(&mut self, number: u64) {
        let word = (number / 64) as usize;
        self.0.resize(self.0.len().max(word + 1), 0);
        self.0[word] |= 1 << (number % 64);
    }

    pub fn remove(&mut self, number: u64) {
        self.0[(number / 64) as usize] &= !(1 << (number % 64));
        while self.0.pop_if(|word| *word == 0).is_some() {}
    }

    #[inline]
    pub fn has(&self, number: u64) -> bool {
        self.0.get((number / 64) as usize).is_some_and(|word| word >> (number % 64) & 1 == 1)
    }

    pub fn count(&self) -> u64 {
        self.0.iter().map(|word| u64::from(word.count_ones())).sum()
    }

    pub fn first(&self) -> Option<u64> {
        let (word, bits) = (0..).zip(&self.0).find(|(_, bits)| **bits != 0)?;
        Some(word * 64 + u64::from(bits.trailing_zeros()))
    }

    pub fn last(&self) -> Option<u64> {
        Some((self.0.len() as u64).checked_sub(1)? * 64 + u64::from(self.0.last()?.checked_ilog2()?))
    }
}
