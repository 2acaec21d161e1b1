//! `refunds.xlsx`: who is owed what, by account and period.

use std::collections::BTreeSet;
use std::io;
use std::panic::{self, AssertUnwindSafe};

use rust_decimal::prelude::ToPrimitive;
use rust_xlsxwriter::{DocProperties, Format, FormatAlign, FormatBorder, Workbook, XlsxError};

use super::wording::{self, ILLUSTRATIVE, sentence};
use crate::domain::YearMonth;
use crate::results::{Entry, Pipeline, RunResult, Stake};

const COLUMNS: [(&str, u8); 8] = [
    ("Account", 22),
    ("Period", 10),
    ("Currency", 11),
    ("Overcharged", 15),
    ("Undercharged", 16),
    ("Net", 13),
    ("Findings", 11),
    ("Causes", 60),
];
/// A sheet holds no more; further rows go on the next.
const LAST_ROW: u32 = 1_048_575;
const CAUSES_LISTED: usize = 5;

/// One account's period.
struct Owed {
    account: String,
    period: Option<YearMonth>,
    stake: Stake,
    causes: BTreeSet<String>,
}

/// Takes findings in their final order. Rows go to disk as they are completed.
pub struct Refunds {
    workbook: Workbook,
    sheets: usize,
    row: u32,
    current: Option<Owed>,
    text: Format,
    money: Format,
}

impl Refunds {
    pub fn new() -> io::Result<Refunds> {
        let text = Format::new().set_num_format("@");
        let money = Format::new().set_num_format("#,##0.00##");
        let mut refunds =
            Refunds { workbook: Workbook::new(), sheets: 0, row: 0, current: None, text, money };
        refunds.add_sheet().map_err(io::Error::other)?;
        Ok(refunds)
    }

    pub fn add(&mut self, entry: &Entry) -> io::Result<()> {
        if entry.amount().is_none_or(|difference| difference.is_zero()) {
            return Ok(());
        }
        let is_over = |owed: &mut Owed| owed.account != entry.account || owed.period != entry.period;
        if let Some(owed) = self.current.take_if(is_over) {
            on_disk(|| self.write(&owed))?;
        }
        let owed = self.current.get_or_insert_with(|| Owed {
            account: entry.account.clone(),
            period: entry.period,
            stake: Stake::default(),
            causes: BTreeSet::new(),
        });
        owed.stake.add(entry.money());
        let unexplained =
            entry.pattern.as_deref().or(entry.rule.map(|rule| rule.as_str())).unwrap_or(&entry.check);
        for cause in entry.causes().chain(entry.cause.is_none().then_some(unexplained)) {
            if owed.causes.len() <= CAUSES_LISTED && !owed.causes.contains(cause) {
                owed.causes.insert(cause.to_owned());
            }
        }
        Ok(())
    }

    fn add_sheet(&mut self) -> Result<(), XlsxError> {
        (self.sheets, self.row) = (self.sheets + 1, 0);
        let sheet = self.workbook.add_worksheet_with_constant_memory()?;
        sheet.set_name(if self.sheets == 1 {
            "Refunds".to_owned()
        } else {
            format!("Refunds {}", self.sheets)
        })?;
        sheet.set_freeze_panes(1, 0)?.set_repeat_rows(0, 0)?.set_landscape().set_print_fit_to_pages(1, 0);
        let heading = Format::new().set_bold().set_border_bottom(FormatBorder::Thin);
        for ((title, width), column) in COLUMNS.into_iter().zip(0..) {
            sheet.set_column_width(column, width)?.write_string_with_format(0, column, title, &heading)?;
        }
        Ok(())
    }

