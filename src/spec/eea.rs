//! Which countries are in the European Economic Area, and when.

use crate::domain::{Country, Day};

/// Countries with their calling codes, and their first and last day as year, month and day.
struct Members {
    countries: &'static [(&'static [u8; 2], &'static str)],
    from: (i32, u32, u32),
    until: (i32, u32, u32),
}

const STILL: (i32, u32, u32) = (2199, 12, 31);

/// A country counts from the day on which it joined the EU, whose rules on prices then applied.
#[rustfmt::skip]
const MEMBERS: [Members; 6] = [
    Members {
        countries: &[
            (b"AT", "43"), (b"BE", "32"), (b"DE", "49"), (b"DK", "45"), (b"ES", "34"), (b"FI", "358"), (b"FR", "33"),
            (b"GR", "30"), (b"IE", "353"), (b"IS", "354"), (b"IT", "39"), (b"LI", "423"), (b"LU", "352"), (b"NL", "31"),
            (b"NO", "47"), (b"PT", "351"), (b"SE", "46"),
            // Parts of Finland and France with codes of their own. Their numbers are left to a price list's zones.
            (b"AX", ""), (b"GF", ""), (b"GP", ""), (b"MF", ""), (b"MQ", ""), (b"RE", ""), (b"YT", ""),
        ],
        from: (1994, 1, 1),
        until: STILL,
    },
    // EU law held there until the end of the transition period, eleven months after it left.
    Members { countries: &[(b"GB", "44"), (b"GI", "350")], from: (1994, 1, 1), until: (2020, 12, 31) },
    Members {
        countries: &[
            (b"CY", "357"), (b"CZ", "420"), (b"EE", "372"), (b"HU", "36"), (b"LT", "370"), (b"LV", "371"), (b"MT", "356"),
            (b"PL", "48"), (b"SI", "386"), (b"SK", "421"),
        ],
        from: (2004, 5, 1),
        until: STILL,
    },
    Members { countries: &[(b"BG", "359"), (b"RO", "40")], from: (2007, 1, 1), until: STILL },
    Members { countries: &[(b"HR", "385")], from: (2013, 7, 1), until: STILL },
    // They are in the roaming area only, so a call to them from home stays international.
    Members { countries: &[(b"MD", ""), (b"UA", "")], from: (2026, 1, 1), until: STILL },
];

fn holds(fits: impl Fn(&[u8; 2], &str) -> bool, day: impl Fn() -> Day) -> bool {
    let date = |(year, month, day)| Day::new(year, month, day);
    let mut known =
        MEMBERS.iter().filter(|members| members.countries.iter().any(|(it, code)| fits(it, code)));
    known.any(|members| (date(members.from)..=date(members.until)).contains(&Some(day())))
}

pub fn has_country(country: Country, day: Day) -> bool {
    holds(|letters, _| *letters == country.0, || day)
}

/// `digits` start with a country code.
pub fn has_number(digits: &[u8], day: impl Fn() -> Day) -> bool {
    holds(|_, code| !code.is_empty() && digits.starts_with(code.as_bytes()), day)
}
