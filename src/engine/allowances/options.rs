//! What options add to the allowances.

use crate::engine::state::{AccountState, Subscription};
use crate::spec::{Bucket, OptionPrice, Tariff};

pub fn grant_contents<'c>(
    account: &AccountState<'c>,
    sub: &mut Subscription<'c>,
    line: usize,
    id: &str,
    tariff: Tariff<'c>,
) {
    let mega = tariff.readings.mega();
    for (part, bucket, each) in [
        (OptionPrice::Minutes, Bucket::Minutes, 60),
        (OptionPrice::Sms, Bucket::Sms, 1),
        (OptionPrice::Mb, Bucket::Data, mega),
        (OptionPrice::RoamingMb, Bucket::RoamingData, mega),
    ] {
        let quantity = tariff.option_count(id, part, account.today).unwrap_or_default() * each;
        sub.meter_mut(line, bucket).grant(bucket, quantity);
    }
}

pub fn renew_option_contents<'c>(account: &AccountState<'c>, sub: &mut Subscription<'c>) {
    for line in 0..sub.lines.len() {
        let mut options = std::mem::take(&mut sub.lines[line].options);
        for option in options.iter_mut().filter(|option| option.on) {
            option.tariff = sub.tariff_of(line);
            grant_contents(account, sub, line, &option.id, option.tariff);
        }
        sub.lines[line].options = options;
    }
}