    fn write(&mut self, owed: &Owed) -> Result<(), XlsxError> {
        let mut causes: Vec<&str> = owed.causes.iter().map(String::as_str).collect();
        causes.iter_mut().skip(CAUSES_LISTED).for_each(|cause| *cause = "…");
        let period = owed.period.map(|period| period.to_string()).unwrap_or_default();
        for currency in owed.stake.gross().0.into_keys() {
            if self.row == LAST_ROW {
                self.add_sheet()?;
            }
            self.row += 1;
            let sheet = self.workbook.worksheet_from_index(self.sheets - 1)?;
            for (text, column) in
                [&sentence(&owed.account), &period, &currency.to_string()].into_iter().zip(0..)
            {
                sheet.write_string_with_format(self.row, column, text, &self.text)?;
            }
            let (over, under) = (owed.stake.overcharged.get(currency), owed.stake.undercharged.get(currency));
            for (amount, column) in [over, under, over - under].into_iter().zip(3..) {
                // A spreadsheet has only floats. All sums are done by now.
                let number = amount.decimal().to_f64().unwrap_or_default();
                sheet.write_number_with_format(self.row, column, number, &self.money)?;
            }
            sheet.write_number(self.row, 6, owed.stake.count as f64)?;
            sheet.write_string_with_format(self.row, 7, sentence(&causes.join("; ")), &self.text)?;
        }
        Ok(())
    }

    /// The file's bytes.
    pub fn finish(self, result: &RunResult) -> io::Result<Vec<u8>> {
        on_disk(|| self.complete(result)?.save_to_buffer())
    }

    fn complete(mut self, result: &RunResult) -> Result<Workbook, XlsxError> {
        if let Some(owed) = self.current.take() {
            self.write(&owed)?;
        }
        for index in 0..self.sheets {
            let last_row = if index + 1 == self.sheets { self.row } else { LAST_ROW };
            let sheet = self.workbook.worksheet_from_index(index)?;
            sheet.autofilter(0, 0, last_row, COLUMNS.len() as u16 - 1)?;
            if result.illustrative_prices {
                sheet.set_header("&CIllustrative prices");
            }
        }
        let about = self.workbook.add_worksheet().set_name("About")?;
        about.set_column_width(0, 16)?.set_column_width(1, 110)?;
        let label = Format::new().set_bold().set_align(FormatAlign::Top);
        for ((name, value), row) in about_lines(result).into_iter().zip(0..) {
            about.write_string_with_format(row, 0, name, &label)?;
            about.write_string_with_format(row, 1, value, &self.text.clone().set_text_wrap())?;
        }
        self.workbook.set_properties(&DocProperties::new().set_title("Refunds").set_author("tariffcheck"));
        Ok(self.workbook)
    }
}

/// The library panics when it cannot write its temporary file, which for us is only a full disk.
fn on_disk<T>(write: impl FnOnce() -> Result<T, XlsxError>) -> io::Result<T> {
    let written = panic::catch_unwind(AssertUnwindSafe(write)).map_err(|panic| {
        let cause = panic.downcast_ref::<String>().map_or("is the disk full?", String::as_str);
        io::Error::other(format!("cannot keep the refunds in {}: {cause}", std::env::temp_dir().display()))
    });
    written?.map_err(io::Error::other)
}

fn about_lines(result: &RunResult) -> Vec<(&'static str, String)> {
    let mut lines = vec![("Verdict", format!("{}: {}", result.verdict, wording::headline(result)))];
    lines.extend(wording::reasons(result).into_iter().map(|reason| ("", reason)));
    if result.illustrative_prices {
        lines.push(("Prices", ILLUSTRATIVE.to_owned()));
    }
    if result.run == Pipeline::Verify {
        lines.push(("Accounts", "These accounts are generated test cases, not subscribers.".to_owned()));
    }
    lines.extend(wording::figures(result));
    let columns = "Overcharged is owed to the subscriber. Net is overcharged less undercharged. \
                   Waived findings are included.";
    lines.push(("Columns", columns.to_owned()));
    lines.push(("Command", sentence(&wording::command(&result.evidence.command))));
    lines.push(("Findings SHA-256", result.evidence.findings_sha256.clone()));
    lines
}
