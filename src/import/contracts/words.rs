//! The words that CRMs use for a subscription's state, a role in a family and a request's fate.

use crate::document::parse::{self, folded};
use crate::domain::Cycle;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Active,
    Suspended,
    Ended,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Lead,
    Member,
    Alone,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    Done,
    Pending,
    Dropped,
}

/// The meaning of the first list that has the word. A list's `*` stands for a Croatian adjective's ending.
fn among<T: Copy>(text: &str, lists: &[(T, &str)]) -> Option<T> {
    let word = folded(text);
    let is_it = |listed: &str| match listed.strip_suffix('*') {
        Some(stem) => word.strip_prefix(stem).is_some_and(|ending| ["", "a", "o", "i"].contains(&ending)),
        None => listed == word,
    };
    lists.iter().find(|(_, list)| list.split_ascii_whitespace().any(is_it)).map(|&(meaning, _)| meaning)
}

pub fn state(text: &str) -> Option<State> {
    const ACTIVE: &str = "active activated act a live open current connected inservice enabled \
        pendingtermination pendingcancellation noticegiven aktivan aktivn* aktiviran* ukljucen* uotkazu \
        uotkaznomroku true yes y da 1";
    const SUSPENDED: &str = "suspended susp s paused frozen onhold suspendiran* suspenzija mirovanje umirovanju \
        privremenoiskljucen* zamrznut*";
    const ENDED: &str = "ended terminated term t closed cancelled canceled churned ceased disconnected \
        deactivated deactive inactive portedout raskinut* raskid otkazan* neaktivan neaktivn* deaktiviran* \
        iskljucen* trajnoiskljucen* ugasen* zatvoren* zavrsen* prekinut* prenesen* false no n ne 0";
    among(text, &[(State::Active, ACTIVE), (State::Suspended, SUSPENDED), (State::Ended, ENDED)])
}

pub fn role(text: &str) -> Option<Role> {
    const LEAD: &str = "lead leader l owner holder head primary main master parent principal payer admin \
        nositelj nositeljica nosilac nositeljgrupe vlasnik voditelj glavn* glavnalinija glavnikorisnik primarn*";
    const MEMBER: &str = "member m child secondary additional dependent dependant sub clan clanica clangrupe \
        dodatn* dodatnalinija sekundarn*";
    const ALONE: &str = "none single individual standalone samostalan samostaln* nema";
    among(text, &[(Role::Lead, LEAD), (Role::Member, MEMBER), (Role::Alone, ALONE)])
        .or_else(|| parse::boolean(text).ok().map(|is_lead| if is_lead { Role::Lead } else { Role::Member }))
}

pub fn progress(text: &str) -> Option<Progress> {
    const DONE: &str = "done completed complete executed applied processed fulfilled effective active success \
        successful succeeded ok approved accepted confirmed closed finished izvrsen* proveden* realiziran* \
        zavrsen* odobren* prihvacen* obraden* uspjesn* aktivan aktivn* aktiviran* zatvoren*";
    const PENDING: &str = "pending scheduled open new requested submitted inprogress waiting queued draft \
        nacekanju utijeku uobradi zaprimljen* zakazan* otvoren* nov*";
    const DROPPED: &str = "cancelled canceled rejected refused declined denied failed error withdrawn revoked \
        aborted void voided expired otkazan* odbijen* storniran* storno ponisten* povucen* odustao odustanak \
        neuspjesn* greska";
    among(text, &[(Progress::Done, DONE), (Progress::Pending, PENDING), (Progress::Dropped, DROPPED)])
}

/// The one whole number in a text, and the folded words before and after it.
fn lone_number(text: &str) -> Option<(String, u32, String)> {
    let text = [".0", ",0", ".00", ",00"].iter().find_map(|zero| text.strip_suffix(zero)).unwrap_or(text);
    let (before, rest) = text.split_at(text.find(|c: char| c.is_ascii_digit())?);
    let (digits, after) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    let is_lone = !after.contains(|c: char| c.is_ascii_digit()) && before.trim() != "-";
    is_lone.then(|| Some((folded(before), digits.parse().ok()?, folded(after))))?
}

/// `8`, `8.`, `8th`, `BC08`, or a period's first and last day, as in `8-7`.
pub fn cycle(text: &str) -> Option<Cycle> {
    let day = |text: &str| {
        let (before, day, after) = lone_number(text)?;
        let is_day = ["", "bc", "c", "d", "day", "dan", "cycle", "ciklus"].contains(&before.as_str())
            && ["", "st", "nd", "rd", "th", "umjesecu"].contains(&after.as_str());
        Cycle::new(day).filter(|_| is_day)
    };
    day(text).or_else(|| {
        let (first, last) = text.split_once(['-', '–'])?;
        let (first, last) = (day(first)?, day(last)?.day());
        (last + 1 == first.day() || (first == Cycle::CALENDAR && last >= 30)).then_some(first)
    })
}

/// `24`, `24 mj.`, `2 years`, or a word for none.
pub fn months(text: &str) -> Option<u32> {
    const LONGEST: u32 = 120;
    let Some((before, count, unit)) = lone_number(text) else {
        return among(text, &[(0, "none no ne nema bez bezobveze bezugovorneobveze nocommitment")]);
    };
    let units =
        [(1, "m mo month months mj mjesec mjeseca mjeseci"), (12, "y year years g god godina godine")];
    let each = if unit.is_empty() { 1 } else { among(&unit, &units)? };
    count.checked_mul(each).filter(|&months| before.is_empty() && months <= LONGEST)
}
